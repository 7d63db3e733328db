import { toUnicode } from '@openunits/catalog/typeset';
import { definitionsOf, quantityOf, type ConversionOptions } from '@openunits/core';
import { unitsIn } from '@openunits/core/internal';
import { toSides } from '@openunits/core/toolkit';
import { INTL_UNITS, intlNameOf } from './intl-units.js';

/** Prints a number with one unit. */
export type Print = (value: number) => string;

/** Intl's identifier for exactly this unit: one of its simple units, or one per another. */
function identifierOf(unit: string, options: ConversionOptions): string | undefined {
  const { above, below } = toSides(unit, options);
  const names: Record<'above' | 'below', string[]> = { above: [], below: [] };
  for (const [index, factor] of [...above, ...below].entries()) {
    if (factor.type !== 'unit' || Math.abs(factor.exponent) !== 1) return undefined;
    const name = intlNameOf(factor.prefixes.join('') + factor.symbol);
    if (!name) return undefined;
    const exponent = index < above.length ? factor.exponent : -factor.exponent;
    names[exponent > 0 ? 'above' : 'below'].push(name);
  }
  if (names.above.length !== 1 || names.below.length > 1) return undefined;
  return [...names.above, ...names.below].join('-per-');
}

/** Whether Intl writes the divisor as the symbol of another unit: in English, `kg/m` for kg a month. */
function misnamesDivisor(printer: Intl.NumberFormat, identifier: string): boolean {
  const [, divisor] = identifier.split('-per-');
  const [, written] = /\/\s*(\p{L}+)$/u.exec(printer.format(5)) ?? [];
  return Object.entries(INTL_UNITS).some(
    ([name, symbol]) => symbol === written && name !== divisor,
  );
}

function showsNumber(printer: Intl.NumberFormat, value: number): boolean {
  return printer.formatToParts(value).some(({ type }) => type === 'integer');
}

/** Where Intl has to say "US gallons", as in Britain, a plain `pt` would be taken for imperial. */
function saysUsGallon(locale: string): boolean {
  const options = { style: 'unit', unit: 'gallon', unitDisplay: 'long' } as const;
  return new Intl.NumberFormat(locale, options).format(2).includes('US');
}

/**
 * Replacements for printed symbols that would mislead: `grain` for `gr`, and in Britain `pt_US` for
 * `pt`.
 */
function clearerSigns(
  unit: string,
  locale: string,
  options: ConversionOptions,
): Map<string, string> {
  const clearer = new Map<string, string>();
  for (const { prefixes, symbol } of unitsIn(toSides(unit, options))) {
    const word = prefixes.join('') + symbol;
    const sign = toUnicode(word, options);
    // To many readers `gr` is the gram and not the grain, and `b` the bit and not the barn.
    if (/^[a-z]{1,2}$/.test(sign)) clearer.set(sign, word);
    const hasUsAlias = definitionsOf(options).unit(`${word}_US`)?.symbol === symbol;
    if (hasUsAlias && saysUsGallon(locale)) clearer.set(sign, `${word}_US`);
  }
  return clearer;
}

/** The locale's number with the typeset symbol. */
function symbolPrinter(
  unit: string,
  locale: string,
  digits: Intl.NumberFormatOptions,
  options: ConversionOptions,
): Print {
  const numbers = new Intl.NumberFormat(locale, digits);
  // Typesetting with a number gives the space too, or none, as in 5′ and 5/s.
  const typeset = toUnicode(quantityOf(5, unit, options), options)
    .slice(1)
    // Localise a number in the unit too, as in `L/(2.5 km)`, but not an exponent.
    .replace(/(?<=[(/])-?\d+\.\d+(?![^{]*\})/g, (number) =>
      Number(number).toLocaleString(locale, { maximumSignificantDigits: 21 }),
    );
  const clearer = clearerSigns(unit, locale, options);
  // The text of a mark stays as it is.
  const symbol = typeset.replace(/\{[^{}]*\}|[\p{L}_]+/gu, (sign) => clearer.get(sign) ?? sign);
  return (value) => numbers.format(value) + symbol;
}

/** Prints in Intl's own words where they are right for the unit, and otherwise with our symbol. */
export function unitPrinter(
  unit: string,
  locale: string,
  digits: Intl.NumberFormatOptions,
  options: ConversionOptions,
): Print {
  const withSymbol = (): Print => symbolPrinter(unit, locale, digits, options);
  const identifier = identifierOf(unit, options);
  if (identifier === undefined) return withSymbol();
  const printer = new Intl.NumberFormat(locale, { ...digits, style: 'unit', unit: identifier });
  // Unless names are long, Intl prints a percentage without its divisor: `2%` for 2 % a year.
  const dropsDivisor = identifier.startsWith('percent-per-') && digits.unitDisplay !== 'long';
  if (dropsDivisor || misnamesDivisor(printer, identifier)) return withSymbol();
  if ([0, 0.5, 1, 2].every((value) => showsNumber(printer, value)))
    return (value) => printer.format(value);
  // Arabic has a word for "two hours", and Intl prints just that for -2 h as well.
  const otherwise = withSymbol();
  return (value) =>
    value === 1 || value === 2 || showsNumber(printer, value)
      ? printer.format(value)
      : otherwise(value);
}
