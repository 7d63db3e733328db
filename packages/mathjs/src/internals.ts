import type { BigNumber, Complex, Fraction, MathJsInstance } from 'mathjs' with {
  'resolution-mode': 'import',
};

// mathjs's typings misdescribe a unit's parts, so the ones that the adapter touches are stated here.

export type Scalar = number | BigNumber | Fraction;

export interface PrefixEntry {
  readonly name: string;
  readonly value: number;
}

export interface UnitEntry {
  readonly name: string;
  readonly value: Scalar | Complex | null;
  readonly offset: number;
  /** Absent from the copies that `simplify()` puts in its results. */
  readonly dimensions?: readonly number[];
  readonly prefixes: Readonly<Record<string, PrefixEntry | undefined>>;
  readonly base?: { readonly key?: string; readonly dimensions: readonly number[] };
}

export interface Component {
  readonly unit: UnitEntry;
  readonly prefix: PrefixEntry;
  readonly power: number;
}

export interface RawUnit {
  units: Component[];
  dimensions: number[];
  /** The value scaled to SI, without any offset. Null for a valueless unit. */
  value: Scalar | Complex | null;
  /** Set by `to()`. */
  readonly fixPrefix: boolean;
  /** Cleared by arithmetic between units. */
  readonly skipAutomaticSimplification: boolean;
  _normalize(value: Scalar | Complex): Scalar | Complex;
  _denormalize(value: Scalar | Complex): Scalar | Complex;
}

export interface UnitClass {
  new (): RawUnit;
  readonly UNITS: Readonly<Record<string, UnitEntry | undefined>>;
  readonly BASE_DIMENSIONS: readonly string[];
  createUnitSingle(name: string, options: { baseName: string }): unknown;
}

/** The part of a mathjs instance that the adapter needs. `import * as math` and `create(all)` fit. */
export type Mathjs = Pick<MathJsInstance, 'Unit' | 'bignumber' | 'fraction'>;

export function unitClassOf(math: Mathjs): UnitClass {
  return math.Unit as unknown as UnitClass;
}

export function dimensionsOf({ dimensions, base }: UnitEntry): readonly number[] {
  return dimensions ?? base?.dimensions ?? [];
}

export function lookUp<Entry>(
  table: Readonly<Record<string, Entry | undefined>>,
  name: string,
): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

// mathjs's own tests go by these flags, which work across instances.

export function isComplex(value: unknown): value is Complex {
  return (value as { isComplex?: unknown } | null)?.isComplex === true;
}

export function isFraction(value: unknown): value is Fraction {
  return (value as { isFraction?: unknown } | null)?.isFraction === true;
}
