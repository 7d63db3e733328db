import { escapeControls } from '@openunits/core/toolkit';
import type { Context } from '../context.js';
import { EXIT_REFUSED, EXIT_USAGE, Failure } from '../failure.js';
import { readWholeText } from '../io/decode.js';
import { errorAsJson, jsonLine } from '../io/messages.js';
import { loadAdapter, type LibraryName } from '../notations/libraries.js';
import { describeLiteral } from '../scan/advice.js';
import { APIS } from '../scan/apis.js';
import { EMBEDDING, sourceFiles } from '../scan/files.js';
import { findUnits, type Literal, type Unjudged } from '../scan/find.js';
import { Judge } from '../scan/judge.js';
import { Project } from '../scan/project.js';
import { parseSource } from '../scan/syntax.js';
import { describeCounts, type Counts } from '../scan/wording.js';

export interface ScanFlags {
  readonly from: LibraryName;
  /** A library, or the path of a module that exports an adapter. */
  readonly to: string;
  readonly strict?: boolean;
}

/** A longer file is generated, and its syntax tree would take gigabytes. */
const LONGEST_SOURCE = 4_000_000;

export async function scanCommand(
  paths: readonly string[],
  flags: ScanFlags,
  context: Context,
): Promise<number> {
  const { streams, json } = context;
  const counts: Counts = {
    files: 0,
    same: 0,
    changed: 0,
    rewrite: 0,
    refused: 0,
    unjudged: 0,
    unread: 0,
  };
  function unread(file: string, error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    counts.unread++;
    if (json) streams.stdout.write(jsonLine({ file, status: 'unread', reason: message }));
    streams.stderr.write(`${escapeControls(`${file}: not scanned: ${message}`)}\n`);
  }

  const files = sourceFiles(paths, unread);
  if (files.length === 0 && counts.unread === 0)
    throw new Failure(`There is no JavaScript or TypeScript in ${paths.join(', ')}.`, EXIT_USAGE);
  const from = await loadAdapter(flags.from, context);
  const judge = new Judge(from, await loadAdapter(flags.to, context), context);

  const texts = new Map<string, string>();
  for (const { path, realPath } of files) {
    try {
      const text = await readWholeText(realPath, streams.stdin, LONGEST_SOURCE);
      if (text.length > LONGEST_SOURCE) unread(path, 'It has over four million characters.');
      else if (!EMBEDDING.test(path)) texts.set(realPath, text);
      else if (text.includes(from.name)) unread(path, 'Scripts inside of markup are not read.');
    } catch (error) {
      unread(path, error);
    }
  }

  function report(file: string, found: Literal | Unjudged): string {
    if ('reason' in found) {
      counts.unjudged++;
      return json ? jsonLine({ file, ...found, status: 'unjudged' }) : '';
    }
    const { line, column, text, use } = found;
    const judgement = judge.judge(text, use);
    counts[judgement.status]++;
    const error = judgement.error && errorAsJson(judgement.error);
    if (json) return jsonLine({ file, line, column, literal: text, ...judgement, error });
    return `${escapeControls(`${file}:${line}: ${describeLiteral(text, judgement, flags.to)}`)}\n`;
  }

  const project = new Project(APIS[flags.from], texts);
  for (const { path, realPath } of files) {
    const text = texts.get(realPath);
    if (text === undefined) continue;
    let found: (Literal | Unjudged)[];
    try {
      const around = project.surroundingsOf(realPath);
      found = findUnits(parseSource(text, path), around, (each) => judge.reads(each));
    } catch (error) {
      unread(path, error);
      continue;
    }
    counts.files++;
    streams.stdout.write(found.map((each) => report(path, each)).join(''));
  }
  streams.stdout.write(json ? jsonLine({ summary: counts }) : `${describeCounts(counts)}\n`);
  return counts.changed + counts.rewrite + counts.refused + counts.unread > 0 ? EXIT_REFUSED : 0;
}
