import { check, parse, type Expression, type Warning } from '@openunits/core';
import { explainEveryday, type Assumption } from '@openunits/everyday';

export const NOTATIONS = {
  everyday: 'Standard or everyday',
  openunits: 'Standard only',
  local: 'Text in the locale below',
  ucum: 'UCUM',
  fits: 'FITS',
  ogip: 'OGIP',
  cds: 'CDS',
  vounits: 'VOUnits',
  mathjs: 'mathjs',
  'js-quantities': 'js-quantities',
  'convert-units': 'convert-units',
} as const;

export type Notation = keyof typeof NOTATIONS;

/** The notations whose readers come with the second script. */
export type OtherNotation = Exclude<Notation, 'everyday' | 'openunits'>;
export type OtherReaders = Readonly<
  Record<OtherNotation, (text: string, locale: string) => Expression>
>;

export interface Reading {
  readonly tree: Expression;
  readonly assumptions?: readonly Assumption[];
  readonly warnings?: readonly Warning[];
}

export function isNotation(name: string): name is Notation {
  return Object.hasOwn(NOTATIONS, name);
}

/** Gives undefined if the notation's reader has not arrived yet. */
export function read(
  text: string,
  notation: Notation,
  locale: string,
  others: OtherReaders | undefined,
): Reading | undefined {
  if (notation === 'everyday') return explainEveryday(text);
  if (notation === 'openunits') return { tree: parse(text), warnings: check(text) };
  return others && { tree: others[notation](text, locale) };
}
