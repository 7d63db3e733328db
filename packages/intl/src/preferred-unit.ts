import {
  partsOf,
  quantityOf,
  splitUnits,
  valueIn,
  type Expression,
  type QuantityParts,
  type Source,
} from '@openunits/core';
import { chooseRung } from '@openunits/core/internal';
import { BoundedCache, perDefinitions, sidesToTree, toSides } from '@openunits/core/toolkit';
import { audienceOf, HOME_REGIONS } from './audience.js';
import { SYSTEMS } from './menus.js';
import { choiceOf, localeOf, type LocaleOption, type MeasurementSystem } from './options.js';
import { makePlan, type Plan } from './preference-plan.js';
import { USAGES } from './preferences.js';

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

/** For each usage and audience, the plan for each unit. */
const plansFor = /* @__PURE__ */ perDefinitions(() => new BoundedCache<BoundedCache<Plan>>(64));

/** {@link preferredUnit} for many quantities: it checks the options once, and builds no trees. */
export function unitChooser(options?: PreferenceOptions): (quantity: Source) => QuantityParts[] {
  const locale = localeOf(options?.locale);
  const usage = choiceOf('usage', options?.usage, USAGES) ?? 'default';
  const system = choiceOf('system', options?.system, SYSTEMS);
  const audience = system ? { region: HOME_REGIONS[system], system } : audienceOf(locale);
  const reading = { definitions: options?.definitions, literal: options?.literal };
  // `partsOf` refuses a doubtful quantity, so the units that are made from it need no second check.
  const checked = { ...reading, literal: true };
  const plans = plansFor(options).getOrCompute(
    [usage, audience.region, audience.system, audience.temperature].join(),
    () => new BoundedCache(64),
  );
  const planFor = (unit: string): Plan => makePlan(unit, usage, audience, checked);

  return (quantity) => {
    const { value, unit } = partsOf(quantity, reading);
    const { choices, forZero, restate } = plans.getOrCompute(unit, planFor);
    if (value === 0 && forZero) return [{ value, unit: forZero }];
    const source = restate ? sidesToTree(restate(toSides(quantity, checked)), checked) : quantity;
    // The last choice starts at zero, so every value reaches it.
    const rung = chooseRung(choices, ({ step }) => (step > 0 ? Math.abs(value) / step : Infinity));
    const { units = [unit] } = rung ?? {};
    if (units.length === 1)
      return units.map((only) => ({ value: valueIn(source, only, checked), unit: only }));
    // Drop a leading zero part: 0 lb 14 oz is 14 oz.
    return splitUnits(source, units, checked)
      .map((part) => partsOf(part, checked))
      .filter((part, index) => index > 0 || part.value !== 0);
  };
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
 * and fuel consumption. Any other quantity only changes its prefix (`5000 kg/h` is `5 t/h`). Its unit
 * is replaced only to fit the requested system, or to make it metric outside the US and the UK.
 *
 * The `default` usage does not always give the unit that people expect: every energy is in `kWh`,
 * and `2 L` is `2000 cm^3` unless the usage is `fluid`. Give a usage where one fits.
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
  const checked = { definitions: options?.definitions, literal: true };
  return unitChooser(options)(quantity).map(({ value, unit }) => quantityOf(value, unit, checked));
}
