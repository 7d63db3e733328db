import {
  formatDimension,
  parseDimension,
  type Definitions,
  type Dimension,
  type Options,
  type UnitText,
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
import { otherEntries, type Others } from './others.js';

/** What {@link Catalog.findUnits} looks for. A unit must fit every field that is given. */
export interface UnitFilter {
  /** Part of a symbol, name, quantity or identifier, in any case and with or without accents. */
  readonly text?: string | undefined;
  readonly dimension?: Dimension | string | undefined;
  /** Always search {@link Catalog.otherUnits} too. By default that is only a fallback. */
  readonly all?: boolean | undefined;
}

/**
 * Names and identifiers. Each look-up takes a symbol, an English or French name, or an identifier;
 * where a symbol of ours is another unit's UCUM code, as `B` is, ours wins.
 */
export interface Catalog {
  /** The units that have a symbol in the definitions. */
  readonly units: readonly UnitEntry[];
  /** The rest of the units of UnitsDB: products such as `m/s`, and rare units such as the poundal. */
  readonly otherUnits: readonly UnitEntry[];
  readonly prefixes: readonly PrefixEntry[];
  /** The common quantities. */
  readonly quantities: readonly QuantityEntry[];
  /** The rest of the quantities of UnitsDB, such as wavelength. */
  readonly otherQuantities: readonly QuantityEntry[];
  readonly dimensions: readonly DimensionEntry[];
  /** Looks up a unit, also by a product such as `m/s`. */
  unit(key: UnitText): UnitEntry | undefined;
  /** Looks up a prefix. */
  prefix(key: string): PrefixEntry | undefined;
  /** Looks up a kind of quantity. */
  quantity(key: string): QuantityEntry | undefined;
  /** Looks up a dimension, also by its letters or exponents. */
  dimension(key: Dimension | string): DimensionEntry | undefined;
  /**
   * The units that match a filter. If its text matches none of `units`, `otherUnits` is searched.
   */
  findUnits(filter?: UnitFilter): UnitEntry[];
}

function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();
}

function namesOf(entry: Entry & { readonly synonyms?: readonly string[] }): string[] {
  return [entry.names.en, entry.names.fr, ...(entry.synonyms ?? [])];
}

function identifiersOf({ identifiers: { nist, unitsml, ucum, qudt } }: Entry): string[] {
  return [nist, unitsml, ucum, qudt].filter((identifier) => identifier !== undefined);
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

/** Freezes deeply, since all callers share the same entries. */
function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

function buildCatalog(definitions: Definitions): Catalog {
  const units = frozen(definitions.units.map((unit) => unitEntry(unit, definitions)));
  const prefixes = frozen(definitions.prefixes.map((prefix) => prefixEntry(prefix, definitions)));
  const quantities = frozen(quantityEntries());
  const dimensions = frozen(dimensionEntries(quantities));
  // Most programs never ask for these.
  let built: Others | undefined;
  const others = (): Others => (built ??= frozen(otherEntries(quantities, definitions)));
  const quantity = (key: string): QuantityEntry | undefined =>
    lookUp(quantities, key) ?? lookUp(others().quantities, key);
  const described = (unit: UnitEntry): string[] => [
    ...namesOf(unit),
    ...unit.quantities.flatMap((name) => quantity(name) ?? []).flatMap(namesOf),
    unit.identifiers.nist ?? '',
    // The start of every QUDT IRI is the same, so only its end is searched.
    unit.identifiers.qudt?.replace(/.*\//, '') ?? '',
  ];
  return {
    units,
    get otherUnits() {
      return others().units;
    },
    get otherQuantities() {
      return others().quantities;
    },
    prefixes,
    quantities,
    dimensions,
    unit: (key) =>
      units.find(({ symbol }) => symbol === definitions.unit(key)?.symbol) ??
      lookUp(units, key) ??
      lookUp(others().units, key) ??
      others().product(key),
    prefix: (key) =>
      prefixes.find(({ symbol }) => symbol === definitions.prefix(key)?.symbol) ??
      lookUp(prefixes, key),
    quantity,
    dimension(key) {
      if (typeof key === 'string' && !/^(?:1|(?:(?:Ch|[MLTIΘNJC])(?:-?\d+)?)+)$/.test(key))
        return lookUp(dimensions, key);
      return dimensions.find((entry) => entry.dimension === spell(key));
    },
    findUnits(filter) {
      const { text = '', dimension, all = false } = filter ?? {};
      assertText(text);
      const wanted = dimension === undefined ? undefined : spell(dimension);
      const fits = (unit: UnitEntry): boolean => wanted === undefined || wanted === unit.dimension;
      const part = fold(text);
      const holds = (words: readonly string[]): boolean =>
        words.some((word) => fold(word).includes(part));
      const named = ({ identifiers }: UnitEntry): boolean =>
        [identifiers.nist, identifiers.unitsml].includes(text);
      const found = units.filter(
        (unit) =>
          fits(unit) &&
          (named(unit) || holds([unit.symbol, unit.identifiers.ucum ?? '', ...described(unit)])),
      );
      if (text === '' && !all) return found;
      const wide = all || found.length === 0;
      return [
        ...found,
        ...others().units.filter(
          (unit) => fits(unit) && (named(unit) || (wide && holds(described(unit)))),
        ),
      ];
    },
  };
}

const catalogs = perDefinitions((definitions) => Object.freeze(buildCatalog(definitions)));

/**
 * The catalog of the default definitions, or of `options.definitions`. It is frozen, with its
 * lists and entries.
 *
 * @example
 * ```ts
 * catalogOf().unit('NISTu207')?.symbol; // 'psi'
 * ```
 */
export function catalogOf(options?: Options): Catalog {
  return catalogs(options);
}
