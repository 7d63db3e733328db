import { format, OpenUnitsError, type Options, type Ratio } from '@openunits/core';
import {
  add,
  divide,
  exactSize,
  multiply,
  ratioOf,
  sidesToTree,
  subtract,
  toNumber,
  type Sides,
} from '@openunits/core/toolkit';
import { levels } from '../../../definitions/calculator.json';

/** A logarithm is worked out in doubles, which get this many digits right. */
export const LEVEL_PRECISION = 14;
const LARGEST_DECADE = 400;

/** A unit such as dBm. */
export type Level = (typeof levels)[number];

export function levelOf(units: Sides, options: Options): Level | undefined {
  const text = units.above.length === 2 && format(sidesToTree(units, options), options);
  return levels.find(({ unit }) => unit === text);
}

/** The size in base units of `count` of a level. */
export function fromLevel(count: Ratio, { reference, perDecade }: Level): Ratio {
  const decades = divide(count, ratioOf(perDecade));
  const whole = Math.floor(toNumber(decades));
  if (Math.abs(whole) > LARGEST_DECADE)
    throw new OpenUnitsError('out-of-range', 'The level is out of range');
  const fraction = ratioOf(10 ** toNumber(subtract(decades, ratioOf(whole))));
  return multiply({ ...fraction, exponent: fraction.exponent + whole }, exactSize(reference));
}

/** The level of a size in base units. */
export function toLevel(size: Ratio, { reference, perDecade }: Level): Ratio {
  if (size.numerator <= 0n)
    throw new OpenUnitsError('out-of-range', 'Only a positive quantity has a level', {
      reason: 'logarithmic',
    });
  const ratio = divide(size, exactSize(reference));
  const whole = Math.round(Math.log10(toNumber(ratio)));
  // What is left lies near 1, where a double would drop the digits that matter.
  const rest = toNumber(subtract({ ...ratio, exponent: ratio.exponent - whole }, ratioOf(1)));
  return multiply(add(ratioOf(whole), ratioOf(Math.log1p(rest) / Math.LN10)), ratioOf(perDecade));
}
