import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { assemble } from '../meaning/assemble.js';
import {
  measureFlat,
  measureQuantity,
  sameBase,
  tradesKinds,
  type Measure,
} from '../meaning/measure.js';
import { flatten, scaleOf } from '../meaning/terms.js';
import type { Ratio } from '../ratio.js';
import { resolve, type Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';

/**
 * An expression reduced to base units, with no rounding.
 *
 * @internal
 */
export interface Reduced {
  /** The exact number. A point on a temperature scale is in kelvins. */
  readonly value: Ratio;
  /** The base units, logarithmic units and marks. */
  readonly unit: Expression;
  /** Whether it measures a kind of quantity, such as activity, that must not become another. */
  readonly hasKind: boolean;
}

function measure(source: Source, options?: Options): Measure {
  const vocabulary = vocabularyOf(options);
  return measureFlat(flatten(resolve(source, vocabulary)), vocabulary);
}

/**
 * The exact size of an expression in base units, with any temperature taken as an interval.
 *
 * @example
 * ```ts
 * exactDigits(exactSize('lb')); // '0.45359237'
 * ```
 */
export function exactSize(source: Source, options?: Options): Ratio {
  return measure(source, options).size;
}

/**
 * Like `canonical`, but exact.
 *
 * @internal
 */
export function reduce(source: Source, options?: Options): Reduced {
  const vocabulary = vocabularyOf(options);
  const { size, base, kinds } = measureQuantity(flatten(resolve(source, vocabulary)), vocabulary);
  return { value: size, unit: assemble(base), hasKind: kinds.length > 0 };
}

/**
 * Whether one expression can be stated in the other's units, with no kind traded for another.
 *
 * @example
 * ```ts
 * convertible('mi', 'km'); // true
 * convertible('Gy', 'Sv'); // false
 * ```
 */
export function convertible(a: Source, b: Source, options?: Options): boolean {
  const [first, second] = [measure(a, options), measure(b, options)];
  return sameBase(first.base, second.base) && !tradesKinds(first, second);
}

/**
 * Whether an expression is a point on a temperature scale, such as `20 degC`.
 *
 * @example
 * ```ts
 * isTemperaturePoint('20 degC'); // true
 * isTemperaturePoint('20 degC/h'); // false
 * ```
 */
export function isTemperaturePoint(source: Source, options?: Options): boolean {
  const vocabulary = vocabularyOf(options);
  return scaleOf(flatten(resolve(source, vocabulary)), vocabulary) !== undefined;
}
