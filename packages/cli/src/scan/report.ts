// The result of a scan, and its output as lines of JSON.
import { errorAsJson, jsonLine } from '../io/messages.js';
import type { InFile } from './blind-spots.js';
import type { Unjudged } from './find.js';
import type { Judgement, Status } from './judge.js';
import type { Written } from './syntax.js';
import type { Verdict } from './verdicts.js';

export type Judged = InFile<Written> & { readonly judgement: Verdict };

export interface Report {
  readonly files: number;
  /** Strings that are traced to the library. */
  readonly literals: readonly Judged[];
  /** Strings that are not traced, and would silently change meaning. */
  readonly suspects: readonly Judged[];
  /** Strings that are not traced, and that the target would reject. */
  readonly throwing: readonly Judged[];
  readonly unjudged: readonly InFile<Unjudged>[];
  readonly unread: readonly InFile<{ reason: string }>[];
  /** A message, if no file imports the library. */
  readonly notImported: string | undefined;
}

export type Summary = Record<Status | 'files' | 'unjudged' | 'unread' | 'suspect', number> & {
  /** Whether every unit that can reach the library was seen. */
  readonly complete: boolean;
};

export function isComplete(report: Pick<Report, 'unjudged' | 'unread' | 'notImported'>): boolean {
  return report.unjudged.length + report.unread.length === 0 && report.notImported === undefined;
}

export function summaryOf(report: Report): Summary {
  const count = (status: Status): number =>
    report.literals.filter(({ judgement }) => judgement.status === status).length;
  return {
    files: report.files,
    same: count('same'),
    changed: count('changed'),
    rewrite: count('rewrite'),
    refused: count('refused'),
    unjudged: report.unjudged.length,
    unread: report.unread.length,
    suspect: report.suspects.length,
    complete: isComplete(report),
  };
}

/** The items with each key, in the order in which the keys first come. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)?.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

function judgementAsJson({ error, ...rest }: Judgement): object {
  return { ...rest, error: error && errorAsJson(error) };
}

function rowOf({ file, line, column, text, judgement }: Judged): object {
  return { file, line, column, literal: text, ...judgementAsJson(judgement) };
}

export function reportAsJson(report: Report): string {
  const throwing = groupBy(report.throwing, ({ text }) => text).map((group) => ({
    word: group[0].text,
    ...judgementAsJson(group[0].judgement),
    places: group.map(({ file, line, column }) => ({ file, line, column })),
  }));
  return [
    ...report.literals.map(rowOf),
    ...report.suspects.map((each) => ({ ...rowOf(each), status: 'suspect' })),
    ...report.unjudged.map((each) => ({ ...each, status: 'unjudged' })),
    ...report.unread.map(({ file, reason }) => ({ file, status: 'unread', reason })),
    { summary: { ...summaryOf(report), notImported: report.notImported, throwing } },
  ]
    .map((row) => jsonLine(row))
    .join('');
}
