import {
  canonical,
  definitionsOf,
  format,
  siValue,
  type NameTable,
  type Options,
} from '@openunits/core';
import { badOption, quote, unlessRefused } from '@openunits/core/toolkit';
import { convertOrNaN, type Convert, type Origin } from './library.js';
import { knownUnits, READ_ONLY_UNITS, ROUGH_UNITS } from './names.js';

/** Just above the library's rounding, so that a year of 365 days does not pass for its own. */
const TOLERANCE = 5e-5;
/** For the caller's constants, which may have only four digits, and for `ROUGH_UNITS`. */
const COARSE_TOLERANCE = 5e-4;

/** What one converter offers, in the form that `defineAdapter` takes. */
export interface Survey {
  readonly units: NameTable;
  readonly readOnlyUnits: NameTable;
  readonly measures: string[][];
}

/** The supposed meaning of one of the library's names, from our table or the `units` option. */
interface Claim {
  readonly name: string;
  readonly text: string;
  readonly isOwn: boolean;
  /** Whether it is a power of ten of SI units. Those mean the same everywhere, as `gal` does not. */
  readonly isMetric: boolean;
  readonly measure: string | undefined;
  /** The base units. Only claims with the same ones can be compared: `Hz` and `rpm` cannot. */
  readonly base: string;
  readonly toBase: (value: number) => number;
}

function isPowerOfTen(size: number): boolean {
  const nearest = 10 ** Math.round(Math.log10(size));
  return Math.abs(size / nearest - 1) < 1e-9;
}

/** Whether the library converts between the two, both ways, as their texts say. */
function agree(convert: Convert, a: Claim, b: Claim): boolean {
  const coarse = [a, b].some(({ name, isOwn }) => isOwn || Object.hasOwn(ROUGH_UNITS, name));
  // Two values, since a scale may have an offset.
  const holds = (from: Claim, to: Claim): boolean =>
    [1, 1000].every((value) => {
      const result =
        to.toBase(convertOrNaN(convert, value, from.name, to.name)) / from.toBase(value);
      return Math.abs(result - 1) < (coarse ? COARSE_TOLERANCE : TOLERANCE);
    });
  return holds(a, b) && holds(b, a);
}

/**
 * The reference unit that others of the same measure and dimension are checked against. It is a
 * metric one if there is any: `gal` and `qt` agree with each other even if both are the UK's.
 */
function standardOf(convert: Convert, kind: readonly Claim[]): Claim | undefined {
  const peersOf = (a: Claim): Claim[] => kind.filter((b) => a !== b && agree(convert, a, b));
  const metric = kind.filter(({ isMetric }) => isMetric);
  const known = kind.filter(({ isOwn }) => !isOwn);
  const confirmed =
    metric.length > 0
      ? metric.find((claim) => peersOf(claim).length > 0)
      : known.find((a) => peersOf(a).length > 0 && known.every((b) => agree(convert, a, b)));
  return confirmed ?? kind.find(({ isOwn }) => isOwn);
}

/** The claims that match the library's conversions. The caller may have redefined a name. */
function confirm(convert: Convert, claims: readonly Claim[]): Claim[] {
  const kinds = new Map<string, Claim[]>();
  for (const claim of claims) {
    const key = `${claim.measure} ${claim.base}`;
    kinds.set(key, [...(kinds.get(key) ?? []), claim]);
  }
  return [...kinds.values()].flatMap((kind) => {
    const standard = standardOf(convert, kind);
    return kind.filter((claim) => standard && agree(convert, claim, standard));
  });
}

function assertOwnUnits(claims: readonly Claim[], confirmed: readonly Claim[]): void {
  for (const claim of claims.filter(({ isOwn }) => isOwn)) {
    const peers = confirmed.filter(({ measure }) => measure === claim.measure);
    const known = peers.filter(({ isOwn }) => !isOwn);
    // A measure of the caller's own may mix dimensions, as mg/dL and mmol/L do, and so may marks.
    const fits =
      known.length === 0 ||
      claim.base.includes('{') ||
      known.some(({ base }) => base === claim.base);
    if (fits && confirmed.includes(claim)) continue;
    const other = (fits ? peers.find(({ base }) => base === claim.base) : known[0]) ?? claim;
    throw badOption(
      `The convert-units unit ${quote(claim.name)} is not ${quote(claim.text)}, judging by how it converts to ${quote(other.name)}`,
      'definitions',
    );
  }
}

/** Finds the units that `convert` was configured with, and checks the caller's `own` among them. */
export function survey(
  convert: Convert,
  origins: ReadonlyMap<string, Origin>,
  own: NameTable,
  options: Options | undefined,
): Survey {
  const reading = { definitions: definitionsOf(options), literal: true };
  const known = {
    ...knownUnits(convertOrNaN(convert, 1, 'KB', 'B') === 1024),
    ...READ_ONLY_UNITS,
  };
  const isOwn = (name: string): boolean => Object.hasOwn(own, name);
  const measureOf = (name: string): string | undefined => origins.get(name)?.measure;

  // Text that does not parse is skipped here: `defineAdapter` reports it.
  const claims = [...Object.entries(known).filter(([name]) => !isOwn(name)), ...Object.entries(own)]
    .filter(([name]) => origins.has(name))
    .flatMap(
      ([name, text]) =>
        unlessRefused((): Claim => {
          const base = format(canonical(text, reading), reading).replace(/^[\d.e+-]* ?/, '');
          const zero = unlessRefused(() => siValue(`0 ${text}`, reading)) ?? 0;
          const step = siValue(text, reading) - zero;
          const toBase = (value: number): number => zero + value * step;
          const isMetric = isPowerOfTen(step);
          return {
            name,
            text,
            isOwn: isOwn(name),
            isMetric,
            measure: measureOf(name),
            base,
            toBase,
          };
        }) ?? [],
    );
  const confirmed = confirm(convert, claims);
  assertOwnUnits(claims, confirmed);

  const believed = new Set(confirmed.map(({ name }) => name));
  const readOnlyUnits = {
    ...Object.fromEntries(Object.entries(known).filter(([name]) => believed.has(name))),
    ...own,
  };
  const writable = Object.entries(readOnlyUnits).filter(
    ([name]) => origins.has(name) && (isOwn(name) || !Object.hasOwn(READ_ONLY_UNITS, name)),
  );
  const measures = new Map<string | undefined, string[]>();
  for (const [name] of writable)
    measures.set(measureOf(name), [...(measures.get(measureOf(name)) ?? []), name]);
  return { units: Object.fromEntries(writable), readOnlyUnits, measures: [...measures.values()] };
}
