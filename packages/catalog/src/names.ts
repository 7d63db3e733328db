/**
 * The names and identifiers of units, prefixes, quantities and dimensions.
 *
 * @packageDocumentation
 */

export { catalogOf, type Catalog, type UnitFilter } from './names/catalog.js';
export type { UnitSystem } from './names/data.js';
export type {
  DimensionEntry,
  Entry,
  Identifiers,
  PrefixEntry,
  QuantityEntry,
  UnitEntry,
} from './names/entries.js';
export type { Language } from './typeset/data.js';
