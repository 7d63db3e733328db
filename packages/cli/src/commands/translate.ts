import type { Language } from '@openunits/catalog';
import { encodeLatin1, OpenUnitsError } from '@openunits/core';
import { formatUnchecked } from '@openunits/core/internal';
import { escapeControls, pointingAt, unlessRefused } from '@openunits/core/toolkit';
import type { CellResult } from '@openunits/tables';
import { parse as parsePath } from 'node:path';
import { statedIn, type Stated } from '../assumptions.js';
import { answer, type Answer, type Context } from '../context.js';
import { everydayOptions, givenEverydayFlag, type EverydayFlags } from '../everyday-flags.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { describeError, errorAsJson, tabulate } from '../io/messages.js';
import { loadNotation, TARGETS, type NotationName } from '../notations/index.js';
import { isPackage } from '../notations/locate.js';
import type { Notation, Settings, Validation } from '../notations/notation.js';
import { delimiterOf, runFileJob, writeOutput, type FileFlags } from './file-job.js';

export interface TranslateFlags
  extends EverydayFlags, FileFlags, Pick<Settings, 'marks' | 'missing'> {
  readonly from: NotationName;
  readonly to: NotationName;
  readonly literal?: boolean;
  readonly lang: Language;
  readonly lenient?: boolean;
  readonly portable?: boolean;
  readonly validate?: boolean;
}

function translator(
  from: Notation,
  to: Notation,
  flags: TranslateFlags,
  context: Context,
): (text: string) => CellResult & { readonly assumptions?: readonly Stated[] | undefined } {
  const { read, rewrite, explain, latex } = from;
  if (!read) throw new Failure(`${flags.from} can be written but not read.`, EXIT_USAGE);
  return (text) => {
    if (latex && flags.to === 'latex' && !unlessRefused(() => read(text)))
      return { output: latex(text) };
    const explained = explain?.(text);
    const output =
      explained && to.isStandard
        ? formatUnchecked(explained.tree)
        : rewrite && to.astroSyntax
          ? rewrite(text, to.astroSyntax)
          : to.write(explained?.tree ?? read(text), flags.from === 'openunits' ? text : undefined);
    const assumptions = explained?.assumptions.length
      ? statedIn(text, explained.assumptions)
      : undefined;
    const result = { output, assumptions };
    if (context.json || !/[^ -~]/.test(output)) return result;
    if (flags.encoding === 'latin1')
      pointingAt({ start: 0, end: text.length }, () => encodeLatin1(output));
    if (escapeControls(output) === output) return result;
    throw new OpenUnitsError(
      'unsupported-mark',
      'A mark holds a control character, which only --json can print',
    );
  };
}

function checkUsage(input: string | undefined, flags: TranslateFlags): void {
  const { file, column, from } = flags;
  const stray = from !== 'everyday' && givenEverydayFlag(flags);
  if (stray) throw new Failure(`${stray} goes with --from everyday.`, EXIT_USAGE);
  if ((flags.marks ?? flags.missing) && ![from, flags.to].includes('mathjs'))
    throw new Failure('--marks and --missing go with --from mathjs or --to mathjs.', EXIT_USAGE);
  if (input !== undefined && (file ?? column) !== undefined)
    throw new Failure('Give an expression, or --file and --column, but not both.', EXIT_USAGE);
  delimiterOf(flags);
}

/** The answer for --validate. Its checks often explain a refusal, so they are printed then too. */
function validated(
  { report, rows }: Validation,
  translate: () => string,
  input: string,
  { streams }: Context,
): Answer {
  try {
    const output = translate();
    return { text: `${output}\n${tabulate(rows)}`, json: { output, ...report } };
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    streams.stderr.write(describeError(error, input));
    return {
      text: tabulate(rows),
      json: { error: errorAsJson(error), ...report },
      exitCode: EXIT_REFUSED,
    };
  }
}

export async function translateCommand(
  input: string | undefined,
  flags: TranslateFlags,
  context: Context,
): Promise<number> {
  checkUsage(input, flags);
  const settings = {
    ...everydayOptions(flags, context),
    literal: flags.literal,
    marks: flags.marks,
    missing: flags.missing,
    lenient: flags.lenient,
    portable: flags.portable,
    lang: flags.lang,
  };
  const [from, to] = await Promise.all([
    loadNotation(flags.from, settings),
    loadNotation(flags.to, settings),
  ]);
  if (flags.portable && !to.astroSyntax)
    throw new Failure('--portable goes with --to fits, ogip, cds or vounits.', EXIT_USAGE);
  const validate = flags.validate ? from.validate : undefined;
  if (flags.validate && (!validate || input === undefined)) {
    throw new Failure(
      '--validate takes one expression, --from fits, ogip, cds or vounits.',
      EXIT_USAGE,
    );
  }
  const translate = translator(from, to, flags, context);
  if (input === undefined) {
    // A module's path or package would make a poor name for a column.
    const isOutside = !TARGETS.includes(flags.to) && isPackage(flags.to);
    const suffix = (isOutside ? to.library : undefined) ?? parsePath(flags.to).name;
    const { column, decimal, strict } = flags;
    const everyday = flags.from === 'everyday';
    const { translateColumn } = await import('@openunits/tables');
    return runFileJob(flags, context, (chunks, table) =>
      translateColumn(chunks, translate, { ...table, column, suffix, everyday, decimal, strict }),
    );
  }
  let printed = '';
  const work = (): Answer => {
    if (validate) return validated(validate(input), () => translate(input).output, input, context);
    const { output, assumptions } = translate(input);
    return { text: `${output}\n`, json: { output }, assumptions };
  };
  const exitCode = answer(input, context, work, (text) => (printed = text));
  if (printed !== '') await writeOutput(flags, context, (write) => write(printed));
  return exitCode;
}
