import { OpenUnitsError, quote, type Span } from '../errors.js';
import { LIMITS } from '../limits.js';
import { codeAt, DOT, isDigit, isMinus } from './characters.js';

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

/** The end of the number at `start`; `start` itself if no number is there. */
export function scanNumber(text: string, start: number): number {
  const end = scanMantissa(text, start);
  return end === start ? start : scanPowerOfTen(text, end);
}

/** Drops what is read but never written, and refuses a power of ten beyond the limit. */
export function tidyDigits(written: string, span?: Span): string {
  const digits = written.replaceAll('\u2212', '-').replace('+', '');
  const power = Number(digits.split(/e/i)[1] ?? 0);
  if (Math.abs(power) > LIMITS.decimalExponent) {
    const problem = `The power of ten in ${quote(written)} is beyond ±${LIMITS.decimalExponent}`;
    throw new OpenUnitsError('out-of-range', problem, { span });
  }
  return digits;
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
