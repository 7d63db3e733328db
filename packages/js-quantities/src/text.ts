import { OpenUnitsError } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { fromTokens, type Quantity } from './tokens.js';

/** A quantity that can print its unit. */
export interface Printable extends Quantity {
  units(): string;
}

const partsOf = ({ scalar, numerator, denominator }: Quantity): string =>
  JSON.stringify([scalar, numerator, denominator]);

/** Text that the library's parser, `read`, turns into this very quantity. */
export function writeQuantity(
  quantity: Printable,
  read: (text: string) => Quantity,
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
  // The library cannot read all that it prints, such as m5. Long names, repeated, it can.
  for (const unit of [printed, below === '' ? above : `${above || '1'}/${below}`]) {
    const text = `${quantity.scalar} ${unit}`.trim();
    try {
      if (partsOf(read(text)) === partsOf(quantity)) return text;
    } catch {
      // The next spelling may do.
    }
  }
  throw new OpenUnitsError('unsupported-unit', `js-quantities has no text for ${quote(printed)}`);
}
