// Builds the plan for a unit: which unit to show at which size, such as m below 1 km and km above.
import { partsOf, valueIn, type ConversionOptions } from '@openunits/core';
import { unitsIn } from '@openunits/core/internal';
import {
  convertible,
  invertSides,
  joinSides,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { glucose } from '../../../definitions/intl-preferences.json';
import type { Audience } from './audience.js';
import { marksIn, menuOf, withMarks, type Menu } from './menus.js';
import { COVERED_KINDS, preferredChoices, usageFor } from './preferences.js';
import { inSystem, usualPrefixes } from './usual-prefixes.js';

type Restatement = (sides: Sides) => Sides;

/** How to show the quantities of one unit to one audience. */
export interface Plan {
  /** Largest first. A choice applies from the value `step` up, measured in the original unit. */
  readonly choices: readonly { readonly step: number; readonly units: readonly string[] }[];
  /** The unit for zero, if it is not the last choice. */
  readonly forZero?: string;
  /** A step to apply before converting, such as taking the reciprocal. */
  readonly restate?: Restatement | undefined;
}

/**
 * Usages that allow a change of dimension: the reciprocal for fuel (L/km to mi/gal), and the molar
 * mass for glucose (mmol/L to mg/dL).
 */
const RESTATEMENTS: Readonly<Record<string, readonly Restatement[] | undefined>> = {
  'vehicle-fuel': [invertSides],
  'blood-glucose': [
    (sides) => joinSides([sides, toSides(glucose)]),
    (sides) => joinSides([sides, invertSides(toSides(glucose))]),
  ],
};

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
      step: index === choices.length - 1 ? 0 : valueIn(threshold, unit, options),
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
  audience: Audience,
  options: ConversionOptions,
): Plan | undefined {
  const sides = toSides(unit, options);
  const marks = marksIn(sides);
  for (const kind of kindsToTry(sides, menu, usage)) {
    let written = preferredChoices(kind, usage, audience) ?? [];
    if (menu?.name === 'temperature difference')
      written = written.map((scale) => scale.replace('deg', 'delta_deg'));
    const plan = written.length > 0 && planFor(unit, written, marks, options);
    if (plan) return plan;
    // The target has no marks, so glucose's molar mass is never applied to `mmol {chem: Na}/L`.
    const [only = '1'] = written;
    const restate = RESTATEMENTS[usageFor(kind, usage)]?.find((each) =>
      convertible(sidesToTree(each(sides), options), only, options),
    );
    if (restate) return { choices: [{ step: 0, units: [only] }], restate };
  }
  return undefined;
}

/** The plan by CLDR's preferences, or else by the usual prefixes. */
export function makePlan(
  unit: string,
  usage: string,
  audience: Audience,
  options: ConversionOptions,
): Plan {
  const menu = menuOf(toSides(unit, options), options);
  const preferred = planByPreferences(unit, menu, usage, audience, options);
  if (preferred) return preferred;
  // In the US and the UK both systems are in use for such quantities, so there the unit stays.
  const system = audience.system ?? (['US', 'GB'].includes(audience.region) ? undefined : 'metric');
  const own = menu && system ? inSystem(unit, menu, system, options) : unit;
  const choices = usualPrefixes(own, menu, options).map((each, index, all) => ({
    step: index === all.length - 1 ? 0 : valueIn(each, unit, options),
    units: [each],
  }));
  return { choices, forZero: own };
}
