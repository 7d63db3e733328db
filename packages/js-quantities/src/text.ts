import { OpenUnitsError } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import type { RawQty, RawQuantity } from './library.js';
import { fromTokens, type Quantity } from './tokens.js';

/** Respells what the library prints but cannot read: a power above 4, and % before more text. */
export function readable(printed: string): string {
  return printed
    .replace(/%(?=[*\d])/g, 'percent')
    .replace(/([^*/]*[^*/\d])([5-9]|\d\d+)(?=[*/]|$)/g, (_, name: string, power: string) =>
      Array<string>(Number(power)).fill(name).join('*'),
    );
}

const partsOf = ({ scalar, numerator, denominator }: Quantity): string =>
  JSON.stringify([scalar, numerator, denominator]);

/** Text that the library's parser turns into this very quantity. */
export function writeQuantity(
  quantity: RawQuantity,
  Qty: RawQty,
  isPrefix: (name: string) => boolean,
): string {
  const terms = fromTokens(quantity, isPrefix);
  const [above = '', below = ''] = [1, -1].map((side) =>
    terms
      .filter(({ exponent }) => exponent === side)
      .map(({ prefix, name }) => prefix + name)
      .join('*'),
  );
  const printed = quantity.units();
  // A short name may be another unit's, as kt is the knot's. Long names are never shared.
  for (const unit of [readable(printed), below === '' ? above : `${above || '1'}/${below}`]) {
    const text = `${quantity.scalar} ${unit}`.trim();
    try {
      if (partsOf(Qty(text)) === partsOf(quantity)) return text;
    } catch {
      // The next spelling may do.
    }
  }
  throw new OpenUnitsError('unsupported-unit', `js-quantities has no text for ${quote(printed)}`);
}
