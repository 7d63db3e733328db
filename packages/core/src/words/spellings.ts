import { LONGEST_SYMBOL } from '../definitions/file.js';
import { takesPrefix, type PrefixDefinition, type Vocabulary } from '../definitions/vocabulary.js';
import { readSimple } from './prefixed.js';

export function singulars(word: string): string[] {
  return [word, word.replace(/s$/, ''), word.replace(/es$/, '')];
}

/** The symbols of the units whose names, perhaps after a prefix's name, pass `matches`. */
export function namedSymbols(
  matches: (name: string) => boolean,
  prefixes: readonly PrefixDefinition[],
  { units }: Vocabulary,
): string[] {
  return units.flatMap((unit) => {
    const isNamed = (prefix: string): boolean =>
      matches(prefix + unit.name) || (unit.plural !== undefined && matches(prefix + unit.plural));
    if (isNamed('')) return [unit.symbol];
    return prefixes
      .filter((prefix) => takesPrefix(unit, prefix) && isNamed(prefix.name))
      .map(({ symbol }) => symbol + unit.symbol);
  });
}

/** The standard texts for a listed spelling or a unit's name, in the singular or plural. */
export function everydayMeanings(word: string, vocabulary: Vocabulary): readonly string[] {
  if (word.length > LONGEST_SYMBOL) return [];
  for (const form of new Set([word, ...singulars(word.toLowerCase())])) {
    const listed = vocabulary.spellings.get(form) ?? vocabulary.ambiguous.get(form);
    const prefixes = vocabulary.prefixes.filter(({ name }) => form.startsWith(name));
    const meanings =
      listed === undefined
        ? namedSymbols((name) => name === form, prefixes, vocabulary)
        : [listed].flat();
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
