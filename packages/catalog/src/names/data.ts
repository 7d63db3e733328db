import { mapOf } from '@openunits/core/internal';
import file from '../../../../definitions/catalog.json';
import type { Language } from '../typeset/data.js';

/** The system that a unit belongs to. `customary` units are the same in the US and the UK. */
export type UnitSystem =
  | 'si-base'
  | 'si-derived'
  | 'si-accepted'
  | 'cgs'
  | 'customary'
  | 'us-customary'
  | 'imperial'
  | 'other';

export interface Facts {
  readonly nist?: string;
  readonly unitsml?: string;
  readonly qudt?: string;
}

export interface UnitFacts extends Facts {
  readonly quantities: readonly string[];
  readonly system: UnitSystem;
}

// The tables of `definitions/catalog.json`.
export const UNIT_FACTS = mapOf(file.units as Record<string, UnitFacts>);
export const PREFIX_FACTS = mapOf<Facts>(file.prefixes);
export const QUANTITY_FACTS = mapOf<Facts & { readonly fr: string; readonly dimension: string }>(
  file.quantities,
);
export const NIST_DIMENSIONS = mapOf(file.dimensions);

export const UCUM_NAMES = mapOf<Readonly<Record<Language, string>>>(file.ucumNames);
