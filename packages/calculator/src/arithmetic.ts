import { OpenUnitsError, type Ratio } from '@openunits/core';
import { divisionByZero, inLowestTerms } from '@openunits/core/internal';
import type { Operator } from './operators.js';

/** Exact fractions grow without end, and reducing them takes quadratic time. */
const MOST_DIGITS = 1000;

function digitCount({ numerator, denominator, exponent }: Ratio): number {
  return Math.max(String(numerator).length, String(denominator).length) + Math.abs(exponent);
}

function assertHoldable(digits: number): void {
  if (digits > MOST_DIGITS)
    throw new OpenUnitsError(
      'out-of-range',
      `The exact value would have more than ${MOST_DIGITS} digits`,
    );
}

/**
 * A fraction in lowest terms. Core's `multiply` truncates very long numbers, which a later
 * subtraction could expose, so the calculator has its own arithmetic.
 */
function fraction(above: bigint, below: bigint, exponent = 0): Ratio {
  if (below === 0n) throw divisionByZero();
  if (below < 0n) return fraction(-above, -below, exponent);
  const [numerator, denominator] = inLowestTerms({
    numerator: above,
    denominator: below,
    exponent,
  });
  const result = { numerator, denominator, exponent: 0 };
  assertHoldable(digitCount(result));
  return result;
}

/** `value` as the other functions here take it: with no power of ten. */
export function asFraction(value: Ratio): Ratio {
  assertHoldable(digitCount(value));
  return fraction(value.numerator, value.denominator, value.exponent);
}

export function apply(
  operator: Operator,
  { numerator: a, denominator: b }: Ratio,
  { numerator: c, denominator: d }: Ratio,
): Ratio {
  if (operator === '*') return fraction(a * c, b * d);
  if (operator === '/') return fraction(a * d, b * c);
  return fraction(operator === '+' ? a * d + c * b : a * d - c * b, b * d);
}

export function power(base: Ratio, exponent: number): Ratio {
  assertHoldable((digitCount(base) - 1) * Math.abs(exponent));
  const size = BigInt(Math.abs(exponent));
  const [above, below] = [base.numerator ** size, base.denominator ** size];
  return exponent < 0 ? fraction(below, above) : fraction(above, below);
}

/** Rounds to `precision` significant digits, with halves going away from zero. */
export function round({ numerator, denominator, exponent }: Ratio, precision: number): Ratio {
  const size = numerator < 0n ? -numerator : numerator;
  const shift = precision + 1 + String(denominator).length;
  const scaled = String((size * 10n ** BigInt(shift)) / denominator);
  const digits = (BigInt(scaled.slice(0, precision + 1).padEnd(precision + 1, '0')) + 5n) / 10n;
  return {
    numerator: numerator < 0n ? -digits : digits,
    denominator: 1n,
    exponent: exponent + scaled.length - precision - shift,
  };
}
