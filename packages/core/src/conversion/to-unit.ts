import { writeNumber } from '../digits.js';
import { unlessRefused } from '../errors.js';
import { leadingFactors, withDigits } from '../syntax/build.js';
import { parse } from '../syntax/parse.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import { counted, countOf, uncounted } from './convert.js';
import { readTarget, type ConversionOptions } from './quantity.js';
import { roundedIn } from './value-in.js';

/**
 * Converts `quantity` to `unit`, and returns a tree. A number in the unit's numerator is ignored:
 * `1000 t` gives a result in `t`.
 *
 * @example
 * ```ts
 * format(toUnit('90 km/h', 'm/s')); // '25 m/s'
 * ```
 */
export function toUnit(quantity: Source, unit: Source, options?: ConversionOptions): Expression {
  // A target such as `1000 t` takes the exact path below, which drops its number.
  const tree = typeof unit === 'string' && unlessRefused(() => parse(unit, options));
  if (tree && leadingFactors(tree).every(({ type }) => type !== 'number')) {
    const value = roundedIn(quantity, unit, options);
    if (value !== undefined) return withDigits(writeNumber(value), tree);
  }
  const to = uncounted(readTarget(unit, options));
  return counted(countOf(quantity, to, options), to);
}
