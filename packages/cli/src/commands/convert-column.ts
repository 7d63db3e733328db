import { type ConvertOptions } from '@openunits/calculator';
import { quote } from '@openunits/core/toolkit';
import type { Context } from '../context.js';
import { EXIT_USAGE, Failure } from '../failure.js';
import type { Report } from '../io/report.js';
import { CellConverter } from '../table/cell-converter.js';
import { cellText } from '../table/cells.js';
import { noteOnDifferences, statesDifference, withDelta } from '../table/differences.js';
import { MissingValues } from '../table/missing.js';
import { NumberStyle } from '../table/numbers.js';
import { rewriteTable, type Refusal, type Result } from '../table/rewrite.js';
import { scaleIn, splitScale, withPlainScale } from '../table/scales.js';
import { faultIn, HeadingReader, type StatedUnits } from '../table/stated-units.js';
import { findColumn, missingColumn, openTable, type Table } from '../table/table.js';
import { findSubheadings, type Subheading } from '../table/units-row.js';
import { delimiterOf, runFileJob, type FileFlags } from './file-job.js';

export interface ColumnFlags extends FileFlags {
  readonly to?: string;
  readonly unit?: string;
  readonly unitColumn?: string;
  readonly unitsRow?: boolean;
  readonly missing?: readonly string[];
}

function assertUnit(flag: string, text: string, options: ConvertOptions): void {
  const fault = faultIn(text, options);
  if (fault)
    throw new Failure(`${flag} ${quote(text)} must be one unit: ${fault.message}`, EXIT_USAGE);
}

/** Reads the rows under the header, and returns the new column's cell for each. */
function readSubheadings(
  rows: readonly Subheading[],
  headings: HeadingReader,
  to: string,
  report: Report,
): string[] {
  const ofUnits =
    rows.find(({ label }) => headings.fits(label)) ?? rows.find(({ label }) => label !== '');
  return rows.map((row) => {
    const { line, cell, label } = row;
    const isRead =
      (row === ofUnits || scaleIn(label) !== undefined) &&
      headings.readLabel('the row of units', label);
    if (!isRead && label !== '')
      report.note(`${quote(cell)} on line ${line} is taken for a remark under the header.`);
    if (row !== ofUnits) return '';
    return /^\(.*\)$|^\[.*\]$/.test(cell) ? cell.charAt(0) + to + cell.slice(-1) : to;
  });
}

/** Warns of a scale in a title, such as "Output, in thousands". It may be another column's. */
function noteOnTitle({ above }: Table, { everywhere }: StatedUnits): string | undefined {
  const scale = above
    .map(({ raw }) => /\b(?:in|en) \S+|\([^()]*\)/i.exec(raw)?.[0] ?? '')
    .find((text) => scaleIn(text));
  return scale === undefined || everywhere.some(({ unit }) => splitScale(unit))
    ? undefined
    : `${quote(scale)} above the header may be a scale, and was not applied. If it is this column's, put it before the unit in --unit.`;
}

function noteOnSign({ written, sign }: NumberStyle, isContinental: boolean): string | undefined {
  if (written !== undefined && sign !== undefined && written !== sign)
    return `Results have the decimal sign "${written}", since the column showed its own only later. Name the sign with --decimal.`;
  return isContinental && sign === undefined && written === '.'
    ? 'The file has no clear decimal sign, so a point is written. Name the sign with --decimal.'
    : undefined;
}

/** Writes a table back with one column's values in the unit `to`, in a new column beside it. */
export function convertColumn(
  flags: ColumnFlags & { readonly column: string; readonly to: string },
  options: ConvertOptions,
  context: Context,
): Promise<number> {
  const { to, unit, unitColumn } = flags;
  const hints = { delimiter: delimiterOf(flags), decimal: options.decimal };
  assertUnit('--to', to, options);
  if (unit !== undefined) assertUnit('--unit', withPlainScale(unit), options);
  // `NumberStyle` rewrites each number with a decimal point before it is converted.
  const plain = { ...options, decimal: '.' } as const;
  return runFileJob(flags, context, async (chunks, job) => {
    const table = await openTable(chunks, flags.column, hints);
    const needs = unitColumn === undefined ? undefined : findColumn(table, unitColumn);
    if (unitColumn !== undefined && needs === undefined) throw missingColumn(unitColumn, table);
    const name = table.header[table.column] ?? '';
    const missing = new MissingValues(flags.missing);
    const headings = new HeadingReader(to, unit, (unit ?? unitColumn) !== undefined, plain);
    const bare = headings.readHeader(name);
    const under = findSubheadings(table, {
      fits: (label) => headings.fits(label),
      isMissing: (cell) => missing.has(cell),
      isUnitsRow: flags.unitsRow,
    });
    const subheadings = readSubheadings(under, headings, to, job.report);
    const labels = [name, ...under.map(({ label }) => label)];
    const isFlagged = [to, unit ?? ''].some(statesDifference);
    const isDifference = isFlagged || labels.some(statesDifference);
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
    const work = (cell: string, pieces: readonly string[]): Result | Refusal | undefined =>
      converter.convert(cell, needs === undefined ? '' : cellText(pieces[needs]));
    await rewriteTable(
      table,
      { work, numbers, needs, subheadings, isNumeric: true, name: `${bare} (${to})`.trim() },
      job,
    );
    const notes = [
      ...(isFlagged
        ? []
        : labels.map((label) => noteOnDifferences(label, isDifference, to, plain))),
      noteOnTitle(table, headings.stated),
      ...headings.notes,
      missing.note(),
      noteOnSign(numbers, isContinental),
    ];
    for (const note of notes) if (note !== undefined) job.report.note(note);
  });
}
