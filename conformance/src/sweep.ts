// The cases test rules, and use few units. These checks test every entry of an adapter's tables.
import { definitionsOf, safeParse, type Adapter, type Options } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import type { Check, Outcome } from './checks.js';
import { attempt, judgeHeld, judgeMeasure, type Trial } from './judge-adapter.js';
import { describeQuantity, type NativeUnits, type Quantity, type Subject } from './subject.js';

/** Neither 0 nor 1, so that a lost number or a wrong offset shows. */
const VALUE = 68;
/** Between them, these take every prefix. */
const PREFIXED = ['m', 'B'];

/** Checks that the library's own text for an object is read back as the same quantity. */
function judgeText<Native>(native: Native, wanted: Quantity, trial: Trial<Native>): void {
  const { readText, writeText } = trial.adapter;
  if (!readText || !writeText) return;
  const text = attempt(() => writeText(native));
  if (text) judgeMeasure('text', readText(text.result), wanted, trial);
}

function judgeUnit<Native>(text: string, trial: Trial<Native>): Outcome {
  const { subject, adapter, options, verdict } = trial;
  const wanted = describeQuantity(text, options);
  // `refuses` need only cover the cases, so an undeclared refusal here is listed but does not fail.
  const held = attempt(() => adapter.toNative(text, { literal: true }));
  if (!held) return subject.refuses(wanted) ? 'refused' : 'undeclared';
  judgeHeld(held.result, { in: text }, wanted, trial);
  if (verdict.mismatches.length > 0) return 'passed';
  judgeText(held.result, wanted, trial);
  return 'passed';
}

function judgeName<Native>(
  name: string,
  { make, tolerance }: NativeUnits<Native>,
  trial: Trial<Native>,
): Outcome {
  const native = make(VALUE, name);
  const tree = attempt(() => trial.adapter.fromNative(native));
  if (!tree) return 'undeclared';
  const subject = tolerance === undefined ? trial.subject : withTolerance(trial.subject, tolerance);
  const read = describeQuantity(tree.result, trial.options);
  judgeMeasure('native', native, read, { ...trial, subject });
  return 'passed';
}

function withTolerance<Native>(subject: Subject<Native>, tolerance: number): Subject<Native> {
  return { ...subject, measure: (native) => subject.measure(native), tolerance };
}

/** A check for every defined unit, every prefix, and every native name that the subject lists. */
export function sweep<Native>(subject: Subject<Native>, adapter: Adapter<Native>): Check[] {
  // The definitions of another copy of core are refused, and the defaults then serve.
  const definitions =
    unlessRefused(() => definitionsOf({ definitions: adapter.definitions })) ?? definitionsOf();
  const options: Options = { definitions };
  const prefixed = PREFIXED.flatMap((unit) =>
    definitions.prefixes.map(({ symbol }) => symbol + unit),
  ).filter((symbol) => safeParse(symbol, options).error === undefined);
  const symbols = new Set([...definitions.units.map(({ symbol }) => symbol), ...prefixed]);
  const checks = [...symbols].map((symbol): Check => {
    const text = `${VALUE} ${symbol}`;
    return {
      case: { in: text },
      judge: (verdict) => judgeUnit(text, { subject, adapter, options, verdict }),
    };
  });
  const { nativeUnits } = subject;
  if (!nativeUnits) return checks;
  return checks.concat(
    [...new Set(nativeUnits.names)].map((name) => ({
      case: { in: `native ${name}` },
      judge: (verdict) => judgeName(name, nativeUnits, { subject, adapter, options, verdict }),
    })),
  );
}
