// The counts of a scan, and its report as lines of JSON.
import type { Finding, Judgement, ScanReport, Status, Unjudged } from '@openunits/migrate';
import { jsonLine } from '../io/messages.js';

export type Counts = Record<Status | 'files' | 'unjudged' | 'unread' | 'suspect', number>;

export function countsOf(report: ScanReport): Counts {
  const count = (wanted: Status): number =>
    report.literals.filter(({ status }) => status === wanted).length;
  return {
    files: report.files,
    same: count('same'),
    changed: count('changed'),
    rewrite: count('rewrite'),
    refused: count('refused'),
    unjudged: report.unjudged.length,
    unread: report.unread.length,
    suspect: report.suspects.length,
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

export function reasonWithFlag({ reason, writtenFor }: Unjudged): string {
  if (writtenFor === undefined) return reason;
  return `${reason}: scan with --from convert-units-${writtenFor}`;
}

export function refusalAsJson({ error }: Judgement): object | undefined {
  if (!error) return undefined;
  const { code, reason, message, span, suggestions } = error;
  return { code, reason, message, span, suggestions };
}

function judgementAsJson(judgement: Judgement): object {
  const { status, reason, meaning, misreading, write, factor, offset, use, note } = judgement;
  const error = refusalAsJson(judgement);
  return { status, reason, meaning, misreading, write, factor, offset, use, note, error };
}

function rowOf(finding: Finding): object {
  const { file, line, column, text } = finding;
  return { file, line, column, literal: text, ...judgementAsJson(finding) };
}

export function reportAsJson(report: ScanReport): string {
  const { complete, notImported } = report;
  const throwing = groupBy(report.throwing, ({ text }) => text).map((group) => ({
    word: group[0].text,
    ...judgementAsJson(group[0]),
    places: group.map(({ file, line, column }) => ({ file, line, column })),
  }));
  return [
    ...report.literals.map(rowOf),
    ...report.suspects.map((each) => ({ ...rowOf(each), status: 'suspect' })),
    ...report.unjudged.map((each) => {
      const { file, line, column } = each;
      return { file, line, column, reason: reasonWithFlag(each), status: 'unjudged' };
    }),
    ...report.unread.map(({ file, reason }) => ({ file, status: 'unread', reason })),
    { summary: { ...countsOf(report), complete, notImported, throwing } },
  ]
    .map((row) => jsonLine(row))
    .join('');
}
