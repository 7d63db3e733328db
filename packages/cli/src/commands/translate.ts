import { OpenUnitsError } from '@openunits/core';
import { escapeControls } from '@openunits/core/toolkit';
import { once } from 'node:events';
import { answer, type Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readText } from '../io/decode.js';
import { linesOf } from '../io/lines.js';
import { describeError, errorAsJson, jsonLine } from '../io/messages.js';
import { loadNotation, type NotationName } from '../notations/index.js';

export interface TranslateFlags {
  readonly from: NotationName;
  readonly to: NotationName;
  readonly file?: string;
  readonly literal?: boolean;
}

async function translator(
  flags: TranslateFlags,
  context: Context,
): Promise<(text: string) => string> {
  const settings = { definitions: context.definitions, literal: flags.literal };
  const [from, to] = await Promise.all([
    loadNotation(flags.from, settings),
    loadNotation(flags.to, settings),
  ]);
  const { read } = from;
  if (!read) throw new Failure(`${flags.from} can be written but not read.`, EXIT_USAGE);
  return (text) => {
    const result = to.write(read(text), flags.from === 'openunits' ? text : undefined);
    if (context.json || escapeControls(result) === result) return result;
    throw new OpenUnitsError(
      'unsupported-mark',
      'A mark holds a control character, which only --json can print',
    );
  };
}

export async function translateCommand(
  input: string | undefined,
  flags: TranslateFlags,
  context: Context,
): Promise<number> {
  if (input !== undefined && flags.file !== undefined)
    throw new Failure('Give an expression or --file, not both.', EXIT_USAGE);
  const translate = await translator(flags, context);
  if (input !== undefined) {
    return answer(input, context, () => {
      const output = translate(input);
      return { text: `${output}\n`, json: { output } };
    });
  }
  const { stdin, stdout, stderr } = context.streams;
  let line = 0;
  let exitCode = 0;
  for await (const batch of linesOf(readText(flags.file, stdin))) {
    const results = batch.map((text) => {
      line++;
      try {
        const output = text.trim() === '' ? '' : translate(text);
        return context.json ? jsonLine({ line, input: text, output }) : `${output}\n`;
      } catch (error) {
        if (!(error instanceof OpenUnitsError)) throw error;
        exitCode = EXIT_REFUSED;
        stderr.write(describeError(error, text, `line ${line}: `));
        return context.json ? jsonLine({ line, input: text, error: errorAsJson(error) }) : '\n';
      }
    });
    if (!stdout.write(results.join(''))) await once(stdout, 'drain');
  }
  return exitCode;
}
