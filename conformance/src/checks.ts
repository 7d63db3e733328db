import type { Case } from './cases.js';
import { labelOf, type Deviation, type Failure, type Report } from './report.js';
import { describeThrown, Verdict, type Mismatch } from './verdict.js';

/** How a case ended, unless its verdict has a mismatch. */
export type Outcome = 'passed' | 'refused' | 'undeclared';

/** A case with the way to judge it. */
export interface Check {
  readonly case: Case;
  readonly judge: (verdict: Verdict) => Outcome;
}

function perform({ judge }: Check): { outcome: Outcome; mismatches: readonly Mismatch[] } {
  const verdict = new Verdict();
  try {
    return { outcome: judge(verdict), mismatches: verdict.mismatches };
  } catch (error) {
    const thrown = { check: 'reading', expected: 'no error', actual: describeThrown(error) };
    return { outcome: 'passed', mismatches: [...verdict.mismatches, thrown] };
  }
}

/** Runs the checks. `declared` has the reason for each known deviation, by the label of its case. */
export function runChecks(
  checks: readonly Check[],
  declared: ReadonlyMap<string, string> = new Map(),
): Report {
  const count = { passed: 0, refused: 0, failed: 0 };
  const failures: Failure[] = [];
  const deviations: Deviation[] = [];
  const undeclared: Case[] = [];
  const fail = (entry: Case, mismatches: readonly Mismatch[]): void => {
    count.failed++;
    failures.push(...mismatches.map((mismatch) => ({ ...mismatch, case: entry })));
  };

  const results = checks.map((check) => ({ entry: check.case, ...perform(check) }));
  // Several cases can have the same text. A declared deviation is valid if any of them fails.
  const labels = new Set(results.map(({ entry }) => labelOf(entry)));
  const deviating = new Set(
    results.filter(({ mismatches }) => mismatches.length > 0).map(({ entry }) => labelOf(entry)),
  );
  const stale = (actual: string): Mismatch[] => [
    { check: 'declared deviation', expected: 'a deviation', actual },
  ];
  for (const { entry, outcome, mismatches } of results) {
    const reason = declared.get(labelOf(entry));
    if (mismatches.length > 0) {
      if (reason === undefined) fail(entry, mismatches);
      else deviations.push({ case: entry, reason, mismatches });
    } else if (reason !== undefined && !deviating.has(labelOf(entry))) {
      fail(entry, stale(outcome === 'passed' ? 'the right value' : 'a clear refusal'));
    } else {
      count[outcome === 'passed' ? 'passed' : 'refused']++;
      if (outcome === 'undeclared') undeclared.push(entry);
    }
  }
  for (const label of declared.keys())
    if (!labels.has(label)) fail({ in: label }, stale('no such case'));
  return {
    ...count,
    failures,
    ...(deviations.length > 0 && { deviations }),
    ...(undeclared.length > 0 && { undeclared }),
  };
}
