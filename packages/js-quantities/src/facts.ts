import type { LibraryFacts } from '@openunits/core/internal';
import type { RawQty, RawQuantity } from './library.js';
import { OTHER_PREFIX_SPELLINGS, prefixTable, WRONGLY_SIZED_UNITS } from './names.js';
import { fromTokens, type Quantity } from './tokens.js';

/** The library has no list of its prefixes, so each likely spelling is tried before a unit. */
function prefixSpellings(Qty: RawQty): string[] {
  const likely = Object.entries(prefixTable()).flatMap(([name, symbol]) => [
    symbol,
    name,
    name.charAt(0).toUpperCase() + name.slice(1),
  ]);
  return [...likely, ...OTHER_PREFIX_SPELLINGS].filter((prefix) => {
    try {
      return Qty(`${prefix}ohm`).numerator.length === 2;
    } catch {
      return false;
    }
  });
}

/** The library has separate units for a temperature (`tempK`) and a difference (`degK`). */
function temperatureNote(unit: string, way: 'to' | 'from'): string | undefined {
  if (way === 'from')
    return unit.includes('temp')
      ? undefined
      : 'That holds for a difference: js-quantities drops the offset of a temperature here.';
  const advise = (scale: string): string =>
    `That is for a difference; for a temperature, write "${scale}" as the unit.`;
  if (/\b(?:degK|kelvin)$/.test(unit)) return advise('tempK');
  return /\b(?:degR|rankine)$/.test(unit) ? advise('tempR') : undefined;
}

/** Many programs write `degC`, which is a difference, for what the library calls `tempC`. */
function scaleOf(native: unknown): string | undefined {
  const [, letter] = /^deg([CF])$/.exec((native as RawQuantity).units()) ?? [];
  return letter && `temp${letter}`;
}

export function libraryFacts(Qty: RawQty, aliases: ReadonlySet<string>): LibraryFacts {
  return {
    names() {
      const prefixes = prefixSpellings(Qty);
      return { whole: [...aliases], prefixesOf: () => prefixes, mayRead: () => true };
    },
    hasWrongSize: (native) =>
      fromTokens(native as Quantity).some(({ name }) => Object.hasOwn(WRONGLY_SIZED_UNITS, name)),
    temperatureNote,
    scaleOf,
  };
}
