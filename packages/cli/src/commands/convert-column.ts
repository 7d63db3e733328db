import { type ConvertOptions } from '@openunits/calculator';
import { quote } from '@openunits/core/toolkit';
import type { Context } from '../context.js';
import { EXIT_USAGE, Failure } from '../failure.js';
import { cellText } from '../table/cells.js';
import { unitInHeader } from '../table/header.js';
import { NumberStyle } from '../table/numbers.js';
import { rewriteTable, type Refusal, type Result } from '../table/rewrite.js';
import { findColumn, missingColumn, openTable } from '../table/table.js';
import { delimiterOf, runFileJob, type FileFlags } from './file-job.js';

import {
  asDifference,
  CellConverter,
  faultIn,
  NO_SCALE,
  type Statement,
} from '../table/cell-converter.js';

export interface ColumnFlags extends FileFlags {
  readonly to?: string;
  readonly unit?: string;
  readonly unitColumn?: string;
}

const DIFFERENCE = /^\s*(?:[Δ∆]|delta)/i;
const MAYBE_DIFFERENCE =
  /anomal|diff|\brise|\bdrop|change|increase|spread|uncertain|error|\bstd|\bsd\b/i;

/** Writes a table back with one column's values in the unit `to`, in a new column beside it. */
export function convertColumn(
  flags: ColumnFlags & { readonly column: string; readonly to: string },
  options: ConvertOptions,
  context: Context,
): Promise<number> {
  const { to, unit, unitColumn } = flags;
  const delimiter = delimiterOf(flags);
  for (const [flag, text] of [
    ['--to', to],
    ['--unit', unit],
  ] as const) {
    const fault = text === undefined ? undefined : faultIn(text, options);
    if (fault)
      throw new Failure(
        `${flag} ${quote(text ?? '')} must be one unit: ${fault.message}`,
        EXIT_USAGE,
      );
  }
  return runFileJob(flags, context, async (chunks, job) => {
    const table = await openTable(chunks, flags.column, delimiter);
    const needs = unitColumn === undefined ? undefined : findColumn(table, unitColumn);
    if (unitColumn !== undefined && needs === undefined) throw missingColumn(unitColumn, table);
    const name = table.header[table.column] ?? '';
    const inHeader = unitInHeader(name);
    // An unknown word may be a remark, but one with a number may be a scale: Mass (x1000).
    const headed =
      inHeader !== undefined &&
      !NO_SCALE.test(inHeader) &&
      (!faultIn(inHeader, options) || /000|illion|housand/.test(inHeader));
    const everywhere: Statement[] = [
      ...(unit === undefined ? [] : [['--unit', unit] as const]),
      ...(headed ? [['the header', inHeader] as const] : []),
    ];
    // Semicolons are the delimiter of those who write a decimal comma.
    const isContinental = table.delimiter === ';';
    const numbers = new NumberStyle(options.decimal, !isContinental && !options.strict);
    const holdsDifferences = [name, to, unit ?? ''].some((text) => DIFFERENCE.test(text));
    const target = holdsDifferences ? asDifference(to, options) : to;
    if (!holdsDifferences && MAYBE_DIFFERENCE.test(name) && asDifference(to, options) !== to)
      job.report.note(
        `${quote(name)} is taken for temperatures. If it holds differences, write --to Δ${to}.`,
      );
    const converter = new CellConverter(target, everywhere, holdsDifferences, numbers, {
      ...options,
      decimal: '.',
    });
    const work = (cell: string, pieces: readonly string[]): Result | Refusal | undefined =>
      converter.convert(cell, needs === undefined ? '' : cellText(pieces[needs]));
    const bare = headed ? name.replace(/[([](?:[^()[\]]|\([^()]*\))*[)\]]$/, '').trim() : name;
    await rewriteTable(
      table,
      { work, numbers, needs, isNumeric: true, name: `${bare} (${to})`.trim() },
      job,
    );
    if (isContinental && !numbers.sign)
      job.report.note(
        'The file shows no one decimal sign, so a point is written. Name the sign with --decimal.',
      );
  });
}
