import {
  formatDimension,
  parseDimension,
  type Definitions,
  type Dimension,
  type Options,
} from '@openunits/core';
import { assertText, perDefinitions } from '@openunits/core/toolkit';
import {
  dimensionEntries,
  prefixEntry,
  quantityEntries,
  unitEntry,
  type DimensionEntry,
  type Entry,
  type PrefixEntry,
  type QuantityEntry,
  type UnitEntry,
} from './entries.js';

/** What {@link Catalog.findUnits} looks for. A unit must fit every field that is given. */
export interface UnitFilter {
  /** Part of a symbol, name, quantity or identifier, in any case and with or without accents. */
  readonly text?: string | undefined;
  readonly dimension?: Dimension | string | undefined;
}

/**
 * Names and identifiers. Each look-up takes a symbol, an English or French name, or an identifier;
 * where a symbol of ours is another unit's UCUM code, as `B` is, ours wins.
 */
export interface Catalog {
  readonly units: readonly UnitEntry[];
  readonly prefixes: readonly PrefixEntry[];
  readonly quantities: readonly QuantityEntry[];
  readonly dimensions: readonly DimensionEntry[];
  /** Looks up a unit. */
  unit(key: string): UnitEntry | undefined;
  /** Looks up a prefix. */
  prefix(key: string): PrefixEntry | undefined;
  /** Looks up a kind of quantity. */
  quantity(key: string): QuantityEntry | undefined;
  /** Looks up a dimension, also by its letters or exponents. */
  dimension(key: Dimension | string): DimensionEntry | undefined;
  /** The units that fit a filter. */
  findUnits(filter?: UnitFilter): UnitEntry[];
}

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();
}

function namesOf(entry: Entry & { readonly synonyms?: readonly string[] }): string[] {
  return [entry.names.en, entry.names.fr, ...(entry.synonyms ?? [])];
}

function identifiersOf({ identifiers: { nist, ucum, qudt } }: Entry): string[] {
  return [nist, ucum, qudt].filter((identifier) => identifier !== undefined);
}

function lookUp<Found extends Entry>(entries: readonly Found[], key: string): Found | undefined {
  assertText(key);
  const name = fold(key);
  const identifier = key.replace(/^https:/, 'http:');
  return (
    entries.find((entry) => identifiersOf(entry).includes(identifier)) ??
    entries.find((entry) => fold(entry.names.en) === name) ??
    entries.find((entry) => namesOf(entry).some((each) => fold(each) === name))
  );
}

function spell(powers: Dimension | string): string {
  return formatDimension(typeof powers === 'string' ? parseDimension(powers) : powers);
}

function buildCatalog(definitions: Definitions): Catalog {
  const units = definitions.units.map((unit) => unitEntry(unit, definitions));
  const prefixes = definitions.prefixes.map((prefix) => prefixEntry(prefix, definitions));
  const quantities = quantityEntries();
  const dimensions = dimensionEntries(quantities);
  const quantityNames = ({ quantities: names }: UnitEntry): string[] =>
    quantities.filter((quantity) => names.includes(quantity.names.en)).flatMap(namesOf);
  return {
    units,
    prefixes,
    quantities,
    dimensions,
    unit: (key) =>
      units.find(({ symbol }) => symbol === definitions.unit(key)?.symbol) ?? lookUp(units, key),
    prefix: (key) =>
      prefixes.find(({ symbol }) => symbol === definitions.prefix(key)?.symbol) ??
      lookUp(prefixes, key),
    quantity: (key) => lookUp(quantities, key),
    dimension(key) {
      if (typeof key === 'string' && !/^(?:1|(?:(?:Ch|[MLTIΘNJC])(?:-?\d+)?)+)$/.test(key))
        return lookUp(dimensions, key);
      return dimensions.find((entry) => entry.dimension === spell(key));
    },
    findUnits(filter) {
      const { text = '', dimension } = filter ?? {};
      assertText(text);
      const wanted = dimension === undefined ? undefined : spell(dimension);
      // The start of every QUDT IRI is the same, so only its end is searched.
      const words = (unit: UnitEntry): string[] => [
        unit.symbol,
        ...namesOf(unit),
        ...quantityNames(unit),
        ...identifiersOf(unit).map((each) => each.replace(/^http.*\//, '')),
      ];
      return units.filter(
        (unit) =>
          (wanted ?? unit.dimension) === unit.dimension &&
          words(unit).some((word) => fold(word).includes(fold(text))),
      );
    },
  };
}

const catalogs = perDefinitions(buildCatalog);

/** The catalog of the default definitions, or of `options.definitions`. */
export function catalogOf(options?: Options): Catalog {
  return catalogs(options);
}
