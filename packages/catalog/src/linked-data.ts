/**
 * Turns UCUM codes into linked data, as the uom project does.
 *
 * @packageDocumentation
 */

import { OpenUnitsError } from '@openunits/core';
import { badOption, quote } from '@openunits/core/toolkit';
import { assertIri, Describer, type Description } from './linked-data/describe.js';
import { FORMATS, type LinkedDataFormat } from './linked-data/formats.js';
import type { LinkedDataTables } from './linked-data/vocabulary.js';

export type { LinkedDataFormat } from './linked-data/formats.js';
export type { LinkedDataTables, UnitRow } from './linked-data/vocabulary.js';

/** The options of {@link toLinkedData}. */
export interface LinkedDataOptions {
  /** The default is Turtle. */
  readonly format?: LinkedDataFormat | undefined;
  /** The language tag of the labels. Any but `en` and `fr` needs tables. */
  readonly lang?: string | undefined;
  /** The namespace of the units. The default is `https://w3id.org/uom/`. */
  readonly baseIri?: string | undefined;
  /** Leaves out the matches in other ontologies. */
  readonly excludeMappings?: boolean | undefined;
  readonly tables?: LinkedDataTables | undefined;
  /** Called for each refused code, which is then skipped. Without it, the first refusal throws. */
  readonly onRefused?: ((error: OpenUnitsError, index: number) => void) | undefined;
}

/**
 * Describes each UCUM code under its IRI: labels, a definition, its codes, and matching terms.
 *
 * @example
 * ```ts
 * toLinkedData(['m/s']).includes('M-PER-SEC'); // true
 * ```
 */
export function toLinkedData(codes: readonly string[], options?: LinkedDataOptions): string {
  const {
    format = 'ttl',
    lang = 'en',
    baseIri = 'https://w3id.org/uom/',
    tables = {},
    onRefused,
  } = options ?? {};
  const given: unknown = codes;
  if (!Array.isArray(given))
    throw new OpenUnitsError('syntax', 'Expected an array of UCUM codes', { reason: 'not-text' });
  if (!Object.hasOwn(FORMATS, format))
    throw badOption(`The format is one of ${Object.keys(FORMATS).join(', ')}`);
  if (!/^[a-z]{2,8}(?:-[a-z\d]{1,8})*$/i.test(lang))
    throw badOption(`${quote(lang)} is not a language tag`);
  assertIri(baseIri);

  const describer = new Describer(tables, lang, baseIri, options?.excludeMappings !== true);
  // Each unit is written as soon as it is described, so that only the text is kept.
  function* descriptions(): Generator<Description> {
    const refusals = new Map<string, OpenUnitsError | undefined>();
    const iris = new Set<string>();
    for (const [index, code] of codes.entries()) {
      if (!refusals.has(code)) {
        try {
          const description = describer.describe(code);
          refusals.set(code, undefined);
          if (!iris.has(description.iri)) yield description;
          iris.add(description.iri);
        } catch (error) {
          if (!onRefused || !(error instanceof OpenUnitsError)) throw error;
          refusals.set(code, error);
        }
      }
      const refusal = refusals.get(code);
      if (refusal) onRefused?.(refusal, index);
    }
  }
  return FORMATS[format]({ descriptions: descriptions(), baseIri, lang });
}
