import file from '../../../../definitions/catalog-unitsdb.json';
import { additional } from '../../../../definitions/extended.json';
import type { UnitSystem } from './data.js';
import type { UnitEntry } from './entries.js';

/** A unit of UnitsDB that has no symbol in the default definitions. */
export interface NistUnit {
  readonly nist: string;
  readonly unitsml: string;
  readonly qudt: string | undefined;
  readonly en: string;
  /** Absent for a product of default units, whose name follows from theirs. */
  readonly fr: string | undefined;
  readonly synonyms: readonly string[];
  /** Standard text. A unit with no size, such as pH, is a mark in braces. */
  readonly text: string;
  readonly hasSize: boolean;
  /** NIST identifiers. */
  readonly quantities: readonly string[];
  readonly system: UnitSystem;
  readonly scale: UnitEntry['scale'];
}

/** A quantity of UnitsDB that `catalog.json` lacks. */
export interface NistQuantity {
  readonly nist: string;
  readonly unitsml: string;
  readonly qudt: string | undefined;
  readonly en: string;
  readonly fr: string;
  readonly dimension: string;
}

/** The cells of a row, which the file's schema describes. An empty one is absent. */
function cellsOf(row: string): (string | undefined)[] {
  return row.split('|').map((cell) => cell || undefined);
}

export function nistUnits(): NistUnit[] {
  const extended = new Map(additional.map((unit) => [unit.unit, unit]));
  return Object.entries(file.units).map(([nist, row]) => {
    const [
      unitsml = '',
      en = '',
      fr,
      size = '',
      numbers = '',
      system = 'other',
      scale = 'ratio',
      qudt,
    ] = cellsOf(row);
    const american = en.replaceAll('metre', 'meter').replaceAll('litre', 'liter');
    return {
      nist,
      unitsml,
      qudt,
      en,
      fr,
      synonyms: american === en ? [] : [american],
      text: extended.get(size)?.definition ?? size,
      hasSize: !size.startsWith('{'),
      quantities: numbers.split(' ').map((number) => `NISTq${number}`),
      system: system as UnitSystem,
      scale: scale as UnitEntry['scale'],
    };
  });
}

export function nistQuantities(): NistQuantity[] {
  return Object.entries(file.quantities).map(([nist, row]) => {
    const [unitsml = '', en = '', fr = '', dimension = '', qudt] = cellsOf(row);
    return { nist, unitsml, qudt, en, fr, dimension };
  });
}

/** The right dimension of the quantities that UnitsDB has wrong, by NIST identifier. */
export const NIST_CORRECTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries(file.corrections),
);

/** The expressions that `readUnitsDb` gives in place of a unit's `text`, by NIST identifier. */
export const NIST_EXPRESSIONS: readonly (readonly [string, string])[] = Object.entries(
  file.expressions,
);
