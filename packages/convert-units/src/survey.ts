import { dimension, formatDimension, siValue, type NameTable } from '@openunits/core';
import { knownUnits, READ_ONLY_UNITS } from './names.js';

/** The parts of a converter that the adapter uses, which both major versions have. */
export interface RawConverter {
  readonly val?: unknown;
  readonly origin?: { readonly abbr: string } | null;
  from(abbreviation: string): RawConverter;
  to(abbreviation: string): unknown;
  list(): readonly { readonly abbr: string; readonly measure: string }[];
}

/** Above the library's rounding, and below the gap between any two meanings of a name. */
const TOLERANCE = 1e-3;

/** What one converter offers, in the form that `defineAdapter` takes. */
export interface Survey {
  readonly units: NameTable;
  readonly readOnlyUnits: NameTable;
  readonly measures: string[][];
}

/**
 * Finds the units that `convert` was configured with. The caller's own measures may reuse an
 * abbreviation, so one is believed only if it converts to another of its measure as we expect.
 */
export function survey(convert: (value: number) => RawConverter, own: NameTable): Survey {
  const measureOf = new Map(
    convert(1)
      .list()
      .map(({ abbr, measure }) => [abbr, measure]),
  );
  // Only version 2 has KB, and there MB is 1024 of them.
  const known = new Map(
    Object.entries({ ...knownUnits(measureOf.has('KB')), ...READ_ONLY_UNITS }).filter(([name]) =>
      measureOf.has(name),
    ),
  );

  const agree = (
    name: string,
    text: string,
    [other, otherText]: readonly [string, string],
  ): boolean => {
    if (other === name || measureOf.get(other) !== measureOf.get(name)) return false;
    const converted = Number(convert(1).from(name).to(other));
    if (
      !Number.isFinite(converted) ||
      formatDimension(dimension(text)) !== formatDimension(dimension(otherText))
    )
      return false;
    return Math.abs(siValue(`${converted} ${otherText}`) / siValue(text) - 1) < TOLERANCE;
  };
  const candidates = [...known];
  const believed = candidates.filter(([name, text]) =>
    candidates.some((other) => agree(name, text, other)),
  );

  const readOnlyUnits = { ...Object.fromEntries(believed), ...own };
  const writable = Object.entries(readOnlyUnits).filter(
    ([name]) =>
      measureOf.has(name) && (Object.hasOwn(own, name) || !Object.hasOwn(READ_ONLY_UNITS, name)),
  );
  const measures = new Map<string | undefined, string[]>();
  for (const [name] of writable)
    measures.set(measureOf.get(name), [...(measures.get(measureOf.get(name)) ?? []), name]);
  return { units: Object.fromEntries(writable), readOnlyUnits, measures: [...measures.values()] };
}
