import { LONGEST_PREFIX, LONGEST_SYMBOL } from '../definitions/file.js';
import { takesPrefix, type UnitDefinition, type Vocabulary } from '../definitions/vocabulary.js';
import type { UnitNode } from '../tree.js';

export type PrefixedUnit = Pick<UnitNode, 'prefixes' | 'symbol'>;

/** The units that a word stands for: one, or several if their letters run together. */
export type WordReading = readonly PrefixedUnit[];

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
export function readStacked(word: string, vocabulary: Vocabulary): PrefixedUnit | undefined {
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

/** The prefixes and the symbol as one word. `join` is slow on the frozen lists that trees share. */
export function wordOf({ prefixes, symbol }: PrefixedUnit): string {
  return (prefixes.length > 1 ? prefixes.join('') : (prefixes[0] ?? '')) + symbol;
}

/** Whether deci stands before kilo, as in `dkg` and `dkL`, where people write `dk` for deca. */
export function isOldDeca({ prefixes, symbol }: PrefixedUnit): boolean {
  return prefixes[0] === 'd' && (prefixes.length > 1 ? prefixes[1] === 'k' : symbol === 'kg');
}
