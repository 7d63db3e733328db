// From the library to OpenUnits: `fromNative` must agree with `measure` for each of its names.
import type { NativeTerm } from '@openunits/core';
import type { Check, Outcome } from './checks.js';
import {
  attempt,
  judgeMeasure,
  noteUnits,
  tolerating,
  VALUE,
  type Setting,
  type Trial,
} from './judge-adapter.js';
import { ifPossible } from './rows.js';
import { describeQuantity } from './subject.js';

function judgeRead<Native>(native: Native, power: number, trial: Trial<Native>): Outcome {
  const { subject, adapter, options } = trial;
  const tree = attempt(() => adapter.fromNative(native));
  if (!tree) return 'undeclared';
  const read = describeQuantity(tree.result, options);
  const tolerance = subject.nativeUnits?.tolerance ?? subject.tolerance;
  judgeMeasure('native', native, read, tolerating(trial, tolerance, power));
  noteUnits(native, read, trial);
  return 'passed';
}

/** Checks `readText` on a name, which may be one that the adapter never writes. */
function judgeNameAsText<Native>(native: Native, name: string, trial: Trial<Native>): void {
  const { subject, adapter, rows, verdict } = trial;
  const written = ifPossible(() => adapter.writeText?.(native));
  if (written === undefined || verdict.mismatches.length > 0) return;
  // `68 usec` may be written as `68 microseconds`. Try it too, if the text spells names as rows do.
  const spellsRows = written === `${VALUE} ${rows.termsOf(native)[0]?.name ?? name}`;
  const tolerance = subject.nativeUnits?.tolerance ?? subject.tolerance;
  for (const text of new Set(spellsRows ? [written, `${VALUE} ${name}`] : [written])) {
    const read = ifPossible(() => adapter.readText?.(text));
    if (read === undefined) continue;
    const wanted = describeQuantity(adapter.fromNative(native), trial.options);
    judgeMeasure(`readText of ${text}`, read, wanted, tolerating(trial, tolerance));
  }
}

/** The object for a row, if `prepare` or else the subject can make one that can be measured. */
function objectFor<Native>(
  term: NativeTerm,
  { subject, rows }: Setting<Native>,
): Native | undefined {
  const measurable = (make: () => Native | undefined): Native | undefined =>
    ifPossible(() => {
      const native = make();
      return native !== undefined && Number.isFinite(subject.measure(native).si)
        ? native
        : undefined;
    });
  return (
    measurable(() => rows.make(VALUE, term)) ??
    measurable(() =>
      term.exponent === 1 ? subject.nativeUnits?.make(VALUE, term.prefix + term.name) : undefined,
    )
  );
}

function rowCheck<Native>(term: NativeTerm, setting: Setting<Native>): Check {
  const { prefix, name, exponent } = term;
  return {
    case: { in: `native ${prefix}${name}${exponent === 1 ? '' : `^${exponent}`}` },
    judge(verdict) {
      const native = objectFor(term, setting);
      if (native === undefined) return 'skipped';
      verdict.unprefixed.push(`native ${name}`);
      const outcome = judgeRead(native, exponent, { ...setting, verdict });
      if (outcome === 'passed') setting.rows.noteTried([term]);
      if (outcome === 'passed' && prefix === '' && exponent === 1)
        judgeNameAsText(native, name, { ...setting, verdict });
      // Only a row itself is promised to be read, not all that can be built from it.
      return outcome === 'undeclared' && (prefix !== '' || exponent !== 1) ? 'skipped' : outcome;
    },
  };
}

/** The listed name that `name` is with a prefix before it: `eV` for `keV`, but not `in` for `min`. */
function unprefixedName<Native>(name: string, setting: Setting<Native>): string | undefined {
  const { subject, adapter, options } = setting;
  const { nativeUnits } = subject;
  if (!nativeUnits) return undefined;
  const symbolsOf = (each: string): string | undefined =>
    ifPossible(() =>
      describeQuantity(adapter.fromNative(nativeUnits.make(VALUE, each)), options).symbols.join(),
    );
  return nativeUnits.names.find(
    (other) => other !== name && name.endsWith(other) && symbolsOf(other) === symbolsOf(name),
  );
}

/** An object of some other kind must not be taken for a plain number. */
export function foreignCheck<Native>({ adapter }: Setting<Native>): Check {
  return {
    case: { in: 'a foreign object' },
    judge(verdict) {
      const read = ifPossible(() => adapter.fromNative({ foreign: 'object' } as Native));
      verdict.expect('fromNative', 'a refusal', () => (read ? 'a quantity' : 'a refusal'));
      return 'passed';
    },
  };
}

/** A check for each name that the subject lists, and each row, also under prefixes and powers. */
export function readingChecks<Native>(setting: Setting<Native>): Check[] {
  const { subject, rows } = setting;
  const { nativeUnits } = subject;
  const listed = new Set(nativeUnits?.names);
  const prefixesRead = new Set<string>();

  /** An error would grow with a power, so powers are tried only on a unit that is right. */
  function variants(name: string, deviates: boolean): Check[] {
    if (!rows.meanings.has(name)) return [];
    // Each prefix is read once, and each row under two: all pairs would be thousands.
    // `takesPrefix` is about writing, and does not stop a library's users from making km2.
    const hasPower = rows.meanings.get(name)?.includes('^') === true;
    const written = rows.prefixesOf(name);
    const taken =
      hasPower && written.length === 0
        ? [...rows.prefixes.keys()].filter((prefix) => rows.prefixes.get(prefix) === 'k')
        : written;
    const kilo = taken.find((prefix) => rows.prefixes.get(prefix) === 'k') ?? taken[0];
    const prefixes = taken.filter(
      (prefix) => prefix === kilo || prefix === taken.at(-1) || !prefixesRead.has(prefix),
    );
    for (const prefix of prefixes) prefixesRead.add(prefix);
    const exponents = deviates || !rows.takesPower(name) ? [] : [2, -1];
    return [
      ...prefixes
        .filter((prefix) => !listed.has(prefix + name) && !rows.meanings.has(prefix + name))
        .map((prefix) => ({ prefix, name, exponent: 1 })),
      ...exponents.map((exponent) => ({ prefix: '', name, exponent })),
    ].map((term) => rowCheck(term, setting));
  }

  const checkOf = (name: string): Check =>
    nativeUnits && listed.has(name)
      ? {
          case: { in: `native ${name}` },
          judge(verdict) {
            const native = nativeUnits.make(VALUE, name);
            const outcome = judgeRead(native, 1, { ...setting, verdict });
            if (outcome === 'passed') rows.noteTried([{ prefix: '', name, exponent: 1 }]);
            if (outcome === 'passed' && rows.meanings.has(name))
              judgeNameAsText(native, name, { ...setting, verdict });
            const bare = verdict.mismatches.length > 0 && unprefixedName(name, setting);
            if (bare) verdict.unprefixed.push(`native ${bare}`);
            return outcome;
          },
        }
      : rowCheck({ prefix: '', name, exponent: 1 }, setting);

  return [...new Set([...listed, ...rows.meanings.keys()])].map((name) => ({
    ...checkOf(name),
    followUps: (deviates) => variants(name, deviates),
  }));
}
