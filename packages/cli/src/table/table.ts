import { quote } from '@openunits/core/toolkit';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { isPadded, standsUnder } from './aligned.js';
import { cellText } from './cells.js';
import { headerKey, type Candidate } from './header.js';
import { chooseLayout, isBlank, type Layout, type LayoutHints } from './layout.js';
import { RowScanner, type Cut, type Row } from './rows.js';

/** How many rows decide the layout. The header is one of them. */
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 1 << 20;
/**
 * Small batches are freed while still in the garbage collector's young generation, which is fast.
 */
const BATCH_ROWS = 256;
/** If this many rows all end in a spare delimiter, it is the file's format and not an error. */
const ROWS_THAT_MAKE_A_HABIT = 5;

/** A table whose header is found, and whose rows are yet to be read. */
export interface Table extends Layout {
  /** The place of the column that was asked for. */
  readonly column: number;
  /** How many cells a row may have. */
  readonly width: number;
  /**
   * Whether the cells line up under the column's name. If so, a row whose cell does not is refused.
   */
  readonly isFixed: boolean;
  /** Every row, the header and what stands above it included. */
  readonly batches: AsyncIterable<readonly Row[]>;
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
function widthOf({ header, delimiter, below }: Layout): number {
  const rows = below.filter((row) => !isBlank(row));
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
  hints: LayoutHints = {},
): Promise<Table> {
  let [sample, isWhole] = ['', false];
  while (
    !isWhole &&
    sample.length < SAMPLE_LENGTH &&
    sample.split(/\r\n?|\n/, SAMPLE_ROWS + 1).length <= SAMPLE_ROWS
  ) {
    const next = await chunks.next();
    if (next.done) isWhole = true;
    else sample += next.value;
  }
  const firstRows = (cut: Cut): Row[] => {
    const scanner = new RowScanner(cut);
    const rows = scanner.scan(sample, SAMPLE_ROWS);
    return isWhole ? [...rows, ...scanner.scan(undefined, SAMPLE_ROWS - rows.length)] : rows;
  };
  const found = chooseLayout(firstRows, name, hints);
  const column = found && findColumn(found, name);
  if (!found || column === undefined) throw missingColumn(name, found);
  const scanner = new RowScanner(found);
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
  const { aligned = false, headerPieces, below } = found;
  const isFixed =
    aligned &&
    isPadded(headerPieces) &&
    below.filter(({ pieces }) => standsUnder(headerPieces, pieces, column)).length >
      below.length / 2;
  return { ...found, column, isFixed, width: widthOf(found), batches: batches() };
}

/** Why the cells of `row` up to the place `last` cannot be trusted, if they cannot. */
export function misalignment(row: Row, last: number, table: Table): string | undefined {
  if (row.unclosed) return 'A quote in the row is never closed';
  const { width, aligned, isFixed, headerPieces, column } = table;
  const { length } = row.pieces;
  const fits = aligned
    ? length === width &&
      !(isFixed && isPadded(row.pieces) && !standsUnder(headerPieces, row.pieces, column))
    : length > last && length <= width;
  if (fits || isBlank(row)) return undefined;
  if (aligned) return 'The cells of the row do not line up with the names of the header';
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
