import { definitionsOf, dimension, formatDimension, type Definitions } from '@openunits/core';
import { normalizeUcum } from '@openunits/ucum';
import { toWords } from '../typeset/words.js';
import { identifiersOf, ucumCode, type QuantityEntry, type UnitEntry } from './entries.js';
import { nistQuantities, nistUnits } from './nist.js';

/** The entries that come from UnitsDB alone. */
export interface Others {
  readonly units: readonly UnitEntry[];
  readonly quantities: readonly QuantityEntry[];
  /** Finds a compound unit however it is written: `m s^-1` finds the metre per second. */
  readonly product: (text: string) => UnitEntry | undefined;
}

/** `common` are the quantities that the units may refer to besides their own. */
export function otherEntries(common: readonly QuantityEntry[], definitions: Definitions): Others {
  const quantities = nistQuantities();
  const names = new Map(
    [...common, ...quantities].map((each) => [each.identifiers.nist, each.names.en]),
  );
  const products = new Map<string, UnitEntry>();
  const units = nistUnits().map((row) => {
    // Only plain products get a UCUM code: that of `cd/cm^2` would not identify the stilb.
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

/** A key that is equal for texts with the same units and powers, such as `m/s` and `m s^-1`. */
function partsOf(text: string, definitions: Definitions): string | undefined {
  const code = ucumCode(text, definitions);
  return code && normalizeUcum(code);
}
