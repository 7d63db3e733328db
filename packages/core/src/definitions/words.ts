import type { UnitNode } from '../tree.js';
import { splitRun } from './run-together.js';
import { everydayMeanings, isEverydayPlural } from './spellings.js';
import { takesPrefix, type UnitDefinition, type Vocabulary } from './vocabulary.js';

export type PrefixedUnit = Pick<UnitNode, 'prefixes' | 'symbol'>;

/** The units that a word stands for: one, or several if their letters run together. */
export type WordReading = readonly PrefixedUnit[];

export const LONGEST_SYMBOL = 64;
export const LONGEST_PREFIX = 8;

function prefixed(prefixes: string[], { symbol }: UnitDefinition): PrefixedUnit {
  // Readings are cached and their prefixes end up in many trees.
  return { prefixes: Object.freeze(prefixes), symbol };
}

/** Reads a whole symbol, or else one prefix before the longest symbol: `kg` before `g`. */
export function readSimple(word: string, vocabulary: Vocabulary): PrefixedUnit | undefined {
  const whole = vocabulary.unit(word);
  if (whole) return prefixed([], whole);
  for (let cut = 1; cut < word.length && cut <= LONGEST_PREFIX; cut++) {
    const prefix = vocabulary.prefix(word.slice(0, cut));
    const unit = prefix && vocabulary.unit(word.slice(cut));
    if (unit && takesPrefix(unit, prefix)) return prefixed([prefix.symbol], unit);
  }
  return undefined;
}

/** Reads any number of prefixes before the longest symbol that takes them all. */
function readStacked(word: string, vocabulary: Vocabulary): PrefixedUnit | undefined {
  for (let cut = Math.max(2, word.length - LONGEST_SYMBOL); cut < word.length; cut++) {
    const unit = vocabulary.unit(word.slice(cut));
    if (!unit) continue;
    const prefixes: string[] = [];
    let start = 0;
    for (let end = Math.min(cut, LONGEST_PREFIX); end > start; end--) {
      const prefix = vocabulary.prefix(word.slice(start, end));
      if (!prefix || !takesPrefix(unit, prefix)) continue;
      prefixes.push(prefix.symbol);
      start = end;
      end = Math.min(cut, start + LONGEST_PREFIX) + 1;
    }
    if (start === cut) return prefixed(prefixes, unit);
  }
  return undefined;
}

function readOwnWord(
  word: string,
  exponent: number,
  vocabulary: Vocabulary,
): WordReading | undefined {
  const { spellings, ambiguous } = vocabulary;
  if (!vocabulary.unit(word) && (spellings.has(word) || ambiguous.has(word))) return undefined;
  let unit = readSimple(word, vocabulary);
  if (!unit) {
    if (everydayMeanings(word, vocabulary).length > 0 || isEverydayPlural(word, vocabulary))
      return undefined;
    unit = readStacked(word, vocabulary);
  }
  if (!unit) return splitRun(word, exponent, vocabulary);
  // What is read must be writable: µms is refused along with ums.
  const written = unit.prefixes.join('') + unit.symbol;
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
  const known = vocabulary.words.get(word);
  if (known) return known;
  // Asking the parent first means that a local file cannot change what already parses.
  const inherited = vocabulary.parent && readWord(word, exponent, vocabulary.parent);
  const reading = inherited ?? readOwnWord(word, exponent, vocabulary);
  // Whether letters may run together depends on the exponent, so such words are not kept.
  const keep = reading?.length === 1 && word.length <= LONGEST_SYMBOL;
  return keep ? vocabulary.words.set(word, reading) : reading;
}

/** Whether `word`, the text of `unit`, reads back as it. `k` on `g` counts as `kg`. */
export function readsBack(word: string, unit: PrefixedUnit, vocabulary: Vocabulary): boolean {
  const [reading, another] = readWord(word, 1, vocabulary) ?? [];
  if (!reading || another) return false;
  const parts = ({ prefixes, symbol }: PrefixedUnit): string => `${prefixes.join(' ')} ${symbol}`;
  const { prefixes, symbol } = unit;
  const kilogram = symbol === 'g' && prefixes.at(-1) === 'k';
  return (
    parts(reading) === parts(kilogram ? { prefixes: prefixes.slice(0, -1), symbol: 'kg' } : unit)
  );
}
