import { OpenUnitsError, type Span } from '../errors.js';
import { LIMITS } from '../limits.js';
import { codeAt, DOT, isDigit, isMinus } from './characters.js';

const DIVISOR = /\s*\/\s*([2-9])(?![\d.e])/iy;

function skipDigits(text: string, start: number): number {
  let index = start;
  while (isDigit(codeAt(text, index))) index++;
  return index;
}

/** The end of the sign, digits and fraction at `start`; `start` itself if no number is there. */
export function scanMantissa(text: string, start: number): number {
  const first = isMinus(codeAt(text, start)) ? start + 1 : start;
  const end = skipDigits(text, first);
  if (end === first) return start;
  return codeAt(text, end) === DOT ? skipDigits(text, end + 1) : end;
}

/** The end of the power of ten at `start`. An `e` without digits is left for `eV` or `Em`. */
export function scanPowerOfTen(text: string, start: number): number {
  if ((codeAt(text, start) | 0x20) !== 0x65) return start;
  const sign = codeAt(text, start + 1);
  const first = isMinus(sign) || sign === 0x2b ? start + 2 : start + 1;
  const end = skipDigits(text, first);
  return end === first ? start : end;
}

/**
 * The end of the standard number at `start`; `start` itself if no number is there.
 *
 * @example
 * ```ts
 * scanNumber('1.5e3eV', 0); // 5
 * ```
 */
export function scanNumber(text: string, start: number): number {
  const end = scanMantissa(text, start);
  return end === start ? start : scanPowerOfTen(text, end);
}

export function isZero(digits: string): boolean {
  return /^-?[0.]+(?:e|$)/i.test(digits);
}

/** Refuses an exponent that is beyond the limit or not a number. */
export function checkExponent(exponent: number, span?: Span): number {
  // Adding zero turns -0, which JSON cannot hold, into 0.
  if (Math.abs(exponent) <= LIMITS.exponent) return exponent + 0;
  const problem = `The exponent ${exponent} is beyond ±${LIMITS.exponent}`;
  throw new OpenUnitsError('out-of-range', problem, { span });
}

/** The end of the `/2` in `m^1/2`, which is meant as part of the exponent; 0 if none follows `start`. */
export function scanExponentDivisor(text: string, start: number, exponent: number): number {
  DIVISOR.lastIndex = start;
  const divisor = DIVISOR.exec(text)?.[1];
  // `m^1/2` and `m^3/2` are surely fractional exponents, but `m^2/3` may be a third of an area.
  return divisor && (exponent < 2 || (divisor === '2' && exponent % 2 === 1))
    ? DIVISOR.lastIndex
    : 0;
}
