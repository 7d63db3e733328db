import type { Subject } from '@openunits/conformance';
import {
  check,
  definitionsOf,
  dimension,
  formatDimension,
  safeParse,
  siValue,
} from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';

/** Wide enough for a library's rounded constants. */
const TOLERANCE = 1e-3;
const PREFIXES = ['', 'k', 'm', 'M', 'u'];
const COMMON = 'm km ft kg g t lb s min h L gal N J W kW K mol Pa A'.split(' ');

/** A library, with its own way to read a string and to measure the result. */
export interface Parser {
  readonly subject: Subject<unknown>;
  readonly parse: (text: string) => unknown;
}

/** Standard strings: each linear unit under the common prefixes, and common units in three compound forms. */
export function standardStrings(): string[] {
  const simple = definitionsOf().units.flatMap(({ symbol }) =>
    PREFIXES.map((prefix) => prefix + symbol),
  );
  const compound = COMMON.flatMap((a) =>
    COMMON.flatMap((b) => (a === b ? [] : [`${a}/${b}`, `${a} ${b}`, `${a}/(${b} s^2)`])),
  );
  return [...new Set([...simple, ...compound])]
    .map((unit) => `2.5 ${unit}`)
    .filter(
      (text) =>
        safeParse(text).success && check(text).length === 0 && unlessRefused(() => siValue(text)),
    );
}

function verdict(
  text: string,
  make: (text: string) => unknown,
  subject: Subject<unknown>,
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
    Math.abs(measured.si / siValue(text) - 1) < TOLERANCE;
  return isRight ? 0 : 2;
}

/** How many strings are read, refused and misread: by the library's parser, then through its adapter. */
export function compareWith({ subject, parse }: Parser, texts: readonly string[]): number[] {
  return [parse, subject.createAdapter({}).toNative].flatMap((make) => {
    const verdicts = texts.map((text) => verdict(text, (each) => make(each), subject));
    return [0, 1, 2].map((kind) => verdicts.filter((each) => each === kind).length);
  });
}
