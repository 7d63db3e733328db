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
  readonly mismatches: readonly Mismatch[];
}

/** The outcome of a run. Every case is in exactly one of the three numbers, or in `deviations`. */
export interface Report {
  readonly passed: number;
  /** Cases that the adapter refused as `refuses` declares, and those in `undeclared`. */
  readonly refused: number;
  readonly failed: number;
  readonly failures: readonly Failure[];
  /** The known deviations, if there are any. */
  readonly deviations?: readonly Deviation[];
  /** The units and native names, if any, that were clearly refused without being declared. */
  readonly undeclared?: readonly Case[];
}

/** The text by which a report names a case, and a subject declares a deviation. */
export function labelOf(entry: Case): string {
  return entry.in ?? entry.ast ?? '';
}

function describeMismatch({ check, expected, actual }: Mismatch): string {
  return `${check}: expected ${quote(expected)}, got ${quote(actual)}`;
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
  const { passed, refused, failed, failures, deviations = [] } = report;
  const known = deviations.length > 0 ? `${deviations.length} deviating as declared, ` : '';
  return [
    ...failures.map((failure) => `${quote(labelOf(failure.case))} ${describeMismatch(failure)}`),
    ...deviations.map(
      ({ case: entry, reason, mismatches }) =>
        `${quote(labelOf(entry))} is a known deviation: ${escapeControls(reason)} (${mismatches.map(describeMismatch).join('; ')})`,
    ),
    `${passed} passed, ${refused} refused as declared, ${known}${failed} failed`,
  ].join('\n');
}
