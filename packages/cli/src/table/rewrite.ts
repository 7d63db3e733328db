import { OpenUnitsError } from '@openunits/core';
import { escapeControls, quote } from '@openunits/core/toolkit';
import { noteOn, type Stated } from '../assumptions.js';
import { EXIT_REFUSED, Failure } from '../failure.js';
import type { EncodingFacts } from '../io/decode.js';
import { linesOf } from '../io/lines.js';
import { errorAsJson, jsonLine } from '../io/messages.js';
import { BEYOND_LATIN1, type Write } from '../io/output.js';
import type { Report } from '../io/report.js';
import { isPadded } from './aligned.js';
import { cellText, insertCell, unguarded, writeCell } from './cells.js';
import { completed } from './layout.js';
import type { NumberStyle } from './numbers.js';
import type { Row } from './rows.js';
import { misalignment, type Table } from './table.js';

/** One run over many rows. */
export interface Job {
  readonly write: Write;
  readonly report: Report;
  readonly encoding: EncodingFacts;
  readonly json: boolean;
  readonly latin1: boolean;
  /** Whether the output goes to a terminal, so that control characters must be escaped. */
  readonly onTerminal: boolean;
}

export interface Result {
  readonly output: string;
  readonly assumptions?: readonly Stated[] | undefined;
  /** For a converted number: its plain digits, and the unit that it was in. */
  readonly digits?: string;
  readonly source?: string;
}

export interface Refusal {
  readonly error: OpenUnitsError;
  /** The text that the error points into. */
  readonly text: string;
}

/** The work on each cell. */
export interface Worker {
  /** Undefined if there is nothing to convert. */
  readonly work: (cell: string, pieces: readonly string[]) => Result | Refusal | undefined;
  /** Shown each batch of cells first, to learn the decimal sign. */
  readonly numbers?: NumberStyle | undefined;
}

/** The column that a table gains. */
export interface NewColumn extends Worker {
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
const WRITE_LENGTH = 1 << 17;

/**
 * A `½` or `¼` that may really be Mac Roman's `Ω` or `º`, which have the same bytes. It is trusted
 * as a fraction only before a word or a quote, as in `½ cup`.
 */
const FRACTION_OR_OHM = /[½¼](?! ?(?:\p{Ll}+[^m\P{Ll}](?!\p{L})|["']))/u;
const DOUBTFUL_BYTE =
  'This character differs between code pages. Name the encoding, such as windows-1252 or macintosh, with --input-encoding';

/** The result of `work`, or its refusal of `text`. */
export function orRefusal<Value>(text: string, work: () => Value): Value | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof OpenUnitsError) return { error, text };
    throw error;
  }
}

/** Works on one cell and reports on it. Returns its result, or with --json its whole line. */
function settle(
  line: number,
  input: string,
  pieces: readonly string[],
  worker: Worker,
  job: Job,
  problem?: string,
): Result {
  const { report, json } = job;
  const doubt = job.encoding.guessed && FRACTION_OR_OHM.test(input) && DOUBTFUL_BYTE;
  const outcome =
    problem || doubt
      ? {
          error: new OpenUnitsError(problem ? 'syntax' : 'ambiguous', problem ?? DOUBTFUL_BYTE),
          text: input,
        }
      : input === ''
        ? undefined
        : worker.work(input, pieces);
  if (!outcome) return { output: json ? jsonLine({ line, input, output: '' }) : '' };
  if ('error' in outcome) {
    report.refuse(line, outcome.text, outcome.error);
    return { output: json ? jsonLine({ line, input, error: errorAsJson(outcome.error) }) : '' };
  }
  const { output, assumptions, digits, source } = outcome;
  report.accept();
  if (source !== undefined) report.tally(source);
  if (assumptions) for (const each of assumptions) report.note(noteOn(each));
  const value = json && digits !== undefined ? Number(digits) : undefined;
  return json
    ? { ...outcome, output: jsonLine({ line, input, output, value, source, assumptions }) }
    : outcome;
}

/** Works on one expression a line, and writes one result a line. */
export async function rewriteLines(
  chunks: AsyncIterable<string>,
  worker: Worker,
  job: Job,
): Promise<void> {
  let line = 0;
  for await (const batch of linesOf(chunks)) {
    const inputs = batch.map((text) => text.trim());
    for (const input of inputs) worker.numbers?.observe(input);
    const end = job.json ? '' : '\n';
    await job.write(
      inputs.map((input) => settle(++line, input, [], worker, job).output + end).join(''),
    );
  }
}

/** A name for the new column that the header does not have yet. */
function unusedName(header: readonly string[], wanted: string): string {
  let name = wanted;
  for (let copy = 2; header.includes(name); copy++) name = `${wanted}_${copy}`;
  return name;
}

/** Warns when two stray quotes, such as inch signs, join several rows into one valid CSV cell. */
function warnOfSwallowedRows(
  { raw, line }: Row,
  { delimiter, header }: Table,
  report: Report,
): void {
  const lines = raw.split(/\r\n|\n|\r/);
  if (
    lines.length > 1 &&
    header.length > 1 &&
    lines.every((each) => each.split(delimiter).length === header.length)
  )
    report.note(
      `Lines ${line} to ${line + lines.length - 1} look like rows, but quotes make them one.`,
    );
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

/** Writes a table back with a new column beside the one that it was opened for. */
export async function rewriteTable(table: Table, added: NewColumn, job: Job): Promise<void> {
  const { column, delimiter, header } = table;
  const { numbers, subheadings = [] } = added;
  const name = unusedName(header, added.name);
  const headings = [name, ...subheadings];
  const write = cellWriter(table, name);
  const last = Math.max(column, added.needs ?? 0);
  const filled = header.findLastIndex((name) => name !== '') + 1;
  let [place, hasData, pending, shortRows] = [-table.rowsAbove, false, '', 0];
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
    const batch: string[] = [];
    rows.forEach((row, index) => {
      const { line, raw, pieces } = row;
      const isEmpty = table.aligned ? pieces.length === 1 && RULE.test(raw) : raw === '';
      const heading = place >= 0 && !isEmpty ? headings[place] : undefined;
      const isData = place++ >= headings.length && !isEmpty;
      const problem = isData ? misalignment(row, last, table) : undefined;
      const result = isData
        ? settle(line, inputs[index] ?? '', pieces, added, job, problem)
        : undefined;
      if (isData && (rows[index + 1]?.line ?? 0) !== line + 1)
        warnOfSwallowedRows(row, table, job.report);
      if (result?.digits !== undefined && pieces.length < filled && shortRows++ < MOST_NOTES)
        job.report.note(
          `Line ${line} has fewer cells than the header, which were taken for the first ones.`,
        );
      if (job.json) {
        batch.push(result?.output ?? '');
        return;
      }
      const cell = heading ?? result?.output;
      // Leave a malformed row unchanged: the new cell might land inside a value such as `1,5`.
      const text =
        cell === undefined || column >= pieces.length || problem !== undefined
          ? raw
          : insertCell(row, column, delimiter, write(cell, result?.digits !== undefined));
      const foreign = job.latin1 && BEYOND_LATIN1.exec(text)?.[0];
      if (foreign)
        throw new Failure(
          `Line ${line} holds ${quote(foreign)}, which ISO-Latin-1 lacks. Leave out --encoding to write UTF-8.`,
          EXIT_REFUSED,
        );
      batch.push(job.onTerminal ? text.replace(/[^\t\n]+/g, escapeControls) : text, '\n');
    });
    pending += batch.join('');
    if (pending.length < WRITE_LENGTH) continue;
    await job.write(pending);
    pending = '';
  }
  await job.write(pending);
  if (numbers?.assumedIn !== undefined && !numbers.sign && (delimiter !== ',' || added.isNumeric))
    job.report.note(
      `The point in ${quote(numbers.assumedIn)} was taken for a decimal sign. Settle it with --decimal.`,
    );
}
