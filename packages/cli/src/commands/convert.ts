import { convert, type ConvertOptions } from '@openunits/calculator';
import { format } from '@openunits/core';
import { escapeControls } from '@openunits/core/toolkit';
import type { ConvertColumnOptions } from '@openunits/tables';
import { withFlag } from '../assumptions.js';
import { answer, type Context } from '../context.js';
import { everydayOptions, type EverydayFlags } from '../everyday-flags.js';
import { checkFlag, EXIT_USAGE, Failure } from '../failure.js';
import type { Converter, LocaleFlags } from './convert-local.js';
import type { FileFlags } from './file-job.js';

export interface ConvertFlags
  extends
    EverydayFlags,
    FileFlags,
    LocaleFlags,
    Pick<ConvertOptions, 'precision' | 'reciprocal' | 'angle' | 'atmosphere'>,
    Pick<ConvertColumnOptions, 'unit' | 'unitColumn' | 'unitsRow' | 'missing'> {
  readonly to?: string;
}

const LOCALE_FLAGS = ['locale', 'usage', 'system'] as const;

const TABLE_FLAGS = [
  'file',
  'column',
  'unit',
  'unitColumn',
  'unitsRow',
  'missing',
  'delimiter',
  'output',
  'encoding',
] as const;

export async function convertCommand(
  input: string | undefined,
  target: string | undefined,
  flags: ConvertFlags,
  context: Context,
): Promise<number> {
  const { precision, reciprocal, angle, atmosphere, column, to } = flags;
  const options = { ...everydayOptions(flags, context), precision, reciprocal, angle, atmosphere };
  if (atmosphere !== undefined) checkFlag('--atmosphere', () => convert('1', undefined, options));
  const localeFlag = LOCALE_FLAGS.find((name) => flags[name] !== undefined);
  if (input === undefined) {
    if (localeFlag)
      throw new Failure(
        `--${localeFlag} needs an expression. A table gets plain numbers in the one unit of --to.`,
        EXIT_USAGE,
      );
    if (column === undefined || to === undefined)
      throw new Failure('Give an expression, or for a table --column and --to.', EXIT_USAGE);
    const { convertColumn } = await import('@openunits/tables');
    const { runFileJob } = await import('./file-job.js');
    const { unit, unitColumn, unitsRow, missing } = flags;
    return runFileJob(flags, context, (chunks, table) =>
      convertColumn(chunks, {
        ...options,
        ...table,
        column,
        to,
        unit,
        unitColumn,
        unitsRow,
        missing,
      }),
    );
  }
  if (TABLE_FLAGS.some((name) => flags[name] !== undefined))
    throw new Failure('Give an expression, or the flags for a table, but not both.', EXIT_USAGE);
  if (target !== undefined && to !== undefined)
    throw new Failure('Give the target only once.', EXIT_USAGE);
  const converter: Converter = localeFlag
    ? (await import('./convert-local.js')).localConverter(target ?? to, flags, options)
    : (text) => convert(text, target ?? to, options);
  return answer(input, context, () => {
    const { value, digits, unit, text, assumptions } = converter(input);
    return {
      text: `${escapeControls(text)}\n`,
      json: { value, digits, unit: format(unit, context), output: text },
      assumptions: assumptions?.map(withFlag),
    };
  });
}
