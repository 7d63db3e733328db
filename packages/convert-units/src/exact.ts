// The drop-in's arithmetic: core's, between the names of convert-units 2.3.
import { converter, siValue } from '@openunits/core';
import { divide, exactSize, toNumber, unlessRefused } from '@openunits/core/toolkit';
import { knownUnits, READ_ONLY_UNITS } from './names.js';

const TEXTS = { ...knownUnits(true), ...READ_ONLY_UNITS };

function textOf(name: string): string {
  const text = TEXTS[name] ?? name;
  // The library counts a hertz as a turn a second, where core keeps the two apart.
  return text.endsWith('Hz') ? `${siValue(text)} turn/s` : text;
}

/** From a number of one unit to a number of another: old × `factor` + `offset`. */
export interface Conversion {
  readonly factor: number;
  readonly offset: number;
  /** The exact result, rounded once. */
  readonly apply: (value: number) => number;
}

function prepare(from: string, to: string): Conversion {
  const exactly = converter(from, to);
  const offset = exactly(0);
  const factor = offset ? toNumber(divide(exactSize(from), exactSize(to))) : exactly(1);
  // Core refuses NaN, infinities and temperatures below absolute zero. The library passes them on.
  const plainly = (value: number): number => (offset ? value * factor + offset : value * factor);
  return {
    factor,
    offset,
    apply: (value) =>
      (value !== 0 && Number.isFinite(value) ? unlessRefused(() => exactly(value)) : undefined) ??
      plainly(value),
  };
}

const conversions = new Map<string, Conversion>();

/** The conversion between two of the library's names for one measure. */
export function conversionBetween(from: string, to: string): Conversion {
  const key = `${from} ${to}`;
  let conversion = conversions.get(key);
  if (!conversion) conversions.set(key, (conversion = prepare(textOf(from), textOf(to))));
  return conversion;
}
