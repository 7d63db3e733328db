import { encodeLatin1, OpenUnitsError } from '@openunits/core';
import { escapeControls, pointingAt } from '@openunits/core/toolkit';
import { answer, type Context } from '../context.js';
import { everydayOptions, type EverydayFlags } from '../everyday-flags.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readText } from '../io/decode.js';
import { withOutput, type Write } from '../io/output.js';
import { Report } from '../io/report.js';
import { loadNotation, type NotationName } from '../notations/index.js';
import { translateLines, translateTable } from './translate-rows.js';

export interface TranslateFlags extends EverydayFlags {
  readonly from: NotationName;
  readonly to: NotationName;
  readonly literal?: boolean;
  readonly file?: string;
  readonly column?: string;
  readonly delimiter?: string;
  readonly inputEncoding?: string;
  readonly output?: string;
  readonly encoding: string;
}

async function translator(
  flags: TranslateFlags,
  context: Context,
): Promise<(text: string) => string> {
  const settings = { ...everydayOptions(flags, context), literal: flags.literal };
  const [{ read }, { write }] = await Promise.all([
    loadNotation(flags.from, settings),
    loadNotation(flags.to, settings),
  ]);
  if (!read) throw new Failure(`${flags.from} can be written but not read.`, EXIT_USAGE);
  return (text) => {
    const result = write(read(text), flags.from === 'openunits' ? text : undefined);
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

function checkUsage(input: string | undefined, { file, column, delimiter }: TranslateFlags): void {
  if (input !== undefined && (file ?? column) !== undefined)
    throw new Failure('Give an expression, or --file and --column, but not both.', EXIT_USAGE);
  if (delimiter !== undefined && (column === undefined || !/^(?:[^"\r\n]|\\t)$/.test(delimiter))) {
    throw new Failure(
      '--delimiter takes one character, or \\t, and goes with --column.',
      EXIT_USAGE,
    );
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
  const translate = await translator(flags, context);
  const { streams, json } = context;
  const latin1 = flags.encoding === 'latin1';
  const output = (produce: (write: Write) => Promise<void>): Promise<void> =>
    withOutput(flags.output, latin1, streams, (write) =>
      produce(json && latin1 ? asAsciiJson(write) : write),
    );

  if (input !== undefined) {
    let printed = '';
    const exitCode = answer(
      input,
      context,
      () => {
        const result = translate(input);
        return { text: `${result}\n`, json: { output: result } };
      },
      (text) => (printed = text),
    );
    if (printed !== '') await output((write) => write(printed));
    return exitCode;
  }

  const onTerminal = (flags.output ?? '-') === '-' && streams.stdout.isTTY === true;
  // Rows that scroll by are progress enough.
  const report = new Report(streams.stderr, streams.stderr.isTTY === true && !onTerminal);
  try {
    await output((write) => {
      const chunks = readText(flags.file, streams.stdin, flags.inputEncoding);
      const job = { translate, write, report, json, latin1, onTerminal };
      const { column, delimiter, to } = flags;
      return column === undefined
        ? translateLines(chunks, job)
        : translateTable(chunks, { column, delimiter: delimiter?.replace('\\t', '\t'), to }, job);
    });
  } finally {
    report.finish();
  }
  return report.refused > 0 ? EXIT_REFUSED : 0;
}
