import { OpenUnitsError, type Expression, type Ratio } from '@openunits/core';
import {
  assertText,
  exactDigits,
  exactSize,
  quote,
  readWithinLimits,
  reduce,
  toNumber,
} from '@openunits/core/toolkit';
import type { EverydayOptions } from '@openunits/everyday';
import { valueOf } from './arithmetic.js';
import { Evaluator } from './evaluate.js';
import { readOperand, withSpaces, type Operand } from './operands.js';
import { parseCalculation } from './syntax.js';

/** The options of {@link convert}. The others settle everyday spellings, as for `fromEveryday`. */
export interface ConvertOptions extends Omit<EverydayOptions, 'dimension'> {
  /** How many significant digits to give, from 1 to 34. The default is 16. */
  readonly precision?: number | undefined;
}

/** The result of {@link convert}. */
export interface Conversion {
  /** The number of target units. */
  readonly value: number;
  /** The same as text, every digit of which is right. */
  readonly digits: string;
  /** The target unit. */
  readonly unit: Expression;
  /** The digits and the target as it was written: `30 mi`. */
  readonly text: string;
}

/** The definitions hold π to 40 digits. */
const MOST_PRECISION = 34;

/** Rounds to `precision` significant digits, with halves going away from zero. */
function round({ numerator, denominator }: Ratio, precision: number): Ratio {
  const size = numerator < 0n ? -numerator : numerator;
  const shift = precision + 1 + String(denominator).length;
  const scaled = String((size * 10n ** BigInt(shift)) / denominator);
  const digits = (BigInt(scaled.slice(0, precision + 1).padEnd(precision + 1, '0')) + 5n) / 10n;
  return {
    numerator: numerator < 0n ? -digits : digits,
    denominator: 1n,
    exponent: scaled.length - precision - shift,
  };
}

function readTarget(target: string, options: EverydayOptions): Operand {
  try {
    return readOperand(target, { start: 0, end: target.length }, options);
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    const readings =
      cause.suggestions.length > 0 ? `, such as ${cause.suggestions.map(quote).join(' or ')}` : '';
    throw new OpenUnitsError(
      cause.code,
      `In the target ${quote(target)}: ${cause.problem}${readings}`,
      { cause },
    );
  }
}

function countIn(expression: string, target: Operand, options: EverydayOptions): Ratio {
  const evaluator = new Evaluator(expression, options);
  const { arithmetic } = evaluator;
  const [result, goal] = [
    evaluator.evaluate(parseCalculation(expression)),
    evaluator.valueOf(target),
  ];
  evaluator.assertConvertible(result, goal, (from, to) => `convert ${from} to ${to}`);
  if (result.temperature === 'unknown' && goal.temperature === 'point') {
    throw new OpenUnitsError(
      'ambiguous',
      'The result may be a temperature or a difference: convert it to K first',
    );
  }
  if ([result.temperature, goal.temperature].sort().join() === 'interval,point') {
    const problem =
      goal.temperature === 'point'
        ? 'A difference of temperatures is no point on a scale: convert it to K'
        : 'A temperature is no difference: convert it to a scale';
    throw new OpenUnitsError('unsupported-unit', problem);
  }
  if (
    [result, goal].some(({ temperature }) => temperature === 'point') &&
    valueOf(result.native).numerator < 0n
  ) {
    throw new OpenUnitsError('out-of-range', 'The temperature is below absolute zero');
  }
  if (goal.temperature !== 'point')
    return valueOf(arithmetic.apply('/', result.native, goal.native));
  // One of a scale's degrees lies one degree above its zero.
  const degree = arithmetic.quantity({
    ...reduce(target.tree, options),
    value: exactSize(target.tree, options),
  });
  const zero = arithmetic.apply('-', goal.native, degree);
  return valueOf(arithmetic.apply('/', arithmetic.apply('-', result.native, zero), degree));
}

function withUnit(digits: string, target: string): string {
  if (/^1?(?:\/|$)/.test(target)) return digits + target.replace(/^1/, '');
  // Two numbers side by side would read as one.
  return /^[-\d.]/.test(target) ? `${digits} × ${target}` : `${digits} ${target}`;
}

/**
 * Works out a calculation on quantities exactly, and states it in the target unit. Operands and
 * target are in the standard or the everyday spelling, and an operator has a space on each side.
 *
 * @example
 * ```ts
 * convert('60mi/hr * 30min', 'mi').text; // '30 mi'
 * ```
 * @throws `OpenUnitsError`, whose span lies in `expression`.
 */
export function convert(expression: string, target: string, options?: ConvertOptions): Conversion {
  const { precision = 16, ...others } = options ?? {};
  const reading = { ...others, dimension: undefined };
  return readWithinLimits(expression, () => {
    assertText(target);
    if (!Number.isInteger(precision) || precision < 1 || precision > MOST_PRECISION) {
      throw new OpenUnitsError(
        'out-of-range',
        `The precision must be a whole number from 1 to ${MOST_PRECISION}`,
      );
    }
    const written = withSpaces(target, reading).trim();
    const goal = readTarget(written, reading);
    const rounded = round(countIn(withSpaces(expression, reading), goal, reading), precision);
    const digits = exactDigits(rounded) ?? '';
    return { value: toNumber(rounded), digits, unit: goal.tree, text: withUnit(digits, written) };
  });
}
