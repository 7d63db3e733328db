import {
  dimension,
  format,
  formatDimension,
  OpenUnitsError,
  type Expression,
} from '@openunits/core';
import { raiseAcross } from '@openunits/core/internal';
import {
  isRecord,
  joinSides,
  prefixSides,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { PREFIX_FACTS, UNIT_FACTS, type Facts } from '../names/data.js';
import { NIST_CORRECTIONS, NIST_EXPRESSIONS, nistUnits } from '../names/nist.js';
import type { Release, UnitsDbEntry } from './release.js';

const AXES = {
  mass: 'M',
  length: 'L',
  time: 'T',
  electric_current: 'I',
  thermodynamic_temperature: 'Θ',
  amount_of_substance: 'N',
  luminous_intensity: 'J',
};

function byNist(table: ReadonlyMap<string, Facts>): [string | undefined, string][] {
  return [...table].flatMap(([symbol, { nist }]) => (nist === undefined ? [] : [[nist, symbol]]));
}

const UNITS = new Map([
  ...nistUnits().flatMap(({ nist, text, hasSize }) => (hasSize ? [[nist, text] as const] : [])),
  ...NIST_EXPRESSIONS,
  ...byNist(UNIT_FACTS),
]);
const PREFIXES = new Map(byNist(PREFIX_FACTS));

function nistId(entry: UnitsDbEntry | undefined): string | undefined {
  return entry?.identifiers.find(({ type }) => type === 'nist')?.id;
}

function rootSides(root: unknown, release: Release): Sides | undefined {
  const {
    power,
    unit_reference: unit,
    prefix_reference: prefixReference,
  } = isRecord(root) ? root : ({} as Record<string, unknown>);
  const text = UNITS.get(nistId(release.resolve('units', unit)));
  const prefix =
    prefixReference === undefined
      ? ''
      : PREFIXES.get(nistId(release.resolve('prefixes', prefixReference)));
  if (text === undefined || prefix === undefined || typeof power !== 'number') return undefined;
  return raiseAcross(prefix === '' ? toSides(text) : prefixSides(toSides(text), prefix), power);
}

/** A unit's expression: looked up by NIST identifier, or else built from its `root_units`. */
function identify(unit: UnitsDbEntry, release: Release): Expression | undefined {
  const text = UNITS.get(nistId(unit));
  if (text !== undefined) return sidesToTree(toSides(text));
  const roots: unknown[] = Array.isArray(unit['root_units']) ? unit['root_units'] : [];
  // A single root to the power 1 is unreliable: UnitsDB gives the long hundredweight as the root of
  // the short one.
  if (roots.length === 0 || (roots.length === 1 && isRecord(roots[0]) && roots[0]['power'] === 1))
    return undefined;
  const parts = roots.map((root) => rootSides(root, release));
  return parts.every((part) => part !== undefined) ? sidesToTree(joinSides(parts)) : undefined;
}

function dimensionOfQuantity(quantity: UnitsDbEntry | undefined, release: Release): string[] {
  const entry = release.resolve('dimensions', quantity?.['dimension_reference']);
  if (!entry) return [];
  const power = (axis: unknown): number => (isRecord(axis) ? Number(axis['power']) : 0);
  const stated = formatDimension(
    Object.fromEntries(
      Object.entries(AXES).map(([field, letter]) => [letter, power(entry[field])]),
    ),
  );
  return [stated, NIST_CORRECTIONS.get(nistId(quantity) ?? '') ?? stated];
}

/** The expression for a unit, if we can state one and it has the dimension of one of its quantities. */
export function matchUnit(
  unit: UnitsDbEntry,
  release: Release,
): { expression?: Expression; problem?: string } {
  try {
    const expression = identify(unit, release);
    if (!expression) return {};
    const ours = formatDimension(dimension(expression));
    const theirs = [unit['quantity_references'] ?? []]
      .flat()
      .flatMap((reference) =>
        dimensionOfQuantity(release.resolve('quantities', reference), release),
      );
    if (theirs.length === 0 || theirs.includes(ours)) return { expression };
    return {
      problem: `${format(expression)} has the dimension ${ours}, but its quantities have ${[...new Set(theirs)].join(', ')}`,
    };
  } catch (error) {
    if (error instanceof OpenUnitsError) return { problem: error.problem };
    throw error;
  }
}
