import { escapeControls } from '@openunits/core/toolkit';
import { scan, type Unread } from '@openunits/migrate';
import type { Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readWholeText } from '../io/decode.js';
import { loadAdapter, type LibraryName } from '../notations/libraries.js';
import { sourceFiles } from '../scan/files.js';
import { countsOf, reportAsJson } from '../scan/json.js';
import { describeReport } from '../scan/wording.js';

export interface ScanFlags {
  readonly from: LibraryName;
  /** A library, or the path of a module that exports an adapter. */
  readonly to: string;
  readonly strict?: boolean;
}

export async function scanCommand(
  paths: readonly string[],
  flags: ScanFlags,
  context: Context,
): Promise<number> {
  const { streams, json } = context;
  const unlisted: Unread[] = [];
  const files = sourceFiles(paths, unlisted).map((file) => ({
    ...file,
    read: (maxLength: number) => readWholeText(file.realPath, streams.stdin, maxLength),
  }));
  if (files.length === 0 && unlisted.length === 0)
    throw new Failure(`There is no JavaScript or TypeScript in ${paths.join(', ')}.`, EXIT_USAGE);
  const report = await scan(files, {
    from: await loadAdapter(flags.from, context),
    to: await loadAdapter(flags.to, context),
    targetName: flags.to,
    unread: unlisted,
  });
  for (const { file, reason } of report.unread)
    streams.stderr.write(`${escapeControls(`${file}: not scanned: ${reason}`)}\n`);
  streams.stdout.write(json ? reportAsJson(report) : describeReport(report, flags.to));
  const { changed, rewrite, refused, suspect, unread } = countsOf(report);
  const fails =
    changed + rewrite + refused + suspect + unread > 0 || (flags.strict && !report.complete);
  return fails ? EXIT_REFUSED : 0;
}
