// Turns the unit preferences of the cldr-core package into the table that @openunits/intl ships.
import { partsOf } from '@openunits/core';
import { readFileSync } from 'node:fs';
// Not from the package's entry, which loads the table that this file generates.
import { intlAdapter } from '../packages/intl/src/adapter.js';

interface CldrChoice {
  readonly unit: string;
  readonly geq?: number;
}

interface CldrUnits {
  readonly unitConstants: { readonly glucose_molar_mass: { readonly _value: string } };
  readonly convertUnits: Readonly<Record<string, { readonly _systems: readonly string[] }>>;
}

type CldrRegions = Readonly<Record<string, readonly CldrChoice[]>>;

/** A file of the cldr-core package. */
export function readCldr(path: string): string {
  return readFileSync(require.resolve(`cldr-core/${path}`), 'utf8');
}

function supplemental(name: string): unknown {
  return (JSON.parse(readCldr(`supplemental/${name}.json`)) as { supplemental: unknown })
    .supplemental;
}

const { unitConstants, convertUnits } = supplemental('units') as CldrUnits;
const { unitPreferenceData } = supplemental('unitPreferenceData') as {
  unitPreferenceData: Readonly<Record<string, Readonly<Record<string, CldrRegions>>>>;
};

/** The kinds that have another name in intl-menus.json. */
const KINDS: Readonly<Record<string, string>> = {
  consumption: 'fuel consumption',
  'mass-density': 'density',
};

/**
 * Units that are left out. Items per m³ is not for display, and the Scandinavian mile has no
 * symbol.
 */
const LEFT_OUT = ['item-per-cubic-meter', 'mile-scandinavian'];

const SYSTEMS = { metric: ['metric', 'metric_adjacent'], US: ['ussystem'], UK: ['uksystem'] };

/** Finds the simple units in an identifier, whatever their prefixes and powers. */
const SIMPLE_UNIT = new RegExp(
  `(?:${Object.keys(convertUnits)
    .sort((a, b) => b.length - a.length)
    .join('|')})(?=-|$)`,
  'g',
);

function systemsOf(choices: readonly CldrChoice[]): string {
  const simpleUnits = choices.flatMap(({ unit }) => unit.match(SIMPLE_UNIT) ?? []);
  return Object.entries(SYSTEMS)
    .filter(([, names]) =>
      simpleUnits.every((unit) =>
        convertUnits[unit]?._systems.some((name) => names.includes(name)),
      ),
    )
    .map(([system]) => system)
    .join(' ');
}

function standardUnit(identifier: string): string {
  // CLDR treats mg of glucose as an amount of substance. We store a plain mass, and the molar mass
  // separately.
  const tree = intlAdapter().fromNative({ value: 1, unit: identifier.replace('-ofglucose', '') });
  const { value, unit } = partsOf(tree);
  if (value !== 1) throw new Error(`${identifier} has no standard symbol`);
  return unit;
}

function writeChoices(choices: readonly CldrChoice[]): string[] {
  // CLDR lists a unit several times with different rounding. Keep only its lowest threshold.
  return choices
    .filter(({ unit }, index) => unit !== choices[index + 1]?.unit)
    .map(({ unit, geq }) => {
      const units = unit.split('-and-').map(standardUnit).join(';');
      return geq === undefined ? units : `${geq} ${units}`;
    });
}

/** One entry for each group of regions with the same choices. */
function groupRegions(byRegion: CldrRegions): object[] {
  const groups = new Map<string, { regions: string; systems: string; units: string[] }>();
  for (const [region, all] of Object.entries(byRegion)) {
    const choices = all.filter(({ unit }) => !LEFT_OUT.includes(unit));
    if (choices.length === 0) continue;
    const [systems, units] = [systemsOf(choices), writeChoices(choices)];
    // The world stays an entry of its own, since every other region falls back on it.
    const key = [region === '001', systems, ...units].join();
    const before = groups.get(key)?.regions;
    groups.set(key, { regions: before ? `${before} ${region}` : region, systems, units });
  }
  return [...groups.values()];
}

/** What definitions/intl-preferences.json holds. */
export function preferenceTable(): object {
  const { version } = JSON.parse(readCldr('package.json')) as { version: string };
  const preferences = Object.entries(unitPreferenceData).map(([kind, byUsage]) => {
    const usages = Object.entries(byUsage)
      .map(([usage, byRegion]) => [usage, groupRegions(byRegion)] as const)
      .filter(([, groups]) => groups.length > 0);
    return [KINDS[kind] ?? kind, Object.fromEntries(usages)] as const;
  });
  return {
    $schema: './intl-preferences.schema.json',
    credit: `From Unicode CLDR ${version}, © Unicode, Inc., under the Unicode-3.0 licence: see LICENSE-UNICODE in @openunits/intl.`,
    glucose: `${unitConstants.glucose_molar_mass._value} g/mol`,
    preferences: Object.fromEntries(preferences),
  };
}
