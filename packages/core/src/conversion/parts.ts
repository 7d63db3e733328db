import { BoundedCache } from '../cache.js';
import { vocabularyOf } from '../definitions/defaults.js';
import { perDefinitions } from '../definitions/per-definitions.js';
import { writeNumber } from '../digits.js';
import { OpenUnitsError, unlessRefused } from '../errors.js';
import { LIMITS } from '../limits.js';
import { readAsMeant } from '../meaning/check.js';
import { flatten } from '../meaning/terms.js';
import {
  divide,
  exactDigits,
  multiply,
  ONE,
  ratioOf,
  toNumber,
  ZERO,
  type Ratio,
} from '../ratio.js';
import { Rounder } from '../rounding.js';
import { leadingFactors, productOf, withDigits, withLeading } from '../syntax/build.js';
import { format } from '../syntax/format.js';
import { scanNumber } from '../syntax/number.js';
import type { Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import type { Expression } from '../tree.js';
import type { ConversionOptions } from './quantity.js';

/** A quantity as a number and a unit: `{ value: 3, unit: 'ft' }`. */
export interface QuantityParts {
  readonly value: number;
  /** Standard text, such as `km/h`. A plain number has the unit `1`. */
  readonly unit: string;
}

/** The product of the numbers in the numerator. */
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

/** The exact number of a quantity, and the text of its unit. */
function takeApart(quantity: Source, options?: ConversionOptions): [value: Ratio, unit: string] {
  const { tree } = readAsMeant(quantity, vocabularyOf(options), options?.literal);
  const units = leadingFactors(tree).filter(({ type }) => type !== 'number');
  // In `1 in/8` the divisor belongs to the number.
  if (tree.type === 'quotient' && tree.denominator.type === 'number')
    return [divide(leadingValue(tree), ratioOf(tree.denominator.digits)), write(productOf(units))];
  return [leadingValue(tree), write(withLeading(units, tree))];
}

/** Caches the unit and its numeric factor by the text after the number, such as ` km/h`. */
const unitsOf = /* @__PURE__ */ perDefinitions(
  () => new BoundedCache<{ readonly unit: string; readonly rounder: Rounder } | undefined>(),
);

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
  const end =
    typeof quantity === 'string' && quantity.length <= LIMITS.length ? scanNumber(quantity, 0) : 0;
  if (typeof quantity === 'string' && end > 0) {
    // Text with an error or a warning takes the slow path below, which applies `literal`.
    const known = unitsOf(options).getOrCompute(quantity.slice(end), (rest) =>
      unlessRefused(() => {
        // A plain `1` would merge with a following `.5` or `e3`.
        const [factor, unit] = takeApart(`1e0${rest}`, { definitions: vocabularyOf(options) });
        return { unit, rounder: new Rounder({ factor, offset: ZERO }) };
      }),
    );
    if (known) return { value: known.rounder.ofDigits(quantity, end), unit: known.unit };
  }
  const [value, unit] = takeApart(quantity, options);
  return { value: toNumber(value), unit };
}
