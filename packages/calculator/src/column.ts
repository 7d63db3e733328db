import { OpenUnitsError, type Expression, type Ratio } from '@openunits/core';
import {
  add,
  assertText,
  exactDigits,
  multiply,
  quote,
  ratioOf,
  readWithinLimits,
  sidesToTree,
  subtract,
  toNumber,
  unlessRefused,
  writeDecimal,
} from '@openunits/core/toolkit';
import { round } from './arithmetic.js';
import { settingsOf } from './convert.js';
import { withSpaces } from './operands.js';
import type { ConversionAssumption, ConvertOptions } from './options.js';
import { zeroOf } from './plan.js';
import { solve } from './solve.js';

/** The result of {@link columnConverter}. */
export interface ColumnConverter {
  /** From a number of the source unit to a number of the target, both as text such as `-1.5e3`. */
  readonly apply: (digits: string) => string;
  /** The source unit as it was understood, without any scale such as `million`. */
  readonly source: Expression;
  readonly assumptions: readonly ConversionAssumption[];
}

/** What a spreadsheet keeps. */
const COLUMN_PRECISION = 15;
const NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][-+]?\d{1,4})?$/;

/** Multiplies by the factor's first digits, and leaves to `exactly` whatever those could round otherwise. */
function byFactor(
  factor: Ratio,
  places: number,
  exactly: (digits: string) => string,
): (digits: string) => string {
  const { numerator, exponent } = round(factor, 32);
  return (digits) => {
    // A negative value may be refused, as a temperature is.
    if (digits.length > 20 || !/^\d+(?:\.\d+)?$/.test(digits)) return exactly(digits);
    const point = digits.indexOf('.');
    const product = String(
      BigInt(point < 0 ? digits : digits.slice(0, point) + digits.slice(point + 1)) * numerator,
    );
    const power = exponent + product.length - places - (point < 0 ? 0 : digits.length - point - 1);
    const next = Number(product.slice(places, places + 8));
    if (product === '0' || next === 49_999_999 || next === 50_000_000 || Math.abs(power) > 280)
      return exactly(digits);
    const kept = product.slice(0, places);
    return writeDecimal(next > 50_000_000 ? String(BigInt(kept) + 1n) : kept, power);
  };
}

/**
 * Prepares the conversion of many numbers from one unit to another, with the spellings and options
 * of {@link convert}. The default precision is 15 digits.
 *
 * @example
 * ```ts
 * ['32', '98.6'].map(columnConverter('°F', '°C').apply); // ['0', '37']
 * ```
 */
export function columnConverter(
  from: string,
  to: string,
  options?: ConvertOptions,
): ColumnConverter {
  return readWithinLimits(from, () => {
    assertText(to);
    const settings = settingsOf(options);
    const {
      value,
      count,
      precision = Infinity,
      assumptions,
    } = solve(from, withSpaces(to, settings), settings, 'unit');
    const source = sidesToTree(value.units, settings);
    const zero = value.temperature === 'point' ? zeroOf(source, settings) : ratioOf(0);
    const step = subtract(value.size, zero);
    const places = Math.min(settings.precision ?? COLUMN_PRECISION, precision);
    const exactly = (digits: string): string => {
      assertText(digits);
      if (!NUMBER.test(digits))
        throw new OpenUnitsError('syntax', `${quote(digits)} is not a number`);
      const rounded = round(count(add(multiply(ratioOf(digits), step), zero)), places);
      toNumber(rounded);
      return exactDigits(rounded) ?? '';
    };
    const [one, two] = [1, 2].map((times) =>
      unlessRefused(() => count(add(multiply(ratioOf(times), step), zero))),
    );
    const isFactor =
      one && two && zero.numerator === 0n && subtract(two, add(one, one)).numerator === 0n;
    const apply =
      isFactor && one.numerator > 0n && precision === Infinity && places <= COLUMN_PRECISION
        ? byFactor(one, places, exactly)
        : exactly;
    return { apply, source, assumptions };
  });
}
