import {
  partsOf,
  splitUnits,
  toUnit,
  valueIn,
  type ConversionOptions,
  type Expression,
  type Source,
} from '@openunits/core';
import {
  BoundedCache,
  convertible,
  invertSides,
  joinSides,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { glucose } from '../../../definitions/intl-preferences.json';
import { marksIn, menuOf, SYSTEMS, unitsIn, withMarks, type Menu } from './menus.js';
import { choiceOf, localeOf, type LocaleOption, type MeasurementSystem } from './options.js';
import { COVERED_KINDS, preferredChoices, USAGES, usageFor } from './preferences.js';
import { HOME_REGIONS, readerOf, type Reader } from './reader.js';
import { inSystem, usualPrefixes } from './usual-prefixes.js';

/** The options of {@link preferredUnit}. */
export interface PreferenceOptions extends LocaleOption {
  /**
   * What the quantity measures, by CLDR's name for it. A usage that the kind of quantity lacks falls
   * back on a wider one: `person-height` on `person`, and that on `default`.
   *
   * - Length: `road`, `person`, `person-height`, `vehicle`, `rainfall`, `snowfall`, `visiblty`, `focal-length`
   * - Area: `floor`, `land`, `geograph`
   * - Volume: `fluid`, `vehicle`, `oil`
   * - Mass: `person`
   * - Time: `media`, `person-age`
   * - Speed: `wind`, `rainfall`, `snowfall`
   * - Temperature: `weather`
   * - Pressure: `baromtrc`
   * - Energy: `food`
   * - Power: `engine`
   * - `vehicle-fuel`, which takes the reciprocal between `L/(100 km)` and `mi/gal` where needed
   * - `blood-glucose`, which applies the molar mass of glucose between `mmol/L` and `mg/dL` where needed
   */
  readonly usage?: string | undefined;
  /** The system of measurement. It overrules all that the locale says about units. */
  readonly system?: MeasurementSystem | undefined;
}

type Restatement = (sides: Sides) => Sides;

/** How to show the quantities of one unit to one reader. */
interface Plan {
  /** Largest first, each with the least number of the original unit that it applies to. */
  readonly choices: readonly { readonly least: number; readonly units: readonly string[] }[];
  /** The unit for zero, if it is not the last choice. */
  readonly forZero?: string;
  readonly restate?: Restatement | undefined;
}

/** Usages that supply the fact which a conversion would otherwise lack, and the ways to apply it. */
const RESTATEMENTS: Readonly<Record<string, readonly Restatement[] | undefined>> = {
  'vehicle-fuel': [invertSides],
  'blood-glucose': [
    (sides) => joinSides([sides, toSides(glucose)]),
    (sides) => joinSides([sides, invertSides(toSides(glucose))]),
  ],
};

const plans = new BoundedCache<Plan>(256);

/** The plan that takes `unit` to choices written as `km`, `0.5 mi` or `3 ft;in`, if it converts to them. */
function planFor(
  unit: string,
  written: readonly string[],
  marks: Sides,
  options: ConversionOptions,
): Plan | undefined {
  const choices = written.map((choice) => {
    const parts = choice.split(';').map((part) => withMarks(part, marks, options));
    return { threshold: parts[0] ?? unit, units: parts.map((part) => partsOf(part, options).unit) };
  });
  if (!choices.every(({ threshold }) => convertible(unit, threshold, options))) return undefined;
  return {
    choices: choices.map(({ threshold, units }, index) => ({
      least: index === choices.length - 1 ? 0 : valueIn(threshold, unit, options),
      units,
    })),
  };
}

/** The kinds whose preferences may apply: the unit's own if CLDR covers it, or else those that have the usage. */
function kindsToTry(sides: Sides, menu: Menu | undefined, usage: string): string[] {
  const withUsage = COVERED_KINDS.filter((kind) => usageFor(kind, usage) !== 'default');
  if (menu?.name === 'duration') {
    // CLDR keeps years and months apart from days and seconds.
    const isLong = unitsIn(sides).some(({ symbol }) => symbol === 'yr' || symbol === 'mo');
    return [...withUsage, isLong ? 'year-duration' : 'duration'];
  }
  if (menu?.name === 'temperature difference') return ['temperature'];
  return menu && COVERED_KINDS.includes(menu.name) ? [menu.name] : withUsage;
}

function planByPreferences(
  unit: string,
  menu: Menu | undefined,
  usage: string,
  reader: Reader,
  options: ConversionOptions,
): Plan | undefined {
  const sides = toSides(unit, options);
  const marks = marksIn(sides);
  for (const kind of kindsToTry(sides, menu, usage)) {
    let written = preferredChoices(kind, usage, reader) ?? [];
    if (menu?.name === 'temperature difference')
      written = written.map((scale) => scale.replace('deg', 'delta_deg'));
    const plan = written.length > 0 && planFor(unit, written, marks, options);
    if (plan) return plan;
    // The marks are left out, so that a marked quantity, perhaps of another substance, does not convert.
    const [only = '1'] = written;
    const restate = RESTATEMENTS[usageFor(kind, usage)]?.find((each) =>
      convertible(sidesToTree(each(sides), options), only, options),
    );
    if (restate) return { choices: [{ least: 0, units: [only] }], restate };
  }
  return undefined;
}

function makePlan(unit: string, usage: string, reader: Reader, options: ConversionOptions): Plan {
  const menu = menuOf(toSides(unit, options), options);
  const preferred = planByPreferences(unit, menu, usage, reader, options);
  if (preferred) return preferred;
  // In the US and the UK both systems are in use for such quantities, so there the unit stays.
  const system = reader.system ?? (['US', 'GB'].includes(reader.region) ? undefined : 'metric');
  const own = menu && system ? inSystem(unit, menu, system, options) : unit;
  const choices = usualPrefixes(own, menu, options).map((each, index, all) => ({
    least: index === all.length - 1 ? 0 : valueIn(each, unit, options),
    units: [each],
  }));
  return { choices, forZero: own };
}

/**
 * A quantity in the units that a reader expects, by CLDR's unit preferences. The result is one tree,
 * or two for mixed units such as feet and inches, each with the quantity's sign. Nothing is rounded.
 *
 * The region is the locale's, or its likely one: `en` is the US. In the locale, `-u-rg-gbzzzz` sets
 * another region, `-u-ms-metric` (`ussystem`, `uksystem`) a system, and `-u-mu-celsius` (`fahrenhe`,
 * `kelvin`) the unit of temperature. The size alone chooses among a region's units, not the sign.
 *
 * CLDR covers length, area, volume, mass, density, time, speed, temperature, pressure, energy, power
 * and fuel consumption. Any other quantity keeps its unit under a usual prefix (`5000 kg/h` is `5 t/h`),
 * unless that unit is foreign to the system that was asked for, or to a region other than the US and the UK.
 *
 * The kind of quantity never changes: `N m` stays a torque, a difference of temperatures stays a
 * difference, and marks and currencies are kept. A lone `K` counts as a temperature. Swedish roads are
 * in kilometres, since the Scandinavian mile has no standard symbol.
 *
 * @example
 * ```ts
 * const show = (parts: Expression[]) => parts.map((part) => format(part));
 * show(preferredUnit('5000 kg', { locale: 'de' })); // ['5 t']
 * show(preferredUnit('177.8 cm', { locale: 'en-US', usage: 'person-height' })); // ['5 ft', '10 in']
 * show(preferredUnit('68 degF', { locale: 'en-US-u-mu-celsius' })); // ['20 degC']
 * ```
 * @throws `OpenUnitsError` with the reason `bad-option` for an unknown locale, usage or system.
 */
export function preferredUnit(quantity: Source, options?: PreferenceOptions): Expression[] {
  const locale = localeOf(options?.locale);
  const usage = choiceOf('usage', options?.usage, USAGES) ?? 'default';
  const system = choiceOf('system', options?.system, SYSTEMS);
  const reader = system ? { region: HOME_REGIONS[system], system } : readerOf(locale);
  const { value, unit } = partsOf(quantity, options);
  // `partsOf` has refused a doubtful quantity, and the units that are made from it need no second check.
  const checked = { definitions: options?.definitions, literal: true };
  const make = (): Plan => makePlan(unit, usage, reader, checked);
  const key = [usage, reader.region, reader.system, reader.temperature, unit].join();
  const { choices, forZero, restate } = checked.definitions
    ? make()
    : plans.getOrCompute(key, make);

  if (value === 0 && forZero) return [toUnit(quantity, forZero, checked)];
  const source = restate ? sidesToTree(restate(toSides(quantity, checked)), checked) : quantity;
  const { units = [unit] } = choices.find(({ least }) => Math.abs(value) >= least) ?? {};
  if (units.length === 1) return units.map((only) => toUnit(source, only, checked));
  const parts = splitUnits(source, units, checked);
  // A newborn's 0 lb 14 oz is 14 oz.
  return parts.filter((part, index) => index > 0 || partsOf(part, checked).value !== 0);
}
