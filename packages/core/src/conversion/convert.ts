import { writeNumber } from '../digits.js';
import { OpenUnitsError } from '../errors.js';
import { flatten } from '../meaning/terms.js';
import {
  add,
  divide,
  multiply,
  nearestDouble,
  ONE,
  ratioOf,
  subtract,
  toNumber,
  type Ratio,
} from '../ratio.js';
import { withSoundSuggestions } from '../suggestions.js';
import { leadingFactors, withLeading } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import { assertConvertible } from './convertible.js';
import { readQuantity, readTarget, type ConversionOptions, type Quantity } from './quantity.js';

/** How many of `to` make `value` of the units of `from`. */
export function rescale(value: Ratio, from: Quantity, to: Quantity): Ratio {
  const absolute = add(value, ratioOf(from.offset));
  if ((from.offset || to.offset) && absolute.numerator < 0n)
    throw new OpenUnitsError('out-of-range', 'The temperature is below absolute zero', {
      reason: 'below-absolute-zero',
    });
  return divide(
    subtract(multiply(absolute, divide(from.size, to.size)), ratioOf(to.offset)),
    to.value,
  );
}

/** How many of `to` make `from`. */
export function countIn(from: Quantity, to: Quantity, options?: ConversionOptions): Ratio {
  assertConvertible(from, to, options);
  return rescale(from.value, from, to);
}

/** `tree` with `digits` in place of the numbers above its line. */
function withDigits(digits: string, tree: Expression): Expression {
  return withLeading(
    [{ type: 'number', digits }, ...leadingFactors(tree).filter(({ type }) => type !== 'number')],
    tree,
  );
}

/** `unit` without the numbers above its line, so that a count can take their place. */
export function uncounted(unit: Quantity): Quantity {
  return { ...unit, value: flatten(withDigits('1', unit.tree)).value ?? ONE };
}

/** The tree for `count` of an {@link uncounted} unit. */
export function counted(count: Ratio, { tree }: Pick<Quantity, 'tree'>): Expression {
  return withDigits(writeNumber(toNumber(count)), tree);
}

/** Like {@link countIn}, for a source. A refusal suggests only what converts. */
function countOf(quantity: Source, to: Quantity, options?: ConversionOptions): Ratio {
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
 * The tree for `quantity` in `unit`. The result takes the place of any number above the unit's line.
 *
 * @example
 * ```ts
 * format(toUnit('90 km/h', 'm/s')); // '25 m/s'
 * ```
 */
export function toUnit(quantity: Source, unit: Source, options?: ConversionOptions): Expression {
  const to = uncounted(readTarget(unit, options));
  return counted(countOf(quantity, to, options), to);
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
  const { numerator } = subtract(countOf(a, { ...second, value: ONE }, options), second.value);
  return numerator < 0n ? -1 : numerator > 0n ? 1 : 0;
}

/**
 * A function from a number of one unit to a number of another, for a column of values. The units
 * are checked at once. A result is right to the last bit or two.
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
  const [source, target] = [readQuantity(from, options), readTarget(to, options)];
  assertConvertible(source, target, options);
  const exactly = (value: number): number =>
    toNumber(
      rescale(
        multiply(ratioOf(typeof value === 'number' ? value : NaN), source.value),
        source,
        target,
      ),
    );
  // Subtracting an offset in doubles would lose most digits near the scale's zero.
  if (source.offset || target.offset) return exactly;
  const factor = nearestDouble(rescale(source.value, source, target));
  if (!(Math.abs(factor) > 2.3e-308 && Math.abs(factor) < 1e308)) return exactly;
  return (value) => {
    if (typeof value === 'number') {
      const result = value * factor;
      const size = Math.abs(result);
      // Within these bounds a double has all its digits.
      if ((size > 2.3e-308 && size < 1e308) || value === 0) return result + 0;
    }
    return exactly(value);
  };
}
