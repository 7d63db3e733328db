import { format, splitUnits, type Expression, type Ratio, type UnitText } from '@openunits/core';
import { distinctBy, withSoundSuggestions } from '@openunits/core/internal';
import {
  assertText,
  exactDigits,
  readWithinLimits,
  sidesToTree,
  toNumber,
  toSides,
} from '@openunits/core/toolkit';
import { round } from './arithmetic.js';
import { airPressure } from './bridges.js';
import { withSpaces } from './operands.js';
import { withKnownSigns } from './operators.js';
import { assertOptions, type ConversionAssumption, type ConvertOptions } from './options.js';
import { BEST, solve } from './solve.js';

/** The result of {@link convert}. */
export interface Conversion {
  /** The number of target units; of the smallest, if the target has several. */
  readonly value: number;
  /** The same as text, every digit of which is right. */
  readonly digits: string;
  /** The unit that `value` counts. */
  readonly unit: Expression;
  /** The digits and the target as it was written: `30 mi`, `5 ft 10.9 in`. */
  readonly text: string;
  /** What was assumed, such as that `gallon` is the US one. Absent if nothing was. */
  readonly assumptions?: readonly ConversionAssumption[];
}

/** The options that a conversion runs with. A bad one is refused here. */
export function settingsOf(options: ConvertOptions | undefined): ConvertOptions {
  const settings = { ...options, dimension: undefined, like: undefined };
  assertOptions(settings);
  if (settings.atmosphere !== undefined) airPressure(settings.atmosphere, settings);
  return settings;
}

function withUnit(digits: string, target: string): string {
  if (/^1?(?:\/|$)/.test(target)) return digits + target.replace(/^1/, '');
  // Two numbers side by side would read as one.
  return /^[-\d.]/.test(target) ? `${digits} × ${target}` : `${digits} ${target}`;
}

/** Writes `count` of the last unit in mixed units, with one leading sign: `-5 ft 3 in`. */
function inMixedUnits(
  count: Ratio,
  written: readonly string[],
  units: readonly Expression[],
  options: ConvertOptions,
): string {
  const { above, below } = toSides(units.at(-1) ?? '1', options);
  const digits = exactDigits(count) ?? '';
  const whole = sidesToTree(
    { above: [{ type: 'number', digits: digits.replace('-', '') }, ...above], below },
    options,
  );
  const parts = splitUnits(whole, units, { definitions: options.definitions, literal: true }).map(
    (part, index) => {
      const [number] = toSides(part, options).above;
      return withUnit(number?.type === 'number' ? number.digits : '1', written[index] ?? '');
    },
  );
  return (count.numerator < 0n ? '-' : '') + parts.join(' ');
}

/**
 * Works out a calculation on quantities exactly, and states it in the target unit. Operands and
 * target are in the standard or the everyday spelling.
 *
 * @example
 * ```ts
 * convert('60mi/hr * 30min', 'mi').text; // '30 mi'
 * convert('9km*3km').text; // '27 km^2'
 * ```
 * @param target - A unit; several, as in `ft;in`; `best`; or nothing, for the calculation's own unit.
 * @throws `OpenUnitsError`, whose span lies in `expression`.
 */
export function convert(
  expression: string,
  target?: UnitText,
  options?: ConvertOptions,
): Conversion {
  return readWithinLimits(expression, () => {
    if (target !== undefined) assertText(target);
    const settings = settingsOf(options);
    const written =
      target?.split(/;(?![^{}]*\})/).map((each) => withSpaces(each, settings).trim()) ?? [];
    const plainly = (text: string): string => withSpaces(withKnownSigns(text), settings);
    const last = written.at(-1);
    const {
      value,
      goal,
      count,
      precision = Infinity,
      assumptions,
    } = withSoundSuggestions(expression, (text) => solve(plainly(text), last, settings));
    const rounded = round(count(value.size), Math.min(settings.precision ?? 16, precision));
    const digits = exactDigits(rounded) ?? '';
    const larger = written.slice(0, -1).map((each) => solve(plainly(expression), each, settings));
    const text =
      larger.length > 0
        ? inMixedUnits(
            rounded,
            written,
            [...larger.map((each) => each.goal.tree), goal.tree],
            settings,
          )
        : withUnit(
            digits,
            last === undefined || last === BEST ? format(goal.tree, settings) : last,
          );
    const stated = [...larger.flatMap((each) => each.assumptions), ...assumptions];
    return {
      value: toNumber(rounded),
      digits,
      unit: goal.tree,
      text,
      ...(stated.length > 0 && { assumptions: distinctBy(stated, ({ message }) => message) }),
    };
  });
}
