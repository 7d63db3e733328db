import { LONGEST_SYMBOL } from '../definitions/file.js';
import { takesPrefix, type Vocabulary } from '../definitions/vocabulary.js';
import { readSimple } from './prefixed.js';

export function singulars(word: string): string[] {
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
