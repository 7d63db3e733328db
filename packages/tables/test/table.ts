import { format } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import { convertColumn, translateColumn } from '../src/index.js';

/** The whole of a streamed table: its text, its rows of data, and the messages. */
async function collect(batches) {
  const [all, notes] = [[], []];
  for await (const batch of batches) {
    all.push(...batch.rows);
    notes.push(...batch.rows.flatMap((row) => row.notes ?? []), ...batch.notes);
  }
  const refused = all.filter(({ outcome }) => outcome?.error);
  return {
    text: all.map(({ text }) => `${text}\n`).join(''),
    rows: all.filter(({ input }) => input !== undefined),
    errors: refused.map(({ line, outcome }) => `line ${line}: ${outcome.error.message}`),
    notes,
  };
}

export const converted = (input, column, to, options = {}) =>
  collect(convertColumn(input, { column, to, ...options }));

/** Respells everyday text as standard text. */
export const translated = (input, column, options = {}) =>
  collect(
    translateColumn(input, (cell) => ({ output: format(fromEveryday(cell, options)) }), {
      column,
      everyday: true,
      decimal: options.decimal,
      delimiter: options.delimiter,
      strict: options.strict,
    }),
  );
