import { OpenUnitsError, type NativeTerm } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import type { RawQty, RawQuantity } from './library.js';
import type { Quantity } from './tokens.js';

/** Whether the library can parse a unit that it printed: not a power above 4, nor % before more. */
export function isReadable(printed: string): boolean {
  return !/%[*\d]|(?:[5-9]|\d\d)(?:[*/]|$)/.test(printed);
}

/** A unit in long names, repeated for powers, which the library always parses as meant. */
export function spellOut(terms: readonly NativeTerm[]): string {
  const side = (sign: number): string =>
    terms
      .flatMap(({ prefix, name, exponent }) =>
        Array<string>(Math.max(0, exponent * sign)).fill(prefix + name),
      )
      .join('*');
  return side(-1) === '' ? side(1) : `${side(1) || '1'}/${side(-1)}`;
}

const partsOf = ({ scalar, numerator, denominator }: Quantity): string =>
  JSON.stringify([scalar, numerator, denominator]);

/** Text that the library's parser turns into this very quantity, whose unit is `terms`. */
export function writeQuantity(
  Qty: RawQty,
  quantity: RawQuantity,
  terms: readonly NativeTerm[],
): string {
  const printed = quantity.units();
  // A short name may be another unit's, as kt is the knot's.
  for (const unit of [printed, spellOut(terms)].filter(isReadable)) {
    const text = `${quantity.scalar} ${unit}`.trim();
    try {
      if (partsOf(Qty(text)) === partsOf(quantity)) return text;
    } catch {
      // The next spelling may do.
    }
  }
  throw new OpenUnitsError('unsupported-unit', `js-quantities has no text for ${quote(printed)}`);
}
