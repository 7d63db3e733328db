import { LIMITS, loadDefinitions, OpenUnitsError, type Definitions } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { EXIT_REFUSED, Failure } from '../failure.js';
import { readWholeText } from './decode.js';
import type { Streams } from './streams.js';

/** Refuses a repeated key, of which `JSON.parse` would silently keep only the last. */
function assertNoKeyTwice(json: string): void {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of json.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    const name = colon && (JSON.parse(key ?? '') as string);
    if (!name || /^(?:comment|description|x-)/.test(name)) continue;
    if (open.at(-1)?.has(name))
      throw new OpenUnitsError(
        'definitions',
        `The definitions file has the key ${quote(name)} twice`,
      );
    open.at(-1)?.add(name);
  }
}

/** Loads a definitions file, which is in `encoding` if it is not Unicode. */
export async function readDefinitions(
  path: string,
  { stdin }: Streams,
  encoding?: string,
): Promise<Definitions> {
  try {
    const text = await readWholeText(path, stdin, LIMITS.definitionsLength, encoding);
    const definitions = loadDefinitions(text);
    assertNoKeyTwice(text);
    return definitions;
  } catch (error) {
    const isInFile =
      error instanceof OpenUnitsError ||
      (error instanceof Failure && error.exitCode === EXIT_REFUSED);
    throw isInFile ? new Failure(`${path}: ${error.message}`, EXIT_REFUSED, error.code) : error;
  }
}
