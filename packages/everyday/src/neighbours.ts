import type { Span } from '@openunits/core';
import type { Sides } from '@openunits/core/toolkit';
import { dimensionOf, type Reading } from './reading.js';

/** A unit that has been read, as far as its neighbour needs to know it. */
export interface Term {
  readonly symbol: string;
  readonly dimension: string;
  readonly span: Span;
}

/** The term for `sides`, if they are one unit with no exponent. */
export function termOf(sides: Sides, span: Span, { options }: Reading): Term | undefined {
  const [unit, another] = [...sides.above, ...sides.below];
  if (unit?.type !== 'unit' || unit.exponent !== 1 || another) return undefined;
  return { symbol: unit.symbol, dimension: dimensionOf(sides, options), span };
}

/** Pairs that are one name or a list more often than a product. */
function isSetPhrase(first: Term, second: Term, belowLine: boolean, { cursor }: Reading): boolean {
  const glued = first.span.end === second.span.start;
  return (
    // °Bx, °Cd
    (glued && cursor.text.charAt(first.span.start) === '°') ||
    // Celsius degrees, C°
    (second.symbol === 'deg' && (first.dimension === 'Θ' || /^[CF]$/.test(first.symbol))) ||
    // mg%
    second.symbol === '%' ||
    // kg-mol, gram calorie
    (first.dimension === 'M' && /^(?:mol|cal)$/.test(second.symbol)) ||
    // ft-in, lb oz; but dispersion is given in ps/nm km
    (first.dimension === second.dimension && first.symbol !== second.symbol && !belowLine)
  );
}

/** Refuses two units side by side that are unlikely to be meant as a product. */
export function assertProduct(
  first: Term | undefined,
  second: Term | undefined,
  belowLine: boolean,
  reading: Reading,
): void {
  if (!first || !second || !isSetPhrase(first, second, belowLine, reading)) return;
  throw reading.cursor.fault(
    'ambiguous',
    { start: first.span.start, end: second.span.end },
    (found) => `${found} may not be a product; if it is, write * between the two`,
  );
}
