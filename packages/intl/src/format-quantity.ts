import {
  OpenUnitsError,
  partsOf,
  splitUnits,
  valueIn,
  type QuantityParts,
  type Source,
} from '@openunits/core';
import { badOption, BoundedCache, isRecord, perDefinitions } from '@openunits/core/toolkit';
import { keyedOptions, keyOf, type FormatOptions } from './format-options.js';
import { printMixed } from './mixed-units.js';
import { unitChooser } from './preferred-unit.js';
import { Printer } from './printer.js';

type Show = (quantity: Source) => string;

const showsOf = /* @__PURE__ */ perDefinitions(() => new BoundedCache<Show>(64));

/** Standard text for the `unit` option. As in `toUnit`, its number is dropped: `5 km` is `km`. */
function unitOption(unit: Source, { reading }: Printer): string {
  try {
    return partsOf(unit, reading).unit;
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    throw badOption(`In the \`unit\` option: ${cause.message.slice(0, -1)}`, cause.code);
  }
}

function printParts(parts: readonly QuantityParts[], printer: Printer): string {
  const [only, another] = parts;
  return only && !another ? printer.print(only.value, only.unit) : printMixed(parts, printer);
}

/** Checks the options, and does all the work that needs no quantity. */
function prepare(options: FormatOptions): Show {
  const choices = (['unit', 'usage', 'system'] as const).filter(
    (name) => options[name] !== undefined,
  );
  if (choices.length > 1)
    throw badOption(
      `Give at most one of the options \`unit\`, \`usage\` and \`system\`, not ${choices.join(' and ')}`,
    );
  const printer = new Printer(options);
  const { reading } = printer;
  if (choices.length === 0) return (quantity) => printParts([partsOf(quantity, reading)], printer);
  if (options.unit === undefined) {
    const choose = unitChooser(options);
    return (quantity) => printParts(choose(quantity), printer);
  }

  const units = [options.unit].flat().map((unit) => unitOption(unit, printer));
  const [unit, another] = units;
  return unit !== undefined && another === undefined
    ? (quantity): string => printer.print(valueIn(quantity, unit, reading), unit)
    : (quantity): string =>
        printParts(
          splitUnits(quantity, units, reading).map((part) => partsOf(part, reading)),
          printer,
        );
}

/**
 * The text of a quantity for a person, in the digits and words of a locale.
 *
 * The quantity keeps its unit by default. `unit` converts it to a given unit, and `usage` or `system`
 * to the one that {@link preferredUnit} picks.
 *
 * If `Intl.NumberFormat` has the unit, it writes the text. Otherwise it is the locale's number with
 * the symbol of `toUnicode`: `1.500 kW/(K·m)`, `2 gal_UK`, `5 Δ°C`, `0,3 EUR/kWh`. The symbol also stands
 * in where Intl would mislead: its English for kilograms a month is `kg/m`, and its Arabic for -2 h
 * has no sign. Where Intl says "US gallons", as in Britain, the US pint is `pt_US`.
 *
 * Without digit options, a number with at most two decimals stays as it is. Any other gets three
 * significant digits, but never loses whole digits or cents: 3.28, 1,931, 0.000123. Below
 * 1e-9 and from 1e15, notation is scientific. An option for fraction or significant digits replaces
 * all this with Intl's rounding, which may give zero.
 *
 * Of mixed units only the last is rounded, by default to a whole number, and it carries: `6 ft`, never
 * `5 ft 12 in`. Parts that are zero are left out. One sign covers all parts: `-5 ft 11 in`.
 *
 * @example
 * ```ts
 * formatQuantity('1 m', { locale: 'en', unit: 'ft' }); // '3.28 ft'
 * formatQuantity('1500 km', { locale: 'es', unitDisplay: 'long' }); // '1500 kilómetros'
 * formatQuantity('1.8 m', { locale: 'en-US', usage: 'person-height' }); // '5 ft 11 in'
 * ```
 * @throws {@link OpenUnitsError} with the reason `bad-option` for a bad option, and `incompatible` if
 * the quantity does not convert to `unit`.
 */
export function formatQuantity(quantity: Source, options: FormatOptions = {}): string {
  const given: unknown = options;
  if (!isRecord(given)) throw badOption('Expected an object of options, such as { locale: "de" }');
  return showsOf(options).getOrCompute(keyOf(options), () => prepare(keyedOptions(options)))(
    quantity,
  );
}
