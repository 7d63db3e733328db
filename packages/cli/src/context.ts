import { OpenUnitsError, type Definitions } from '@openunits/core';
import { escapeControls } from '@openunits/core/toolkit';
import { noteOn, type Stated } from './assumptions.js';
import { EXIT_REFUSED } from './failure.js';
import { describeError, errorAsJson, jsonLine } from './io/messages.js';
import type { Streams } from './io/streams.js';

/** The flags that every command takes. */
export interface CommonFlags {
  readonly json?: boolean;
  readonly definitions?: string;
  readonly inputEncoding?: string;
}

/** The streams and global flags of a run. It is also passed as `options` to library functions. */
export interface Context {
  readonly streams: Streams;
  readonly json: boolean;
  readonly definitions: Definitions | undefined;
  readonly inputEncoding: string | undefined;
}

export async function createContext(flags: CommonFlags, streams: Streams): Promise<Context> {
  const { json = false, inputEncoding } = flags;
  const definitions =
    flags.definitions === undefined
      ? undefined
      : await (
          await import('./io/definitions.js')
        ).readDefinitions(flags.definitions, streams, inputEncoding);
  return { streams, json, definitions, inputEncoding };
}

/** A command's result for one input, for people and for programs. */
export interface Answer {
  readonly text: string;
  readonly json: object;
  readonly exitCode?: number;
  readonly assumptions?: readonly Stated[] | undefined;
}

/** Prints the answer for `input`, or its refusal, and returns the exit code. */
export function answer(
  input: string,
  { streams, json }: Context,
  work: () => Answer,
  print: (text: string) => unknown = (text) => streams.stdout.write(text),
): number {
  try {
    const result = work();
    const { assumptions } = result;
    print(json ? jsonLine({ input, ...result.json, assumptions }) : result.text);
    for (const note of new Set(assumptions?.map(noteOn)))
      streams.stderr.write(`note: ${escapeControls(note)}\n`);
    return result.exitCode ?? 0;
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    if (json) print(jsonLine({ input, error: errorAsJson(error) }));
    streams.stderr.write(describeError(error, input));
    return EXIT_REFUSED;
  }
}
