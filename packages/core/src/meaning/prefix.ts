import { takesPrefix, type Vocabulary } from '../definitions/vocabulary.js';
import { isOldDeca } from '../words/prefixed.js';
import { readWord } from '../words/read-word.js';
import { termOf, type Term } from './terms.js';

/** Puts a prefix on a term, or returns undefined if the syntax has no such symbol. */
export function withPrefix(
  { factor, exponent }: Term,
  symbol: string,
  vocabulary: Vocabulary,
): Term | undefined {
  if (factor.type !== 'unit' || factor.prefixes.length > 0) return undefined;
  const [unit, prefix] = [vocabulary.unit(factor.symbol), vocabulary.prefix(symbol)];
  if (!unit || !prefix || !takesPrefix(unit, prefix)) return undefined;
  const word = prefix.symbol + unit.symbol;
  const [reading] = readWord(word, 1, vocabulary) ?? [];
  return reading && !isOldDeca(reading) && (reading.symbol === unit.symbol || word === 'kg')
    ? termOf({ ...factor, ...reading }, exponent)
    : undefined;
}
