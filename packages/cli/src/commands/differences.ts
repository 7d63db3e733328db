import { factsOf } from '@openunits/core/internal';
import { differences, type Difference } from '@openunits/migrate';
import type { Context } from '../context.js';
import { describeDifferences } from '../differences/wording.js';
import { EXIT_USAGE, Failure } from '../failure.js';
import { jsonLine, printableLines } from '../io/messages.js';
import { isLibrary, loadAdapter } from '../notations/libraries.js';
import { refusalAsJson } from '../scan/json.js';

export interface DifferencesFlags {
  /** A library, or a file or package that exports an adapter. */
  readonly from: string;
  /** The same, or `openunits`. */
  readonly to: string;
}

function asJson(row: Difference): string {
  const { name, status, meaning, misreading, write, factor = 1, offset = 0, note } = row;
  const edit = write !== undefined && { write, factor, offset };
  return jsonLine({ name, status, meaning, misreading, ...edit, note, error: refusalAsJson(row) });
}

export async function differencesCommand(
  { from, to }: DifferencesFlags,
  context: Context,
): Promise<number> {
  const [source, target] = [await loadAdapter(from, context), await loadAdapter(to, context)];
  if (!factsOf(source).names)
    throw new Failure(
      `The adapter for ${source.name} does not list its names. Make it with defineAdapter, from a version of @openunits/core after 1.0.0.`,
      EXIT_USAGE,
    );
  const rows = differences({ from: source, to: target });
  const text = context.json
    ? rows.map(asJson).join('')
    : printableLines(describeDifferences(rows, isLibrary(to) ? to : target.name));
  context.streams.stdout.write(text);
  return 0;
}
