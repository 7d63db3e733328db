import { vocabularyOf } from '../definitions/defaults.js';
import { writeNumber } from '../digits.js';
import { OpenUnitsError } from '../errors.js';
import { readAsMeant } from '../meaning/check.js';
import { flatten } from '../meaning/terms.js';
import { divide, exactDigits, multiply, ONE, ratioOf, toNumber, type Ratio } from '../ratio.js';
import { leadingFactors, productOf, withDigits, withLeading } from '../syntax/build.js';
import { format } from '../syntax/format.js';
import type { Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import type { Expression } from '../tree.js';
import type { ConversionOptions } from './quantity.js';

/** A quantity as many programs hold it. */
export interface QuantityParts {
  readonly value: number;
  /** Standard text, such as `km/h`. A plain number has the unit `1`. */
  readonly unit: string;
}

/** The product of the numbers above the line. */
function leadingValue(tree: Expression): Ratio {
  return flatten(productOf(leadingFactors(tree))).value ?? ONE;
}

/**
 * The tree for a number that the program holds. A number in the unit multiplies it, so 3 of `1000 t` is `3000 t`.
 *
 * @example
 * ```ts
 * format(quantityOf(3, 'ft')); // '3 ft'
 * format(quantityOf(8, 'L/(100 km)')); // '8 L/(100 km)'
 * ```
 * @throws {@link OpenUnitsError} (`out-of-range`) if `value` is not a finite number.
 */
export function quantityOf(value: number, unit: Source, options?: ConversionOptions): Expression {
  if (!Number.isFinite(value))
    throw new OpenUnitsError('out-of-range', 'The value is not a finite number');
  const { tree } = readAsMeant(unit, vocabularyOf(options), options?.literal);
  const scale = leadingValue(tree);
  const digits = scale === ONE ? undefined : exactDigits(multiply(ratioOf(value), scale));
  const quantity = withDigits(digits ?? writeNumber(value), tree);
  // With the number in it, the text may have passed the limits.
  format(quantity, options);
  return quantity;
}

/**
 * The number and the unit of a quantity, which {@link quantityOf} puts together again. With no number
 * written, the value is 1.
 *
 * @example
 * ```ts
 * partsOf('3 ft'); // { value: 3, unit: 'ft' }
 * partsOf('8 L/(100 km)'); // { value: 8, unit: 'L/(100 km)' }
 * ```
 */
export function partsOf(quantity: Source, options?: ConversionOptions): QuantityParts {
  const { tree } = readAsMeant(quantity, vocabularyOf(options), options?.literal);
  const units = leadingFactors(tree).filter(({ type }) => type !== 'number');
  // In `1 in/8` the divisor belongs to the number.
  if (tree.type === 'quotient' && tree.denominator.type === 'number') {
    const value = divide(leadingValue(tree), ratioOf(tree.denominator.digits));
    return { value: toNumber(value), unit: write(productOf(units)) };
  }
  return { value: toNumber(leadingValue(tree)), unit: write(withLeading(units, tree)) };
}
