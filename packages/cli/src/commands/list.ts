import { catalogOf, type Catalog, type Language, type UnitEntry } from '@openunits/catalog/names';
import { OpenUnitsError } from '@openunits/core';
import { unitsIn } from '@openunits/core/internal';
import { toSides, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import type { Context } from '../context.js';
import { EXIT_USAGE, Failure } from '../failure.js';
import { jsonLine, tabulate } from '../io/messages.js';
import { unitsMeasuring } from './quantities.js';

export interface ListFlags {
  readonly dimension?: string;
  readonly all?: boolean;
  readonly lang: Language;
}

/** The units that an everyday spelling is made of: `Wh` for `kWh`, `m` for `metres`. */
function symbolsIn(text: string, context: Context): string[] {
  const sides = unlessRefused(() => toSides(fromEveryday(text, context), context));
  return sides ? unitsIn(sides).map(({ symbol }) => symbol) : [];
}

function unitsFor(
  text: string | undefined,
  { dimension, all }: ListFlags,
  catalog: Catalog,
  context: Context,
): UnitEntry[] {
  // A quantity, such as "pressure" or NISTq15, stands for the units that measure it.
  const quantity = dimension ? catalog.quantity(dimension) : undefined;
  const find = (part: string | undefined, wide: boolean | undefined): UnitEntry[] => {
    const units = catalog.findUnits({
      text: part,
      dimension: quantity?.dimension ?? dimension,
      all: wide,
    });
    return quantity ? unitsMeasuring(quantity, units, catalog, context) : units;
  };
  const everyUnit = (narrow: (units: UnitEntry[]) => UnitEntry[]): UnitEntry[] => {
    const units = narrow(find(undefined, all));
    return units.length > 0 ? units : narrow(find(undefined, true));
  };
  if (text === undefined) return everyUnit((units) => units);
  const matches = find(text, all);
  if (matches.length > 0) return matches;
  const named = catalog.quantity(text);
  if (named) return everyUnit((units) => unitsMeasuring(named, units, catalog, context));
  const spelt = symbolsIn(text, context);
  return find(undefined, false).filter(({ symbol }) => spelt.includes(symbol));
}

export function listCommand(text: string | undefined, flags: ListFlags, context: Context): number {
  const { stdout, stderr } = context.streams;
  try {
    const units = unitsFor(text, flags, catalogOf(context), context);
    const rows = units.map(({ symbol, names, dimension: letters, definition }) => [
      symbol,
      names[flags.lang],
      letters,
      definition ?? '',
    ]);
    stdout.write(context.json ? units.map(jsonLine).join('') : tabulate(rows));
    if (units.length === 0) stderr.write('No unit matches.\n');
    return 0;
  } catch (error) {
    throw error instanceof OpenUnitsError ? new Failure(`${error.problem}.`, EXIT_USAGE) : error;
  }
}
