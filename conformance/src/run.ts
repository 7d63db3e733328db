import { quote } from '@openunits/core/toolkit';
import { readCases, standardCases, type Case } from './cases.js';
import { judgeAdapter } from './judge-adapter.js';
import { judgeCore } from './judge-core.js';
import type { Subject } from './subject.js';
import { describeThrown, Verdict, type Mismatch } from './verdict.js';

/** A check that did not hold, with its case. */
export interface Failure extends Mismatch {
  readonly case: Case;
}

/** The outcome of a run. Every case is counted in exactly one of the three numbers. */
export interface Report {
  readonly passed: number;
  /** Cases that the subject declared it cannot hold, and duly refused. */
  readonly refused: number;
  readonly failed: number;
  readonly failures: readonly Failure[];
}

/** The options of {@link runCore}. */
export interface CoreOptions {
  /**
   * Whether `out` and `canonical` must match to the letter, and not only in meaning. The default is
   * true for the standard cases and false for others, whose spacing the specification leaves free.
   */
  readonly exact?: boolean;
}

/** `judge` returns true for a declared refusal. */
function run(cases: readonly Case[], judge: (entry: Case, verdict: Verdict) => boolean): Report {
  const count = { passed: 0, refused: 0, failed: 0 };
  const failures = readCases(cases).flatMap((entry) => {
    const verdict = new Verdict();
    let declared = false;
    try {
      declared = judge(entry, verdict);
    } catch (error) {
      verdict.mismatches.push({
        check: 'reading',
        expected: 'no error',
        actual: describeThrown(error),
      });
    }
    count[verdict.mismatches.length > 0 ? 'failed' : declared ? 'refused' : 'passed']++;
    return verdict.mismatches.map((mismatch) => ({ ...mismatch, case: entry }));
  });
  return { ...count, failures };
}

/** Runs `@openunits/core` against the standard cases, or against `cases`. */
export function runCore(cases?: readonly Case[], { exact = !cases }: CoreOptions = {}): Report {
  return run(cases ?? standardCases(), (entry, verdict) => {
    judgeCore(entry, exact, verdict);
    return false;
  });
}

/**
 * Runs an adapter against the standard cases, or against `cases`. It must hold each quantity with
 * the value that core gives it, or refuse it exactly as the subject declares.
 */
export function runAdapter<Native>(
  subject: Subject<Native>,
  cases: readonly Case[] = standardCases(),
): Report {
  const adapter = subject.createAdapter({});
  return run(cases, (entry, verdict) => judgeAdapter(entry, subject, adapter, verdict));
}

/** A line for each failure, then the counts. */
export function formatReport({ passed, refused, failed, failures }: Report): string {
  const lines = failures.map(
    ({ case: entry, check, expected, actual }) =>
      `${quote(entry.in ?? entry.ast ?? '')} ${check}: expected ${quote(expected)}, got ${quote(actual)}`,
  );
  return [...lines, `${passed} passed, ${refused} refused as declared, ${failed} failed`].join(
    '\n',
  );
}
