// Asks core whether two of mathjs's units convert, by reading them as the adapter would.
import { OpenUnitsError, type Definitions, type Expression } from '@openunits/core';
import { reduce, restated } from '@openunits/core/internal';
import {
  assertLike,
  BoundedCache,
  convertible,
  unlessRefused,
  writePlainly,
} from '@openunits/core/toolkit';
import { mathjsAdapter, type MathjsAdapter } from '../adapter.js';
import { classOf, copyWith, type RawUnit, type UnitClass, type UnitEntry } from '../internals.js';
import type { Unit as NativeUnit } from '../library-types.js';
import { taughtFrom } from '../missing.js';
import { isTemperature } from './roles.js';

const readers = new WeakMap<UnitClass, Map<Definitions | undefined, MathjsAdapter>>();

/** An adapter that knows the units of both, which may come from a local definitions file. */
function readerFor(x: RawUnit, y: RawUnit): MathjsAdapter {
  const Unit = classOf(x);
  const definitions = [...x.units, ...y.units]
    .filter(({ unit }) => !Unit.checkedUnits?.has(unit))
    .map(({ unit }) => taughtFrom.get(unit))
    .find((each) => each !== undefined);
  const known = readers.get(Unit) ?? new Map<Definitions | undefined, MathjsAdapter>();
  const reader = known.get(definitions) ?? mathjsAdapter({ Unit }, { definitions });
  readers.set(Unit, known.set(definitions, reader));
  return reader;
}

/** The units of both as core knows them; undefined if it does not know one, such as the caller's own. */
function treesOf(x: RawUnit, y: RawUnit): [Expression, Expression, Definitions] | undefined {
  const { fromNative, definitions } = readerFor(x, y);
  const read = (unit: RawUnit): Expression =>
    fromNative(copyWith(unit, { value: null }) as unknown as NativeUnit);
  return unlessRefused(() => [read(x), read(y), definitions]);
}

const numbers = new WeakMap<UnitEntry, number>();
let entriesSeen = 0;

/** A text that is equal only for the same units. Names would not do, as `createUnit` can reuse them. */
function keyOf({ units, skipAutomaticSimplification }: RawUnit): string {
  let key = skipAutomaticSimplification ? '=' : '*';
  for (const { unit, prefix, power } of units) {
    if (!numbers.has(unit)) numbers.set(unit, ++entriesSeen);
    key += `${prefix.name}${numbers.get(unit) ?? 0}^${power} `;
  }
  return key;
}

function haveSameUnits({ units }: RawUnit, { units: others }: RawUnit): boolean {
  return (
    units.length === others.length &&
    units.every(({ unit, power }, at) => unit === others[at]?.unit && power === others[at].power)
  );
}

/** Whether the units of one quantity convert to another's, and whether only the first has a kind, as `Bq` beside `1/s`. */
type Verdict = 'converts' | 'drops-kind' | 'refused';

const verdicts = /* @__PURE__ */ new BoundedCache<Verdict>();

/** Temperatures have their own rules, and units that core does not know are left to mathjs. */
export function verdictOn(x: RawUnit, y: RawUnit): Verdict {
  if (haveSameUnits(x, y) || (isTemperature(x) && isTemperature(y))) return 'converts';
  return verdicts.getOrCompute(keyOf(x) + keyOf(y), () => {
    const trees = treesOf(x, y);
    if (!trees) return 'converts';
    const [from, to, definitions] = trees;
    if (!convertible(from, to, { definitions })) return 'refused';
    const hasKind = (tree: Expression): boolean => reduce(tree, { definitions }).hasKind;
    return hasKind(from) && !hasKind(to) ? 'drops-kind' : 'converts';
  });
}

/** Throws core's refusal, if any. `lead` is mathjs's own message, which programs may look for. */
export function assertMayConvert(x: RawUnit, y: RawUnit, lead: string): Verdict {
  const verdict = verdictOn(x, y);
  const trees = verdict === 'refused' && treesOf(x, y);
  if (!trees) return verdict;
  const [from, to, definitions] = trees;
  try {
    assertLike(from, to, { definitions }, writePlainly(from, { definitions }));
    return verdict;
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    throw restated(cause, { problem: `${lead}: ${cause.problem}` });
  }
}
