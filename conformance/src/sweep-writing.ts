// From OpenUnits to the library and back: every unit, and the meaning of every row.
import { definitionsOf, format, safeParse } from '@openunits/core';
import { joinSides, sidesToTree, toSides } from '@openunits/core/toolkit';
import type { Check, Outcome } from './checks.js';
import {
  attempt,
  judgeHeld,
  judgeMeasure,
  tolerating,
  VALUE,
  type Setting,
  type Trial,
} from './judge-adapter.js';
import { numberChecks } from './judge-numbers.js';
import { ifPossible } from './rows.js';
import { describeQuantity } from './subject.js';

/** Between them, these take every prefix. */
const PREFIXED = ['m', 'B'];
/** Several factors below the line, powers on both sides, and a root, which `prepare` may mangle. */
const PRODUCTS = ['kg m^2/(s^3 A)', 'km^3/(h^2 kg)', 'g/(cm s)', 'm^-1 s^-1', 'm^0.5', 's^-1.5'];

interface Attempt {
  /** Whether the unit is only built from others, so that a refusal need not be declared. */
  readonly derived?: boolean;
  /** The highest power in the unit, by which the error of a rounded constant grows. */
  readonly power?: number;
  /** The symbol of the unit without its prefix. */
  readonly bare?: string;
}

function judgeUnit<Native>(text: string, derived: boolean, trial: Trial<Native>): Outcome {
  const { subject, adapter, options, verdict } = trial;
  const wanted = ifPossible(() => describeQuantity(text, options));
  // Such as `68 degC {oral}`, which has no size to compare with.
  if (!wanted) return 'skipped';
  // `refuses` need only cover the cases, so an undeclared refusal here is listed but does not fail.
  const held = attempt(() => adapter.toNative(text, { literal: true }));
  if (!held) return derived ? 'skipped' : subject.refuses(wanted) ? 'refused' : 'undeclared';
  judgeHeld(held.result, { in: text }, wanted, trial);
  const { readText, writeText } = adapter;
  if (verdict.mismatches.length > 0 || !readText || !writeText) return 'passed';
  const written = attempt(() => writeText(held.result));
  if (written) judgeMeasure('text', readText(written.result), wanted, trial);
  return 'passed';
}

/** A check for every unit, prefix and row, and after each for what can be built from it. */
export function writingChecks<Native>(setting: Setting<Native>): Check[] {
  const { subject, options, rows } = setting;
  const { units, prefixes } = definitionsOf(options);

  function checkOf(unit: string, { derived = false, power = 1, bare }: Attempt = {}): Check {
    const text = `${VALUE} ${unit}`;
    return {
      case: { in: text },
      judge(verdict) {
        if (bare !== undefined) verdict.unprefixed.push(`${VALUE} ${bare}`);
        const trial = tolerating({ ...setting, verdict }, subject.tolerance, power);
        return judgeUnit(text, derived, trial);
      },
    };
  }

  /** `symbol` under those of `candidates` that it takes: not `ft`, which is no femtotonne. */
  function prefixed(symbol: string, candidates: Iterable<string>): string[] {
    return [...new Set(candidates)]
      .map((prefix) => prefix + symbol)
      .filter((word) => {
        const isWord = !/^\d/.test(word) && safeParse(word, options).error === undefined;
        return (
          isWord && ifPossible(() => describeQuantity(word, options).symbols.join()) === symbol
        );
      });
  }

  /** The prefixes that the adapter would write on `symbol`, and one in any case. */
  function prefixesOn(symbol: string): string[] {
    const names = [...rows.meanings].flatMap(([name, meaning]) =>
      meaning === symbol && !rows.isReadOnly(name) ? [name] : [],
    );
    const own = names.flatMap((name) => rows.prefixesOf(name));
    return ['k', ...own.flatMap((prefix) => rows.prefixes.get(prefix) ?? [])];
  }

  const checks = new Map<string, Check>();
  const add = (check: Check): void => {
    if (!checks.has(check.case.in ?? '')) checks.set(check.case.in ?? '', check);
  };
  const numbersFor = numberChecks(setting);

  /** An error would grow with a power, so powers are tried only on a unit that is right. */
  function variants(symbol: string, deviates: boolean): Check[] {
    const words = prefixed(symbol, prefixesOn(symbol));
    const built = words.map((word) => checkOf(word, { derived: true, bare: symbol }));
    const powers = [symbol, ...words.slice(0, 1)].flatMap((word) =>
      [2, -1].map((power) => checkOf(`${word}^${power}`, { derived: true, power })),
    );
    return [...built, ...(deviates ? [] : [...powers, ...numbersFor(symbol)])].filter(
      (check) => !checks.has(check.case.in ?? ''),
    );
  }

  for (const { symbol } of units)
    add({ ...checkOf(symbol), followUps: (deviates) => variants(symbol, deviates) });
  for (const bare of PREFIXED)
    for (const word of prefixed(
      bare,
      prefixes.map(({ symbol }) => symbol),
    ))
      add(checkOf(word, { bare }));
  for (const [name, meaning] of rows.meanings) {
    // A row's own number is left out: `1/s` is tried as `68/s`, and `10 km` as `68 km`.
    const unit = ifPossible(() => unitOfRow(meaning, setting));
    if (!unit) continue;
    const check = checkOf(unit, { derived: rows.isReadOnly(name) });
    add({ ...check, followUps: (deviates) => (deviates ? [] : numbersFor(unit)) });
  }
  for (const unit of PRODUCTS) add(checkOf(unit, { derived: true, power: 3 }));
  return [...checks.values()];
}

/** The units and marks of a row, as text that can follow a number. */
function unitOfRow<Native>(meaning: string, { options }: Setting<Native>): string {
  const { above, below } = toSides(meaning, options);
  const named = (side: typeof above): typeof above => side.filter(({ type }) => type !== 'number');
  const sides = joinSides([toSides(String(VALUE)), { above: named(above), below: named(below) }]);
  return format(sidesToTree(sides, options), options).slice(String(VALUE).length).trim();
}
