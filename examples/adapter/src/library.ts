// UnitMath 0.8 declares no types for this file, so the parts that the adapter uses are declared here.
// @ts-expect-error See above.
import untyped from 'unitmath/dist/UnitMath.js';

/** One factor of a unit: `km^2` has the prefix `k`, the name `m` and the power 2. */
export interface Factor {
  readonly prefix: string;
  readonly unit: { readonly name: string };
  readonly power: number;
}

/** A quantity of UnitMath. */
export interface Unit {
  readonly type: 'Unit';
  /** Null for a unit with no number. */
  readonly value: number | null;
  readonly units: readonly Factor[];
  /** The exponents of mass, length, time, current, temperature, luminous intensity and amount. */
  readonly dimension: readonly number[];
  setValue(value: number | undefined): Unit;
  to(units: string): Unit;
  toSI(): Unit;
  toString(options?: { precision?: number; simplify?: 'never'; prefix?: 'never' }): string;
}

/** The function that UnitMath exports, or one that its `config` returns. */
export interface UnitMath {
  (value: number, units: string): Unit;
  (text: string): Unit;
  exists(name: string): boolean;
  definitions(): {
    units: Record<string, string | { aliases?: string[] }>;
    prefixes: Record<string, Record<string, number>>;
  };
}

export const unitMath = untyped as UnitMath;
