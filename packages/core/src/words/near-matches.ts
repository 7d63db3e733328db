import { LONGEST_SYMBOL } from '../definitions/file.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { readSimple } from './prefixed.js';
import { everydayMeanings, foldedSymbols, singulars } from './spellings.js';

export function isAmbiguous(word: string, vocabulary: Vocabulary): boolean {
  return [word, ...singulars(word.toLowerCase())].some((form) => vocabulary.ambiguous.has(form));
}

export function corrections(word: string, vocabulary: Vocabulary): readonly string[] {
  const meanings = everydayMeanings(word, vocabulary);
  if (meanings.length > 0 || word.length > LONGEST_SYMBOL) return meanings;
  // A small b is the bit, and folding its case would make it eight times as large.
  if (/^.i?b$/.test(word))
    return [`${word.replace(/^K(?=b)/, 'k')}it`].filter((bits) => readSimple(bits, vocabulary));
  const singular = word.replace(/s$/, '');
  if (readSimple(singular, vocabulary)) return [singular, `${singular} s`];
  const folded = foldedSymbols(word, vocabulary);
  return folded.length > 0 ? folded : foldedSymbols(singular, vocabulary);
}
