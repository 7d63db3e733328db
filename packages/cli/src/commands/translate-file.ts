import { OpenUnitsError } from '@openunits/core';
import { BoundedCache, quote } from '@openunits/core/toolkit';
import type { EverydayFlags } from '../everyday-flags.js';
import { NumberStyle, SEPARATOR } from '../table/numbers.js';
import {
  orRefusal,
  rewriteLines,
  rewriteTable,
  type Job,
  type Refusal,
  type Result,
} from '../table/rewrite.js';
import { unitInHeader } from '../table/stated-units.js';
import { openTable } from '../table/table.js';
import { delimiterOf, type FileFlags } from './file-job.js';

const LONGEST_KEPT_INPUT = 200;
const BARE_NUMBER = /^[-+−]?[\d.,' ]+(?:[eE][-+]?\d+)?$/;

/** Translates a list or a column. Everyday numbers are read with one decimal sign for the whole file. */
export async function translateFile(
  chunks: AsyncGenerator<string>,
  translate: (text: string) => Result,
  flags: FileFlags & EverydayFlags & { readonly from: string; readonly to: string },
  job: Job,
): Promise<void> {
  const outcomes = new BoundedCache<Result | Refusal>();
  const attempt = (text: string): Result | Refusal => orRefusal(text, () => translate(text));
  // A cell such as `12.5 kg` seldom repeats, so it is not cached. The parsers cache its unit.
  const outcomeOf = (text: string): Result | Refusal =>
    text.length > LONGEST_KEPT_INPUT || /^-?\d+\.\d/.test(text)
      ? attempt(text)
      : outcomes.getOrCompute(text, () => attempt(text));
  const numbers =
    flags.from === 'everyday' && !flags.decimal
      ? new NumberStyle(undefined, !flags.strict)
      : undefined;
  const work = (cell: string): Result | Refusal => {
    const plain =
      numbers && SEPARATOR.test(cell) ? orRefusal(cell, () => numbers.inPlainDigits(cell)) : cell;
    if (typeof plain === 'string') return outcomeOf(plain);
    return plain.error.code === 'ambiguous' ? plain : outcomeOf(cell);
  };
  if (flags.column === undefined) return rewriteLines(chunks, { work, numbers }, job);

  const table = await openTable(chunks, flags.column, { ...flags, delimiter: delimiterOf(flags) });
  const name = table.header[table.column] ?? '';
  const unit = unitInHeader(name);
  const stated = unit === undefined ? undefined : outcomeOf(`1 ${unit}`);
  // Ignore a remark, as in `Mass (dry)`. Keep an ambiguous unit, so that its rows are refused.
  const hasUnit =
    stated && (!('error' in stated) || !/^(?:syntax|unknown-unit)$/.test(stated.error.code));
  const inColumn = (cell: string): Result | Refusal =>
    orRefusal(cell, () => {
      numbers?.assertOneSign(cell);
      if (!hasUnit || unit === undefined || !BARE_NUMBER.test(cell)) return work(cell);
      // Joining the cell `5` to the header's `000s` would read as 5000 seconds.
      if (/^\d[\d.,]*(?![\d.,/])/.test(unit))
        throw new OpenUnitsError(
          'unsupported-unit',
          `The header has the scale ${quote(unit)}, which only the command convert applies`,
        );
      return work(`${cell} ${unit}`);
    });
  return rewriteTable(table, { numbers, work: inColumn, name: `${name}_${flags.to}` }, job);
}
