import { OpenUnitsError } from '@openunits/core';
import { badOption } from '@openunits/core/toolkit';
import { cellText } from './cells.js';
import {
  chunksOf,
  findColumn,
  misalignment,
  missingColumn,
  openTable,
  type TableText,
} from './table.js';

/** A row's line, and its cells in the order asked for. */
export interface ColumnValues {
  readonly line: number;
  readonly cells: readonly string[];
}

/**
 * The named columns of each row of a small table. A row that leaves a required cell empty is left
 * out, and a malformed row throws.
 *
 * @example
 * ```ts
 * await readColumns('Item;Unit\nrod;ft', ['unit']); // [{ line: 2, cells: ['ft'] }]
 * ```
 */
export async function readColumns(
  text: TableText,
  required: readonly [string, ...string[]],
  optional: readonly string[] = [],
): Promise<ColumnValues[]> {
  for (const names of [required, optional])
    if (!Array.isArray(names) || names.some((name) => typeof name !== 'string'))
      throw badOption("The columns to read are a list of names, such as ['Unit']");
  const chunks = chunksOf(text);
  try {
    const table = await openTable(chunks, required[0]);
    const places = [...required, ...optional].map((name) => findColumn(table, name));
    const missing = required.find((_, index) => places[index] === undefined);
    if (missing !== undefined) throw missingColumn(missing);
    const records: ColumnValues[] = [];
    let index = 0;
    for await (const batch of table.batches)
      for (const row of batch) {
        if (index++ <= table.rowsAbove) continue;
        const problem = misalignment(row, 0, table);
        if (problem) throw new OpenUnitsError('syntax', `Line ${row.line}: ${problem}`);
        const cells = places.map((place) => cellText(row.pieces[place ?? -1]));
        if (required.every((_, at) => cells[at] !== '')) records.push({ line: row.line, cells });
      }
    return records;
  } finally {
    await chunks.return(undefined);
  }
}
