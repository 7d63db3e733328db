import { BoundedCache } from '../cache.js';
import { LONGEST_SYMBOL } from '../definitions/file.js';
import { type Vocabulary } from '../definitions/vocabulary.js';
import {
  readSimple,
  readStacked,
  wordOf,
  type PrefixedUnit,
  type WordReading,
} from './prefixed.js';
import { splitRun } from './run-together.js';
import { everydayMeanings, isEverydayPlural } from './spellings.js';

const readings = new WeakMap<Vocabulary, BoundedCache<WordReading>>();

function readOwnWord(
  word: string,
  exponent: number,
  vocabulary: Vocabulary,
): WordReading | undefined {
  const { spellings, ambiguous } = vocabulary;
  if (!vocabulary.unit(word) && (spellings.has(word) || ambiguous.has(word))) return undefined;
  const simple = readSimple(word, vocabulary);
  const unit = simple ?? readStacked(word, vocabulary);
  const run = unit ? undefined : splitRun(word, exponent, vocabulary);
  const isEveryday = (): boolean =>
    everydayMeanings(word, vocabulary).length > 0 || isEverydayPlural(word, vocabulary);
  if (!simple && (!(unit ?? run) || isEveryday())) return undefined;
  if (!unit) return run;
  // What is read must be writable: µms is refused along with ums.
  const written = wordOf(unit);
  return written === word || readsBack(written, unit, vocabulary) ? [unit] : undefined;
}

/**
 * What a word of the syntax stands for, by the precedence of the rulings: a whole symbol, then
 * prefixes before a unit, then letters run together. Undefined if it must be refused.
 */
export function readWord(
  word: string,
  exponent: number,
  vocabulary: Vocabulary,
): WordReading | undefined {
  let memo = readings.get(vocabulary);
  if (!memo) readings.set(vocabulary, (memo = new BoundedCache(4096)));
  const known = memo.get(word);
  if (known) return known;
  // Asking the parent first means that a local file cannot change what already parses.
  const inherited = vocabulary.parent && readWord(word, exponent, vocabulary.parent);
  if (inherited && vocabulary.clashes?.(word)) return undefined;
  const reading = inherited ?? readOwnWord(word, exponent, vocabulary);
  // Whether letters may run together depends on the exponent, so such words are not kept.
  const keep = reading?.length === 1 && word.length <= LONGEST_SYMBOL;
  return keep ? memo.set(word, reading) : reading;
}

/** Whether `word`, the text of `unit`, reads back as it. `k` on `g` counts as `kg`. */
export function readsBack(word: string, unit: PrefixedUnit, vocabulary: Vocabulary): boolean {
  const [reading, another] = readWord(word, 1, vocabulary) ?? [];
  if (!reading || another) return false;
  const { prefixes, symbol } = unit;
  const isKilogram = symbol === 'g' && prefixes.at(-1) === 'k';
  return (
    reading.symbol === (isKilogram ? 'kg' : symbol) &&
    reading.prefixes.length === prefixes.length - (isKilogram ? 1 : 0) &&
    (prefixes.length < 2 || reading.prefixes.every((prefix, at) => prefix === prefixes[at]))
  );
}
