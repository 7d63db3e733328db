import { OpenUnitsError, type Expression, type Ratio } from '@openunits/core';
import {
  assertLike,
  assertText,
  badOption,
  exactDigits,
  divide,
  exactSize,
  exactValueIn,
  joinSides,
  sidesToTree,
  toSides,
  quote,
  readWithinLimits,
  toNumber,
  unlessRefused,
  withSoundSuggestions,
} from '@openunits/core/toolkit';
import type { EverydayOptions } from '@openunits/everyday';
import { Evaluator } from './evaluate.js';
import { readOperand, withSpaces, type Operand, type Temperature } from './operands.js';
import { parseCalculation } from './syntax.js';

/** The options of {@link convert}. The others settle everyday spellings, as for `fromEveryday`. */
export interface ConvertOptions extends Omit<EverydayOptions, 'dimension' | 'like'> {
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
function round({ numerator, denominator, exponent }: Ratio, precision: number): Ratio {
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

function assertTemperaturesAgree(result: Temperature, goal: Temperature): void {
  const details = { reason: 'point-or-interval' } as const;
  if (result === 'unknown' && goal === 'point')
    throw new OpenUnitsError(
      'ambiguous',
      'The result may be a temperature or a difference: convert it to K first',
      details,
    );
  if ([result, goal].sort().join() !== 'interval,point') return;
  const problem =
    goal === 'point'
      ? 'A difference of temperatures is no point on a scale: convert it to K'
      : 'A temperature is no difference: convert it to a scale';
  throw new OpenUnitsError('unsupported-unit', problem, details);
}

function countIn(expression: string, target: Operand, options: EverydayOptions): Ratio {
  const evaluator = new Evaluator(expression, options);
  const result = evaluator.evaluate(parseCalculation(expression));
  // A volt-ampere counts as a watt here, so that a power factor can be multiplied in.
  const own = evaluator.unitOf(result);
  const neutral = sidesToTree(joinSides([toSides(own, options), toSides('A/A')]), options);
  const fits = (tree: Expression): boolean | undefined =>
    unlessRefused(() => assertLike(tree, target.tree, options));
  const unit = !fits(own) && fits(neutral) ? neutral : own;
  assertLike(unit, target.tree, options, expression);
  assertTemperaturesAgree(result.temperature, target.temperature);
  const { numerator, denominator, exponent } = divide(result.size, exactSize(unit, options));
  if (result.temperature === 'point' && numerator < 0n)
    throw new OpenUnitsError('out-of-range', 'The temperature is below absolute zero', {
      reason: 'below-absolute-zero',
    });
  const count = toSides(`${numerator}e${exponent}/${denominator}`);
  return exactValueIn(
    sidesToTree(joinSides([count, toSides(unit, options)]), options),
    target.tree,
    { ...options, literal: true },
  );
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
  const reading = { ...others, dimension: undefined, like: undefined };
  return readWithinLimits(expression, () => {
    assertText(target);
    if (!Number.isInteger(precision) || precision < 1 || precision > MOST_PRECISION) {
      throw badOption(
        `The precision must be a whole number from 1 to ${MOST_PRECISION}`,
        'out-of-range',
      );
    }
    const written = withSpaces(target, reading).trim();
    const goal = readTarget(written, reading);
    const exact = withSoundSuggestions(expression, (text) =>
      countIn(withSpaces(text, reading), goal, reading),
    );
    const rounded = round(exact, precision);
    const digits = exactDigits(rounded) ?? '';
    return { value: toNumber(rounded), digits, unit: goal.tree, text: withUnit(digits, written) };
  });
}
