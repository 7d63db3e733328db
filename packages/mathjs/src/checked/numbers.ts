// The little arithmetic that the checks do themselves, on each of mathjs's kinds of number.
import type { Ratio } from '@openunits/core';
import { ratioOf, toNumber } from '@openunits/core/toolkit';
import { isBigNumber, isComplex, isFraction, type UnitClass, type Value } from '../internals.js';
import type { BigNumber, Complex, Fraction } from '../library-types.js';
import { valueMaker } from '../values.js';

/** An exact number, and the nearest double. */
export interface Constant {
  readonly exact: Ratio;
  readonly double: number;
}

export function constantOf(exact: Ratio): Constant {
  return { exact, double: toNumber(exact) };
}

/** `value + constant`, in the kind of number of `value`. */
export function plus(value: Value, { exact, double }: Constant, Unit: UnitClass): Value {
  if (double === 0) return value;
  if (typeof value === 'number') return value + double;
  if (isBigNumber(value)) return value.plus(valueMaker(Unit, 'BigNumber')?.(exact) as BigNumber);
  if (isFraction(value)) return value.add(valueMaker(Unit, 'Fraction')?.(exact) as Fraction);
  return (value as unknown as Arithmetic).add(double);
}

/** Methods of `Complex` that mathjs's typings leave out. */
interface Arithmetic {
  add(other: number): Complex;
  div(other: number): Complex;
}

/** A BigNumber has room for this factor, and dividing one is slow. */
const BEYOND_TOLERANCE = '1e100000';

/**
 * Both numbers on one larger scale, so that mathjs's absolute tolerance of 1e-15 no longer makes
 * 1 eV, which it stores as 1.6e-19, equal to 2 eV. Fractions are compared exactly, and stay.
 */
export function relative(a: unknown, b: unknown): [unknown, unknown] {
  if (isFraction(a) || isFraction(b)) return [a, b];
  const big = [a, b].find(isBigNumber);
  if (big && !isComplex(a) && !isComplex(b)) {
    const Big = big.constructor as new (value: unknown) => BigNumber;
    const enlarged = (value: unknown): BigNumber => new Big(value).times(BEYOND_TOLERANCE);
    return [enlarged(a), enlarged(b)];
  }
  const size = Math.max(magnitude(a), magnitude(b));
  return size > 0 && size < Infinity ? [divided(a, size), divided(b, size)] : [a, b];
}

function magnitude(value: unknown): number {
  if (typeof value === 'number') return Math.abs(value);
  return isComplex(value) ? Math.hypot(value.re, value.im) : NaN;
}

function divided(value: unknown, size: number): unknown {
  return typeof value === 'number' ? value / size : (value as Arithmetic).div(size);
}

/**
 * Makes a Fraction of a unit's size from its decimal digits, where mathjs's search for a simple
 * fraction misses it: that turns nano into zero. Before version 14, what does not fit is refused.
 */
export function keepSmallFractions({ typeConverters }: UnitClass): void {
  const own = { ...typeConverters };
  const fromDigits = valueMaker({ typeConverters: own }, 'Fraction');
  typeConverters.Fraction = (size) => {
    const simple = own.Fraction(size);
    const isSpoilt = typeof size === 'number' && Math.abs(Number(simple) / size - 1) > 1e-13;
    return isSpoilt ? (fromDigits?.(ratioOf(size)) as Fraction) : simple;
  };
}
