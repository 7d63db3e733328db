import { escapeControls } from '@openunits/core/toolkit';
import { scan, type Finding, type Unread } from '@openunits/migrate';
import type { Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readWholeText } from '../io/decode.js';
import { isLibrary, loadAdapter, type LibraryName } from '../notations/libraries.js';
import { sourceFiles, type ListedFile } from '../scan/files.js';
import { groupBy, reportAsJson } from '../scan/json.js';
import { editOf, rewriteFile } from '../scan/rewrite.js';
import { describeReport, isLeft } from '../scan/wording.js';

export interface ScanFlags {
  readonly from: LibraryName;
  /** A library, or the path of a module that exports an adapter. */
  readonly to: string;
  readonly strict?: boolean;
  readonly fix?: boolean;
  readonly all?: boolean;
}

/** Makes the edits, and gives the literals that it rewrote. A file that fails is named and kept. */
async function fixFiles(
  literals: readonly Finding[],
  scanned: ReadonlyMap<string, ListedFile & { text: string }>,
  { streams }: Context,
): Promise<Set<Finding>> {
  const fixed = new Set<Finding>();
  for (const group of groupBy(literals.filter(editOf), ({ file }) => file)) {
    const file = scanned.get(group[0].file);
    if (!file) continue;
    try {
      await rewriteFile(
        file,
        file.text,
        group.flatMap((each) => editOf(each) ?? []),
      );
      for (const literal of group) fixed.add(literal);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      streams.stderr.write(`${escapeControls(error.message)}\n`);
    }
  }
  return fixed;
}

export async function scanCommand(
  paths: readonly string[],
  flags: ScanFlags,
  context: Context,
): Promise<number> {
  const { streams, json } = context;
  const unlisted: Unread[] = [];
  const scanned = new Map<string, ListedFile & { text: string }>();
  const files = sourceFiles(paths, unlisted).map((file) => ({
    ...file,
    async read(maxLength: number): Promise<string> {
      const text = await readWholeText(file.realPath, streams.stdin, maxLength);
      if (flags.fix) scanned.set(file.path, { ...file, text });
      return text;
    },
  }));
  if (files.length === 0 && unlisted.length === 0)
    throw new Failure(`There is no JavaScript or TypeScript in ${paths.join(', ')}.`, EXIT_USAGE);
  const from = await loadAdapter(flags.from, context);
  const to = await loadAdapter(flags.to, context);
  const targetName = isLibrary(flags.to) ? flags.to : to.name;
  const report = await scan(files, { from, to, targetName, unread: unlisted });
  for (const { file, reason } of report.unread)
    streams.stderr.write(`${escapeControls(`${file}: not scanned: ${reason}`)}\n`);
  const fixed = flags.fix ? await fixFiles(report.literals, scanned, context) : undefined;
  const view = {
    from: flags.from,
    to: targetName,
    toFlag: flags.to,
    all: flags.all ?? false,
    fixed,
  };
  streams.stdout.write(json ? reportAsJson(report, fixed) : describeReport(report, view));
  // An edit that was not made is a file that could not be written.
  if (fixed && report.literals.some((each) => editOf(each) && !fixed.has(each))) return EXIT_USAGE;
  const fails =
    report.literals.some((each) => (fixed ? isLeft(each, fixed) : each.status !== 'same')) ||
    report.suspects.length + report.unread.length > 0 ||
    report.notes.some(({ severity }) => severity === 'error') ||
    (flags.strict && !report.complete);
  return fails ? EXIT_REFUSED : 0;
}
