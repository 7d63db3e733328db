import { catalogOf, type Language } from '@openunits/catalog';
import { OpenUnitsError } from '@openunits/core';
import { toSides, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import type { Context } from '../context.js';
import { EXIT_USAGE, Failure } from '../failure.js';
import { jsonLine, tabulate } from '../io/messages.js';
import { measures } from './quantities.js';

export interface ListFlags {
  readonly dimension?: string;
  readonly lang: Language;
}

/** The units that an everyday spelling is made of: `Wh` for `kWh`, `m` for `metres`. */
function symbolsIn(text: string, context: Context): string[] {
  const { above = [], below = [] } =
    unlessRefused(() => toSides(fromEveryday(text, context), context)) ?? {};
  return [...above, ...below].flatMap((factor) => (factor.type === 'unit' ? [factor.symbol] : []));
}

export function listCommand(
  text: string | undefined,
  { dimension, lang }: ListFlags,
  context: Context,
): number {
  const catalog = catalogOf(context);
  const { stdout, stderr } = context.streams;
  try {
    // A quantity's name, such as "pressure", stands for the units that measure it.
    const quantity = dimension ? catalog.quantity(dimension) : undefined;
    const query = { dimension: quantity?.dimension ?? dimension };
    const matches = catalog.findUnits({ ...query, text });
    const spelt = matches.length === 0 && text !== undefined ? symbolsIn(text, context) : [];
    const units = [
      ...matches,
      ...catalog.findUnits(query).filter(({ symbol }) => spelt.includes(symbol)),
    ].filter(({ symbol }) => !quantity || measures(symbol, quantity.names.en, catalog, context));
    const rows = units.map(({ symbol, names, dimension: letters, definition }) => [
      symbol,
      names[lang],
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
