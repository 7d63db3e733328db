import { differences, type Difference } from '@openunits/migrate';
import type { Context } from '../context.js';
import { describeDifferences } from '../differences/wording.js';
import { jsonLine, printableLines } from '../io/messages.js';
import { loadAdapter, type LibraryName } from '../notations/libraries.js';
import { refusalAsJson } from '../scan/json.js';

export interface DifferencesFlags {
  readonly from: LibraryName;
  /** A library, `openunits`, or the path of a module that exports an adapter. */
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
  const rows = differences({
    from: await loadAdapter(from, context),
    to: await loadAdapter(to, context),
  });
  const text = context.json
    ? rows.map(asJson).join('')
    : printableLines(describeDifferences(rows, to));
  context.streams.stdout.write(text);
  return 0;
}
