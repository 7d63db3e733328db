import type { BigNumber, Complex, Exports, Fraction } from './library-types.js';

// mathjs's typings misdescribe a unit's parts, so the ones that the adapter touches are stated here.

export type Scalar = number | BigNumber | Fraction;

export type Value = Scalar | Complex;
export type Operand = RawUnit | Value;

export interface PrefixEntry {
  readonly name: string;
  readonly value: number;
}

export interface UnitEntry {
  readonly name: string;
  readonly value: Value | null;
  readonly offset: number;
  /** Absent from the copies that `simplify()` puts in its results. */
  readonly dimensions?: readonly number[];
  readonly prefixes: Readonly<Record<string, PrefixEntry | undefined>>;
  /** Set on the units that `missing: 'define'` adds. */
  readonly taught?: boolean;
  /** Set on an added unit of temperature differences, such as `deltadegC`. */
  readonly difference?: boolean;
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
  value: Value | null;
  /** Set by `to()`. */
  fixPrefix: boolean;
  /** Cleared by arithmetic between units. */
  skipAutomaticSimplification: boolean;
  to(unit: RawUnit | string): RawUnit;
  /** These three give a plain number where the units cancel. */
  multiply(other: Operand): Operand;
  divide(other: Operand): Operand;
  pow(exponent: Scalar): Operand;
  abs(): RawUnit;
  equalBase(other: RawUnit): boolean;
  equals(other: RawUnit): boolean;
  toNumber(unit?: RawUnit | string): number;
  toNumeric(unit?: RawUnit | string): Value | null;
  clone(): RawUnit;
  simplify(): RawUnit;
  toSI(): RawUnit;
  /** New in version 15. */
  toBest?(...choices: unknown[]): RawUnit;
  toJSON(): { unit?: string | null };
  formatUnits(): string;
  format(): string;
  _isDerived(): boolean;
  _bestPrefix(offset?: number): PrefixEntry;
  _normalize(value: Value): Value;
  _denormalize(value: Value): Value;
}

export interface UnitClass {
  new (): RawUnit;
  readonly prototype: RawUnit;
  /** On an instance made with `checkedUnits`, the units that it added. */
  checkedUnits?: ReadonlySet<UnitEntry>;
  readonly UNITS: Record<string, UnitEntry | undefined>;
  readonly PREFIXES: Readonly<Record<string, Readonly<Record<string, PrefixEntry>>>>;
  readonly BASE_DIMENSIONS: readonly string[];
  /** `auto` holds the units that were parsed last, in which results are printed. */
  readonly UNIT_SYSTEMS: { readonly auto: Record<string, unknown> };
  /** These need no `bignumber` or `fraction` function, which a small instance lacks. */
  readonly typeConverters: {
    BigNumber(digits: string): BigNumber;
    Fraction: (value: unknown) => Fraction;
  };
  parse: (text: string, options?: { allowNoUnits: boolean }) => RawUnit;
  isValuelessUnit: (name: string) => boolean;
  fromJSON: (json: { readonly unit?: unknown }) => RawUnit;
  createUnitSingle: (name: string, options?: unknown) => unknown;
}

/** The part of a mathjs instance that has units and every kind of number. */
export type Mathjs = Pick<Exports, Extract<keyof Exports, 'Unit' | 'bignumber' | 'fraction'>>;

/** Any mathjs instance with units: `import * as math`, `create(all)` or `create({ unitDependencies })`. */
export type MathjsWithUnits = Mathjs | { readonly unit: unknown } | { readonly Unit: unknown };

/** What an instance has besides its units, although its typings may not say so. */
export interface Instance {
  readonly Unit: UnitClass;
  readonly config?: () => { readonly number?: string };
  readonly on?: (event: 'config', listener: () => void) => void;
}

/**
 * The unit that mathjs parses `word` as: a whole name, or else the first that fits with a prefix.
 */
export function entryFor({ UNITS }: UnitClass, word: string): UnitEntry | undefined {
  const splits = Array.from(word, (_, cut) => {
    const entry = lookUp(UNITS, word.slice(cut));
    return entry && (cut === 0 || lookUp(entry.prefixes, word.slice(0, cut))) ? entry : undefined;
  });
  const found = splits.filter((entry) => entry !== undefined);
  // Scanning the table is slow, so do it only if several units fit and their order decides.
  return (
    splits[0] ??
    (found.length > 1
      ? Object.values(UNITS).find((entry) => entry && found.includes(entry))
      : found[0])
  );
}

/** The SI size of one part of a unit, by mathjs's own operations, so that the bits are the same. */
export function sizeOfPart({ unit, prefix, power }: Component): number {
  const size = (isComplex(unit.value) ? 1 : Number(unit.value)) * prefix.value;
  return power === 1 ? size : size ** power;
}

/**
 * Whether `entry` is built in. Those share `dimensions` with their base; `createUnit` copies it.
 */
export function isShipped({ dimensions, base }: UnitEntry): boolean {
  return dimensions === undefined || dimensions === base?.dimensions;
}

export function dimensionsOf({ dimensions, base }: UnitEntry): readonly number[] {
  return dimensions ?? base?.dimensions ?? [];
}

/** The class, and so the instance, that `unit` belongs to. */
export function classOf(unit: RawUnit): UnitClass {
  return unit.constructor as unknown as UnitClass;
}

/** A copy of `unit` with some fields replaced. */
export function copyWith(unit: RawUnit, fields: Partial<RawUnit>): RawUnit {
  return Object.assign(unit.clone(), fields);
}

/** The part that stands for `unit` with no prefix. */
export function partOf(unit: UnitEntry, power = 1): Component {
  return { unit, prefix: unit.prefixes[''] ?? { name: '', value: 1 }, power };
}

export function lookUp<Entry>(
  table: Readonly<Record<string, Entry | undefined>>,
  name: string,
): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

// mathjs's own tests go by these flags, which work across instances.

export function isUnit(value: unknown): value is RawUnit {
  return (value as { isUnit?: unknown } | null)?.isUnit === true;
}

export function isComplex(value: unknown): value is Complex {
  return (value as { isComplex?: unknown } | null)?.isComplex === true;
}

export function isFraction(value: unknown): value is Fraction {
  return (value as { isFraction?: unknown } | null)?.isFraction === true;
}

export function isBigNumber(value: unknown): value is BigNumber {
  return (value as { isBigNumber?: unknown } | null)?.isBigNumber === true;
}
