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

/** Writes `significand` × 10^`power`: in full for everyday sizes, else whichever way is shorter. */
export function writeDecimal(significand: string, power: number): string {
  const sign = significand.startsWith('-') ? '-' : '';
  const all = significand.slice(sign.length);
  let length = all.length;
  while (all[length - 1] === '0') length--;
  if (length === 0) return '0';
  const digits = all.slice(0, length);
  const lead = power + all.length - 1;
  const scientific = `${sign}${digits.charAt(0)}${length > 1 ? '.' : ''}${digits.slice(1)}e${lead}`;
  if (lead < -4 || (lead > 8 && lead >= scientific.length)) return scientific;
  if (lead < 0) return `${sign}0.${'0'.repeat(-lead - 1)}${digits}`;
  if (length <= lead + 1) return sign + digits.padEnd(lead + 1, '0');
  return `${sign}${digits.slice(0, lead + 1)}.${digits.slice(lead + 1)}`;
}

/** The shortest digits that read back as `value`. NaN and the infinities are `out-of-range`. */
export function writeNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e9)) return String(value);
  if (!Number.isFinite(value)) {
    throw new OpenUnitsError('out-of-range', `${value} cannot be written as a number`);
  }
  const [mantissa = '', power] = value.toExponential().split('e');
  return writeDecimal(
    mantissa.replace('.', ''),
    Number(power) - (mantissa.split('.')[1]?.length ?? 0),
  );
}
