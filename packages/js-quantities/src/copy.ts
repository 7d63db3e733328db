import type { RawQty, RawQuantity } from './library.js';

/** Makes a fresh quantity of one unit. */
export type Maker = (scalar: number) => RawQuantity;

/**
 * The number by which the library multiplies a value in `unit` to get base units. `baseScalar` is
 * no guide to its last bit, since even the product with 1 is rounded.
 *
 * `toBase` computes `size.mul(scalar)`, where `size` is a quantity in a private cache, and `mul`
 * calls `to(size)` on an operand that is a quantity. So we pass a quantity as the scalar, and
 * capture `size` in its `to`. Degrees are never converted in a product, so they give undefined.
 */
function unroundedSize(Qty: RawQty, unit: RawQuantity): number | undefined {
  let found: number | undefined;
  const operand = unit.toBase();
  operand.to = (size): RawQuantity => {
    found = (size as RawQuantity).scalar;
    return operand;
  };
  Qty.prototype.toBase.call(Object.create(unit, { scalar: { value: operand } }));
  return found;
}

/**
 * Makes quantities of `unit` with the fields that the constructor would give them. Most of its time
 * goes on the unit's dimension and printed name, which are the same for every number.
 */
export function copier(Qty: RawQty, prototype: RawQuantity, unit: RawQuantity): Maker {
  const { signature, _isBase, _units } = unit;
  const size = _isBase ? undefined : unroundedSize(Qty, unit);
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
      quantity['baseScalar'] =
        size === undefined ? Qty.prototype.toBase.call(quantity).scalar : Qty.mulSafe(size, scalar);
    }
    return quantity as unknown as RawQuantity;
  };
}
