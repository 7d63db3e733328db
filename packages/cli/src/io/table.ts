import { isRecord, quote } from '@openunits/core/toolkit';
import { parse, type Options } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { pipeline, Readable } from 'node:stream';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { chooseHeader, type Candidate } from './header.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header may stand, below titles and notes. */
const MOST_ROWS_ABOVE = 100;
const SAMPLE_LENGTH = 1 << 20;
/** A quote that is never closed would otherwise draw the rest of the file into memory. */
const LONGEST_ROW = 1 << 23;

const LENIENT: Options = {
  relax_column_count: true,
  relax_quotes: true,
  record_delimiter: ['\r\n', '\n', '\r'],
  max_record_size: LONGEST_ROW,
};

/** A row, with the line that it starts on and its text as it stood. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  readonly raw: string;
}

/** Where a table's header stands. */
export interface Layout extends Candidate {
  /** The place of the column that was asked for. */
  readonly column: number;
}

export interface Table extends Layout {
  /** Every row, the header and what stands above it included. */
  readonly rows: AsyncIterable<Row>;
}

/** The text of a cell. After a padded delimiter, the parser leaves its quotes on. */
export function unpadded(cell: string): string {
  return cell.replace(/^ +"([^"]*)" *$/, '$1').trim();
}

/** Headers are equal whatever their case, their padding or their word separator. */
function headerKey(name: string): string {
  return unpadded(name)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');
}

/** By its code, since the streaming and the synchronous parser each have their own class. */
function isCsvError(error: unknown): boolean {
  return isRecord(error) && String(error['code']).startsWith('CSV_');
}

function firstRows(sample: string, delimiter: string): string[][] {
  const rows: string[][] = [];
  try {
    parseAll(sample, {
      ...LENIENT,
      delimiter,
      to: MOST_ROWS_ABOVE,
      on_record: (cells: string[]) => void rows.push(cells),
    });
  } catch (error) {
    // The sample may end inside a quoted cell.
    if (!isCsvError(error)) throw error;
  }
  return rows;
}

function findLayout(sample: string, name: string, delimiters: readonly string[]): Layout {
  const rows = delimiters.flatMap((delimiter) =>
    firstRows(sample, delimiter).map((header, rowsAbove) => ({ delimiter, header, rowsAbove })),
  );
  const key = headerKey(name);
  const found = chooseHeader(
    rows.filter(({ header }) => header.some((cell) => headerKey(cell) === key)),
  );
  if (!found) {
    const [widest] = rows.sort((a, b) => b.header.length - a.header.length);
    const columns = widest
      ? ` Its columns are ${widest.header.slice(0, 30).map(quote).join(', ')}.`
      : '';
    throw new Failure(`The table has no column ${quote(name)}.${columns}`, EXIT_USAGE);
  }
  const places = (matches: (cell: string) => boolean): number[] =>
    found.header.flatMap((cell, index) => (matches(cell) ? [index] : []));
  const exact = places((cell) => cell === name);
  const [column = 0, rival] = exact.length > 0 ? exact : places((cell) => headerKey(cell) === key);
  if (rival !== undefined)
    throw new Failure(`The table has several columns called ${quote(name)}.`, EXIT_USAGE);
  return { ...found, column };
}

async function* readRows(chunks: AsyncIterable<string>, delimiter: string): AsyncGenerator<Row> {
  let line = 1;
  // Lines are counted as rows are parsed, since an error discards the rows that wait to be read.
  const toRow = ({ record, raw }: { record: string[]; raw: string }): Row => {
    const row = { line, cells: record, raw: raw.replace(/\r?\n?$/, '') };
    line += 1 + (row.raw.match(/\r\n|\n|\r/g)?.length ?? 0);
    return row;
  };
  const parser = parse({
    ...LENIENT,
    delimiter,
    raw: true,
    on_record: toRow as unknown as (cells: string[]) => string[],
  });
  try {
    // An error reaches this reader through the parser, so the callback has nothing to do.
    yield* pipeline(
      Readable.from(chunks, { objectMode: false }),
      parser,
      () => undefined,
    ) as AsyncIterable<Row>;
  } catch (error) {
    if (!isCsvError(error)) throw error;
    throw new Failure(
      `The table cannot be read from line ${line} on: a quote is never closed, or a row is too long.`,
      EXIT_REFUSED,
    );
  }
}

/** Finds the delimiter and the header from the start of the text, and streams the rows. */
export async function openTable(
  chunks: AsyncGenerator<string>,
  column: string,
  delimiter?: string,
): Promise<Table> {
  let sample = '';
  while (
    sample.length < SAMPLE_LENGTH &&
    sample.split('\n', MOST_ROWS_ABOVE + 1).length <= MOST_ROWS_ABOVE
  ) {
    const next = await chunks.next();
    if (next.done) break;
    sample += next.value;
  }
  const layout = findLayout(sample, column, delimiter === undefined ? DELIMITERS : [delimiter]);
  async function* everything(): AsyncGenerator<string> {
    yield sample;
    yield* chunks;
  }
  return { ...layout, rows: readRows(everything(), layout.delimiter) };
}

/** The named columns of each row, in the order asked for. Rows that lack a required cell are left out. */
export async function readRecords(
  chunks: AsyncGenerator<string>,
  required: readonly [string, ...string[]],
  optional: readonly string[],
): Promise<string[][]> {
  const { header, rowsAbove, rows } = await openTable(chunks, required[0]);
  const places = [...required, ...optional].map((name) =>
    header.findIndex((cell) => headerKey(cell) === headerKey(name)),
  );
  const missing = required.find((_, index) => places[index] === -1);
  if (missing !== undefined)
    throw new Failure(`The table has no column ${quote(missing)}.`, EXIT_USAGE);
  const records: string[][] = [];
  for await (const { cells } of rows)
    records.push(places.map((place) => cells[place]?.trim() ?? ''));
  return records
    .slice(rowsAbove + 1)
    .filter((record) => required.every((_, index) => record[index] !== ''));
}
