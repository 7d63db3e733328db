// `convert` with --locale, --usage or --system: the calculator's result, written for a person.
import { convert, type Conversion, type ConvertOptions } from '@openunits/calculator';
import { parse, partsOf, quantityOf, valueIn } from '@openunits/core';
import { isTemperaturePoint, writeNumber } from '@openunits/core/toolkit';
import { formatQuantity, preferredUnit, type MeasurementSystem } from '@openunits/intl';
import { checkFlag, EXIT_USAGE, Failure } from '../failure.js';

export type Converter = (input: string) => Conversion;

export interface LocaleFlags {
  readonly locale?: string;
  readonly usage?: string;
  readonly system?: MeasurementSystem;
}

/** Intl formats a double, which has only 15 reliable digits. */
const MOST_DIGITS = 15;

/** The units of a target such as `ft;in`. A semicolon inside a mark's braces belongs to the mark. */
const BETWEEN_UNITS = /;(?![^{}]*\})/;

/** Checks the flags first, so that a bad one is reported as a usage error and not as bad input. */
function verify(
  target: string | undefined,
  flags: LocaleFlags,
  { precision = 0 }: ConvertOptions,
): void {
  if (target !== undefined && target !== 'best' && (flags.usage ?? flags.system) !== undefined)
    throw new Failure(
      '--usage and --system choose the unit, so name no target but best.',
      EXIT_USAGE,
    );
  if (precision > MOST_DIGITS)
    throw new Failure(`In a locale, --precision is at most ${MOST_DIGITS}.`, EXIT_USAGE);
  for (const name of ['locale', 'usage'] as const)
    checkFlag(`--${name}`, () => preferredUnit('1 m', { [name]: flags[name] }));
}

/** A converter whose results have a rounded, localised `text` and an unrounded `value`. */
export function localConverter(
  target: string | undefined,
  flags: LocaleFlags,
  options: ConvertOptions,
): Converter {
  verify(target, flags, options);
  const { locale, usage, system } = flags;
  const { definitions, precision } = options;
  const unrounded = { ...options, precision: undefined };
  const display = { definitions, locale, maximumSignificantDigits: precision };
  const choosesUnit = target === 'best' || (usage ?? system) !== undefined;

  function inGivenUnits(input: string): Conversion {
    const result = convert(input, target, unrounded);
    const unit = target?.split(BETWEEN_UNITS).map((each) => convert(input, each, unrounded).unit);
    const quantity = quantityOf(result.value, result.unit, options);
    return { ...result, text: formatQuantity(quantity, { ...display, unit }) };
  }

  function inPreferredUnits(input: string): Conversion {
    const result = convert(input, undefined, unrounded);
    const quantity = quantityOf(result.value, result.unit, options);
    const parts = preferredUnit(quantity, { definitions, locale, usage, system });
    const units = parts.map((part) => partsOf(part, options).unit);
    const smallest = units.at(-1) ?? '1';
    // A single part may be the reciprocal (mi/gal for L/(100 km)), so use it, not the input.
    const [whole = quantity] = parts.length === 1 ? parts : [];
    // Called only to throw: the calculator refuses to show `300 K - 290 K`, which may be a
    // difference, as a temperature in °C.
    if (isTemperaturePoint(smallest, options)) convert(input, smallest, unrounded);
    const value = valueIn(whole, smallest, options);
    const text = formatQuantity(whole, { ...display, unit: units });
    return { ...result, value, digits: writeNumber(value), unit: parse(smallest, options), text };
  }

  return choosesUnit ? inPreferredUnits : inGivenUnits;
}
