import { readCases, standardCases, type Case } from './cases.js';
import { runChecks, type Check } from './checks.js';
import { excusesOf } from './deviations.js';
import { judgeAdapter } from './judge-adapter.js';
import { judgeCore } from './judge-core.js';
import { labelOf, type Report } from './report.js';
import type { Subject } from './subject.js';
import { sweep } from './sweep.js';

/** The options of {@link runCore}. */
export interface CoreOptions {
  /**
   * Whether `out` and `canonical` must match to the letter, and not only in meaning. The default is
   * true for the standard cases and false for others, whose spacing the specification leaves free.
   */
  readonly exact?: boolean;
}

/**
 * Runs `@openunits/core` against the standard cases, or against `cases`.
 *
 * @example
 * ```ts
 * runCore([{ in: '5 mg', canonical: '5e-6 kg' }]).failed; // 0
 * ```
 */
export function runCore(cases?: readonly Case[], { exact = !cases }: CoreOptions = {}): Report {
  return runChecks(
    readCases(cases ?? standardCases()).map((entry) => ({
      case: entry,
      judge(verdict) {
        judgeCore(entry, exact, verdict);
        return 'passed';
      },
    })),
  );
}

/** The options of {@link runAdapter}. */
export interface RunOptions {
  /** Whether an undeclared refusal, or a deviation with no bound, is a failure. */
  readonly strict?: boolean | undefined;
}

/**
 * Runs an adapter against the standard cases, every defined unit and prefix, and the subject's
 * native names; or against `cases` alone. It must hold each quantity with the value that core
 * gives it, or refuse it as the subject declares.
 *
 * @example
 * ```ts
 * const report = runAdapter(
 *   {
 *     createAdapter: (options) => jsQuantitiesAdapter(Qty, options),
 *     // The library's own idea of the quantity. These cases hold only lengths.
 *     measure: (length) => ({ si: length.to('m').scalar, dimension: { L: 1 } }),
 *     refuses: () => undefined,
 *   },
 *   [{ in: '3 ft' }, { in: '2 km' }],
 * );
 * report.failed; // 0
 * ```
 */
export function runAdapter<Native>(
  subject: Subject<Native>,
  cases?: readonly Case[],
  { strict = false }: RunOptions = {},
): Report {
  const declared = excusesOf(subject);
  const adapter = subject.createAdapter({});
  const checksOf = (entries: readonly Case[]): Check[] =>
    entries.map((entry) => ({
      case: entry,
      judge: (verdict) => judgeAdapter(entry, subject, adapter, verdict),
    }));
  const standard = (): Check[] => [...checksOf(standardCases()), ...sweep(subject, adapter)];
  if (cases === undefined) return runChecks(standard(), declared, strict);

  const checks = checksOf(readCases(cases));
  // Ignore deviations declared for standard cases that are not among `cases`.
  const tried = new Set(cases.map(labelOf));
  for (const label of declared.size > 0 ? standard().map((check) => labelOf(check.case)) : [])
    if (!tried.has(label)) declared.delete(label);
  return runChecks(checks, declared, strict);
}
