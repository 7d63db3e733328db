// The one fast path: the exact result of a rescaling, rounded once, mostly without big integers.
//
// The method is double-double arithmetic (Dekker, 1971) with a rounding test (Ziv, 1991). A number is
// held as the sum of two doubles, `high + low`, which carries about 106 bits where a double has 53.
// We work the result out in that form, and know how far it can be off. If both ends of that margin
// round to the same double, so does the exact result. If not, which is rare, exact ratios decide.

import { tidyDigits } from './digits.js';
import {
  inLowestTerms,
  nearestDouble,
  ONE,
  ratioOf,
  ratioOfDouble,
  subtract,
  toNumber,
  type Ratio,
} from './ratio.js';
import { rescale, type Rescaling } from './rescaling.js';

interface DoubleDouble {
  readonly high: number;
  readonly low: number;
}

/** A dozen operations each lose at most 2^-102 of the terms' size, so this leaves room. */
const RELATIVE_ERROR = 2 ** -96;
/** Near the smallest doubles, `low` itself would be rounded. */
const ABSOLUTE_ERROR = 1e-300;
/** Sizes from 1e-280 to 1e280 leave both halves of a double-double all their bits. */
const LARGEST_POWER = 280;
/** One more digit on a whole number below this still fits a double. */
const ROOM_FOR_A_DIGIT = 9e14;

/** NaN fails the rounding test, so a size out of range takes the exact path. */
const OUT_OF_RANGE: DoubleDouble = { high: NaN, low: NaN };

function toDoubleDouble(exact: Ratio): DoubleDouble {
  if (exact.numerator === 0n) return { high: 0, low: 0 };
  if (exact === ONE) return { high: 1, low: 0 };
  const high = nearestDouble(exact);
  return Math.abs(Math.log10(Math.abs(high))) <= LARGEST_POWER
    ? { high, low: nearestDouble(subtract(exact, ratioOfDouble(high))) }
    : OUT_OF_RANGE;
}

const powersOfTen = /* @__PURE__ */ new Array<DoubleDouble | undefined>(2 * LARGEST_POWER + 1);

function tenTo(exponent: number): DoubleDouble {
  if (!(Math.abs(exponent) <= LARGEST_POWER)) return OUT_OF_RANGE;
  return (powersOfTen[exponent + LARGEST_POWER] ??= toDoubleDouble({ ...ONE, exponent }));
}

/** The first 26 bits of `value`. The product of two such halves is exact. */
function upperHalf(value: number): number {
  const shifted = value * (2 ** 27 + 1);
  return shifted - (shifted - value);
}

/** The exact rounding error of `a * b`. */
function lostInProduct(a: number, b: number): number {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return aUpper * bUpper - a * b + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** The exact rounding error of `a + b`. */
function lostInSum(a: number, b: number): number {
  const sum = a + b;
  const bKept = sum - a;
  return a - (sum - bKept) + (b - bKept);
}

/** Applies one rescaling to many numbers. Each result is the exact one, rounded once. */
export class Rounder {
  private readonly factor: DoubleDouble;
  private readonly offset: DoubleDouble;
  /** Numbers below this may be under absolute zero, so they take the exact path, which refuses those. */
  private readonly least: number;
  private tiesAreCertain: boolean | undefined;

  constructor(private readonly rescaling: Rescaling) {
    const { factor, offset, toKelvins } = rescaling;
    this.factor = toDoubleDouble(factor);
    this.offset = toDoubleDouble(offset);
    this.least = toKelvins ? safelyAboveAbsoluteZero(toKelvins) : -Infinity;
  }

  /** The result for a double, taken at its exact binary value. */
  ofDouble(value: number): number {
    this.tiesAreCertain ??= isSmallFraction(this.rescaling);
    const result = this.estimate(value, 0, this.tiesAreCertain);
    return Number.isNaN(result) ? this.exactly(ratioOfDouble(value)) : result;
  }

  /** The result for the number of the standard syntax that `text` holds up to `end`, such as `-1.37e-4`. */
  ofDigits(text: string, end: number = text.length): number {
    // The number is (whole + fraction) × 10^exponent, where `whole` takes the digits that fit a double.
    let whole = 0;
    let fraction = 0;
    let exponent = 0;
    let weight = 1;
    let isPastPoint = false;
    const sign = text.startsWith('-') ? -1 : 1;
    for (let at = sign < 0 ? 1 : 0; at < end; at++) {
      const digit = text.charCodeAt(at) - 0x30;
      if (digit < 0) isPastPoint = true;
      else if (digit > 9) {
        // After the `e` comes the power of ten. A typeset minus, U+2212, leads to NaN.
        exponent += at === 0 ? NaN : Number(text.slice(at + 1, end));
        break;
      } else if (whole < ROOM_FOR_A_DIGIT) {
        whole = whole * 10 + digit;
        if (isPastPoint) exponent--;
      } else {
        weight /= 10;
        fraction += digit * weight;
        if (!isPastPoint) exponent++;
      }
    }
    const { high, low } = tenTo(exponent);
    const rest = lostInProduct(whole, high) + whole * low + fraction * high;
    const result = this.estimate(sign * whole * high, sign * rest, false);
    if (!Number.isNaN(result)) return result;
    return this.exactly(ratioOf(tidyDigits(text.slice(0, end), { start: 0, end })));
  }

  /** The result for `high + low`, or NaN if double-doubles cannot tell. */
  private estimate(high: number, low: number, tiesAreCertain: boolean): number {
    const { factor, offset } = this;
    if (high < this.least) return NaN;
    const product = high * factor.high;
    const sum = product + offset.high;
    const rest =
      lostInProduct(high, factor.high) +
      (high * factor.low + low * factor.high) +
      (lostInSum(product, offset.high) + offset.low);
    const margin = (Math.abs(product) + Math.abs(offset.high)) * RELATIVE_ERROR;
    if (high !== 0 && !(margin > ABSOLUTE_ERROR)) return NaN;
    const lower = sum + (rest - margin);
    const upper = sum + (rest + margin);
    // Unlike `===`, this is false for two infinities. Adding zero turns -0 into 0.
    if (upper - lower === 0) return lower + 0;
    // The sum rounds a tie to the even neighbour, as the exact path would.
    const tie = (lower + upper) / 2;
    return tiesAreCertain && Number.isFinite(tie) ? tie : NaN;
  }

  private exactly(value: Ratio): number {
    return toNumber(rescale(value, this.rescaling));
  }
}

/** A value just above absolute zero: a little over -273.15 for `degC`. */
function safelyAboveAbsoluteZero({ factor, offset }: Rescaling): number {
  if (factor.numerator <= 0n) return Infinity;
  const zero = -nearestDouble(offset) / nearestDouble(factor);
  return Number.isFinite(zero) ? zero + Math.abs(zero) * 1e-12 : Infinity;
}

/**
 * Whether the rescaling is just a fraction with terms below 2^36, as 18/5 is from `m/s` to `km/h`. That
 * often puts a double exactly halfway between two others, and otherwise never within 2^-90 of halfway.
 */
function isSmallFraction({ factor, offset }: Rescaling): boolean {
  if (offset.numerator !== 0n || Math.abs(factor.exponent) > LARGEST_POWER) return false;
  return inLowestTerms(factor).every((term) => Math.abs(Number(term)) < 2 ** 36);
}
