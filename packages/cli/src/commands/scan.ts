import { escapeControls } from '@openunits/core/toolkit';
import type { Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readWholeText } from '../io/decode.js';
import { loadAdapter, type LibraryName } from '../notations/libraries.js';
import { sourceFiles } from '../scan/files.js';
import { Judge } from '../scan/judge.js';
import { reportAsJson, summaryOf } from '../scan/report.js';
import { scan } from '../scan/scan.js';
import { Verdicts } from '../scan/verdicts.js';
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
  const faults: [string, unknown][] = [];
  const files = sourceFiles(paths, (file, error) => faults.push([file, error]));
  if (files.length === 0 && faults.length === 0)
    throw new Failure(`There is no JavaScript or TypeScript in ${paths.join(', ')}.`, EXIT_USAGE);
  const from = await loadAdapter(flags.from, context);
  const to = await loadAdapter(flags.to, context);

  const report = await scan({
    from: flags.from,
    to: flags.to,
    files,
    faults,
    read: (path, longest) => readWholeText(path, streams.stdin, longest),
    verdicts: new Verdicts(new Judge(from, to, context), to),
  });
  for (const { file, reason } of report.unread)
    streams.stderr.write(`${escapeControls(`${file}: not scanned: ${reason}`)}\n`);
  streams.stdout.write(json ? reportAsJson(report) : describeReport(report, flags.to));
  const { changed, rewrite, refused, suspect, unread, complete } = summaryOf(report);
  const fails = changed + rewrite + refused + suspect + unread > 0 || (flags.strict && !complete);
  return fails ? EXIT_REFUSED : 0;
}
