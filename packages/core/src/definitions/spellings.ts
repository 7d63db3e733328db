import { faultAt, OpenUnitsError, quote } from '../errors.js';
import { scanNumber, writeNumber } from '../syntax/number.js';
import { gluedNumber } from '../syntax/syntax-errors.js';
import { takesPrefix, type Vocabulary } from './vocabulary.js';
import { LONGEST_SYMBOL, readSimple, readWord } from './words.js';

function singulars(word: string): string[] {
  return [word, word.replace(/s$/, ''), word.replace(/es$/, '')];
}

/** The symbols of units that `word` names, perhaps with a prefix's name before it. */
function namedSymbols(word: string, vocabulary: Vocabulary): string[] {
  const prefix = vocabulary.prefixes.find(({ name }) => word.startsWith(name));
  const rest = word.slice(prefix?.name.length);
  return vocabulary.units.flatMap((unit) => {
    if (unit.name === word) return [unit.symbol];
    return prefix && unit.name === rest && takesPrefix(unit, prefix)
      ? [prefix.symbol + unit.symbol]
      : [];
  });
}

/** The standard texts for a listed spelling or a unit's name, in the singular or plural. */
export function everydayMeanings(word: string, vocabulary: Vocabulary): readonly string[] {
  if (word.length > LONGEST_SYMBOL) return [];
  for (const form of new Set([word, ...singulars(word.toLowerCase())])) {
    const listed = vocabulary.spellings.get(form) ?? vocabulary.ambiguous.get(form);
    const meanings = listed === undefined ? namedSymbols(form, vocabulary) : [listed].flat();
    if (meanings.length > 0) return meanings;
  }
  return [];
}

/** Whether `word` is a symbol with a plural s, such as `kms`, which would pass for prefixes. */
export function isEverydayPlural(word: string, vocabulary: Vocabulary): boolean {
  const singular = /^[a-z]{2,}s$|^.?Pas$/.test(word) && readSimple(word.slice(0, -1), vocabulary);
  return !!singular && !!vocabulary.unit(singular.symbol)?.joins;
}

/** The symbols that differ from `word` in case alone, with no prefix or a common one. */
export function foldedSymbols(word: string, vocabulary: Vocabulary): string[] {
  const lower = word.toLowerCase();
  const matches = vocabulary.units.flatMap(({ symbol }) => {
    if (!lower.endsWith(symbol.toLowerCase()) || word.length - symbol.length > 1) return [];
    return ['', 'k', 'M', 'G', 'c', 'm', 'u'].map((prefix) => prefix + symbol);
  });
  return [...new Set(matches)].filter(
    (match) => match.toLowerCase() === lower && readSimple(match, vocabulary),
  );
}

function isAmbiguous(word: string, vocabulary: Vocabulary): boolean {
  return [word, ...singulars(word.toLowerCase())].some((form) => vocabulary.ambiguous.has(form));
}

function corrections(word: string, vocabulary: Vocabulary): readonly string[] {
  const meanings = everydayMeanings(word, vocabulary);
  if (meanings.length > 0 || word.length > LONGEST_SYMBOL) return meanings;
  const singular = word.replace(/s$/, '');
  if (readSimple(singular, vocabulary)) return [singular, `${singular} s`];
  const folded = foldedSymbols(word, vocabulary);
  return folded.length > 0 ? folded : foldedSymbols(singular, vocabulary);
}

/** The error for a word that `readWord` refused, with the right spelling where there is one. */
export function refuseWord(
  text: string,
  start: number,
  end: number,
  exponent: number,
  vocabulary: Vocabulary,
): OpenUnitsError {
  const word = text.slice(start, end);
  const digit = word.search(/\d/);
  if (digit > 0 && readWord(word.slice(0, digit), 1, vocabulary))
    return gluedNumber(text, start, start + digit);

  const raised = vocabulary.ambiguous.get(`${word}^${exponent}`);
  const fixes = raised ?? corrections(word, vocabulary);
  const faultEnd = raised ? scanNumber(text, end + 1) : end;
  const found = quote(text.slice(start, faultEnd));
  if (raised ?? isAmbiguous(word, vocabulary)) {
    return new OpenUnitsError(
      'ambiguous',
      `${found} has several meanings`,
      faultAt(text, start, faultEnd, fixes),
    );
  }
  const prefix = vocabulary.prefix(word.charAt(0));
  const unit = vocabulary.unit(word.slice(1));
  if (fixes.length === 0 && prefix && unit) {
    // A number in the prefix's place would be a second number, unless the unit stands alone.
    const scaled = word === text ? [`${writeNumber(prefix.value)} ${unit.symbol}`] : [];
    const problem = `Unknown unit ${found}: ${unit.symbol} does not take the prefix ${prefix.symbol}`;
    return new OpenUnitsError('unknown-unit', problem, faultAt(text, start, end, scaled));
  }
  // An exponent would not carry over to a fix of several factors.
  const usable = fixes.filter((fix) => exponent === 1 || !/[/^]/.test(fix));
  return new OpenUnitsError(
    'unknown-unit',
    `Unknown unit ${found}`,
    faultAt(text, start, end, usable),
  );
}
