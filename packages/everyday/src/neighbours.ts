import type { Span } from '@openunits/core';
import type { Sides } from '@openunits/core/toolkit';
import { dimensionOf } from './dimensions.js';
import { SPELLINGS } from './lexicon.js';
import type { Reading } from './reading.js';

/** A unit that has been read, as far as its neighbour needs to know it. */
export interface Term {
  /** Empty for a power or a compound. */
  readonly symbol: string;
  readonly dimension: string;
  readonly span: Span;
}

const PRESSURE = 'ML-1T-2';

/** Stands for any currency. */
export const MONEY = '¤';

/** The term for `sides`, unless they are a mark or have a negative exponent. */
export function termOf(sides: Sides, span: Span, { options }: Reading): Term | undefined {
  if (sides.above.some(({ type }) => type === 'currency'))
    return { symbol: MONEY, dimension: MONEY, span };
  const unit = sides.above.find((factor) => factor.type === 'unit');
  if (!unit || unit.exponent < 0) return undefined;
  const isPlain = unit.exponent === 1 && sides.above.length + sides.below.length === 1;
  return { symbol: isPlain ? unit.symbol : '', dimension: dimensionOf(sides, options), span };
}

/** Pairs that are one name or a list more often than a product. */
function isSetPhrase(first: Term, second: Term, belowLine: boolean, { cursor }: Reading): boolean {
  const glued = first.span.end === second.span.start;
  return (
    SPELLINGS.setPhrases.has(`${first.symbol} ${second.symbol}`) ||
    // °Bx, °Cd
    (glued && cursor.text.charAt(first.span.start) === '°') ||
    // Celsius degrees
    (second.symbol === 'deg' && first.dimension === 'Θ') ||
    // mg%
    second.symbol === '%' ||
    // kg-mol, gram calorie
    (first.dimension === 'M' && /^(?:mol|cal)$/.test(second.symbol)) ||
    // bar g, kPa a
    (first.dimension === PRESSURE && /^(?:g|yr)$/.test(second.symbol) && !belowLine) ||
    // t dm/ha
    (first.dimension === 'M' && cursor.word(-1) === 'dm') ||
    // V min is a minimum, but mA min a charge
    (cursor.word(-1) === 'min' && !cursor.peek() && !belowLine && !/^[AW]$/.test(first.symbol)) ||
    // £ psf, GBP pm, C $
    ([first.symbol, second.symbol].includes(MONEY) && !belowLine) ||
    // dB mV names a reference level
    (first.symbol === 'dB' && !belowLine) ||
    // kilo ft
    /^kilo$/i.test(cursor.text.slice(first.span.start, first.span.end)) ||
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
