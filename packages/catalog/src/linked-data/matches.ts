import { format } from '@openunits/core';
import { rowOf } from '@openunits/core/internal';
import { fromUcum, normalizeUcum } from '@openunits/ucum';
import { namespaces, units } from '../../../../definitions/catalog-matches.json';
import { catalogOf } from '../names/catalog.js';

let catalogTerms: ReadonlyMap<string, string> | undefined;

/** The catalog's QUDT terms, by normal code. */
function termsOfCatalog(): ReadonlyMap<string, string> {
  return new Map(
    catalogOf().units.flatMap(({ identifiers: { ucum, qudt }, symbol }) =>
      // Skip a code that merely has the same size: `V.A` must not match QUDT's var.
      ucum !== undefined &&
      qudt !== undefined &&
      (format(fromUcum(ucum)) === symbol || /^[WA]h$/.test(symbol))
        ? [[normalizeUcum(ucum), qudt] as const]
        : [],
    ),
  );
}

/** The IRI that the catalog has in QUDT for a normal code, as a list of one or none. */
export function catalogMatches(normal: string): string[] {
  const iri = (catalogTerms ??= termsOfCatalog()).get(normal);
  return iri === undefined ? [] : [iri];
}

/** The IRIs that QUDT, OM, UO, OBOE and NERC have for a normal code, in which the litre is `L`. */
export function defaultMatches(normal: string): string[] {
  const cells = rowOf<string>(units, normal)?.split('|') ?? [];
  return namespaces.flatMap((namespace, index) =>
    (cells[index]?.match(/\S+/g) ?? []).map((term) => namespace + term),
  );
}
