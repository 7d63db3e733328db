import { badOption, OpenUnitsError } from '../errors.js';
import { add, divide, multiply, ONE, ratioOf, subtract, toNumber, type Ratio } from '../ratio.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import { counted, countIn, uncounted } from './convert.js';
import { readQuantity, readTarget, type ConversionOptions } from './quantity.js';

/** The options of {@link splitUnits}. */
export interface SplitOptions extends ConversionOptions {
  /** The decimal places to round the last part to. The default keeps all that a double holds. */
  readonly decimals?: number | undefined;
}

function wholePart({ numerator, denominator, exponent }: Ratio): Ratio {
  const shift = 10n ** BigInt(Math.abs(exponent));
  return {
    ...ONE,
    numerator: exponent < 0 ? numerator / (denominator * shift) : (numerator * shift) / denominator,
  };
}

/** Splits a positive `total` into whole multiples of `sizes`, and a rest that `round` rounds. */
function split(total: Ratio, sizes: readonly Ratio[], round: (rest: Ratio) => Ratio): Ratio[] {
  let rest = total;
  let room: Ratio | undefined;
  const wholes = sizes.map((size) => {
    const whole = wholePart(divide(rest, size));
    const taken = multiply(whole, size);
    rest = subtract(rest, taken);
    room = room && subtract(room, taken);
    if (!room || subtract(size, room).numerator < 0n) room = size;
    return whole;
  });
  const last = round(rest);
  // Rounding may carry into a larger unit: 5 ft 11.99 in becomes 6 ft 0 in.
  const fills = room && rest.numerator > 0n && toNumber(last) >= toNumber(room);
  return room && fills ? split(add(subtract(total, rest), room), sizes, round) : [...wholes, last];
}

/**
 * Splits a quantity over units from the largest to the smallest, one tree a unit. The last holds
 * the fraction. Every part has the quantity's sign, so the parts add up to it.
 *
 * @example
 * ```ts
 * splitUnits('1.8 m', ['ft', 'in'], { decimals: 1 }).map((part) => format(part)); // ['5 ft', '10.9 in']
 * ```
 */
export function splitUnits(
  quantity: Source,
  units: readonly Source[],
  options?: SplitOptions,
): Expression[] {
  const from = readQuantity(quantity, options);
  const targets = Array.isArray(units)
    ? units.map((unit: Source) => uncounted(readTarget(unit, options)))
    : [];
  const smallest = targets.at(-1);
  if (!smallest) throw badOption('Expected a list of one or more units');
  const { decimals } = options ?? {};
  if (decimals !== undefined && !(Number.isInteger(decimals) && decimals >= 0 && decimals <= 100))
    throw badOption('The `decimals` option is a whole number from 0 to 100');
  // The quantity must convert to every unit, though only its count of the last is split.
  const total = targets.map((target) => countIn(from, target, options)).at(-1) ?? ONE;
  if (targets.length > 1 && targets.some(({ offset }) => offset !== 0))
    throw new OpenUnitsError('unsupported-unit', 'A temperature on a scale is no sum of parts', {
      reason: 'point-or-interval',
    });
  const sizes = targets.slice(0, -1).map((target) => countIn(target, smallest, options));
  if (sizes.some((size, index) => subtract(size, sizes[index + 1] ?? ONE).numerator <= 0n))
    throw badOption('List the units from the largest to the smallest');
  // `toNumber` also throws for a total beyond the range of a double, too long to split.
  const sign = ratioOf(toNumber(total) < 0 ? -1 : 1);
  const step = { ...ONE, exponent: -(decimals ?? 0) };
  const round = (rest: Ratio): Ratio =>
    decimals === undefined
      ? rest
      : multiply(wholePart(add(divide(rest, step), ratioOf(0.5))), step);
  const parts = split(multiply(total, sign), sizes, round);
  return targets.map((target, index) => counted(multiply(parts[index] ?? ONE, sign), target));
}
