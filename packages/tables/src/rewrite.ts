import { OpenUnitsError } from '@openunits/core';
import { linesOf } from '@openunits/core/internal';
import { quote } from '@openunits/core/toolkit';
import { isPadded } from './aligned.js';
import { cellText, insertCell, unguarded, writeCell } from './cells.js';
import { completed } from './layout.js';
import { DECIMAL_OPTION, type NumberStyle } from './numbers.js';
import {
  type CellRefusal,
  type CellResult,
  type TableBatch,
  type TableNote,
  type TableRow,
} from './results.js';
import type { Row } from './rows.js';
import { misalignment, type Table, type TableOptions } from './table.js';

/** The work on each cell. */
export interface CellWork extends Pick<TableOptions, 'checkCell'> {
  /** Undefined if there is nothing to convert. */
  readonly work: (cell: string, pieces: readonly string[]) => CellResult | CellRefusal | undefined;
  /** Shown each batch of cells first, to learn the decimal sign. */
  readonly numbers?: NumberStyle | undefined;
}

/** The column that a table gains. */
export interface NewColumn extends CellWork {
  readonly name: string;
  readonly isNumeric?: boolean;
  /** Its cells in the rows under the header that hold no data, such as a row of units. */
  readonly subheadings?: readonly string[];
  /** The place of any other column that the work needs. */
  readonly needs?: number | undefined;
}

const MOST_ROWS_SAMPLED = 500;
const MOST_NOTES = 5;
/** Room for 15 digits, a sign and a point. */
const ALIGNED_WIDTH = 17;
/** A line that is drawn across an aligned table. */
const RULE = /^[-=_+ ]*$/;

function outcomeOf(
  input: string,
  pieces: readonly string[],
  { checkCell, work }: CellWork,
): TableRow['outcome'] {
  if (input === '') return undefined;
  const error = checkCell?.(input);
  return error ? { error, text: input } : work(input, pieces);
}

/** Works on one expression a line, and gives one result a line. */
export async function* rewriteLines(
  chunks: AsyncIterable<string>,
  cells: CellWork,
): AsyncGenerator<TableBatch> {
  let line = 0;
  for await (const batch of linesOf(chunks)) {
    const inputs = batch.map((text) => text.trim());
    for (const input of inputs) cells.numbers?.observe(input);
    const rows = inputs.map((input): TableRow => {
      const outcome = outcomeOf(input, [], cells);
      const text = outcome && 'output' in outcome ? outcome.output : '';
      return { line: ++line, text, input, outcome };
    });
    yield { rows, notes: [] };
  }
}

/** A name for the new column that the header does not have yet. */
function unusedName(header: readonly string[], wanted: string): string {
  let name = wanted;
  for (let copy = 2; header.includes(name); copy++) name = `${wanted}_${copy}`;
  return name;
}

/** Warns when two stray quotes, such as inch signs, join several rows into one valid CSV cell. */
function notesOnJoinedRows(
  { raw, line }: Row,
  { delimiter, header }: Table,
): TableNote[] | undefined {
  const lines = raw.split(/\r\n|\n|\r/);
  const looksLikeRow = (text: string): boolean => text.split(delimiter).length === header.length;
  if (lines.length === 1 || header.length === 1 || !lines.every(looksLikeRow)) return undefined;
  const message = `Lines ${line} to ${line + lines.length - 1} look like rows, but quotes make them one.`;
  return [{ kind: 'joined-rows', message }];
}

/**
 * Writes the new column's cells. In an aligned table an empty cell is `NA`, or later cells would
 * shift left.
 */
function cellWriter(table: Table, name: string): (text: string, isNumber: boolean) => string {
  const { delimiter, aligned, headerPieces } = table;
  if (!aligned) return (text, isNumber) => writeCell(text, delimiter, isNumber);
  const width = isPadded(headerPieces) ? Math.max(ALIGNED_WIDTH, name.length + 2) : 0;
  return (text, isNumber) => writeCell(text || 'NA', delimiter, isNumber).padStart(width);
}

/** Gives a table back with a new column beside the one that it was opened for. */
export async function* rewriteTable(table: Table, added: NewColumn): AsyncGenerator<TableBatch> {
  const { column, delimiter, header } = table;
  const { numbers, subheadings = [] } = added;
  const name = unusedName(header, added.name);
  const headings = [name, ...subheadings];
  const write = cellWriter(table, name);
  const last = Math.max(column, added.needs ?? 0);
  const filled = header.findLastIndex((name) => name !== '') + 1;
  let [place, hasData, shortRows] = [-table.rowsAbove, false, 0];
  for await (const cut of table.batches) {
    const rows = table.aligned
      ? cut.map((row, index) => (place + index > 0 ? completed(row, table) : row))
      : cut;
    const inputs = rows.map(({ pieces }) => unguarded(cellText(pieces[column])));
    const firstData = Math.max(0, headings.length - place);
    for (const input of inputs.slice(firstData)) numbers?.observe(input);
    // Other columns show the decimal sign where this one does not.
    if (numbers && !hasData && !numbers.sign)
      numbers.observeOthers(
        rows
          .slice(firstData, firstData + MOST_ROWS_SAMPLED)
          .flatMap(({ pieces }) => pieces.map(cellText)),
        delimiter,
      );
    hasData ||= rows.length > firstData;
    const rewritten = rows.map((row, index): TableRow => {
      const { line, raw, pieces } = row;
      const withCell = (cell?: string, isNumber = false): string =>
        cell === undefined || column >= pieces.length
          ? raw
          : insertCell(row, column, delimiter, write(cell, isNumber));
      const isEmpty = table.aligned ? pieces.length === 1 && RULE.test(raw) : raw === '';
      const heading = place >= 0 && !isEmpty ? headings[place] : undefined;
      if (place++ < headings.length || isEmpty)
        return { line, text: withCell(heading), input: undefined, outcome: undefined };
      const input = inputs[index] ?? '';
      const problem = misalignment(row, last, table);
      const outcome = problem
        ? { error: new OpenUnitsError('syntax', problem), text: input }
        : outcomeOf(input, pieces, added);
      const result = outcome && 'output' in outcome ? outcome : undefined;
      const isNumber = result?.digits !== undefined;
      let notes = rows[index + 1]?.line === line + 1 ? undefined : notesOnJoinedRows(row, table);
      if (isNumber && pieces.length < filled && shortRows++ < MOST_NOTES) {
        const message = `Line ${line} has fewer cells than the header, which were taken for the first ones.`;
        notes = [...(notes ?? []), { kind: 'short-row', message }];
      }
      // Leave a malformed row unchanged: the new cell might land inside a value such as `1,5`.
      const text = problem ? raw : withCell(result?.output ?? '', isNumber);
      return { line, text, input, outcome, notes };
    });
    yield { rows: rewritten, notes: [] };
  }
  if (numbers?.assumedIn !== undefined && !numbers.sign && (delimiter !== ',' || added.isNumeric)) {
    const message = `The point in ${quote(numbers.assumedIn)} was taken for a decimal sign.`;
    yield { rows: [], notes: [{ kind: 'assumed-point', message, option: DECIMAL_OPTION }] };
  }
}
