import { LONGEST_SYMBOL } from '../definitions/file.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { pluralizeEnglish } from './plural.js';
import { readSimple } from './prefixed.js';
import { everydayMeanings, foldedSymbols, namedSymbols, singulars } from './spellings.js';

export function isAmbiguous(word: string, vocabulary: Vocabulary): boolean {
  return [word, ...singulars(word.toLowerCase())].some((form) => vocabulary.ambiguous.has(form));
}

/**
 * Whether the words differ by at most one typo: a letter added, dropped or changed, or two swapped.
 *
 * @internal
 */
export function isOneSlipApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  return (
    [x, x.slice(1)].some((rest) => rest === y || rest === y.slice(1)) ||
    x.charAt(1) + x.charAt(0) + x.slice(2) === y
  );
}

/** A name in small letters, in US spelling, and without `degree` or a last s: `Litres` gives `liter`. */
function bare(name: string): string {
  return name
    .toLowerCase()
    .replace(/^degree |s$/g, '')
    .replace(/tre$/, 'ter');
}

/** Whether `word` is at most one typo from `right`. The first letter is rarely mistyped. */
export function mistypes(word: string, right: string): boolean {
  return [word.toLowerCase(), bare(word)].some(
    (form) => form.length > 2 && form[0] === right[0] && isOneSlipApart(right, form),
  );
}

/** Whether `word` mistypes a unit's name, its plural or its British spelling. */
export function misspells(word: string, name: string): boolean {
  const noun = name.toLowerCase().replace(/^degree /, '');
  const forms = [noun, bare(noun), pluralizeEnglish(noun), noun.replace(/er$/, 're')];
  return forms.some((right) => mistypes(word, right));
}

/** The units whose names `word` may misspell. Short names need care: many words are a typo away. */
function misspelt(word: string, vocabulary: Vocabulary): string[] {
  const form = bare(word);
  const matches = (name: string): boolean => {
    const right = bare(name);
    // A five-letter name matches only a plural with a letter missing: `metrs`, but not `motors`.
    const isTelling =
      right.length > 5 || (right.length === 5 && form.length === 4 && word.length === 5);
    return right === form || (isTelling && right[0] === form[0] && misspells(word, name));
  };
  const prefixes = vocabulary.prefixes.filter(({ name }) => name[0] === form[0]);
  const found = [...new Set(namedSymbols(matches, prefixes, vocabulary))];
  return found.length < 3 ? found : [];
}

/** What a word that is no unit probably stands for, as standard text. */
export function corrections(word: string, vocabulary: Vocabulary): readonly string[] {
  const meanings = everydayMeanings(word, vocabulary);
  if (meanings.length > 0 || word.length > LONGEST_SYMBOL) return meanings;
  // `Mb` means megabits, so suggest `Mbit`: `MB` would be eight times as large.
  if (/^.i?b$/.test(word))
    return [`${word.replace(/^K(?=b)/, 'k')}it`].filter((bits) => readSimple(bits, vocabulary));
  const singular = word.replace(/s$/, '');
  // Nobody who writes lbs means pound seconds, but Pas may be a viscosity.
  if (readSimple(singular, vocabulary))
    return /[A-Z]/.test(singular) ? [singular, `${singular} s`] : [singular];
  for (const form of [word, singular]) {
    const folded = foldedSymbols(form, vocabulary);
    // In mixed case such as `mAH`, the small m is deliberate, so do not suggest mega.
    const isMilli = /^m.*[A-Z]/.test(word);
    if (folded.length > 0) return folded.filter((fix) => !(isMilli && fix.startsWith('M')));
  }
  return misspelt(word, vocabulary);
}

/** The symbol for a name of two words: `fl oz`, `nautical miles`, `degrees C`. */
export function pairMeaning(pair: string, vocabulary: Vocabulary): string | undefined {
  if (!pair.includes(' ')) return undefined;
  const scale = `°${/^degrees? (.)(?:$|els|ahr|elv|ank)/i.exec(pair)?.[1]?.toUpperCase() ?? '?'}`;
  const [meaning] = [pair, pair.replace(' ', '-'), scale].flatMap((each) =>
    everydayMeanings(each, vocabulary),
  );
  return meaning ?? vocabulary.unit(scale)?.symbol;
}
