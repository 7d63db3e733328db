import { OpenUnitsError, type NativeTerm } from '@openunits/core';
import { TEMPERATURE_POINTS } from './names.js';
import { fromTokens, toTokens, type Quantity } from './tokens.js';

/** A quantity with the fields that js-quantities keeps for itself. */
export interface RawQuantity extends Quantity {
  readonly baseScalar: number;
  readonly signature: number;
  isBase(): boolean;
  toBase(): Quantity;
}

export interface RawQty {
  /** Given tokens, Qty skips its parser, which misreads exponents and slashes. */
  (parts: Quantity | string): RawQuantity;
  readonly prototype: object;
  mulSafe(a: number, b: number): number;
}

/** Dimensions are packed into one base-20 number, so past this they run into each other. */
const LARGEST_TOTAL_EXPONENT = 9;
/** A power is a repeated token, so this bounds the work before the totals are known. */
const LARGEST_EXPONENT = 27;
/** Well above the rounding of the library's constants, and well below any clash of names. */
const TOLERANCE = 2e-3;

/** One of the unit, if the library gives it sound dimensions and the expected SI size. */
function soundUnit(Qty: RawQty, parts: Quantity, size: () => number): RawQuantity | undefined {
  try {
    const unit = Qty(parts);
    const totals = new Map<string, number>();
    for (const { name, exponent } of fromTokens(unit.toBase(), () => false))
      totals.set(name, (totals.get(name) ?? 0) + exponent);
    if ([...totals.values()].some((total) => Math.abs(total) > LARGEST_TOTAL_EXPONENT))
      return undefined;
    // The size differs if other code has poisoned the cache: after a kilotonne, a knot is a mass.
    return Math.abs((unit.baseScalar * 8 ** (totals.get('byte') ?? 0)) / size() - 1) < TOLERANCE
      ? unit
      : undefined;
  } catch {
    // The unit's scale alone overflows, which base units avoid.
    return undefined;
  }
}

/** Fills in what Qty's constructor would, without working out the unit's base form each time. */
function copier(Qty: RawQty, unit: RawQuantity): (scalar: number) => RawQuantity {
  const isBase = unit.isBase();
  return (scalar) => {
    const baseScalar = isBase ? scalar : Qty.mulSafe(unit.baseScalar, scalar);
    if (!Number.isFinite(baseScalar) || (baseScalar === 0 && scalar !== 0)) {
      throw new OpenUnitsError(
        'out-of-range',
        'The value is too large or too small for js-quantities',
      );
    }
    const numerator = unit.numerator.slice();
    const denominator = unit.denominator.slice();
    const quantity = Object.create(Qty.prototype) as Record<string, unknown>;
    quantity['scalar'] = scalar;
    quantity['baseScalar'] = baseScalar;
    quantity['signature'] = unit.signature;
    quantity['_conversionCache'] = {};
    quantity['numerator'] = numerator;
    quantity['denominator'] = denominator;
    quantity['initValue'] = { scalar, numerator, denominator };
    quantity['_isBase'] = isBase;
    return quantity as unknown as RawQuantity;
  };
}

/** Returns a maker of quantities with these terms, or undefined if the library would get them wrong. */
export function prepareQuantity(
  Qty: RawQty,
  terms: readonly NativeTerm[],
  size: () => number,
): ((scalar: number) => RawQuantity) | undefined {
  if (
    terms.some(
      ({ exponent }) => !Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_EXPONENT,
    )
  )
    return undefined;
  const parts = (scalar: number): Quantity => ({
    scalar,
    numerator: toTokens(terms, 1),
    denominator: toTokens(terms, -1),
  });
  // The constructor applies the offset of a temperature, and refuses one below absolute zero.
  if (Object.hasOwn(TEMPERATURE_POINTS, terms[0]?.name ?? ''))
    return (scalar) => Qty(parts(scalar));
  const unit = soundUnit(Qty, parts(1), size);
  return unit && copier(Qty, unit);
}
