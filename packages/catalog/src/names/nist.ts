import { mapOf } from '@openunits/core/internal';
import file from '../../../../definitions/catalog-unitsdb.json';
import { additional } from '../../../../definitions/extended.json';
import type { UnitSystem } from './data.js';
import { identifiersOf, type QuantityEntry, type UnitEntry } from './entries.js';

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

/** The quantities of UnitsDB that `catalog.json` lacks. */
export function nistQuantities(): QuantityEntry[] {
  return Object.entries(file.quantities).map(([nist, row]) => {
    const [unitsml = '', en = '', fr = '', dimension = '', qudt] = cellsOf(row);
    const identifiers = identifiersOf({ nist, unitsml, qudt }, 'quantitykind');
    return { names: { en, fr }, dimension, identifiers };
  });
}

/** The right dimension of the quantities that UnitsDB has wrong, by NIST identifier. */
export const NIST_CORRECTIONS = mapOf<string>(file.corrections);

/** The expressions that `readUnitsDb` gives in place of a unit's `text`, by NIST identifier. */
export const NIST_EXPRESSIONS = mapOf<string>(file.expressions);
