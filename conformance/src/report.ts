import { escapeControls, quote } from '@openunits/core/toolkit';
import type { Case } from './cases.js';
import type { Mismatch } from './verdict.js';

/** A failed check, with its case. The case of a native name is `native <name>`. */
export interface Failure extends Mismatch {
  readonly case: Case;
}

/** A case that failed, and that the subject lists in `deviations`. */
export interface Deviation {
  readonly case: Case;
  readonly reason: string;
  /** The bound that the subject gave, if any. */
  readonly within?: number;
  /** The largest relative error. Absent if more than a size is wrong. */
  readonly error?: number;
  readonly mismatches: readonly Mismatch[];
}

/** The outcome of a run. Every case is in exactly one of the three numbers, or in `deviations`. */
export interface Report {
  readonly passed: number;
  /** Cases that the adapter refused as `refuses` declares, and those in `undeclared`. */
  readonly refused: number;
  /** The part of `refused` that is not in `undeclared`. `runAdapter` always gives it. */
  readonly refusedAsDeclared?: number;
  readonly failed: number;
  readonly failures: readonly Failure[];
  /** The known deviations, if there are any. */
  readonly deviations?: readonly Deviation[];
  /** The units and native names, if any, that were clearly refused without being declared. */
  readonly undeclared?: readonly Case[];
  /** The rows of the adapter's table, if any, that no check could try: `furlong`, `prefix kilo`. */
  readonly unexercised?: readonly string[];
}

/** The text by which a report names a case, and a subject declares a deviation. */
export function labelOf(entry: Case): string {
  return entry.in ?? entry.ast ?? '';
}

function describeMismatch({ check, expected, actual, error }: Mismatch): string {
  const size = error === undefined ? '' : `, off by ${error.toExponential(1)}`;
  return `${check}: expected ${quote(expected)}, got ${quote(actual)}${size}`;
}

/**
 * A line for each failure and each known deviation, then the counts.
 *
 * @example
 * ```ts
 * formatReport(runCore([{ in: '5 mg', canonical: '5e-6 kg' }])); // '1 passed, 0 refused as declared, 0 failed'
 * ```
 */
export function formatReport(report: Report): string {
  const { passed, refused, failed, failures, deviations = [], undeclared = [] } = report;
  const others = undeclared.length > 0 ? `${undeclared.length} refused but not declared, ` : '';
  const known = deviations.length > 0 ? `${deviations.length} deviating as declared, ` : '';
  return [
    ...failures.map((failure) => `${quote(labelOf(failure.case))} ${describeMismatch(failure)}`),
    ...deviations.map(
      ({ case: entry, reason, mismatches }) =>
        `${quote(labelOf(entry))} is a known deviation: ${escapeControls(reason)} (${mismatches.map(describeMismatch).join('; ')})`,
    ),
    `${passed} passed, ${refused - undeclared.length} refused as declared, ${others}${known}${failed} failed`,
  ].join('\n');
}
