import type { Context } from '../context.js';
import { listDifferences } from '../differences/list.js';
import { loadNames } from '../differences/names.js';
import { describeDifferences } from '../differences/wording.js';
import { errorAsJson, jsonLine, printableLines } from '../io/messages.js';
import { loadAdapter, type LibraryName } from '../notations/libraries.js';
import { Judge } from '../scan/judge.js';

export interface DifferencesFlags {
  readonly from: LibraryName;
  /** A library, `openunits`, or the path of a module that exports an adapter. */
  readonly to: string;
}

export async function differencesCommand(
  { from, to }: DifferencesFlags,
  context: Context,
): Promise<number> {
  const judge = new Judge(
    await loadAdapter(from, context),
    await loadAdapter(to, context),
    context,
  );
  const rows = listDifferences(judge, await loadNames(from, context), await loadNames(to, context));
  const text = context.json
    ? rows
        .map(({ name, status, meaning, misreading, write, factor = 1, offset = 0, note, error }) =>
          jsonLine({
            name,
            status,
            meaning,
            misreading,
            ...(write !== undefined && { write, factor, offset }),
            note,
            error: error && errorAsJson(error),
          }),
        )
        .join('')
    : printableLines(describeDifferences(rows, to));
  context.streams.stdout.write(text);
  return 0;
}
