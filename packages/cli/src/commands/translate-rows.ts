import { OpenUnitsError } from '@openunits/core';
import { BoundedCache, escapeControls, quote } from '@openunits/core/toolkit';
import { EXIT_REFUSED, Failure } from '../failure.js';
import { linesOf } from '../io/lines.js';
import { errorAsJson, jsonLine } from '../io/messages.js';
import { BEYOND_LATIN1, type Write } from '../io/output.js';
import type { Report } from '../io/report.js';

const BATCH_LENGTH = 1 << 16;
const LONGEST_KEPT_INPUT = 200;

/** One run over many rows. */
export interface Job {
  readonly translate: (text: string) => string;
  readonly write: Write;
  readonly report: Report;
  readonly json: boolean;
  readonly latin1: boolean;
  /** Whether the output is shown on a terminal, where passed-through text must not steer it. */
  readonly onTerminal: boolean;
}

/** Returns a function that gives a row's result: empty if it is refused, or with --json its whole line. */
function rowTranslator({
  translate,
  report,
  json,
}: Job): (line: number, input: string, fault?: OpenUnitsError) => string {
  const outcomes = new BoundedCache<string | OpenUnitsError>();
  const attempt = (input: string): string | OpenUnitsError => {
    try {
      return translate(input);
    } catch (error) {
      if (error instanceof OpenUnitsError) return error;
      throw error;
    }
  };
  const remember = (input: string): string | OpenUnitsError =>
    input.length > LONGEST_KEPT_INPUT ? attempt(input) : outcomes.set(input, attempt(input));
  return (line, cell, fault) => {
    const input = cell.trim();
    const outcome = fault ?? (input === '' ? '' : (outcomes.get(input) ?? remember(input)));
    if (typeof outcome !== 'string') {
      report.refuse(line, input, outcome);
      return json ? jsonLine({ line, input, error: errorAsJson(outcome) }) : '';
    }
    if (input !== '') report.accept();
    return json ? jsonLine({ line, input, output: outcome }) : outcome;
  };
}

/** Translates one expression a line, and writes one result a line. */
export async function translateLines(chunks: AsyncIterable<string>, job: Job): Promise<void> {
  const translateRow = rowTranslator(job);
  let line = 0;
  for await (const batch of linesOf(chunks)) {
    await job.write(
      batch.map((text) => translateRow(++line, text) + (job.json ? '' : '\n')).join(''),
    );
  }
}

/** A name for the new column that the header does not have yet. */
function newColumnName(header: readonly string[], wanted: string): string {
  let name = wanted;
  for (let copy = 2; header.includes(name); copy++) name = `${wanted}_${copy}`;
  return name;
}

/** Writes a table back with the translation of one column in a new column beside it. */
export async function translateTable(
  chunks: AsyncGenerator<string>,
  { column, delimiter, to }: { column: string; delimiter: string | undefined; to: string },
  job: Job,
): Promise<void> {
  const [{ openTable, unpadded }, { insertCell, unguarded, writeCell }] = await Promise.all([
    import('../io/table.js'),
    import('../io/cells.js'),
  ]);
  const table = await openTable(chunks, column, delimiter);
  const translateRow = rowTranslator(job);
  const misaligned = new OpenUnitsError(
    'syntax',
    'The row has more cells than the header, so its unit cannot be found. A cell that holds the delimiter needs quotes',
  );
  const cells = new BoundedCache<string>();
  const cellFor = (text: string): string =>
    cells.get(text) ?? cells.set(text, writeCell(text, table.delimiter));

  let index = 0;
  let batch = '';
  for await (const row of table.rows) {
    const place = index++ - table.rowsAbove;
    const unit = unpadded(row.cells[table.column] ?? '');
    const hasUnit = place >= 0 && table.column < row.cells.length && row.raw !== '';
    const overflows = row.cells.slice(table.header.length).some((cell) => cell.trim() !== '');
    const result =
      hasUnit && place > 0
        ? translateRow(row.line, unguarded(unit), overflows ? misaligned : undefined)
        : '';
    if (job.json) batch += result;
    else {
      const added = place === 0 ? newColumnName(table.header, `${unit}_${to}`) : result;
      const text = hasUnit && !overflows ? insertCell(row, table, cellFor(added)) : row.raw;
      const foreign = job.latin1 && BEYOND_LATIN1.exec(text)?.[0];
      if (foreign)
        throw new Failure(
          `Line ${row.line} holds ${quote(foreign)}, which ISO-Latin-1 lacks. Leave out --encoding to write UTF-8.`,
          EXIT_REFUSED,
        );
      batch += `${job.onTerminal ? text.replace(/[^\t\n]+/g, escapeControls) : text}\n`;
    }
    if (batch.length < BATCH_LENGTH) continue;
    await job.write(batch);
    batch = '';
  }
  await job.write(batch);
}
