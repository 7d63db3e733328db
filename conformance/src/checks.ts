import type { Case } from './cases.js';
import { errorOf, excuses, type Excuse } from './deviations.js';
import { labelOf, type Deviation, type Failure, type Report } from './report.js';
import { describeThrown, Verdict, type Mismatch } from './verdict.js';

/** How a case ended, unless its verdict has a mismatch. A skipped case is not counted. */
export type Outcome = 'passed' | 'refused' | 'undeclared' | 'skipped';

/** A case with the way to judge it. */
export interface Check {
  readonly case: Case;
  readonly judge: (verdict: Verdict) => Outcome;
  /** Further checks of the same unit. After a failure they are left out, as they would repeat it. */
  readonly followUps?: (deviates: boolean) => readonly Check[];
}

interface Result {
  readonly entry: Case;
  readonly outcome: Outcome;
  readonly mismatches: readonly Mismatch[];
  /** Its own label, then that of its unit without the prefix. */
  readonly labels: readonly string[];
  /** Those, and the labels of all the units that it was worked out with. */
  readonly related: readonly string[];
}

function perform({ case: entry, judge }: Check): Result {
  const verdict = new Verdict();
  let outcome: Outcome = 'passed';
  try {
    outcome = judge(verdict);
  } catch (error) {
    verdict.mismatches.push({
      check: 'reading',
      expected: 'no error',
      actual: describeThrown(error),
    });
  }
  const labels = [labelOf(entry), ...verdict.unprefixed];
  const related = [...labels, ...verdict.units];
  return { entry, outcome, mismatches: verdict.mismatches, labels, related };
}

export function performAll(
  checks: readonly Check[],
  declared: ReadonlyMap<string, Excuse>,
): Result[] {
  return checks.flatMap((check) => {
    const result = perform(check);
    const deviates = result.mismatches.length > 0;
    if (!deviates && result.outcome === 'skipped') return [];
    const goesOn = deviates
      ? result.related.some((label) => declared.has(label))
      : result.outcome === 'passed';
    return [result, ...performAll((goesOn && check.followUps?.(deviates)) || [], declared)];
  });
}

function aboutDeviation(expected: string, actual: string): Mismatch {
  return { check: 'declared deviation', expected, actual };
}

/** The deviation that a failed case counts as, or else all that is wrong with it. */
function weigh(
  { entry, mismatches }: Result,
  offered: readonly Excuse[],
  strict: boolean,
): Deviation | Mismatch[] {
  const [nearest] = offered;
  if (!nearest) return [...mismatches];
  // The nearest entry decides, so that a loose one for another unit cannot lift its bound.
  const error = errorOf(mismatches);
  if (!excuses(nearest, mismatches)) {
    const actual = error === undefined ? 'another fault' : error.toExponential(1);
    return [...mismatches, aboutDeviation(`an error within ${String(nearest.within)}`, actual)];
  }
  if (strict && nearest.within === undefined)
    return [...mismatches, aboutDeviation('a bound, as { reason, within }', 'only a reason')];
  return { case: entry, ...nearest, mismatches, ...(error !== undefined && { error }) };
}

/** Runs the checks. `declared` has the known deviations, by label. */
export function runChecks(
  checks: readonly Check[],
  declared: ReadonlyMap<string, Excuse> = new Map(),
  strict = false,
): Report {
  const count = { passed: 0, refused: 0, failed: 0 };
  const failures: Failure[] = [];
  const deviations: Deviation[] = [];
  const undeclared: Case[] = [];
  const fail = (entry: Case, mismatches: readonly Mismatch[]): void => {
    count.failed++;
    failures.push(...mismatches.map((mismatch) => ({ ...mismatch, case: entry })));
  };

  const results = performAll(checks, declared);
  const tried = new Set(results.map(({ entry }) => labelOf(entry)));
  // An entry is valid if any case with its label fails. Only then does it cover related cases.
  const deviating = new Set(
    results.flatMap(({ mismatches, labels }) => (mismatches.length > 0 ? labels : [])),
  );
  for (const result of results) {
    const { entry, outcome, mismatches, related } = result;
    if (mismatches.length > 0) {
      const valid = related.filter((label) => deviating.has(label));
      const weighed = weigh(
        result,
        valid.flatMap((label) => declared.get(label) ?? []),
        strict,
      );
      if (Array.isArray(weighed)) fail(entry, weighed);
      else deviations.push(weighed);
    } else if (declared.has(labelOf(entry)) && !deviating.has(labelOf(entry))) {
      const actual = outcome === 'passed' ? 'the right value' : 'a clear refusal';
      fail(entry, [aboutDeviation('a deviation', actual)]);
    } else if (outcome === 'undeclared' && strict) {
      fail(entry, [{ check: 'undeclared refusal', expected: 'a value', actual: 'a refusal' }]);
    } else {
      count[outcome === 'passed' ? 'passed' : 'refused']++;
      if (outcome === 'undeclared') undeclared.push(entry);
    }
  }
  for (const label of declared.keys())
    if (!tried.has(label) && !deviating.has(label))
      fail({ in: label }, [aboutDeviation('a deviation', 'no such case')]);
  return {
    ...count,
    failures,
    ...(deviations.length > 0 && { deviations }),
    ...(undeclared.length > 0 && { undeclared }),
  };
}
