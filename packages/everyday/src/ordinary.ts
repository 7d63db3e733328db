import { TEN } from './cut/look-alikes.js';
import { RULES } from './data.js';
import { GROUPED_SUM, SMALL_COUNT, YEAR } from './readings/amounts.js';
import { expressionsIn } from './readings/patterns.js';
import { QUALIFIERS } from './words/qualifiers.js';

/** Zero of any two units is the same, so it cannot show that two readings differ. */
const ZERO = /^-?[0.]+(?:[eE]|$)/;

let singledOut: RegExp | undefined;

/**
 * Whether no stage and no rule asks for these digits, as one does in `11 pm`, `2010 USD` and
 * `15 °C calorie`. The data files speak for themselves; code that tests the digits of a leading
 * number must list its pattern here.
 */
export function isOrdinary(digits: string): boolean {
  singledOut ??= new RegExp(
    [ZERO, TEN, YEAR, GROUPED_SUM, SMALL_COUNT, ...expressionsIn(RULES.context)]
      .map(({ source }) => source)
      .join('|'),
    'u',
  );
  return !singledOut.test(digits) && !QUALIFIERS.begins(digits);
}
