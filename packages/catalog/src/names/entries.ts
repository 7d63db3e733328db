import {
  dimension,
  formatDimension,
  parseDimension,
  type Definitions,
  type PrefixDefinition,
  type UnitDefinition,
} from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { toUcum } from '@openunits/ucum';
import { wordsOfPrefix, wordsOfUnit, type Language } from '../typeset/data.js';
import {
  NIST_DIMENSIONS,
  PREFIX_FACTS,
  QUANTITY_FACTS,
  UNIT_FACTS,
  type Facts,
  type UnitSystem,
} from './data.js';

/** What other vocabularies call an entry, where they have it. */
export interface Identifiers {
  readonly nist?: string;
  /** As UnitsDB has it: `u:meter`. */
  readonly unitsml?: string;
  readonly ucum?: string;
  /** A full IRI. */
  readonly qudt?: string;
}

/** What every entry of the catalog has. */
export interface Entry {
  /** A local unit has its one name in every language. */
  readonly names: Readonly<Record<Language, string>>;
  readonly identifiers: Identifiers;
}

/** A unit. */
export interface UnitEntry extends Entry {
  /** Always standard text. For a unit with no symbol of its own it is an expression, such as `m/s`. */
  readonly symbol: string;
  /** Other spellings of its English name, such as `meter`. */
  readonly synonyms: readonly string[];
  /** Its size as OpenUnits text. Base and logarithmic units have none. */
  readonly definition: string | undefined;
  readonly dimension: string;
  /** The English names of the quantities that it measures. */
  readonly quantities: readonly string[];
  readonly system: UnitSystem;
  readonly scale: 'ratio' | 'interval' | 'logarithmic';
}

/** A prefix. */
export interface PrefixEntry extends Entry {
  readonly symbol: string;
  readonly value: number;
}

/** A kind of quantity, such as pressure. */
export interface QuantityEntry extends Entry {
  readonly dimension: string;
}

/** A dimension, named after the most common quantity that has it. */
export interface DimensionEntry extends Entry {
  readonly dimension: string;
  readonly quantities: readonly string[];
}

export function identifiersOf(
  facts: { readonly [Key in keyof Facts]?: string | undefined } | undefined,
  vocabulary: string,
  ucum?: string,
): Identifiers {
  return {
    ...(facts?.nist !== undefined && { nist: facts.nist }),
    ...(facts?.unitsml !== undefined && { unitsml: facts.unitsml }),
    ...(ucum !== undefined && { ucum }),
    ...(facts?.qudt !== undefined && { qudt: `http://qudt.org/vocab/${vocabulary}/${facts.qudt}` }),
  };
}

/** The UCUM code for `text`, if it has one that needs no factor. */
export function ucumCode(text: string, definitions: Definitions): string | undefined {
  const code = unlessRefused(() => toUcum(text, { definitions }));
  return code === undefined || /(?:^|[./])\d/.test(code) ? undefined : code;
}

export function unitEntry(
  { symbol, name, definition, offset, logarithmic }: UnitDefinition,
  definitions: Definitions,
): UnitEntry {
  const facts = UNIT_FACTS.get(symbol);
  const words = wordsOfUnit(symbol);
  return {
    symbol,
    names: { en: words?.en ?? name, fr: words?.fr ?? name },
    synonyms: words?.en === undefined ? [] : [name],
    definition,
    dimension: formatDimension(dimension(symbol, { definitions })),
    quantities: [...(facts?.quantities ?? [])],
    system: facts?.system ?? 'other',
    scale: logarithmic ? 'logarithmic' : offset === 0 ? 'ratio' : 'interval',
    identifiers: identifiersOf(facts, 'unit', ucumCode(symbol, definitions)),
  };
}

export function prefixEntry(
  { symbol, name, value, binary }: PrefixDefinition,
  definitions: Definitions,
): PrefixEntry {
  const facts = PREFIX_FACTS.get(symbol);
  const ucum =
    ucumCode(symbol + (binary ? 'bit' : 'm'), definitions) === undefined ? undefined : symbol;
  return {
    symbol,
    value,
    names: { en: name, fr: wordsOfPrefix(symbol)?.fr ?? name },
    identifiers: identifiersOf(facts, 'prefix', ucum),
  };
}

export function quantityEntries(): QuantityEntry[] {
  return [...QUANTITY_FACTS].map(([en, facts]) => ({
    names: { en, fr: facts.fr },
    dimension: facts.dimension,
    identifiers: identifiersOf(facts, 'quantitykind'),
  }));
}

/** QUDT spells a dimension out in its identifier. */
function dimensionVector(text: string): string {
  const { N = 0, I = 0, L = 0, J = 0, M = 0, Θ = 0, T = 0 } = parseDimension(text);
  return `A${N}E${I}L${L}I${J}M${M}H${Θ}T${T}D${text === '1' ? 1 : 0}`;
}

export function dimensionEntries(quantities: readonly QuantityEntry[]): DimensionEntry[] {
  const namesakes = quantities.filter(
    (quantity) => quantity === quantities.find((first) => first.dimension === quantity.dimension),
  );
  return namesakes.map(({ dimension: text, names }) => {
    const nist = NIST_DIMENSIONS.get(text);
    return {
      dimension: text,
      names,
      quantities: quantities
        .filter((quantity) => quantity.dimension === text)
        .map((quantity) => quantity.names.en),
      identifiers: identifiersOf({ nist, qudt: dimensionVector(text) }, 'dimensionvector'),
    };
  });
}
