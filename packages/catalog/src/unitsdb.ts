/**
 * Reads a release of UnitsDB. This entry point needs Node.
 *
 * @packageDocumentation
 */

import type { Expression } from '@openunits/core';
import { assertText, quote } from '@openunits/core/toolkit';
import { matchUnit } from './unitsdb/match.js';
import { Release, type UnitsDbEntry } from './unitsdb/release.js';

export type { UnitsDbEntry, UnitsDbIdentifier } from './unitsdb/release.js';

/** A unit of UnitsDB. */
export interface UnitsDbUnit extends UnitsDbEntry {
  /** The unit as an OpenUnits tree, where we can state it. */
  readonly expression?: Expression;
}

/** A release of UnitsDB. */
export interface UnitsDb {
  readonly schemaVersion: string;
  readonly units: readonly UnitsDbUnit[];
  readonly prefixes: readonly UnitsDbEntry[];
  readonly quantities: readonly UnitsDbEntry[];
  readonly dimensions: readonly UnitsDbEntry[];
  readonly scales: readonly UnitsDbEntry[];
  readonly unitSystems: readonly UnitsDbEntry[];
  /** One message for each unit that was recognised but given no `expression`, with the reason. */
  readonly warnings: readonly string[];
}

/**
 * Reads the six YAML files of a UnitsDB 2.x release. Units are matched by their NIST identifier,
 * never by their symbol, and checked against the dimension of their quantities.
 *
 * @throws `OpenUnitsError` (`definitions`) for a missing file, an unsupported or mixed
 * `schema_version`, or a reference that does not resolve.
 *
 * @example
 * ```ts
 * readUnitsDb('unitsdb').units.filter((unit) => unit.expression === undefined);
 * ```
 */
export function readUnitsDb(folder: string): UnitsDb {
  assertText(folder);
  const release = new Release(folder);
  const { units, unit_systems: unitSystems, ...others } = release.lists;
  const warnings: string[] = [];
  const matched = units.map((unit): UnitsDbUnit => {
    const { expression, problem } = matchUnit(unit, release);
    if (problem !== undefined)
      warnings.push(`${quote(unit.identifiers[0]?.id ?? '')}: ${problem}.`);
    // Drop any `expression` field that the file has, so that it cannot pass for ours.
    const fields = Object.fromEntries(
      Object.entries(unit).filter(([field]) => field !== 'expression'),
    ) as UnitsDbEntry;
    return expression ? { ...fields, expression } : fields;
  });
  return { schemaVersion: release.version, units: matched, ...others, unitSystems, warnings };
}
