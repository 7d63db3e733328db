import { writeNumber } from '../digits.js';
import { flatten } from '../meaning/terms.js';
import { ONE, subtract, toNumber, type Ratio } from '../ratio.js';
import { rescale, rescalingBetween, rescalingToBase, type Rescaling } from '../rescaling.js';
import { Rounder } from '../rounding.js';
import { withSoundSuggestions } from '../suggestions.js';
import { withDigits } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import { assertConvertible } from './convertible.js';
import { readQuantity, readTarget, type ConversionOptions, type Quantity } from './quantity.js';

/**
 * The rescaling from `from` to `to`. It throws if the units do not convert, and applying it throws
 * below absolute zero.
 */
function checkedRescaling(from: Quantity, to: Quantity, options?: ConversionOptions): Rescaling {
  assertConvertible(from, to, options);
  const toKelvins = from.offset || to.offset ? rescalingToBase(from) : undefined;
  return { ...rescalingBetween(from, to), toKelvins };
}

/** How many of `to` make `from`. */
export function countIn(from: Quantity, to: Quantity, options?: ConversionOptions): Ratio {
  return rescale(from.value, checkedRescaling({ ...from, value: ONE }, to, options));
}

/** The exact factor and offset from one unit to another: 9/5 and 32 from `degC` to `degF`. */
export function exactRescaling(from: Source, to: Source, options?: ConversionOptions): Rescaling {
  return checkedRescaling(readQuantity(from, options), readTarget(to, options), options);
}

/** `unit` with its numerator's number taken as 1: `1000 t` counts as `t`. */
export function uncounted(unit: Quantity): Quantity {
  return { ...unit, value: flatten(withDigits('1', unit.tree)).value ?? ONE };
}

/** The tree for `count` of an {@link uncounted} unit. */
export function counted(count: Ratio, { tree }: Pick<Quantity, 'tree'>): Expression {
  return withDigits(writeNumber(toNumber(count)), tree);
}

/** Like {@link countIn}, for text or a tree. An error suggests only texts that convert to `to`. */
export function countOf(quantity: Source, to: Quantity, options?: ConversionOptions): Ratio {
  return withSoundSuggestions(quantity, (source) =>
    countIn(readQuantity(source, options), to, options),
  );
}

/**
 * Like `valueIn`, but with no rounding.
 *
 * @example
 * ```ts
 * exactDigits(exactValueIn('1 mi', 'km')); // '1.609344'
 * ```
 */
export function exactValueIn(quantity: Source, unit: Source, options?: ConversionOptions): Ratio {
  return countOf(quantity, readTarget(unit, options), options);
}

/**
 * Whether `a` is less than (-1), equal to (0) or more than (1) `b`, with no rounding.
 *
 * @example
 * ```ts
 * compare('12 in', '1 ft'); // 0
 * ```
 */
export function compare(a: Source, b: Source, options?: ConversionOptions): -1 | 0 | 1 {
  const second = readQuantity(b, options);
  const unit = { ...second, value: ONE };
  const { numerator } = subtract(countOf(a, unit, options), second.value);
  // Converting `b` too makes it throw if it is below absolute zero, as `a` does.
  countIn(second, { ...readQuantity(a, options), value: ONE }, options);
  return numerator < 0n ? -1 : numerator > 0n ? 1 : 0;
}

/**
 * A function from a number of one unit to a number of another, for a column of values. The units
 * are checked at once. Each result is exact for the double given, and rounded once. A temperature that
 * prints with up to 15 digits counts as that decimal, so that 273.15 K is 0 degC and not -2e-14.
 *
 * @example
 * ```ts
 * [32, 212].map(converter('degF', 'degC')); // [0, 100]
 * ```
 */
export function converter(
  from: Source,
  to: Source,
  options?: ConversionOptions,
): (value: number) => number {
  const rescaling = exactRescaling(from, to, options);
  const rounder = new Rounder(rescaling);
  const ofDouble = (value: number): number =>
    rounder.ofDouble(typeof value === 'number' ? value : NaN);
  if (!rescaling.toKelvins) return ofDouble;
  return (value) => {
    const isShort = Number.isFinite(value) && Number(value.toPrecision(15)) === value;
    return isShort ? rounder.ofDigits(String(value)) : ofDouble(value);
  };
}
