import type { RawQty, RawQuantity } from './library.js';
import { READ_ONLY_UNITS, UNITS } from './names.js';
import { fromTokens, type Quantity } from './tokens.js';

/** The things that a quantity counts, with their exponents times `sign`: `{cells}1`. */
export function countsOf(quantity: Quantity, sign = 1): string {
  const totals = new Map<string, number>();
  for (const { name, exponent } of fromTokens(quantity, () => false)) {
    const [mark] = /\{\w+\}/.exec(UNITS[name] ?? READ_ONLY_UNITS[name] ?? '') ?? [];
    if (mark) totals.set(mark, (totals.get(mark) ?? 0) + exponent * sign);
  }
  return [...totals]
    .flatMap(([mark, total]) => (total === 0 ? [] : `${mark}${total}`))
    .sort()
    .join();
}

/**
 * To the library every count is a plain number, so cells add to pixels. All its operations ask
 * these two methods first, and on a quantity that has them, unlike counts are incompatible.
 */
export function countGuards(Qty: RawQty): PropertyDescriptorMap {
  const guard = (method: keyof RawQty['prototype'], sign: number): PropertyDescriptor => ({
    configurable: true,
    writable: true,
    value(this: RawQuantity, given: unknown): boolean {
      const other = typeof given === 'string' ? Qty(given) : given;
      const counts = other instanceof Qty ? countsOf(other as object as Quantity, sign) : '';
      return (
        (counts === '' || counts === countsOf(this)) && Qty.prototype[method].call(this, other)
      );
    },
  });
  return { isCompatible: guard('isCompatible', 1), isInverse: guard('isInverse', -1) };
}
