import { OpenUnitsError } from '@openunits/core';
import { badOption, BoundedCache, quote } from '@openunits/core/toolkit';
import { LaterHeaders } from './later-headers.js';
import { NumberStyle, SEPARATOR } from './numbers.js';
import { assertOptions, type OptionTypes } from './options.js';
import { orRefusal, type CellRefusal, type CellResult, type TableBatch } from './results.js';
import { rewriteLines, rewriteTable } from './rewrite.js';
import { unitInHeader } from './stated-units.js';
import { openTable, withChunks, type TableOptions, type TableText } from './table.js';

/** The options of {@link translateColumn}. */
export interface TranslateColumnOptions extends TableOptions {
  /** The name of the column, in any case. Without it, each line is one cell, and becomes its result. */
  readonly column?: string | undefined;
  /** Ends the name of the new column, which is `Unit_openunits` by default for the column `Unit`. */
  readonly suffix?: string | undefined;
  /**
   * Whether the cells are everyday text. Unless `decimal` is given, one decimal sign is then found for
   * the whole table, and `translate` gets numbers with a point.
   */
  readonly everyday?: boolean | undefined;
  /** Refuse a number such as `1.500` where nothing shows the decimal sign. */
  readonly strict?: boolean | undefined;
}

const OPTIONS: OptionTypes<TranslateColumnOptions> = {
  column: 'string',
  suffix: 'string',
  everyday: 'boolean',
  strict: 'boolean',
  checkCell: 'function',
  delimiter: 'other',
  decimal: 'other',
};
const LONGEST_KEPT_INPUT = 200;
const BARE_NUMBER = /^[-+−]?[\d.,' ]+(?:[eE][-+]?\d+)?$/;

/**
 * Streams a table back with the result of `translate` for each cell of a column, in a new column
 * beside it. A bare number gets the unit of the header. An `OpenUnitsError` from `translate` refuses
 * that row, and equal cells may share one call.
 *
 * @example
 * ```ts
 * const respell = (cell: string) => ({ output: cell.replace('lbs', 'lb') });
 * const lines = [];
 * for await (const { rows } of translateColumn('Unit\nlbs', respell, { column: 'Unit' }))
 *   lines.push(...rows.map(({ text }) => text));
 * lines.at(-1); // 'lbs,lb'
 * ```
 */
export function translateColumn(
  text: TableText,
  translate: (cell: string) => CellResult,
  options: TranslateColumnOptions = {},
): AsyncGenerator<TableBatch> {
  return withChunks(text, (chunks) => translateChunks(chunks, translate, options));
}

async function* translateChunks(
  chunks: AsyncGenerator<string>,
  translate: (cell: string) => CellResult,
  options: TranslateColumnOptions,
): AsyncGenerator<TableBatch> {
  if (typeof translate !== 'function')
    throw badOption('Expected a function to translate each cell');
  assertOptions(options, OPTIONS);
  const { column, suffix = 'openunits', everyday, decimal, strict, checkCell } = options;
  const outcomes = new BoundedCache<CellResult | CellRefusal>();
  const attempt = (text: string): CellResult | CellRefusal =>
    orRefusal(text, () => translate(text));
  // A cell such as `12.5 kg` seldom repeats, so it is not cached. The parsers cache its unit.
  const outcomeOf = (text: string): CellResult | CellRefusal =>
    text.length > LONGEST_KEPT_INPUT || /^-?\d+\.\d/.test(text)
      ? attempt(text)
      : outcomes.getOrCompute(text, () => attempt(text));
  const numbers = everyday && !decimal ? new NumberStyle(undefined, !strict) : undefined;
  const work = (cell: string): CellResult | CellRefusal => {
    const plain =
      numbers && SEPARATOR.test(cell) ? orRefusal(cell, () => numbers.inPlainDigits(cell)) : cell;
    if (typeof plain === 'string') return outcomeOf(plain);
    return plain.error.code === 'ambiguous' ? plain : outcomeOf(cell);
  };
  if (column === undefined) {
    yield* rewriteLines(chunks, { work, checkCell, numbers });
    return;
  }

  const table = await openTable(chunks, column, options);
  const name = table.header[table.column] ?? '';
  const unit = unitInHeader(name);
  const stated = unit === undefined ? undefined : outcomeOf(`1 ${unit}`);
  // Ignore a remark, as in `Mass (dry)`. Keep an ambiguous unit, so that its rows are refused.
  const hasUnit =
    stated && (!('error' in stated) || !/^(?:syntax|unknown-unit)$/.test(stated.error.code));
  const later = hasUnit ? new LaterHeaders(table, [table.column]) : undefined;
  const inColumn = (cell: string, pieces: readonly string[]): CellResult | CellRefusal =>
    later?.check(cell, pieces) ??
    orRefusal(cell, () => {
      numbers?.assertOneSign(cell);
      if (!hasUnit || unit === undefined || !BARE_NUMBER.test(cell)) return work(cell);
      // Joining the cell `5` to the header's `000s` would read as 5000 seconds.
      if (/^\d[\d.,]*(?![\d.,/])/.test(unit))
        throw new OpenUnitsError(
          'unsupported-unit',
          `The header has the scale ${quote(unit)}, which only a conversion applies`,
        );
      return work(`${cell} ${unit}`);
    });
  yield* rewriteTable(table, { numbers, checkCell, work: inColumn, name: `${name}_${suffix}` });
}
