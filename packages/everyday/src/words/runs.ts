import { joinSides, raiseSides, type Sides } from '@openunits/core/toolkit';
import { stem } from '../data.js';
import type { Dictionary } from './dictionary.js';

/**
 * The readings of `word` as a product of symbols. `only` is true if they replace its other
 * meanings: `gm-2` is `g m^-2` and not grams, and `kgs-1` is `kg s^-1` and not a plural.
 */
export function runsOf(
  word: string,
  power: number,
  isKnown: boolean,
  leads: boolean,
  words: Dictionary,
): { runs: Sides[]; only: boolean } {
  const standard = words.standard(word, power);
  const isAbbreviation = power === 1 && /^[A-Z]+$/.test(word) && leads;
  if (
    standard.length > 1 &&
    (!isKnown ||
      (power < 0 &&
        words.standard(word).length === 0 &&
        !/^.?[a-z]s$/.test(word) &&
        words.named(stem(word)).length === 0 &&
        words.exact(word).length === 0))
  )
    return { runs: isAbbreviation ? [] : [{ above: standard, below: [] }], only: true };
  const [head, tail] = (power !== 1 && words.split(word)) || [];
  if (!head || !tail || words.dimension(head) === words.dimension(tail))
    return { runs: [], only: false };
  return {
    runs: [joinSides([head, raiseSides(tail, power)])],
    only: power < -1 || (power < 0 && leads && words.dimension(tail) === 'T'),
  };
}
