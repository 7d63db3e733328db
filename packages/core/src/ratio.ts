import { writeDecimal } from './digits.js';
import { divisionByZero, OpenUnitsError } from './errors.js';

/** An exact number: `numerator / denominator × 10^exponent`, with a positive denominator. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly exponent: number;
}

export const ONE: Ratio = { numerator: 1n, denominator: 1n, exponent: 0 };
export const ZERO: Ratio = { numerator: 0n, denominator: 1n, exponent: 0 };

/** Products are exact up to this many digits. Cutting longer ones keeps hostile input fast. */
const KEPT_DIGITS = 400;
const TOO_LONG = /* @__PURE__ */ tenTo(800);

function tenTo(power: number): bigint {
  return 10n ** BigInt(power);
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function digitCount(value: bigint): number {
  return abs(value).toString().length;
}

/**
 * The exact value of a number's digits, or of the shortest digits of a finite `number`.
 *
 * @example
 * ```ts
 * exactDigits(ratioOf('2.54e-2')); // '0.0254'
 * ```
 */
export function ratioOf(value: string | number): Ratio {
  if (value === '1' || value === 1) return ONE;
  const parts = /^(-?\d+)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(String(value));
  if (!parts) throw new OpenUnitsError('out-of-range', 'The value is not a finite number');
  const [, whole = '', fraction = '', power = '0'] = parts;
  return {
    numerator: BigInt(whole + fraction),
    denominator: 1n,
    exponent: Number(power) - fraction.length,
  };
}

/** The exact binary value of a finite double: for 0.1, a little more than a tenth. */
export function ratioOfDouble(value: number): Ratio {
  if (!Number.isFinite(value)) return ratioOf(value);
  let [whole, doublings] = [value, 0n];
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return { numerator: BigInt(whole), denominator: 1n << doublings, exponent: 0 };
}

/** The numerator and denominator in lowest terms, with the power of ten multiplied in. */
export function inLowestTerms({ numerator, denominator, exponent }: Ratio): [bigint, bigint] {
  const above = numerator * tenTo(Math.max(exponent, 0));
  const below = denominator * tenTo(Math.max(-exponent, 0));
  let [common, rest] = [abs(above), below];
  while (rest > 0n) [common, rest] = [rest, common % rest];
  return [above / common, below / common];
}

/**
 * The exact product.
 *
 * @example
 * ```ts
 * toNumber(multiply(ratioOf(3), ratioOf('0.3048'))); // 0.9144
 * ```
 */
export function multiply(a: Ratio, b: Ratio): Ratio {
  if (a === ONE || b === ONE) return a === ONE ? b : a;
  const numerator = a.numerator * b.numerator;
  const denominator = a.denominator * b.denominator;
  const exponent = a.exponent + b.exponent;
  if (abs(numerator) < TOO_LONG && denominator < TOO_LONG)
    return { numerator, denominator, exponent };
  const above = Math.max(0, digitCount(numerator) - KEPT_DIGITS);
  const below = Math.max(0, digitCount(denominator) - KEPT_DIGITS);
  return {
    numerator: numerator / tenTo(above),
    denominator: denominator / tenTo(below),
    exponent: exponent + above - below,
  };
}

/**
 * `base` to a power: exact for a whole power, and to double precision for the fraction of one.
 *
 * @example
 * ```ts
 * toNumber(raise(ratioOf('0.1'), 2)); // 0.01
 * ```
 */
export function raise(base: Ratio, power: number): Ratio {
  if (power === 1 || base === ONE) return base;
  if (power < 0) {
    const { numerator, denominator, exponent } = base;
    if (numerator === 0n) throw divisionByZero();
    const inverse = {
      numerator: numerator < 0n ? -denominator : denominator,
      denominator: abs(numerator),
      exponent: -exponent,
    };
    return raise(inverse, -power);
  }
  const whole = Math.floor(power);
  if (whole !== power) return multiply(raise(base, whole), root(toNumber(base), power - whole));
  if (power === 0) return ONE;
  const half = raise(base, Math.floor(power / 2));
  return multiply(multiply(half, half), power % 2 === 1 ? base : ONE);
}

function root(value: number, power: number): Ratio {
  const result = value ** power;
  // A third is not a double, so the cube root of 1000 would come out a hair under 10.
  const round = Number(result.toPrecision(6));
  return ratioOf(Math.abs(round / result - 1) < 4e-15 ? round : result);
}

/**
 * The exact sum.
 *
 * @example
 * ```ts
 * toNumber(add(ratioOf('0.1'), ratioOf('0.2'))); // 0.3
 * ```
 */
export function add(a: Ratio, b: Ratio): Ratio {
  if (b.numerator === 0n) return a;
  const exponent = Math.min(a.exponent, b.exponent);
  const scaled = (x: Ratio, y: Ratio): bigint =>
    x.numerator * y.denominator * tenTo(x.exponent - exponent);
  if (Math.abs(a.exponent - b.exponent) > 1e5) throw outOfRange();
  return {
    numerator: scaled(a, b) + scaled(b, a),
    denominator: a.denominator * b.denominator,
    exponent,
  };
}

/**
 * The exact quotient.
 *
 * @example
 * ```ts
 * toNumber(divide(ratioOf('0.3'), ratioOf('0.1'))); // 3
 * ```
 */
export function divide(a: Ratio, b: Ratio): Ratio {
  return multiply(a, raise(b, -1));
}

/**
 * The exact difference.
 *
 * @example
 * ```ts
 * toNumber(subtract(ratioOf('0.3'), ratioOf('0.1'))); // 0.2
 * ```
 */
export function subtract(a: Ratio, b: Ratio): Ratio {
  return add(a, { ...b, numerator: -b.numerator });
}

/**
 * Every digit of `value`, or undefined if its decimal expansion does not end.
 *
 * @example
 * ```ts
 * exactDigits(divide(ratioOf(1), ratioOf(8))); // '0.125'
 * exactDigits(divide(ratioOf(1), ratioOf(3))); // undefined
 * ```
 */
export function exactDigits({ numerator, denominator, exponent }: Ratio): string | undefined {
  // A denominator of n digits has fewer than 4n factors of two or five.
  const shift = denominator === 1n ? 0 : 4 * digitCount(denominator);
  const shifted = numerator * tenTo(shift);
  return shifted % denominator === 0n
    ? writeDecimal(String(shifted / denominator), exponent - shift)
    : undefined;
}

/** The nearest double, which may be zero or infinite. */
export function nearestDouble({ numerator, denominator, exponent }: Ratio): number {
  if (denominator === 1n) return Number(`${numerator}e${exponent}`);
  const shift = 40 + digitCount(denominator);
  const shifted = numerator * tenTo(shift);
  // A last non-zero digit stands for the remainder, so that a near tie rounds the right way.
  return Number(
    `${shifted / denominator}${shifted % denominator === 0n ? 0 : 1}e${exponent - shift - 1}`,
  );
}

function outOfRange(): OpenUnitsError {
  return new OpenUnitsError('out-of-range', 'The value is too large or too small');
}

/**
 * The nearest double, by a single rounding. Overflow and underflow are `out-of-range`.
 *
 * @example
 * ```ts
 * toNumber(divide(ratioOf(1), ratioOf(8))); // 0.125
 * ```
 */
export function toNumber(value: Ratio): number {
  const result = nearestDouble(value);
  if (Number.isFinite(result) && (result !== 0 || value.numerator === 0n)) return result;
  throw outOfRange();
}

/** The power of ten that takes `b` to `a`, for any size of either. Both must be positive. */
export function decadesBetween(a: Ratio, b: Ratio): number {
  const decades = (value: bigint): number => {
    const digits = String(value);
    return digits.length + Math.log10(Number(`0.${digits.slice(0, 17)}`));
  };
  return (
    a.exponent -
    b.exponent +
    (decades(a.numerator * b.denominator) - decades(b.numerator * a.denominator))
  );
}

/** Whether two values agree to within the rounding of a double. */
export function isClose(a: Ratio, b: Ratio): boolean {
  if (a.numerator === 0n || b.numerator === 0n) return a.numerator === b.numerator;
  return Math.abs(nearestDouble(divide(a, b)) - 1) <= 1e-15;
}
