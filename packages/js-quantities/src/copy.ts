import type { RawQty, RawQuantity } from './library.js';

/** Makes a fresh quantity of one unit. */
export type Maker = (scalar: number) => RawQuantity;

/**
 * Makes quantities of `unit` with the fields that the constructor would give them. Most of its time
 * goes on the unit's dimension and printed name, which are the same for every number.
 */
export function copier(Qty: RawQty, prototype: RawQuantity, unit: RawQuantity): Maker {
  const { signature, _isBase, _units } = unit;
  return (scalar) => {
    // A quantity's lists are public, so each gets its own.
    const numerator = unit.numerator.slice();
    const denominator = unit.denominator.slice();
    const quantity = Object.create(prototype) as Record<string, unknown>;
    quantity['scalar'] = scalar;
    quantity['baseScalar'] = scalar;
    quantity['signature'] = signature;
    quantity['_conversionCache'] = {};
    quantity['numerator'] = numerator;
    quantity['denominator'] = denominator;
    quantity['initValue'] = { scalar, numerator, denominator };
    quantity['_isBase'] = _isBase;
    if (!_isBase) {
      quantity['_units'] = _units;
      // `eq` is exact, so this must be rounded just as the library rounds it.
      quantity['baseScalar'] = Qty.prototype.toBase.call(quantity).scalar;
    }
    return quantity as unknown as RawQuantity;
  };
}
