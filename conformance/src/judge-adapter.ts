import {
  canonical,
  check,
  equivalent,
  format,
  formatDimension,
  OpenUnitsError,
  valueIn,
  type Adapter,
  type Dimension,
  type ErrorCode,
  type Options,
  type Source,
} from '@openunits/core';
import { convertible, sidesToTree, toSides } from '@openunits/core/toolkit';
import type { Case } from './cases.js';
import type { Outcome } from './checks.js';
import { optionsFor, treeFor } from './judge-core.js';
import type { Rows } from './rows.js';
import { describeQuantity, type Quantity, type Subject } from './subject.js';
import { isRefusal, TOLERANCE, type Verdict } from './verdict.js';

/** Neither 0 nor 1, so that a lost number or a wrong offset shows. */
export const VALUE = 68;

function siLetters(powers: Dimension): string {
  return formatDimension({ ...powers, Ch: 0, C: 0 });
}

/** Everything about a quantity's unit that has to survive a round trip. */
function unitOf({ baseUnits, marks, dimension }: Quantity): string {
  return JSON.stringify([baseUnits, marks, dimension]);
}

/** The trial with the tolerance for a unit's `power`, by which a constant's error grows. */
export function tolerating<Native>(
  trial: Trial<Native>,
  tolerance = TOLERANCE,
  power = 1,
): Trial<Native> {
  return { ...trial, tolerance: tolerance * Math.abs(power) };
}

/** Records the rows that an object has tried, and the units whose deviations would explain it. */
export function noteUnits<Native>(
  native: Native,
  { symbols }: Quantity,
  { rows, verdict }: Trial<Native>,
): void {
  const terms = rows.termsOf(native);
  rows.noteTried(terms);
  verdict.units.push(
    ...terms.map(({ name }) => `native ${name}`),
    ...symbols.map((symbol) => `${VALUE} ${symbol}`),
  );
}

/** Checks that the library itself takes one of its objects for the quantity `wanted`. */
export function judgeMeasure<Native>(
  step: string,
  native: Native,
  wanted: Quantity,
  { subject, verdict, tolerance }: Trial<Native>,
): void {
  const si = (): number => subject.measure(native).si;
  verdict.expectNear(`${step} value`, wanted.value, si, tolerance);
  verdict.expect(`${step} dimension`, siLetters(wanted.dimension), () =>
    siLetters(subject.measure(native).dimension),
  );
}

/** Checks the object that the adapter made for a case, and what it reads back from it. */
export function judgeHeld<Native>(
  native: Native,
  entry: Case,
  wanted: Quantity,
  trial: Trial<Native>,
): void {
  const { adapter, options, verdict, tolerance } = trial;
  noteUnits(native, wanted, trial);
  judgeMeasure('native', native, wanted, trial);
  const { to, value } = entry;
  if (to !== undefined && value !== undefined) {
    const converted = (): number => valueIn(adapter.fromNative(native), to, options);
    verdict.expectNear(`in ${to}`, value, converted, tolerance);
  }
  verdict.expect(
    'fromNative',
    entry.out ?? entry.in ?? '',
    () => format(adapter.fromNative(native), options),
    (text) => {
      const returned = describeQuantity(text, options);
      // `5 Bq` may come back as `5/s`, which only loses its kind, but not as `5 Hz`.
      const traded =
        entry.differsFrom !== undefined &&
        equivalent(text, entry.differsFrom, options) &&
        !equivalent(text, treeFor(entry, options), options);
      if (traded || unitOf(returned) !== unitOf(wanted)) return false;
      verdict.expectNear('fromNative', wanted.value, () => returned.value, tolerance);
      return true;
    },
  );
  if (verdict.mismatches.length > 0) return;
  // The sizes above are linear, so they agree for `30 dB cmHg` and `300 dB mmHg`.
  verdict.expect('same kind', 'true', () =>
    String(convertible(adapter.fromNative(native), treeFor(entry, options), options)),
  );
}

/** What the checks of a run share. */
export interface Setting<Native> {
  readonly subject: Subject<Native>;
  readonly adapter: Adapter<Native>;
  readonly options: Options;
  readonly rows: Rows<Native>;
  readonly tolerance: number | undefined;
}

export interface Trial<Native> extends Setting<Native> {
  readonly verdict: Verdict;
}

/**
 * `bare` is the error code for the quantity without its marks. An adapter may throw either code.
 */
function judgeRefusal(
  step: () => unknown,
  declared: ErrorCode,
  bare: ErrorCode | undefined,
  { baseUnits, kinds = [], marks }: Quantity,
  verdict: Verdict,
): void {
  let code = declared;
  try {
    if (bare) step();
  } catch (error) {
    if (bare && isRefusal(error) && error.code === bare) code = bare;
  }
  const powers = Object.entries(baseUnits).map(([unit, power]) => `${unit}: ${power}`);
  const given = `baseUnits {${powers.join(', ')}}, kinds [${kinds.join(', ')}], marks [${marks.join(', ')}]`;
  verdict.expectRefusal('declared refusal', code, step, `no error; refuses was given ${given}`);
}

/** The result of one step of the adapter, or undefined if it clearly refuses. */
export function attempt<Result>(step: () => Result): { result: Result } | undefined {
  try {
    return { result: step() };
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

/** Whether `tree` is like `37 degC {oral}`, which has no canonical form to compare with. */
function isMarkedDegree(tree: Source, options: Options): boolean {
  try {
    canonical(tree, options);
    return false;
  } catch (error) {
    return error instanceof OpenUnitsError && error.reason === 'point-or-interval';
  }
}

/** `37 degC {oral}` must be refused, or else have the value of `37 degC` in the library. */
function judgeMarkedDegree<Native>(tree: Source, literal: boolean, trial: Trial<Native>): Outcome {
  const { adapter, options } = trial;
  const held = attempt(() => adapter.toNative(tree, { literal }));
  if (!held) return 'refused';
  const { above, below } = toSides(tree, options);
  const unmarked = above.filter(({ type }) => type === 'number' || type === 'unit');
  const point = describeQuantity(sidesToTree({ above: unmarked, below }), options);
  judgeMeasure('native', held.result, point, trial);
  return 'passed';
}

/** Checks an adapter on one case. */
export function judgeAdapter<Native>(
  entry: Case,
  { subject, adapter: standard, rows, tolerance }: Omit<Setting<Native>, 'options'>,
  verdict: Verdict,
): Outcome {
  const adapterFor = (options: Options): Adapter<Native> =>
    options.definitions ? subject.createAdapter(options) : standard;
  if (entry.error !== undefined) {
    verdict.expectRefusal('toNative', entry.error, () =>
      adapterFor(optionsFor(entry)).toNative(entry.in ?? treeFor(entry, {})),
    );
    return 'passed';
  }
  const options = optionsFor(entry);
  const adapter = adapterFor(options);
  const tree = treeFor(entry, options);
  const literal = check(tree, options).length > 0;
  const trial = { subject, adapter, options, verdict, rows, tolerance };
  if (isMarkedDegree(tree, options)) return judgeMarkedDegree(tree, literal, trial);
  const wanted = describeQuantity(tree, options);
  if (entry.optional && !attempt(() => adapter.toNative(tree, { literal }))) return 'refused';
  const refusal = entry.optional ? undefined : subject.refuses(wanted);
  const bare =
    refusal && wanted.marks.length > 0 ? subject.refuses({ ...wanted, marks: [] }) : undefined;
  const sources: Source[] = entry.in === undefined ? [tree] : [entry.in, tree];
  for (const source of sources) {
    if (literal)
      verdict.expectRefusal('toNative without literal', 'ambiguous', () =>
        adapter.toNative(source),
      );
    if (refusal)
      judgeRefusal(() => adapter.toNative(source, { literal }), refusal, bare, wanted, verdict);
    else judgeHeld(adapter.toNative(source, { literal }), entry, wanted, trial);
    // A fault in the text form would only be repeated for the tree.
    if (verdict.mismatches.length > 0) break;
  }
  return refusal ? 'refused' : 'passed';
}
