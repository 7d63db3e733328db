import { definitionsOf, dimension, formatDimension, type Definitions } from '@openunits/core';
import { normalizeUcum } from '@openunits/ucum';
import { toWords } from '../typeset/words.js';
import { identifiersOf, ucumCode, type QuantityEntry, type UnitEntry } from './entries.js';
import { nistQuantities, nistUnits } from './nist.js';

/** The entries that come from UnitsDB alone. */
export interface Others {
  readonly units: readonly UnitEntry[];
  readonly quantities: readonly QuantityEntry[];
  /** The unit that standard text is made of, in any order: `m s^-1` is the metre per second. */
  readonly product: (text: string) => UnitEntry | undefined;
}

/** `common` are the quantities that the units may refer to besides their own. */
export function otherEntries(common: readonly QuantityEntry[], definitions: Definitions): Others {
  const quantities = nistQuantities().map((row): QuantityEntry => ({
    names: { en: row.en, fr: row.fr },
    dimension: row.dimension,
    identifiers: identifiersOf(row, 'quantitykind'),
  }));
  const names = new Map(
    [...common, ...quantities].map((each) => [each.identifiers.nist, each.names.en]),
  );
  const products = new Map<string, UnitEntry>();
  const units = nistUnits().map((row) => {
    // The code of `cd/cm^2` names that product, and not the stilb.
    const ucum = row.fr === undefined ? ucumCode(row.text, definitionsOf()) : undefined;
    const entry: UnitEntry = {
      symbol: row.text,
      names: { en: row.en, fr: row.fr ?? toWords(row.text, { lang: 'fr' }).replace(/^1 /, '') },
      synonyms: row.synonyms,
      definition: row.hasSize ? row.text : undefined,
      dimension: formatDimension(dimension(row.text)),
      quantities: row.quantities.flatMap((id) => names.get(id) ?? []),
      system: row.system,
      scale: row.scale,
      identifiers: identifiersOf(row, 'unit', ucum),
    };
    const key = row.fr === undefined ? partsOf(row.text, definitionsOf()) : undefined;
    if (key !== undefined && !products.has(key)) products.set(key, entry);
    return entry;
  });
  return { units, quantities, product: (text) => products.get(partsOf(text, definitions) ?? '') };
}

/** The same for all texts that have the same units to the same powers. */
function partsOf(text: string, definitions: Definitions): string | undefined {
  const code = ucumCode(text, definitions);
  return code && normalizeUcum(code);
}
