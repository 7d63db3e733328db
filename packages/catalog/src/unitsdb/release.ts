import { OpenUnitsError } from '@openunits/core';
import { escapeControls, isRecord, quote } from '@openunits/core/toolkit';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

/** An identifier, or a reference to one. */
export interface UnitsDbIdentifier {
  readonly type: string;
  readonly id: string;
}

/** An entry of any UnitsDB file, with its fields as the file has them. */
export interface UnitsDbEntry {
  readonly identifiers: readonly UnitsDbIdentifier[];
  readonly short?: string;
  readonly names?: readonly { readonly value: string; readonly lang: string }[];
  readonly [field: string]: unknown;
}

const LISTS = ['units', 'prefixes', 'quantities', 'dimensions', 'scales', 'unit_systems'] as const;
export type ListName = (typeof LISTS)[number];

/** Thirty times the size of the largest file of release 2.0.0. */
const LARGEST_FILE = 10_000_000;

/** Which list each kind of reference points into. */
const TARGETS = new Map<string, ListName>([
  ['unit_reference', 'units'],
  ['unit_references', 'units'],
  ['prefix_reference', 'prefixes'],
  ['quantity_references', 'quantities'],
  ['dimension_reference', 'dimensions'],
  ['scale_reference', 'scales'],
  ['unit_system_reference', 'unit_systems'],
]);

function fault(list: ListName, problem: string, cause?: unknown): OpenUnitsError {
  return new OpenUnitsError('definitions', `${list}.yaml ${problem}`, { cause });
}

function isIdentifier(value: unknown): value is UnitsDbIdentifier {
  return isRecord(value) && typeof value['type'] === 'string' && typeof value['id'] === 'string';
}

function readDocument(folder: string, list: ListName): unknown {
  try {
    const path = join(folder, `${list}.yaml`);
    if (statSync(path).size > LARGEST_FILE)
      throw new OpenUnitsError('limit', `${list}.yaml is larger than ${LARGEST_FILE} bytes`);
    const bytes = readFileSync(path);
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
    return parse(new TextDecoder(encoding, { fatal: true }).decode(bytes), { logLevel: 'error' });
  } catch (cause) {
    if (cause instanceof OpenUnitsError) throw cause;
    throw fault(
      list,
      `cannot be read: ${escapeControls((cause as Error).message.split('\n')[0] ?? '')}`,
      cause,
    );
  }
}

/** The six files of a release, checked for their version and their references. */
export class Release {
  readonly version: string;
  readonly lists: Readonly<Record<ListName, readonly UnitsDbEntry[]>>;
  private readonly index = new Map<string, UnitsDbEntry>();

  constructor(folder: string) {
    let version: string | undefined;
    const read = (list: ListName): UnitsDbEntry[] => {
      const document = readDocument(folder, list);
      const { schema_version: own, [list]: entries } = isRecord(document)
        ? document
        : ({} as Record<string, unknown>);
      if (typeof own !== 'string' || !/^2\.\d+\.\d+$/.test(own))
        throw fault(list, `has the schema_version ${quote(String(own))}, where 2.x.y is supported`);
      version ??= own;
      if (own !== version)
        throw fault(list, `has the schema_version ${own}, but units.yaml has ${version}`);
      if (!Array.isArray(entries)) throw fault(list, `has no list called ${list}`);
      return entries.map((entry, place) => this.register(list, entry, place));
    };
    this.lists = Object.fromEntries(LISTS.map((list) => [list, read(list)])) as Record<
      ListName,
      UnitsDbEntry[]
    >;
    this.version = version ?? '';
    for (const list of LISTS)
      for (const entry of this.lists[list]) this.checkReferences(list, entry, entry, 0);
  }

  /** The entry of `list` that a reference points to. */
  resolve(list: ListName, reference: unknown): UnitsDbEntry | undefined {
    return isIdentifier(reference)
      ? this.index.get(`${list} ${reference.type} ${reference.id}`)
      : undefined;
  }

  private register(list: ListName, value: unknown, place: number): UnitsDbEntry {
    const identifiers: unknown = isRecord(value) && value['identifiers'];
    if (!Array.isArray(identifiers) || identifiers.length === 0 || !identifiers.every(isIdentifier))
      throw fault(list, `has no valid identifiers in entry ${place + 1}`);
    for (const { type, id } of identifiers)
      this.index.set(`${list} ${type} ${id}`, value as UnitsDbEntry);
    // Release 2.0.0 refers to one unit system by its short name.
    const { short } = value as UnitsDbEntry;
    if (list === 'unit_systems' && typeof short === 'string')
      this.index.set(`${list} unitsml ${short}`, value as UnitsDbEntry);
    return value as UnitsDbEntry;
  }

  /** References stand on an entry, or one level down, as in `root_units`. */
  private checkReferences(
    list: ListName,
    entry: UnitsDbEntry,
    holder: unknown,
    depth: number,
  ): void {
    for (const [field, value] of Object.entries(isRecord(holder) ? holder : {})) {
      const target = TARGETS.get(field);
      for (const item of [value ?? []].flat()) {
        if (!target && depth === 0) this.checkReferences(list, entry, item, 1);
        if (!target || this.resolve(target, item)) continue;
        const wanted = isIdentifier(item) ? quote(item.id) : 'a malformed reference';
        throw fault(
          list,
          `entry ${quote(entry.identifiers[0]?.id ?? '')} refers in ${field} to ${wanted}, which ${target}.yaml lacks`,
        );
      }
    }
  }
}
