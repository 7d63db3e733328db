import { TEN } from './cut/look-alikes.js';
import { RULES } from './data.js';
import { GROUPED_MONEY, SMALL_COUNT, YEAR } from './readings/amounts.js';
import { expressionsIn } from './readings/patterns.js';
import { QUALIFIERS } from './words/qualifiers.js';

/** Zero hides a difference between readings: `0 gal` equals `0 gal_UK`. */
const ZERO = /^-?[0.]+(?:[eE]|$)/;

let singledOut: RegExp | undefined;

/**
 * Whether a cached reading of a unit can be reused after these digits. It cannot if the number
 * changes the meaning, as in `11 pm`, `2010 USD` and `15 °C calorie`. Patterns in the data files
 * are collected automatically; code that tests a leading number must add its pattern here.
 */
export function isOrdinary(digits: string): boolean {
  singledOut ??= new RegExp(
    [ZERO, TEN, YEAR, GROUPED_MONEY, SMALL_COUNT, ...expressionsIn(RULES.context)]
      .map(({ source }) => source)
      .join('|'),
    'u',
  );
  return !singledOut.test(digits) && !QUALIFIERS.begins(digits);
}
