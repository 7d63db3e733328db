import { OpenUnitsError, type NativeTerm } from '@openunits/core';
import { copier, type Maker } from './copy.js';
import type { RawQty, RawQuantity } from './library.js';
import { TEMPERATURE_POINTS } from './names.js';
import { fromTokens, toTokens, type Quantity } from './tokens.js';

/** Dimensions are packed into one base-20 number, so past this they run into each other. */
const LARGEST_TOTAL_EXPONENT = 9;
/** A power is a repeated token, so this bounds the work before the totals are known. */
const LARGEST_EXPONENT = 27;
/** Well above the rounding of the library's constants, and well below any clash of names. */
const TOLERANCE = 2e-3;
const BITS_IN_BYTE = 8;

/**
 * The quantity 1 in this unit, or undefined if the library gets its dimensions or SI size wrong.
 */
function soundUnit(Qty: RawQty, parts: Quantity, size: () => number): RawQuantity | undefined {
  try {
    const unit = Qty(parts);
    const totals = new Map<string, number>();
    for (const { name, exponent } of fromTokens(unit.toBase()))
      totals.set(name, (totals.get(name) ?? 0) + exponent);
    if ([...totals.values()].some((total) => Math.abs(total) > LARGEST_TOTAL_EXPONENT))
      return undefined;
    // The library's base unit is the byte, and core's is the bit.
    const librarySize = unit.baseScalar * BITS_IN_BYTE ** (totals.get('byte') ?? 0);
    // The library caches by printed name: after other code uses a kilotonne, `kt` (knot) is a mass.
    return Math.abs(librarySize / size() - 1) < TOLERANCE ? unit : undefined;
  } catch {
    // The unit's scale alone overflows, which base units avoid.
    return undefined;
  }
}

/** Returns a maker of quantities with these terms, or undefined if the library would get them wrong. */
export function prepareQuantity(
  Qty: RawQty,
  prototype: RawQuantity,
  terms: readonly NativeTerm[],
  size: () => number,
): Maker | undefined {
  if (
    terms.some(
      ({ exponent }) => !Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_EXPONENT,
    )
  )
    return undefined;
  const [numerator, denominator] = [toTokens(terms, 1), toTokens(terms, -1)];
  // A quantity keeps the lists that it is given, so each gets its own.
  const parts = (scalar: number): Quantity => ({
    scalar,
    numerator: numerator.slice(),
    denominator: denominator.slice(),
  });
  const construct: Maker = (scalar) =>
    Object.setPrototypeOf(Qty(parts(scalar)), prototype) as RawQuantity;
  // The constructor applies the offset of a temperature, and refuses one below absolute zero.
  // It cannot multiply one by anything, not even by a count.
  if (terms.some(({ name }) => Object.hasOwn(TEMPERATURE_POINTS, name)))
    return terms.length === 1 ? construct : undefined;
  const unit = soundUnit(Qty, parts(1), size);
  if (!unit) return undefined;
  const make = copier(Qty, prototype, unit);
  return (scalar) => {
    const quantity = make(scalar);
    if (!Number.isFinite(quantity.baseScalar) || (quantity.baseScalar === 0 && scalar !== 0)) {
      throw new OpenUnitsError(
        'out-of-range',
        'The value is too large or too small for js-quantities',
      );
    }
    return quantity;
  };
}
