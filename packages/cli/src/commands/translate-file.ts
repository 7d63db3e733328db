import { BoundedCache } from '@openunits/core/toolkit';
import type { EverydayFlags } from '../everyday-flags.js';
import { unitInHeader } from '../table/header.js';
import { NumberStyle } from '../table/numbers.js';
import {
  orRefusal,
  rewriteLines,
  rewriteTable,
  type Job,
  type Refusal,
  type Result,
  type Worker,
} from '../table/rewrite.js';
import { openTable } from '../table/table.js';
import { delimiterOf, type FileFlags } from './file-job.js';

const LONGEST_KEPT_INPUT = 200;
/** A number, and a unit with no digits that could go on with it. */
const BEFORE_UNIT = /^-?[\d.]+ (?=\p{L}\D*$)/u;
const BARE_NUMBER = /^[-+−]?[\d.,' ]+(?:[eE][-+]?\d+)?$/;

function isAboutWord({ error: { reason, span } }: Refusal, start: number): boolean {
  return (reason === 'unknown-unit' || reason === 'ambiguous') && (span?.start ?? 0) >= start;
}

/** Translates a list or a column. Everyday numbers are read with one decimal sign for the whole file. */
export async function translateFile(
  chunks: AsyncGenerator<string>,
  translate: (text: string) => Result,
  flags: FileFlags & EverydayFlags & { readonly from: string; readonly to: string },
  job: Job,
): Promise<void> {
  const outcomes = new BoundedCache<Result | Refusal>();
  const refusedUnits = new BoundedCache<Refusal>();
  const attempt = (text: string): Result | Refusal => orRefusal(text, () => translate(text));
  const outcomeOf = (text: string): Result | Refusal => {
    if (text.length > LONGEST_KEPT_INPUT) return attempt(text);
    // A cell that starts with a number seldom comes again, and the readers keep its unit.
    if (!/^-?\d+\.\d/.test(text) && !BEFORE_UNIT.test(text))
      return outcomes.get(text) ?? outcomes.set(text, attempt(text));
    // Rows that are refused for the same word share one message, except in JSON, where each has its own.
    const start =
      job.json || job.report.refused === 0 ? 0 : (BEFORE_UNIT.exec(text)?.[0].length ?? 0);
    const unit = start > 0 && text.slice(start);
    const outcome = (unit && refusedUnits.get(unit)) || attempt(text);
    if (unit && 'error' in outcome && isAboutWord(outcome, start)) refusedUnits.set(unit, outcome);
    return outcome;
  };
  const numbers =
    flags.from === 'everyday' && !flags.decimal
      ? new NumberStyle(undefined, !flags.strict)
      : undefined;
  const work = (cell: string): Result | Refusal => {
    const plain =
      numbers && /\d[.,]\d/.test(cell) ? orRefusal(cell, () => numbers.inPlainDigits(cell)) : cell;
    if (typeof plain === 'string') return outcomeOf(plain);
    return plain.error.code === 'ambiguous' ? plain : outcomeOf(cell);
  };
  const worker: Worker = { work, numbers };
  if (flags.column === undefined) return rewriteLines(chunks, worker, job);

  const table = await openTable(chunks, flags.column, delimiterOf(flags));
  const name = table.header[table.column] ?? '';
  const unit = unitInHeader(name);
  const stated = unit === undefined ? undefined : outcomeOf(`1 ${unit}`);
  // A remark in the header is no unit, but an ambiguous unit must not be dropped.
  const hasUnit =
    stated && (!('error' in stated) || !/^(?:syntax|unknown-unit)$/.test(stated.error.code));
  const withUnit = (cell: string): Result | Refusal =>
    work(BARE_NUMBER.test(cell) ? `${cell} ${unit ?? ''}` : cell);
  return rewriteTable(
    table,
    { ...worker, work: hasUnit ? withUnit : work, name: `${name}_${flags.to}` },
    job,
  );
}
