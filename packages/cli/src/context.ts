import { LIMITS, loadDefinitions, OpenUnitsError, type Definitions } from '@openunits/core';
import { EXIT_REFUSED, Failure } from './failure.js';
import { describeError, errorAsJson, jsonLine } from './io/messages.js';
import type { Streams } from './io/streams.js';

/** The flags that every command takes. */
export interface CommonFlags {
  readonly json?: boolean;
  readonly definitions?: string;
}

/** What every command works with. It doubles as the `options` of the library functions. */
export interface Context {
  readonly streams: Streams;
  readonly json: boolean;
  readonly definitions: Definitions | undefined;
}

async function readDefinitions(path: string, { stdin }: Streams): Promise<Definitions> {
  const { readWholeText } = await import('./io/decode.js');
  const text = await readWholeText(path, stdin, LIMITS.definitionsLength);
  try {
    return loadDefinitions(text);
  } catch (error) {
    throw error instanceof OpenUnitsError
      ? new Failure(`${path}: ${error.message}`, EXIT_REFUSED, error.code)
      : error;
  }
}

export async function createContext(flags: CommonFlags, streams: Streams): Promise<Context> {
  const definitions =
    flags.definitions === undefined ? undefined : await readDefinitions(flags.definitions, streams);
  return { streams, json: flags.json ?? false, definitions };
}

/** A command's result for one input, for people and for programs. */
export interface Answer {
  readonly text: string;
  readonly json: object;
  readonly exitCode?: number;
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
    print(json ? jsonLine({ input, ...result.json }) : result.text);
    return result.exitCode ?? 0;
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    if (json) print(jsonLine({ input, error: errorAsJson(error) }));
    streams.stderr.write(describeError(error, input));
    return EXIT_REFUSED;
  }
}
