import type { Language } from '@openunits/catalog';
import { encodeLatin1, OpenUnitsError } from '@openunits/core';
import { escapeControls, pointingAt } from '@openunits/core/toolkit';
import { parse as parsePath } from 'node:path';
import { answer, type Answer, type Context } from '../context.js';
import { everydayOptions, givenEverydayFlag, type EverydayFlags } from '../everyday-flags.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readText } from '../io/decode.js';
import { describeError, errorAsJson, tabulate } from '../io/messages.js';
import { replacesInput, withOutput, type Write } from '../io/output.js';
import { Report } from '../io/report.js';
import { loadNotation, type NotationName } from '../notations/index.js';
import type { Notation, Settings, Validation } from '../notations/notation.js';
import { translateLines, translateTable } from './translate-rows.js';

export interface TranslateFlags extends EverydayFlags, Pick<Settings, 'marks' | 'missing'> {
  readonly from: NotationName;
  readonly to: NotationName;
  readonly literal?: boolean;
  readonly lang: Language;
  readonly lenient?: boolean;
  readonly validate?: boolean;
  readonly file?: string;
  readonly column?: string;
  readonly delimiter?: string;
  readonly inputEncoding?: string;
  readonly output?: string;
  readonly encoding: string;
}

function translator(
  from: Notation,
  to: Notation,
  flags: TranslateFlags,
  context: Context,
): (text: string) => string {
  const { read, rewrite } = from;
  if (!read) throw new Failure(`${flags.from} can be written but not read.`, EXIT_USAGE);
  return (text) => {
    const result =
      rewrite && to.astroSyntax
        ? rewrite(text, to.astroSyntax)
        : to.write(read(text), flags.from === 'openunits' ? text : undefined);
    if (context.json) return result;
    if (flags.encoding === 'latin1')
      pointingAt({ start: 0, end: text.length }, () => encodeLatin1(result));
    if (escapeControls(result) === result) return result;
    throw new OpenUnitsError(
      'unsupported-mark',
      'A mark holds a control character, which only --json can print',
    );
  };
}

function checkUsage(input: string | undefined, flags: TranslateFlags): void {
  const { file, column, delimiter, from } = flags;
  const stray = from !== 'everyday' && givenEverydayFlag(flags);
  if (stray) throw new Failure(`${stray} goes with --from everyday.`, EXIT_USAGE);
  if ((flags.marks ?? flags.missing) && ![from, flags.to].includes('mathjs'))
    throw new Failure('--marks and --missing go with --from mathjs or --to mathjs.', EXIT_USAGE);
  if (input !== undefined && (file ?? column) !== undefined)
    throw new Failure('Give an expression, or --file and --column, but not both.', EXIT_USAGE);
  if (delimiter !== undefined && (column === undefined || !/^(?:[^"\r\n]|\\t)$/.test(delimiter))) {
    throw new Failure(
      '--delimiter takes one character, or \\t, and goes with --column.',
      EXIT_USAGE,
    );
  }
}

/** The checks are printed even if the translation is refused, since they often say why. */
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

/** JSON can spell any character in ASCII, so it fits every encoding. */
function asAsciiJson(write: Write): Write {
  return (text) =>
    write(
      text.replace(
        /[\u0080-\uffff]/g,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
    );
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
    lang: flags.lang,
  };
  const [from, to] = await Promise.all([
    loadNotation(flags.from, settings),
    loadNotation(flags.to, settings),
  ]);
  const validate = flags.validate ? from.validate : undefined;
  if (flags.validate && (!validate || input === undefined)) {
    throw new Failure(
      '--validate takes one expression, --from fits, ogip, cds or vounits.',
      EXIT_USAGE,
    );
  }
  const translate = translator(from, to, flags, context);
  const { streams, json } = context;
  const latin1 = flags.encoding === 'latin1';
  const output = (produce: (write: Write) => Promise<void>): Promise<void> =>
    withOutput(flags.output, latin1, streams, (write) =>
      produce(json && latin1 ? asAsciiJson(write) : write),
    );

  if (input !== undefined) {
    let printed = '';
    const work = (): Answer => {
      if (validate) return validated(validate(input), () => translate(input), input, context);
      const result = translate(input);
      return { text: `${result}\n`, json: { output: result } };
    };
    const exitCode = answer(input, context, work, (text) => (printed = text));
    if (printed !== '') await output((write) => write(printed));
    return exitCode;
  }

  const inPlace = await replacesInput(flags.output, flags.file, streams);
  if (inPlace && json)
    throw new Failure(
      '--json would replace the input with a report on it. Name another --output.',
      EXIT_USAGE,
    );
  const onTerminal = (flags.output ?? '-') === '-' && streams.stdout.isTTY === true;
  // Rows that scroll by are progress enough.
  const report = new Report(streams.stderr, streams.stderr.isTTY === true && !onTerminal);
  try {
    await output(async (write) => {
      const chunks = readText(flags.file, streams.stdin, flags.inputEncoding);
      const job = { translate, write, report, json, latin1, onTerminal };
      const { column, delimiter } = flags;
      // A module's path would make a poor name for a column.
      const to = parsePath(flags.to).name;
      if (column !== undefined)
        return translateTable(
          chunks,
          { column, delimiter: delimiter?.replace('\\t', '\t'), to },
          job,
        );
      await translateLines(chunks, job);
      if (inPlace && report.refused > 0)
        throw new Failure(
          'The file is unchanged, since its refused lines would be lost.',
          EXIT_REFUSED,
        );
    });
  } finally {
    report.finish();
  }
  return report.refused > 0 ? EXIT_REFUSED : 0;
}
