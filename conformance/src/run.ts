import { readCases, standardCases, type Case } from './cases.js';
import { performAll, runChecks, type Check } from './checks.js';
import { excusesOf, type Excuse } from './deviations.js';
import { judgeAdapter } from './judge-adapter.js';
import { judgeCore } from './judge-core.js';
import { labelOf, type Report } from './report.js';
import { Rows } from './rows.js';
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
 * Runs an adapter against the standard cases, every defined unit and prefix, the rows of its table
 * and the subject's native names; or against `cases` alone. It must hold each quantity with the
 * value that core gives it, or refuse it as the subject declares.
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
  const rows = new Rows(adapter);
  const setting = { subject, adapter, rows, tolerance: subject.tolerance };
  const checksOf = (entries: readonly Case[]): Check[] =>
    entries.map((entry) => ({
      case: entry,
      judge: (verdict) => judgeAdapter(entry, setting, verdict),
    }));
  const standard = (): Check[] => [...checksOf(standardCases()), ...sweep(setting)];
  const checks = cases === undefined ? standard() : checksOf(readCases(cases));
  if (cases !== undefined) forgetStandard(declared, cases, standard);

  const report = runChecks(checks, declared, strict);
  const unexercised = cases === undefined ? rows.untried() : [];
  return {
    ...report,
    refusedAsDeclared: report.refused - (report.undeclared?.length ?? 0),
    ...(unexercised.length > 0 && { unexercised }),
  };
}

/** Drops the deviations that are declared for checks of the standard run other than `cases`. */
function forgetStandard(
  declared: Map<string, Excuse>,
  cases: readonly Case[],
  standard: () => Check[],
): void {
  const tried = new Set(cases.map(labelOf));
  const hasOthers = (): boolean => [...declared.keys()].some((label) => !tried.has(label));
  const forget = (entry: Case): void => {
    if (!tried.has(labelOf(entry))) declared.delete(labelOf(entry));
  };
  if (!hasOthers()) return;
  const [checks, all] = [standard(), new Map(declared)];
  for (const check of checks) forget(check.case);
  // Follow-ups are known only once the checks before them have run.
  if (hasOthers()) for (const { entry } of performAll(checks, all)) forget(entry);
}
