import { definitionsOf } from '@openunits/core';
import extended from '../../../definitions/extended.json';
import data from '../../../definitions/ucum.json';

/** OpenUnits text by code; null where the tree has no place for the unit. */
type Meanings = ReadonlyMap<string, string | null>;

const RARE = new Map(extended.additional.map(({ unit, definition }) => [unit, definition]));

/**
 * Replaces each unit of `extended.json` by its definition, so trees need only the default units.
 */
function meaningsOf(table: Readonly<Record<string, string | null>>): Meanings {
  return new Map(Object.entries(table).map(([code, text]) => [code, RARE.get(text ?? '') ?? text]));
}

export const METRIC: Meanings = meaningsOf(data.metric);
export const NON_METRIC: Meanings = meaningsOf(data.nonMetric);
export const PREFIXED: ReadonlyMap<string, string> = new Map(Object.entries(data.prefixed));

/** The two spellings of ten, which take an exponent as a unit does. */
export const TENS: readonly string[] = ['10*', '10^'];

const NOT_IN_UCUM = ['Q', 'R', 'r', 'q', 'Pi', 'Ei', 'Zi', 'Yi'];

export const PREFIXES: readonly string[] = definitionsOf()
  .prefixes.map(({ symbol }) => symbol)
  .filter((symbol) => !NOT_IN_UCUM.includes(symbol));

/** Further codes, each with whether it takes a prefix. */
export type ExtraAtoms = ReadonlyMap<string, boolean>;

/** Cuts a symbol into prefix and atom. A whole atom wins, so `cd` is the candela. */
export function splitSymbol(
  symbol: string,
  extra?: ExtraAtoms,
): { prefix: string; atom: string } | undefined {
  if (METRIC.has(symbol) || NON_METRIC.has(symbol) || TENS.includes(symbol) || extra?.has(symbol))
    return { prefix: '', atom: symbol };
  const takesPrefix = (atom: string): boolean => METRIC.has(atom) || extra?.get(atom) === true;
  const prefix = PREFIXES.find(
    (each) => symbol.startsWith(each) && takesPrefix(symbol.slice(each.length)),
  );
  return prefix === undefined ? undefined : { prefix, atom: symbol.slice(prefix.length) };
}
