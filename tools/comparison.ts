import type { Subject } from '@openunits/conformance';
import {
  canonical,
  check,
  definitionsOf,
  dimension,
  formatDimension,
  safeParse,
  siValue,
  type Adapter,
} from '@openunits/core';
import { convertible, exactSize, toNumber, unlessRefused } from '@openunits/core/toolkit';

/** Wide enough for a library's rounded constants. */
const TOLERANCE = 1e-3;
const PREFIXES = ['', 'k', 'm', 'M', 'u'];
const COMMON = 'm km ft kg g t lb s min h L gal N J W kW K mol Pa A'.split(' ');
const REFERENCES = 'W mW hp_metric uV Pa mmHg inHg Hz km nmi s'.split(' ');

/** A library, with its own way to read a string and to measure the result. */
export interface Parser {
  readonly subject: Subject<unknown>;
  readonly parse: (text: string) => unknown;
}

/** Standard strings: each unit under the common prefixes, common units in three compound forms, and levels. */
export function standardStrings(): string[] {
  const simple = definitionsOf().units.flatMap(({ symbol }) =>
    PREFIXES.map((prefix) => prefix + symbol),
  );
  const compound = COMMON.flatMap((a) =>
    COMMON.flatMap((b) => (a === b ? [] : [`${a}/${b}`, `${a} ${b}`, `${a}/(${b} s^2)`])),
  );
  const levels = REFERENCES.flatMap((unit) => [`dB ${unit}`, `dB/${unit}`]);
  return [...new Set([...simple, ...compound, ...levels])]
    .map((unit) => `2.5 ${unit}`)
    .filter(
      (text) =>
        safeParse(text).success && check(text).length === 0 && unlessRefused(() => canonical(text)),
    );
}

/** The value in base units. Like the libraries, this counts a decibel as 1. */
function sizeOf(text: string): number {
  return unlessRefused(() => siValue(text)) ?? toNumber(exactSize(text));
}

/** Whether the library holds a level as one, and on the reference that was written. */
function keepsLevel(text: string, native: unknown, { fromNative }: Adapter<unknown>): boolean {
  const isLinear = unlessRefused(() => siValue(text)) !== undefined;
  return isLinear || unlessRefused(() => convertible(fromNative(native), text)) === true;
}

function verdict(
  text: string,
  make: (text: string) => unknown,
  subject: Subject<unknown>,
  adapter: Adapter<unknown>,
): 0 | 1 | 2 {
  let native: unknown;
  try {
    native = make(text);
  } catch {
    // Each library has its own error class, so any exception counts as a refusal.
    return 1;
  }
  const measured = subject.measure(native);
  const isRight =
    formatDimension(measured.dimension) === formatDimension(dimension(text)) &&
    Math.abs(measured.si / sizeOf(text) - 1) < TOLERANCE &&
    keepsLevel(text, native, adapter);
  return isRight ? 0 : 2;
}

/** How many strings are read, refused and misread: by the library's parser, then through its adapter. */
export function compareWith({ subject, parse }: Parser, texts: readonly string[]): number[] {
  const adapter = subject.createAdapter({});
  return [parse, adapter.toNative].flatMap((make) => {
    const verdicts = texts.map((text) => verdict(text, (each) => make(each), subject, adapter));
    return [0, 1, 2].map((kind) => verdicts.filter((each) => each === kind).length);
  });
}
