import { equivalent } from '@openunits/core';
import { raiseAcross } from '@openunits/core/internal';
import {
  exactSize,
  joinSides,
  sidesToTree,
  toNumber,
  unlessRefused,
} from '@openunits/core/toolkit';
import { isAdjacent, isBare } from '../readings/items.js';
import { isIn } from '../readings/patterns.js';
import { symbolOf, type Objection } from './objection.js';

/** Three or more units of one dimension, from large to small, are a list: `d/h/m/s`. */
const listOfFields: Objection = ({ item, index, items, words }) => {
  if (index !== items.length - 1 || index < 2 || item.joint !== 'slash' || !item.base) return false;
  const dimension = words.dimension(item.base);
  const alike = items.filter(
    ({ base, power, kind }) =>
      kind === 'unit' && base && power === 1 && words.dimension(base) === dimension,
  );
  if (alike.length < 3 || alike.slice(1).some(({ joint }) => joint !== 'slash')) return false;
  const sizes = alike.flatMap(({ base }) =>
    base ? toNumber(exactSize(sidesToTree(base, words.options), words.options)) : [],
  );
  return (
    sizes.every((size, at) => size < (sizes[at - 1] ?? Infinity)) &&
    'The slashes up to # may list units, and not divide'
  );
};

/** In `liter (L) / dm3`, the slash separates two names of one unit. */
const twoNames: Objection = ({ item, before, next, items, words, text }) => {
  const isLast = !next && item.joint === 'slash';
  if (!isLast || !before || !text.slice(before.end, item.start).includes(') / ')) return false;
  words.dependsOnNumber = true;
  const sides = items.map(({ options: [option], below }) =>
    raiseAcross(option?.sides ?? { above: [], below: [] }, below ? -1 : 1),
  );
  const isOne = unlessRefused(() =>
    equivalent(sidesToTree(joinSides(sides), words.options), '1', words.options),
  );
  return !!isOne && 'The slash before # may divide, or give one unit two names';
};

/**
 * A number after a slash divides only if it is a reference amount: `5 mg/5 mL`, but not `5V/2A` or
 * `20/12.5 mg`.
 */
const twoValues: Objection = ({ item, before, next: unit, items: [first], words, text }) => {
  if (item.kind !== 'number' || first?.kind !== 'number' || !before || unit?.kind !== 'unit')
    return false;
  const isRound = /^10(?:[ ,]?0)*$|^1e|^\D/i.test(item.word);
  const isBasis =
    before !== first && isIn('basis', unit, words)
      ? isRound || (symbolOf(before) !== symbolOf(unit) && !isIn('temperature', before, words))
      : (isRound && !isIn('rating', unit, words)) ||
        /[^-\d.,/]/.test(text.slice(first.start, first.end));
  return isBare(item, text) && !isBasis && 'The slash before # may divide, or part two values';
};

/**
 * `m^2/3` may have a fractional power. A reference amount, as in `m^3/8 h` and `m2/5 L`, does
 * divide.
 */
const fractionalPower: Objection = ({ item, before, next, words, text }) => {
  if (item.joint !== 'slash' || !/^(?:[2-9]|1[1-6])$/.test(item.word) || !before) return false;
  const written = text.slice(before.start, item.start).normalize('NFKC');
  const [, caret, power = 0] = /(?:([\^*])|\p{L})[-−+]?(\d\d?)\/$/u.exec(written) ?? [];
  const isBasis =
    !!next &&
    isAdjacent(next) &&
    next.power > 0 &&
    (isIn('period', next, words) || (!caret && symbolOf(next) !== 's'));
  return (
    before.kind !== 'substance' &&
    Number(power) % Number(item.word) !== 0 &&
    !isBasis &&
    'The slash before # may divide, or be part of a power; use brackets, as in m^(2/3) or m^2/(3 s)'
  );
};

/** Slashes that may not divide. */
export const SLASHES: readonly Objection[] = [listOfFields, twoNames, fractionalPower, twoValues];
