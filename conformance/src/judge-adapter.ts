import {
  check,
  equivalent,
  format,
  formatDimension,
  valueIn,
  type Adapter,
  type Dimension,
  type Options,
  type Source,
} from '@openunits/core';
import type { Case } from './cases.js';
import { optionsFor, treeFor } from './judge-core.js';
import { describeQuantity, type Quantity, type Subject } from './subject.js';
import type { Verdict } from './verdict.js';

function siLetters(powers: Dimension): string {
  return formatDimension({ ...powers, Ch: 0, C: 0 });
}

/** Everything about a quantity's unit that has to survive a round trip. */
function unitOf({ baseUnits, marks, dimension }: Quantity): string {
  return JSON.stringify([baseUnits, marks, dimension]);
}

function judgeHeld<Native>(
  native: Native,
  entry: Case,
  wanted: Quantity,
  trial: Trial<Native>,
): void {
  const { subject, adapter, options, verdict } = trial;
  const isNear = (value: number): boolean =>
    Math.abs(value - wanted.value) <= (subject.tolerance ?? 1e-9) * Math.abs(wanted.value);
  verdict.expect(
    'native value',
    String(wanted.value),
    () => String(subject.measure(native).si),
    (actual) => isNear(Number(actual)),
  );
  const { to, value } = entry;
  if (to !== undefined && value !== undefined) {
    verdict.expect(
      `in ${to}`,
      String(value),
      () => String(valueIn(adapter.fromNative(native), to, options)),
      (actual) => Math.abs(Number(actual) - value) <= (subject.tolerance ?? 1e-9) * Math.abs(value),
    );
  }
  verdict.expect('native dimension', siLetters(wanted.dimension), () =>
    siLetters(subject.measure(native).dimension),
  );
  verdict.expect(
    'fromNative',
    entry.out ?? entry.in ?? '',
    () => format(adapter.fromNative(native), options),
    (text) => {
      const returned = describeQuantity(text, options);
      // 5/s is equivalent to both 5 Bq and 5 Hz: it loses the kind, but does not trade it.
      const traded =
        entry.differsFrom !== undefined &&
        equivalent(text, entry.differsFrom, options) &&
        !equivalent(text, treeFor(entry, options), options);
      return isNear(returned.value) && unitOf(returned) === unitOf(wanted) && !traded;
    },
  );
}

interface Trial<Native> {
  readonly subject: Subject<Native>;
  readonly adapter: Adapter<Native>;
  readonly options: Options;
  readonly verdict: Verdict;
}

/** Checks an adapter on one case. Returns whether the subject declares that it cannot hold it. */
export function judgeAdapter<Native>(
  entry: Case,
  subject: Subject<Native>,
  standard: Adapter<Native>,
  verdict: Verdict,
): boolean {
  const adapterFor = (options: Options): Adapter<Native> =>
    options.definitions ? subject.createAdapter(options) : standard;
  if (entry.error !== undefined) {
    verdict.expectRefusal('toNative', entry.error, () =>
      adapterFor(optionsFor(entry)).toNative(entry.in ?? treeFor(entry, {})),
    );
    return false;
  }
  const options = optionsFor(entry);
  const adapter = adapterFor(options);
  const tree = treeFor(entry, options);
  const wanted = describeQuantity(tree, options);
  const literal = check(tree, options).length > 0;
  const refusal = subject.refuses(wanted);
  const sources: Source[] = entry.in === undefined ? [tree] : [entry.in, tree];
  for (const source of sources) {
    if (literal)
      verdict.expectRefusal('toNative without literal', 'ambiguous', () =>
        adapter.toNative(source),
      );
    if (refusal)
      verdict.expectRefusal('declared refusal', refusal, () =>
        adapter.toNative(source, { literal }),
      );
    else
      judgeHeld(adapter.toNative(source, { literal }), entry, wanted, {
        subject,
        adapter,
        options,
        verdict,
      });
    // A fault in the text form would only be repeated for the tree.
    if (verdict.mismatches.length > 0) break;
  }
  return refusal !== undefined;
}
