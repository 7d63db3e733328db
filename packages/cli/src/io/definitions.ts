import { LIMITS, loadDefinitions, OpenUnitsError, type Definitions } from '@openunits/core';
import { EXIT_REFUSED, Failure } from '../failure.js';
import { readWholeText } from './decode.js';
import type { Streams } from './streams.js';

/** Loads a definitions file, which is in `encoding` if it is not Unicode. */
export async function readDefinitions(
  path: string,
  { stdin }: Streams,
  encoding?: string,
): Promise<Definitions> {
  try {
    return loadDefinitions(await readWholeText(path, stdin, LIMITS.definitionsLength, encoding));
  } catch (error) {
    const isInFile =
      error instanceof OpenUnitsError ||
      (error instanceof Failure && error.exitCode === EXIT_REFUSED);
    throw isInFile ? new Failure(`${path}: ${error.message}`, EXIT_REFUSED, error.code) : error;
  }
}
