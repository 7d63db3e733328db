import type { TableBatch, TableOptions } from '@openunits/tables';
import { noteMessage } from '../advice.js';
import type { Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure, tableFailure } from '../failure.js';
import { doubtOnEncoding, GUESSED_ENCODING, readText, type EncodingFacts } from '../io/decode.js';
import { replacesInput, withOutput, type Write } from '../io/output.js';
import { Report } from '../io/report.js';
import { reportRow, rowAsJson, rowAsText } from '../io/rows.js';

/** A table is written in pieces of this length. A list is answered as it comes, for a person typing. */
const WRITE_LENGTH = 1 << 17;

/** The flags of a command that rewrites a file. */
export interface FileFlags {
  readonly file?: string;
  readonly column?: string;
  readonly delimiter?: string;
  readonly output?: string;
  readonly encoding?: string;
}

export function delimiterOf({ delimiter, column }: FileFlags): string | undefined {
  if (delimiter !== undefined && (column === undefined || !/^(?:[^"\r\n]|\\t)$/.test(delimiter)))
    throw new Failure(
      '--delimiter takes one character, or \\t, and goes with --column.',
      EXIT_USAGE,
    );
  return delimiter?.replace('\\t', '\t');
}

/** Escapes all but ASCII as `\uXXXX`, so that the JSON can be written in any encoding. */
function asAsciiJson(write: Write): Write {
  return (text) =>
    write(
      text.replace(
        /[\u0080-\uffff]/g,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
    );
}

/**
 * Calls `produce` with a function that writes to --output or standard output, in the right
 * encoding.
 */
export function writeOutput(
  flags: FileFlags,
  { streams, json }: Context,
  produce: (write: Write) => Promise<void>,
  input: EncodingFacts = {},
  inPlace = false,
): Promise<void> {
  const latin1 = flags.encoding === 'latin1';
  // When overwriting a file whose encoding was guessed, write that encoding: if the guess was
  // wrong, the original bytes still survive.
  const encoding = (): 'latin1' | 'windows-1252' | 'utf8' =>
    latin1
      ? 'latin1'
      : inPlace && input.guessed && flags.encoding === undefined
        ? 'windows-1252'
        : 'utf8';
  let needsMark = (flags.output ?? '-') !== '-' && !latin1 && !json;
  return withOutput(flags.output, encoding, streams, (write) =>
    produce(async (text) => {
      if (text === '') return;
      const mark = needsMark && input.marked ? '\ufeff' : '';
      needsMark = false;
      await (json && latin1 ? asAsciiJson(write) : write)(mark + text);
    }),
  );
}

/** Streams the input through `rewrite`, reports on it, and returns the exit code. */
export async function runFileJob(
  flags: FileFlags,
  context: Context,
  rewrite: (chunks: AsyncIterable<string>, options: TableOptions) => AsyncIterable<TableBatch>,
): Promise<number> {
  const { streams, json, inputEncoding } = context;
  const delimiter = delimiterOf(flags);
  const inPlace = await replacesInput(flags.output, flags.file, streams);
  if (inPlace && json)
    throw new Failure(
      '--json would replace the input with a report on it. Name another --output.',
      EXIT_USAGE,
    );
  const onTerminal = (flags.output ?? '-') === '-' && streams.stdout.isTTY === true;
  // No progress counter while the rows themselves are printed to the terminal.
  const report = new Report(streams.stderr, streams.stderr.isTTY === true && !onTerminal);
  const encoding: EncodingFacts = {};
  const produce = async (write: Write): Promise<void> => {
    const chunks = readText(flags.file, streams.stdin, inputEncoding, { facts: encoding });
    const batches = rewrite(chunks, {
      delimiter,
      checkCell: (cell) => doubtOnEncoding(cell, encoding),
    });
    let pending = '';
    for await (const { rows, notes } of batches) {
      for (const row of rows) {
        reportRow(row, report);
        pending += json ? rowAsJson(row) : rowAsText(row, flags.encoding === 'latin1', onTerminal);
      }
      for (const note of notes) report.note(noteMessage(note));
      if (flags.column !== undefined && pending.length < WRITE_LENGTH) continue;
      await write(pending);
      pending = '';
    }
    await write(pending);
    if (encoding.guessed) report.note(GUESSED_ENCODING);
    if (inPlace && flags.column === undefined && report.refused > 0)
      throw new Failure(
        'The file is unchanged, since its refused lines would be lost.',
        EXIT_REFUSED,
      );
  };
  try {
    await writeOutput(flags, context, produce, encoding, inPlace);
  } catch (error) {
    throw tableFailure(error);
  } finally {
    report.finish();
  }
  return report.refused > 0 ? EXIT_REFUSED : 0;
}
