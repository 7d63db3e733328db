import { OpenUnitsError } from './errors.js';
import { add, multiply, ONE, raise, ratioOf, subtract, ZERO, type Ratio } from './ratio.js';

/** The exact arithmetic from a number of one unit to a number of another: old × `factor` + `offset`. */
export interface Rescaling {
  readonly factor: Ratio;
  /** Zero, unless a temperature scale is involved: 32 from `degC` to `degF`. */
  readonly offset: Ratio;
  /** For temperatures, the rescaling of the input to kelvins, to refuse one below absolute zero. */
  readonly toKelvins?: Rescaling | undefined;
}

/** How a unit relates to its base units. */
export interface UnitScale {
  /** Its size in base units: 5/9 for `degF`. */
  readonly size: Ratio;
  /** How many of its degrees its zero lies above absolute zero: 459.67 for `degF`, and mostly 0. */
  readonly offset: number;
  /** Any number that is written in the unit: 1/100 for `L/(100 km)`. */
  readonly value?: Ratio | undefined;
}

/** From a number of `unit` to a number of base units. This is the one place that applies a scale's zero. */
export function rescalingToBase({ size, offset, value = ONE }: UnitScale): Rescaling {
  return {
    factor: multiply(value, size),
    offset: offset === 0 ? ZERO : multiply(ratioOf(offset), size),
  };
}

/** The inverse rescaling. */
export function reversed({ factor, offset }: Rescaling): Rescaling {
  const inverse = raise(factor, -1);
  return { factor: inverse, offset: subtract(ZERO, multiply(offset, inverse)) };
}

/** From a number of `from` to a number of `to`. It does not check for absolute zero. */
export function rescalingBetween(from: UnitScale, to: UnitScale): Rescaling {
  const [first, second] = [rescalingToBase(from), reversed(rescalingToBase(to))];
  return { factor: multiply(first.factor, second.factor), offset: rescale(first.offset, second) };
}

export function belowAbsoluteZero(): OpenUnitsError {
  return new OpenUnitsError('out-of-range', 'The temperature is below absolute zero', {
    reason: 'below-absolute-zero',
  });
}

/**
 * The exact result of a rescaling.
 *
 * @example
 * ```ts
 * exactDigits(rescale(ratioOf(37), toBaseUnits('degC'))); // '310.15'
 * ```
 */
export function rescale(value: Ratio, { factor, offset, toKelvins }: Rescaling): Ratio {
  if (toKelvins && rescale(value, toKelvins).numerator < 0n) throw belowAbsoluteZero();
  return value.numerator === 0n ? offset : add(multiply(value, factor), offset);
}
