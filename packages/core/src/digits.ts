import { OpenUnitsError, quote, type Span } from './errors.js';
import { LIMITS } from './limits.js';

/**
 * Writes `significand` × 10^`power`: in full for everyday sizes, else whichever way is shorter.
 *
 * @internal
 */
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

/**
 * The shortest digits that read back as `value`. NaN and the infinities are `out-of-range`.
 *
 * @example
 * ```ts
 * writeNumber(1e21); // '1e21'
 * ```
 */
export function writeNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e9)) return String(value);
  if (!Number.isFinite(value)) {
    throw new OpenUnitsError('out-of-range', 'The value is not a finite number');
  }
  const [mantissa = '', power] = value.toExponential().split('e');
  return writeDecimal(
    mantissa.replace('.', ''),
    Number(power) - (mantissa.split('.')[1]?.length ?? 0),
  );
}

/** Normalises a number's signs (`−1e+3` to `-1e3`), and refuses a power of ten beyond the limit. */
export function tidyDigits(written: string, span?: Span): string {
  const digits = written.replaceAll('\u2212', '-').replace('+', '');
  const power = Number(digits.split(/e/i)[1] ?? 0);
  if (Math.abs(power) > LIMITS.decimalExponent) {
    const problem = `The power of ten in ${quote(written)} is beyond ±${LIMITS.decimalExponent}`;
    throw new OpenUnitsError('out-of-range', problem, { span });
  }
  return digits;
}
