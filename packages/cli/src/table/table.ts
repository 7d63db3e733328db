import { quote } from '@openunits/core/toolkit';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { cellText } from './cells.js';
import { chooseHeader, headerKey, type Candidate } from './header.js';
import { RowScanner, type Row } from './rows.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header may stand, below titles and notes. */
const MOST_ROWS_ABOVE = 100;
const SAMPLE_LENGTH = 1 << 20;
/** A small batch is gone before the garbage collector would have to move it. */
const BATCH_ROWS = 256;
/** With this many rows that all end in a spare delimiter, that is the file's habit. */
const ROWS_THAT_MAKE_A_HABIT = 5;

/** A table whose header is found, and whose rows are yet to be read. */
export interface Table extends Candidate {
  /** The place of the column that was asked for. */
  readonly column: number;
  /** How many cells a row may have. */
  readonly width: number;
  /** Every row, the header and what stands above it included. */
  readonly batches: AsyncIterable<readonly Row[]>;
}

function isBlank({ pieces }: Row): boolean {
  return pieces.every((piece) => cellText(piece) === '');
}

/** The place of the column called `name`, if there is one. */
export function findColumn({ header }: Candidate, name: string): number | undefined {
  const places = (matches: (cell: string) => boolean): number[] =>
    header.flatMap((cell, index) => (matches(cell) ? [index] : []));
  const exact = places((cell) => cell === name);
  const [column, rival] =
    exact.length > 0 ? exact : places((cell) => headerKey(cell) === headerKey(name));
  if (rival !== undefined)
    throw new Failure(`The table has several columns called ${quote(name)}.`, EXIT_USAGE);
  return column;
}

export function missingColumn(name: string, table?: Candidate): Failure {
  const columns = table
    ? ` Its columns are ${table.header.slice(0, 30).map(quote).join(', ')}.`
    : '';
  return new Failure(`The table has no column ${quote(name)}.${columns}`, EXIT_USAGE);
}

/** The header's width, or more if every row ends in spare delimiters and none looks cut at a comma. */
function widthOf({ header, delimiter }: Candidate, data: readonly Row[]): number {
  const rows = data.filter((row) => !isBlank(row));
  const width = rows[0]?.pieces.length ?? 0;
  const isHabit =
    rows.every(
      ({ pieces }) => pieces.length === width && pieces.slice(header.length).join('').trim() === '',
    ) &&
    (rows.length >= ROWS_THAT_MAKE_A_HABIT ||
      delimiter !== ',' ||
      !rows.some(({ raw }) => /\d,\d|, /.test(raw)));
  return isHabit ? Math.max(width, header.length) : header.length;
}

/** Finds the delimiter and the header from the start of the text, and streams the rows. */
export async function openTable(
  chunks: AsyncGenerator<string>,
  name: string,
  delimiter?: string,
): Promise<Table> {
  let [sample, isWhole] = ['', false];
  while (
    !isWhole &&
    sample.length < SAMPLE_LENGTH &&
    sample.split(/\r\n?|\n/, MOST_ROWS_ABOVE + 1).length <= MOST_ROWS_ABOVE
  ) {
    const next = await chunks.next();
    if (next.done) isWhole = true;
    else sample += next.value;
  }
  const firstRows = (each: string): Row[] => {
    const scanner = new RowScanner(each);
    const rows = scanner.scan(sample, MOST_ROWS_ABOVE);
    return isWhole ? [...rows, ...scanner.scan(undefined, MOST_ROWS_ABOVE - rows.length)] : rows;
  };
  const candidates = (delimiter === undefined ? DELIMITERS : [delimiter]).flatMap((each) =>
    firstRows(each).map(({ pieces }, rowsAbove) => ({
      delimiter: each,
      header: pieces.map(cellText),
      rowsAbove,
    })),
  );
  const found = chooseHeader(candidates, name);
  const column = found && findColumn(found, name);
  if (!found || column === undefined)
    throw missingColumn(name, candidates.sort((a, b) => b.header.length - a.header.length)[0]);
  const scanner = new RowScanner(found.delimiter);
  async function* batches(): AsyncGenerator<Row[]> {
    yield isWhole ? [...scanner.scan(sample), ...scanner.scan()] : scanner.scan(sample);
    for await (const chunk of chunks)
      for (
        let rows = scanner.scan(chunk, BATCH_ROWS);
        rows.length > 0;
        rows = scanner.scan('', BATCH_ROWS)
      )
        yield rows;
    yield scanner.scan();
  }
  const width = widthOf(found, firstRows(found.delimiter).slice(found.rowsAbove + 1));
  return { ...found, column, width, batches: batches() };
}

/** Why the cells of `row` up to the place `last` cannot be trusted, if they cannot. */
export function misalignment(row: Row, last: number, { width }: Table): string | undefined {
  if (row.unclosed) return 'A quote in the row is never closed';
  const { length } = row.pieces;
  if ((length > last && length <= width) || isBlank(row)) return undefined;
  return length > width
    ? 'The row has more cells than the header. A cell that holds the delimiter needs quotes'
    : 'The row has fewer cells than the header, or a stray quote';
}

/** A row's line, and its cells in the order asked for. */
export interface NamedRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** The named columns of each row. Rows that lack a required cell are left out. */
export async function readRecords(
  chunks: AsyncGenerator<string>,
  required: readonly [string, ...string[]],
  optional: readonly string[],
): Promise<NamedRow[]> {
  const table = await openTable(chunks, required[0]);
  const places = [...required, ...optional].map((name) => findColumn(table, name));
  const missing = required.find((_, index) => places[index] === undefined);
  if (missing !== undefined) throw missingColumn(missing);
  const records: NamedRow[] = [];
  let index = 0;
  for await (const batch of table.batches)
    for (const row of batch) {
      if (index++ <= table.rowsAbove) continue;
      const problem = misalignment(row, 0, table);
      if (problem) throw new Failure(`Line ${row.line}: ${problem}.`, EXIT_REFUSED);
      const cells = places.map((place) => cellText(row.pieces[place ?? -1]));
      if (required.every((_, at) => cells[at] !== '')) records.push({ line: row.line, cells });
    }
  return records;
}
