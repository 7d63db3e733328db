import { OpenUnitsError, type NativeTerm } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import type { RawQty, RawQuantity } from './library.js';
import type { Quantity } from './tokens.js';

/** Whether the library can parse a unit that it printed: not a power above 4, nor % before more. */
export function isReadable(printed: string): boolean {
  const hasHighPower = /(?:[5-9]|\d\d)(?:[*/]|$)/.test(printed);
  return !hasHighPower && !/%[*\d]/.test(printed);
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

/**
 * On invalid text the library's parser takes time exponential in the number of factors. `m^3`
 * counts as three.
 */
const MOST_UNCHECKED_FACTORS = 12;

/**
 * Calls `Qty(text)`. In a text of many factors each is checked alone first, to avoid that stall.
 */
export function readQuantity(Qty: RawQty, text: string): RawQuantity {
  let factors = 0;
  for (const [, run = '', power = 1] of text.matchAll(/([^\s\d*/^]+)(?:\^|\*\*)?-?([2-4])?/g))
    // A sign such as % separates two names as a space does.
    factors += (run.match(/\w+|\W/g)?.length ?? 0) * Number(power);
  if (factors <= MOST_UNCHECKED_FACTORS) return Qty(text);
  const sides = text.replace(/^\s*[-+]?[\d.]+(?:e[-+]?\d+)?\s*(?:1(?=\/))?/i, '').split('/');
  const words = sides.flatMap((side) => side.split(/[\s*]+/)).filter((word) => word !== '');
  if (
    sides.length > 2 ||
    !words.every((word) => /^[A-Za-z]+(?:-[A-Za-z]+)*(?:\^?[1-4])?$/.test(word))
  )
    throw new OpenUnitsError('limit', 'So many factors could stall the parser of js-quantities');
  for (const word of new Set(words)) Qty(word);
  return Qty(text);
}
