// Two strings may each keep their meaning while the conversion between them does not: convert-units
// turns rpm into Hz, and core refuses to. So a pair is judged by converting in both libraries.
import { valueIn } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import type { Judgement, TextAdapter } from './judgement.js';
import type { Translator } from './migration.js';
import { attempt, convertIn } from './natives.js';

/** A conversion in the source's own names, with the program's number if that is known. */
export interface Pair {
  readonly from: string;
  readonly to: string;
  readonly value?: number | undefined;
}

/** How the target's conversion differs. `newlyWorks` means that only the source throws. */
export interface Mismatch {
  readonly kind: 'throws' | 'differs' | 'wrongSize' | 'rounding' | 'newlyWorks';
  readonly message: string;
}

type Converter = (value: number) => number | undefined;

/** Two numbers, since a scale may have an offset. Neither is the zero of a scale. */
const PROBES = [7, 1000];
/** A smaller change is the noise of floating point. */
const NOISE = 1e-11;
/** A larger change does not come from rounding a constant. */
const MOST_ROUNDING = 1e-3;

/** What a target calls the unit to write, and the arithmetic that goes with it. */
type Spelling = Pick<Judgement, 'write' | 'factor' | 'offset'>;

/** The conversion of a program that has followed the advice on both strings. */
function ported(target: TextAdapter, from: Spelling, to: Spelling): Converter {
  return (value) => {
    const input = value * (from.factor ?? 1) + (from.offset ?? 0);
    const result = convertIn(target, input, from.write ?? '', to.write ?? '');
    return result === undefined ? undefined : (result - (to.offset ?? 0)) / (to.factor ?? 1);
  };
}

/** The relative change of the result at each probe. NaN where either conversion throws. */
function changes(old: Converter, next: Converter): number[] {
  return PROBES.map((value) => Math.abs((next(value) ?? NaN) / (old(value) ?? NaN) - 1));
}

function rounded(value: number | undefined, digits = 12): string {
  return String(Number(value?.toPrecision(digits)));
}

/** A change as a percentage without an exponent: `0.000082%`. */
function percent(change: number): string {
  return `${(change * 100).toLocaleString('en-US', { maximumSignificantDigits: 2 })}%`;
}

/** A library's text for a unit of standard text, or for another of its kind if it lacks that one. */
export function spell(adapter: TextAdapter, unit: string): string | undefined {
  const text = attempt(() => adapter.writeText(adapter.toNative(`1 ${unit}`)));
  return text?.replace(/^\S+ ?/, '').replace(/^\//, '1/');
}

/** A rate such as `Hz` as turns in a time, which is how convert-units takes it. */
function asTurns(meaning: string, { definitions }: TextAdapter): string | undefined {
  const time = ['s', 'min', 'h', 'ks', 'ms', 'us', 'ns', 'ps'].find((each) => {
    const size = attempt(() => valueIn(`1 ${meaning}`, `1/${each}`, { definitions }));
    return size === 1;
  });
  return time && `turn/${time}`;
}

/** What to do about a conversion that the target refuses. A new spelling is tried out first. */
function remedy(translator: Translator, pair: Pair, sides: Judgement[], old: Converter): string {
  const { from: source, to: target } = translator;
  for (const [index, name] of [pair.from, pair.to].entries()) {
    const turns = asTurns(sides[index]?.meaning ?? '', source);
    const write = turns && (target.name === 'openunits' ? turns : spell(target, turns));
    if (write === undefined) continue;
    const [from = {}, to = {}] = sides.map((side, at): Spelling =>
      at === index ? { write } : side,
    );
    if (changes(old, ported(target, from, to)).every(isSlight))
      return `Write ${JSON.stringify(write)} for ${quote(name)} here.`;
  }
  const [first = NaN, second = NaN] = PROBES.map((value) => value * (old(value) ?? NaN));
  if (!isSlight(Math.abs(first / second - 1)))
    return 'If the conversion is meant, do its arithmetic yourself.';
  return `${source.name} takes the reciprocal by itself. Divide ${rounded(first)} by the number instead.`;
}

function isSlight(change: number): boolean {
  return change < MOST_ROUNDING;
}

/** How a conversion differs once both strings are edited as advised. Undefined if it does not. */
export function judgePair(
  translator: Translator,
  pair: Pair,
  targetName: string,
): Mismatch | undefined {
  const [from, to] = [translator.judge(pair.from, 'unit'), translator.judge(pair.to, 'result')];
  // A string that is refused has been reported already.
  if (from.write === undefined || to.write === undefined) return undefined;
  const old: Converter = (value) => convertIn(translator.from, value, pair.from, pair.to);
  const next = ported(translator.to, from, to);
  const [works, willWork] = [old, next].map((each) => PROBES.some((at) => each(at) !== undefined));
  const value = pair.value !== undefined && old(pair.value) ? pair.value : 1;
  const subject = `${quote(pair.from)} to ${quote(pair.to)}`;
  if (!works) {
    const message = `${subject} throws today, but in ${targetName} ${value} would give ${rounded(next(value))}.`;
    return willWork ? { kind: 'newlyWorks', message } : undefined;
  }
  const today = `${value} gives ${rounded(old(value))} today`;
  if (!willWork) {
    const advice = remedy(translator, pair, [from, to], old);
    const message = `${subject}: ${today}, but ${targetName} would throw. ${advice}`;
    return { kind: 'throws', message };
  }
  const change = Math.max(...changes(old, next));
  if (change < NOISE) return undefined;
  const both = `${today}, and ${rounded(next(value))} in ${targetName}`;
  if (isSlight(change))
    return {
      kind: 'rounding',
      message: `${subject}: the result changes by ${percent(change)}, since a constant is rounded. ${both}.`,
    };
  if ([pair.from, pair.to].some((unit) => translator.hasWrongSize(unit)))
    return {
      kind: 'wrongSize',
      message: `${subject}: the result changes by ${percent(change)}, since ${translator.from.name} has a wrong size for a unit. ${both}.`,
    };
  return {
    kind: 'differs',
    message: `${subject} gives another result, even after the edits: ${both}. Decide which is meant.`,
  };
}
