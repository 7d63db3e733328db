import { OpenUnitsError } from '@openunits/core';

/** A converter's record of the unit that it converts from. */
export interface Origin {
  readonly abbr: string;
  readonly measure: string;
  readonly system?: string;
  readonly unit?: { readonly name?: { readonly singular?: unknown } };
}

/** The parts of a converter that the adapter uses, which both major versions have. */
export interface RawConverter {
  readonly val?: unknown;
  readonly origin?: Origin | null;
  from(abbreviation: string): RawConverter;
  to(abbreviation: string): unknown;
  /** The names in the origin's measure. */
  possibilities?(): readonly string[];
  list(): readonly { readonly abbr: string }[];
}

export type Convert = (value: number) => RawConverter;

export function isVersion3(converter: object): boolean {
  return 'measureData' in converter;
}

export function convertOrNaN(convert: Convert, value: number, from: string, to: string): number {
  try {
    return Number(convert(value).from(from).to(to));
  } catch {
    return NaN;
  }
}

/**
 * Whether two converters mean the same unit by their abbreviation. Comparing sizes would not do:
 * `m` has the size 1 both as the base unit of length and as the base unit of time.
 */
export function sameMeaning(a: RawConverter, b: RawConverter): boolean {
  if (isVersion3(a) !== isVersion3(b) || a.origin?.measure !== b.origin?.measure) return false;
  if (a.origin?.unit === b.origin?.unit) return true;
  const record = (converter: RawConverter): string =>
    JSON.stringify([converter.origin, converter.possibilities?.()]);
  return record(a) === record(b);
}

/** The library's record of each of its names. Refuses a library that does not behave. */
export function originsOf(convert: Convert): Map<string, Origin> {
  try {
    const origins = new Map<string, Origin>();
    for (const { abbr } of convert(1).list()) {
      const { val, origin } = convert(2).from(abbr);
      if (Number(val) !== 2 || !origin?.abbr) throw new Error(`It keeps no record of 2 ${abbr}`);
      origins.set(abbr, origin);
    }
    // Version 3 has whichever measures the caller gave it, so its names are judged one by one.
    if (!isVersion3(convert(1)) && !(Math.abs(convertOrNaN(convert, 68, 'F', 'K') - 293.15) < 1e-6))
      throw new Error('It does not convert 68 F to 293.15 K');
    return origins;
  } catch (cause) {
    const problem =
      'Expected the function of convert-units 2.3, or the result of configureMeasurements in 3.0.0-beta.0 to beta.8';
    throw new OpenUnitsError('unsupported-unit', problem, { cause, reason: 'bad-library' });
  }
}
