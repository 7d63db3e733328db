import { columnConverter, type ConvertOptions } from '@openunits/calculator';
import { assertText, badOption, quote } from '@openunits/core/toolkit';
import { CellConverter } from './cell-converter.js';
import { cellText } from './cells.js';
import { noteOnDifferences, statesDifference, withDelta } from './differences.js';
import { LaterHeaders } from './later-headers.js';
import { MissingValues } from './missing.js';
import { DECIMAL_OPTION, NumberStyle } from './numbers.js';
import { assertOptions, type OptionTypes } from './options.js';
import type { TableBatch, TableNote, TableRow } from './results.js';
import { rewriteTable } from './rewrite.js';
import { scaleIn, splitScale, withPlainScale } from './scales.js';
import { faultIn, HeadingReader } from './stated-units.js';
import {
  findColumn,
  missingColumn,
  openTable,
  withChunks,
  type TableOptions,
  type TableText,
} from './table.js';
import { noteOnScale, noteOnUnitColumn } from './unapplied.js';
import { findSubheadings, type Subheading } from './units-row.js';

/** The options of {@link convertColumn}. Those of the calculator, such as `region`, apply too. */
export interface ConvertColumnOptions extends ConvertOptions, TableOptions {
  /** The name of the column to convert, in any case. */
  readonly column: string;
  /** The unit of the new column. */
  readonly to: string;
  /** The unit of every row, with any scale: `'1000 t'`. */
  readonly unit?: string | undefined;
  /** The name of the column that holds each row's unit. */
  readonly unitColumn?: string | undefined;
  /** Whether the row under the header holds units. By default it is detected. */
  readonly unitsRow?: boolean | undefined;
  /** Cells that mark a missing value, such as `'-9999'`, besides `NA` and the like. */
  readonly missing?: readonly string[] | undefined;
}

const OPTIONS: OptionTypes<ConvertColumnOptions> = {
  column: 'string',
  to: 'string',
  unit: 'string',
  unitColumn: 'string',
  unitsRow: 'boolean',
  checkCell: 'function',
  onNotes: 'function',
  missing: 'other',
  delimiter: 'other',
  decimal: 'other',
  precision: 'other',
  reciprocal: 'other',
  angle: 'other',
  atmosphere: 'other',
  region: 'other',
  strict: 'other',
  ton: 'other',
  dollar: 'other',
  spellings: 'other',
  unknown: 'other',
  definitions: 'other',
};

function assertUnit(option: string, text: string, options: ConvertOptions): void {
  const fault = faultIn(text, options);
  if (fault?.reason === 'bad-option') throw fault;
  if (fault)
    throw badOption(
      `The \`${option}\` option ${quote(text)} must be one unit: ${fault.message.replace(/\.$/, '')}`,
    );
}

/** Reads the rows under the header, and returns the new column's cell for each. */
function readSubheadings(
  rows: readonly Subheading[],
  headings: HeadingReader,
  to: string,
  notes: TableNote[],
): string[] {
  const ofUnits =
    rows.find(({ label }) => headings.fits(label)) ?? rows.find(({ label }) => label !== '');
  return rows.map((row) => {
    const { line, cell, label } = row;
    const isRead =
      (row === ofUnits || scaleIn(label) !== undefined) &&
      headings.readLabel('the row of units', label);
    if (!isRead && label !== '')
      notes.push({
        kind: 'remark',
        message: `${quote(cell)} on line ${line} is taken for a remark under the header.`,
      });
    if (row !== ofUnits) return '';
    return /^\(.*\)$|^\[.*\]$/.test(cell) ? cell.charAt(0) + to + cell.slice(-1) : to;
  });
}

function noteOnSign({ written, sign }: NumberStyle, isContinental: boolean): TableNote | undefined {
  if (written === undefined || written === sign) return undefined;
  if (sign === undefined && !(isContinental && written === '.')) return undefined;
  const message = sign
    ? `Results have the decimal sign "${written}", since the column showed its own only later.`
    : 'The file has no clear decimal sign, so a point is written.';
  return { kind: 'written-sign', message, option: DECIMAL_OPTION };
}

/**
 * Streams a table back with one column's values in the unit `to`, in a new column beside it. A row
 * that cannot be converted stays, with its refusal. A fault in the whole table throws.
 *
 * @example
 * ```ts
 * const lines = [];
 * for await (const { rows } of convertColumn('L (ft)\n10', { column: 'L (ft)', to: 'm' }))
 *   lines.push(...rows.map(({ text }) => text));
 * lines; // ['L (ft),L (m)', '10,3.048']
 * ```
 */
export function convertColumn(
  text: TableText,
  options: ConvertColumnOptions,
): AsyncGenerator<TableBatch> {
  return withChunks(text, (chunks) => convertChunks(chunks, options));
}

async function* convertChunks(
  chunks: AsyncGenerator<string>,
  tableOptions: ConvertColumnOptions,
): AsyncGenerator<TableBatch> {
  assertOptions(tableOptions, OPTIONS);
  const {
    column,
    to,
    unit,
    unitColumn,
    unitsRow,
    missing: named,
    delimiter,
    checkCell,
    ...options
  } = tableOptions;
  assertText(to);
  // A bad option, such as `precision: 0`, throws here once and not on each row.
  columnConverter('1', '1', options);
  assertUnit('to', to, options);
  if (unit !== undefined) assertUnit('unit', withPlainScale(unit), options);
  // `NumberStyle` rewrites each number with a decimal point before it is converted.
  const plain = { ...options, decimal: '.' } as const;
  const table = await openTable(chunks, column, { delimiter, decimal: options.decimal });
  const needs = unitColumn === undefined ? undefined : findColumn(table, unitColumn);
  if (unitColumn !== undefined && needs === undefined)
    throw missingColumn(unitColumn, table, 'unitColumn');
  const name = table.header[table.column] ?? '';
  const missing = new MissingValues(named);
  const headings = new HeadingReader(to, unit, (unit ?? unitColumn) !== undefined, plain);
  const bare = headings.readHeader(name);
  if (needs !== undefined && needs !== table.column)
    headings.readUnitHeader(table.header[needs] ?? '');
  const under = findSubheadings(table, {
    fits: (label) => headings.fits(label),
    isMissing: (cell) => missing.has(cell),
    isUnitsRow: unitsRow,
  });
  const remarks: TableNote[] = [];
  const subheadings = readSubheadings(under, headings, to, remarks);
  yield { rows: [], notes: remarks };
  const labels = [name, ...under.map(({ label }) => label)];
  const isStatedByOption = [to, unit ?? ''].some(statesDifference);
  const isDifference = isStatedByOption || labels.some(statesDifference);
  // Files delimited by semicolons usually have a decimal comma.
  const isContinental = table.delimiter === ';';
  const numbers = new NumberStyle(options.decimal, !isContinental && !options.strict);
  const target = isDifference ? withDelta(to, plain) : to;
  const converter = new CellConverter(
    target,
    headings.stated,
    isDifference,
    numbers,
    missing,
    plain,
  );
  const later = new LaterHeaders(
    table,
    [table.column, needs ?? table.column],
    under.map(({ cell }) => cell),
  );
  const work = (cell: string, pieces: readonly string[]): TableRow['outcome'] =>
    later.check(cell, pieces) ??
    converter.convert(cell, needs === undefined ? '' : cellText(pieces[needs]));
  const batches = rewriteTable(table, {
    work,
    checkCell,
    numbers,
    needs,
    subheadings,
    isNumeric: true,
    name: `${bare} (${to})`.trim(),
  });
  let onScale = noteOnScale(table.above.map(({ raw }) => raw).join('\n'), 'above the header');
  for await (const batch of batches) {
    for (const { input, outcome, text, line } of batch.rows)
      if (input !== undefined && !(outcome && 'output' in outcome))
        onScale ??= noteOnScale(text, `on line ${line}`);
    yield batch;
  }
  const { everywhere } = headings.stated;
  const notes = [
    ...(isStatedByOption
      ? []
      : labels.map((label) => noteOnDifferences(label, isDifference, to, plain))),
    everywhere.some((each) => splitScale(each.unit)) ? undefined : onScale,
    needs === undefined ? noteOnUnitColumn(table, (cell) => headings.fits(cell)) : undefined,
    ...headings.notes,
    missing.note(),
    noteOnSign(numbers, isContinental),
  ];
  yield { rows: [], notes: notes.filter((note) => note !== undefined) };
}
