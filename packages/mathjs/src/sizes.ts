import { format, type Options } from '@openunits/core';
import { reduce } from '@openunits/core/internal';
import { exactSize, toNumber, toSides } from '@openunits/core/toolkit';
import { dimensionsOf, isComplex, type UnitEntry } from './internals.js';

/** The base units of mathjs's own dimensions, in its order. */
export const AXES: readonly string[] = ['kg', 'm', 's', 'A', 'K', 'cd', 'mol', 'rad', 'bit'];

/** The SI size and dimensions of OpenUnits text, to compare with a mathjs unit. */
export interface Size {
  readonly value: number;
  /** The SI value of one, which for a temperature scale includes its offset. */
  readonly one: number;
  /** The exponents of base units and marks, by their text. */
  readonly powers: ReadonlyMap<string, number>;
}

export function sizeOf(text: string, options?: Options): Size {
  const { value, unit } = reduce(text, options);
  const { above, below } = toSides(unit, options);
  const powers = new Map<string, number>();
  [...above, ...below].forEach((factor, index) => {
    if (factor.type === 'number') return;
    const [key, exponent] =
      factor.type === 'unit' ? [factor.symbol, factor.exponent] : [format(factor, options), 1];
    powers.set(key, (powers.get(key) ?? 0) + (index < above.length ? exponent : -exponent));
  });
  return { value: toNumber(exactSize(text, options)), one: toNumber(value), powers };
}

/**
 * The relative difference between a mathjs unit and `size`; infinite if their dimensions differ.
 *
 * @param ownAxis - What one of a dimension that was added to the instance amounts to.
 */
export function deviation(
  entry: UnitEntry,
  size: Size,
  ownAxis?: (axis: number) => Size | undefined,
): number {
  let value = isComplex(entry.value) ? entry.value.im : Number(entry.value);
  const left = new Map(size.powers);
  for (const [axis, exponent] of dimensionsOf(entry).entries()) {
    if (!exponent) continue;
    const symbol = AXES[axis];
    const base = symbol ? { value: 1, powers: [[symbol, 1] as const] } : ownAxis?.(axis);
    // With nothing known of the caller's own base unit, nothing contradicts them.
    if (!base) return ownAxis ? 0 : Infinity;
    value *= base.value ** exponent;
    for (const [key, power] of base.powers) left.set(key, (left.get(key) ?? 0) - power * exponent);
  }
  if ([...left.values()].some((power) => Math.abs(power) > 1e-9)) return Infinity;
  return Math.max(
    Math.abs(value / size.value - 1),
    Math.abs((value * (1 + entry.offset)) / size.one - 1),
  );
}
