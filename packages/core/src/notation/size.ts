import { readQuantity } from '../conversion/quantity.js';
import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { assemble } from '../meaning/assemble.js';
import { measureFlat } from '../meaning/measure.js';
import { measureQuantity, roleOf, type TemperatureRole } from '../meaning/temperature.js';
import { flatten } from '../meaning/terms.js';
import type { Ratio } from '../ratio.js';
import { rescalingToBase, reversed, type Rescaling } from '../rescaling.js';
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

/**
 * The exact size of an expression in base units, with any temperature taken as an interval.
 *
 * @example
 * ```ts
 * exactDigits(exactSize('lb')); // '0.45359237'
 * ```
 */
export function exactSize(source: Source, options?: Options): Ratio {
  const vocabulary = vocabularyOf(options);
  return measureFlat(flatten(resolve(source, vocabulary)), vocabulary).size;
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
 * From numbers of `unit` to numbers of base units, with the zero of a temperature scale.
 *
 * @internal
 */
export function toBaseUnits(unit: Source, options?: Options): Rescaling {
  return rescalingToBase(readQuantity(unit, { definitions: vocabularyOf(options), literal: true }));
}

/**
 * The way back from {@link toBaseUnits}.
 *
 * @internal
 */
export function fromBaseUnits(unit: Source, options?: Options): Rescaling {
  return reversed(toBaseUnits(unit, options));
}

/**
 * Whether a lone degree is a temperature (`point`), a `difference`, or has a mark and may be
 * either.
 *
 * @example
 * ```ts
 * ['20 degC', '5 delta_degF', '37 degC {oral}'].map((text) => temperatureRole(text)); // ['point', 'difference', 'marked']
 * temperatureRole('300 K'); // undefined
 * ```
 */
export function temperatureRole(source: Source, options?: Options): TemperatureRole | undefined {
  const vocabulary = vocabularyOf(options);
  return roleOf(flatten(resolve(source, vocabulary)).terms, vocabulary);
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
  return temperatureRole(source, options) === 'point';
}
