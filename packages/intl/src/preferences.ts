// Looks units up in CLDR's unit preferences.
import { preferences } from '../../../definitions/intl-preferences.json';
import { HOME_REGIONS, type Audience } from './audience.js';

interface Preference {
  readonly regions: string;
  readonly systems: string;
  readonly units: readonly string[];
}

type ByUsage = Readonly<Record<string, readonly Preference[] | undefined>>;

const table: Readonly<Record<string, ByUsage | undefined>> = preferences;

/** The kinds of quantity that CLDR covers. */
export const COVERED_KINDS = /* @__PURE__ */ Object.keys(table);

function listUsages(): string[] {
  return [...new Set(Object.values(table).flatMap((byUsage = {}) => Object.keys(byUsage)))].sort();
}

/** CLDR's usages, over all kinds of quantity. */
export const USAGES = /* @__PURE__ */ listUsages();

/** The nearest usage that a kind has: for a mass, `person-height` falls back on `person`, and `road` on `default`. */
export function usageFor(kind: string, usage: string): string {
  if (table[kind]?.[usage]) return usage;
  return usage.includes('-') ? usageFor(kind, usage.slice(0, usage.lastIndexOf('-'))) : 'default';
}

/** The reader's choices of units, largest first and written as in the table, if CLDR has any. */
export function preferredChoices(
  kind: string,
  usage: string,
  { region, system, temperature }: Audience,
): readonly string[] | undefined {
  if (kind === 'temperature' && temperature) return [temperature];
  const regional = table[kind]?.[usageFor(kind, usage)];
  const inRegion = (code: string): Preference | undefined =>
    regional?.find(({ regions }) => regions.split(' ').includes(code)) ??
    regional?.find(({ regions }) => regions === '001');
  const own = inRegion(region);
  return (system && !own?.systems.includes(system) ? inRegion(HOME_REGIONS[system]) : own)?.units;
}
