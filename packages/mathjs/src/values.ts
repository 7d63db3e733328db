import { OpenUnitsError, type Expression, type Ratio } from '@openunits/core';
import { withNumber } from '@openunits/core/internal';
import { exactDigits, ratioOf, unlessRefused } from '@openunits/core/toolkit';
import type { BigNumber, Complex } from './library-types.js';
import {
  isBigNumber,
  isComplex,
  isFraction,
  isUnit,
  sizeOfPart,
  type RawUnit,
  type Scalar,
  type UnitClass,
} from './internals.js';

/** The kinds of number that a mathjs unit can hold. */
export type NumberType = 'number' | 'BigNumber' | 'Fraction';

type BigNumberClass = (new (digits: string) => BigNumber) & { readonly precision: number };

/** How a unit goes between its own value and the one that it stores. */
type Scaling = Pick<RawUnit, '_normalize' | '_denormalize'>;

/** How to make an exact value of `type`; undefined for doubles, which core makes itself. */
export function valueMaker(
  { typeConverters: make }: Pick<UnitClass, 'typeConverters'>,
  type: NumberType,
): ((exact: Ratio) => Scalar) | undefined {
  if (type === 'number') return undefined;
  return ({ numerator, denominator, exponent }) => {
    if (type === 'BigNumber') {
      const digits = make.BigNumber(`${numerator}e${exponent}`);
      return denominator === 1n ? digits : digits.div(String(denominator));
    }
    const shift = 10n ** BigInt(Math.min(Math.abs(exponent), 1e4));
    const [n, d] =
      exponent < 0 ? [numerator, denominator * shift] : [numerator * shift, denominator];
    // Before mathjs 14 the parts of a Fraction are doubles.
    const fits =
      typeof make.Fraction(1).n === 'bigint' ||
      [n, d].every((part) => Number.isSafeInteger(Number(part)));
    if (fits && Math.abs(exponent) <= 1e4) return make.Fraction(`${n}/${d}`);
    throw new OpenUnitsError('out-of-range', 'The value is too long for a Fraction');
  };
}

/** Whether mathjs can turn its constant into a Fraction. Small ones such as nano become zero. */
export function survivesAsFraction(Unit: UnitClass, constant: unknown, tolerance = 1e-15): boolean {
  if (typeof constant !== 'number') return false;
  const fraction = unlessRefused(() => Unit.typeConverters.Fraction(constant));
  return Math.abs(Number(fraction) / constant - 1) < tolerance;
}

/** The exact value of a number of mathjs's that has no unit; undefined for anything else. */
export function scalarOf(value: unknown): number | Ratio | undefined {
  if (typeof value === 'number') return value;
  if (isFraction(value)) {
    const [sign = 1n, numerator = 0n, denominator = 1n] = [value.s, value.n, value.d].map(BigInt);
    return { numerator: sign * numerator, denominator, exponent: 0 };
  }
  return typeof value === 'bigint' || isBigNumber(value) ? ratioOf(value.toString()) : undefined;
}

/** For doubles, mathjs's own steps in its own order, without its slow dispatch on types. */
function scalingOf(unit: RawUnit): Scaling {
  if (
    typeof unit.value !== 'number' ||
    unit.units.some((part) => typeof part.unit.value !== 'number')
  )
    return unit;
  const sizes = unit.units.map(sizeOfPart);
  return {
    _normalize: (value) => sizes.reduce((result, size) => result * size, value as number),
    _denormalize: (value) => sizes.reduce((result, size) => result / size, value as number),
  };
}

function realPart(value: Scalar | Complex): Scalar {
  if (!isComplex(value)) return value;
  if (value.im === 0) return value.re;
  throw new OpenUnitsError('out-of-range', 'A complex value cannot be written');
}

function toFifteenDigits(value: number): number {
  // Most values have few decimals, and one this near is what the slow toPrecision would give.
  const near = Math.round(value * 1e6) / 1e6;
  return Math.abs(value) < 1e9 && Math.abs(near - value) < 3.5e-16 * Math.abs(value)
    ? near
    : Number(value.toPrecision(15));
}

/**
 * mathjs stores a value scaled to SI, so 3 in comes back as 2.9999999999999996. This finds the
 * shortest number that mathjs would store as it did this one.
 */
function withoutDrift(value: number, unit: RawUnit, scaling: Scaling): number {
  if (value === unit.value && unit.skipAutomaticSimplification && !unit.fixPrefix) return value;
  const stores = (candidate: number): boolean => {
    const stored = scaling._normalize(candidate);
    return typeof stored === 'number' && typeof unit.value === 'number'
      ? stored === unit.value
      : String(stored) === String(unit.value);
  };
  const short = toFifteenDigits(value);
  if (short === value || stores(short)) return short;
  // After a conversion or arithmetic no number was typed, and the last bits are only rounding.
  const derived = unit.fixPrefix || !unit.skipAutomaticSimplification;
  if (derived && Math.abs(short / value - 1) < 3 * Number.EPSILON) return short;
  const longer = Number(value.toPrecision(16));
  return stores(longer) ? longer : value;
}

/** The same for a BigNumber, whose last digits are lost to the instance's precision. */
function bigWithoutDrift(value: BigNumber, unit: RawUnit): BigNumber {
  if (unit.units.every(({ unit: { value: size }, prefix }) => size === 1 && prefix.value === 1)) {
    return unit.value as BigNumber;
  }
  const { precision } = value.constructor as BigNumberClass;
  const short = value.toSignificantDigits(Math.max(1, precision - 2));
  return short.sd() < precision - 4 ||
    (unit._normalize(short) as BigNumber).eq(unit.value as BigNumber)
    ? short
    : value;
}

/** The value of `unit` in its own units. */
export function valueOf(unit: RawUnit): number | Ratio | undefined {
  if (unit.value === null) return undefined;
  const scaling = scalingOf(unit);
  const value = realPart(scaling._denormalize(unit.value));
  if (typeof value === 'number') {
    if (value === 0 && unit.value !== 0 && !isComplex(unit.value))
      throw new OpenUnitsError('out-of-range', 'The value is too small to be held');
    return Number.isFinite(value) ? withoutDrift(value, unit, scaling) : value;
  }
  return scalarOf(isFraction(value) ? value : bigWithoutDrift(value, unit));
}

/**
 * Rounds the number of `tree`, which was read from `native`, if it is longer than a BigNumber can
 * be. It gets so where a unit's size is multiplied in: `50 GJ` in barrels of oil is 49.999… GJ.
 */
export function withinPrecision(tree: Expression, native: unknown): Expression {
  if (!isUnit(native) || !isBigNumber(native.value)) return tree;
  const above = tree.type === 'quotient' ? tree.numerator : tree;
  const first = above.type === 'product' ? above.factors[0] : above;
  if (first?.type !== 'number') return tree;
  const Big = native.value.constructor as BigNumberClass;
  const number = new Big(first.digits);
  // The caller's own digits, which mathjs stores as they are in a unit such as the metre, are kept.
  if (number.sd() <= Math.max(Big.precision, native.value.sd())) return tree;
  const rounded = number.toSignificantDigits(Math.max(1, Big.precision - 2));
  return withNumber(tree, exactDigits(ratioOf(rounded.toString())) ?? first.digits);
}
