import { OpenUnitsError, type Expression, type UnitText } from '@openunits/core';
import { toBaseUnits } from '@openunits/core/internal';
import {
  assertText,
  exactDigits,
  quote,
  ratioOf,
  readWithinLimits,
  rescale,
  sidesToTree,
  toNumber,
} from '@openunits/core/toolkit';
import { round } from './arithmetic.js';
import { settingsOf } from './convert.js';
import { withSpaces } from './operands.js';
import type { ConversionAssumption, ConvertOptions } from './options.js';
import { solve } from './solve.js';

/** The result of {@link columnConverter}. */
export interface ColumnConverter {
  /** From a number of the source unit to a number of the target, both as text such as `-1.5e3`. */
  readonly apply: (digits: string) => string;
  /** The source unit as it was understood, without any scale such as `million`. */
  readonly source: Expression;
  readonly assumptions: readonly ConversionAssumption[];
}

/** The significant digits that a spreadsheet keeps. */
const COLUMN_PRECISION = 15;
const NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][-+]?\d{1,4})?$/;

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
  from: UnitText,
  to: UnitText,
  options?: ConvertOptions,
): ColumnConverter {
  return readWithinLimits(from, () => {
    assertText(to);
    const settings = settingsOf(options);
    const {
      value,
      operands: [unit = '1'],
      count,
      precision = Infinity,
      assumptions,
    } = solve(from, withSpaces(to, settings), settings, 'unit');
    const toSize = toBaseUnits(unit, settings);
    const places = Math.min(settings.precision ?? COLUMN_PRECISION, precision);
    const apply = (digits: string): string => {
      assertText(digits);
      if (!NUMBER.test(digits))
        throw new OpenUnitsError('syntax', `${quote(digits)} is not a number`);
      const rounded = round(count(rescale(ratioOf(digits), toSize)), places);
      // Called only to throw for a result that a double cannot hold.
      toNumber(rounded);
      return exactDigits(rounded) ?? '';
    };
    return { apply, source: sidesToTree(value.units, settings), assumptions };
  });
}
