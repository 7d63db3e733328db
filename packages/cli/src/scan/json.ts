// The counts of a scan, and its report as lines of JSON.
import { adviceOn } from '@openunits/migrate';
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
  const { ifTemperature, missing } = judgement;
  const error = refusalAsJson(judgement);
  // `write` alone would hide that there is another choice.
  const advice = (ifTemperature ?? missing) ? adviceOn(judgement) : undefined;
  const choices = { ifTemperature, missing, advice };
  return {
    status,
    reason,
    meaning,
    misreading,
    write,
    factor,
    offset,
    use,
    note,
    ...choices,
    error,
  };
}

function rowOf(finding: Finding): object {
  const { file, line, column, text } = finding;
  return { file, line, column, literal: text, ...judgementAsJson(finding) };
}

/** What `--fix` did with a literal: the string that it is now, or why it was left. */
function outcomeOf(literal: Finding, fixed: ReadonlySet<Finding>): object {
  const { fix } = literal;
  if (fix?.kind === 'manual') return { left: fix.reason };
  if (fix?.kind !== 'edit') return {};
  return fixed.has(literal) ? { fixed: fix.write } : { left: 'its file could not be written' };
}

/** `fixed` has the literals that were rewritten, if `--fix` was given. */
export function reportAsJson(report: ScanReport, fixed?: ReadonlySet<Finding>): string {
  const { complete, notImported } = report;
  const throwing = groupBy(report.throwing, ({ text }) => text).map((group) => ({
    word: group[0].text,
    ...judgementAsJson(group[0]),
    places: group.map(({ file, line, column }) => ({ file, line, column })),
  }));
  return [
    ...report.literals.map((each) => ({ ...rowOf(each), ...(fixed && outcomeOf(each, fixed)) })),
    ...report.notes.flatMap(({ kind, severity, message, places }) =>
      places.map(({ file, line, column }) => {
        return { file, line, column, status: 'note', kind, severity, reason: message };
      }),
    ),
    ...report.suspects.map((each) => ({ ...rowOf(each), status: 'suspect' })),
    ...report.unjudged.map((each) => {
      const { file, line, column } = each;
      return { file, line, column, reason: reasonWithFlag(each), status: 'unjudged' };
    }),
    ...report.unread.map(({ file, reason }) => ({ file, status: 'unread', reason })),
    { summary: { ...countsOf(report), fixed: fixed?.size, complete, notImported, throwing } },
  ]
    .map((row) => jsonLine(row))
    .join('');
}
