import { OpenUnitsError } from '@openunits/core';
import { assertText, badOption, quote } from '@openunits/core/toolkit';
import { isPadded, standsUnder } from './aligned.js';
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

const MOST_COLUMNS_LISTED = 30;

/** A table's text, whole or in chunks, as from `createReadStream(path, 'utf8')`. */
export type TableText = string | Iterable<string> | AsyncIterable<string>;

/** How a table is read. */
export interface TableOptions {
  /** One character. By default it is detected from the first 200 rows. */
  readonly delimiter?: string | undefined;
  /** The decimal sign. By default the column's first unambiguous number decides. */
  readonly decimal?: '.' | ',' | undefined;
  /** Sees each filled cell of the column first. An error that it returns refuses that row. */
  readonly checkCell?: ((cell: string) => OpenUnitsError | undefined) | undefined;
}

/** Calls `read` with the chunks of `text`, and closes their source however it ends. */
export async function* withChunks<Item>(
  text: TableText,
  read: (chunks: AsyncGenerator<string>) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  const chunks = chunksOf(text);
  try {
    yield* read(chunks);
  } finally {
    await chunks.return(undefined);
  }
}

export async function* chunksOf(text: TableText): AsyncGenerator<string> {
  const isChunked = [Symbol.iterator, Symbol.asyncIterator].some((key) => key in Object(text));
  for await (const chunk of typeof text !== 'string' && isChunked ? text : [text]) {
    // Bytes are refused, since a chunk may end inside a character.
    if (typeof chunk !== 'string')
      throw new OpenUnitsError('syntax', 'Expected a table as text, whole or in chunks', {
        reason: 'not-text',
      });
    yield chunk;
  }
}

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
  if (rival !== undefined) throw badOption(`The table has several columns called ${quote(name)}`);
  return column;
}

export function missingColumn(name: string, table?: Candidate, option = 'column'): OpenUnitsError {
  return new OpenUnitsError('syntax', `The table has no column ${quote(name)}`, {
    reason: 'bad-option',
    option: table && { name: option, values: table.header.slice(0, MOST_COLUMNS_LISTED) },
  });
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
  assertText(name);
  if (!/^[^"\r\n]$/.test(hints.delimiter ?? ','))
    throw badOption('The `delimiter` option is one character, and no quote or line end');
  if (!/^[.,]$/.test(hints.decimal ?? '.')) throw badOption('The `decimal` option is "." or ","');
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
