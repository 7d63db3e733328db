import type { LikeOption } from '../conversion/like.js';
import type { Options } from '../definitions/defaults.js';
import type { Definitions } from '../definitions/vocabulary.js';
import type { LiteralOption } from '../meaning/check.js';
import type { Ratio } from '../ratio.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression, Mark } from '../tree.js';

/** What {@link Adapter.toNative} accepts. */
export interface ReadingOptions extends LiteralOption, LikeOption {}

/** What every adapter accepts when it is made. */
export interface AdapterOptions extends Options, ReadingOptions {}

/** Optional methods that read and write a library's own text, such as `5 km/h` or `20 tempC`. */
export interface NativeText<Native> {
  /** Reads a number and a unit as the library's own parser does. */
  readonly readText?: (text: string) => Native;
  /** Writes the number, a space and the unit, so that `readText` gives the same quantity. */
  readonly writeText?: (native: Native) => string;
}

/** A bridge between OpenUnits and one library. It gives the right value or throws. */
export interface Adapter<Native> extends NativeText<Native> {
  /** The name of the library. */
  readonly name: string;
  /** The definitions that the adapter reads and writes with. */
  readonly definitions: Definitions;
  /** Builds the library's own object for text or a tree. */
  readonly toNative: (source: Source, options?: ReadingOptions) => Native;
  /** Gives the tree for one of the library's objects. */
  readonly fromNative: (native: Native) => Expression;
}

/** One factor of a native unit, in the library's own names. */
export interface NativeTerm {
  /** The library's name for the prefix; empty for none. */
  readonly prefix: string;
  readonly name: string;
  readonly exponent: number;
}

/** The content of a native object. */
export interface NativeContent {
  /** The numeric value: 5 in `5 km`. A ratio keeps every digit; undefined is a bare unit. */
  readonly value: number | Ratio | undefined;
  readonly terms: readonly NativeTerm[];
  /** Whether this is a result of arithmetic. If so, like units are cancelled, as in `kg/t`. */
  readonly computed?: boolean;
}

/** From a library's names to OpenUnits text, such as `{ sqft: 'ft^2' }`. */
export type NameTable = Readonly<Record<string, string>>;

/** What {@link defineAdapter} needs to know about a library. */
export interface Library<Native, Value = number> extends NativeText<Native> {
  readonly name: string;
  /** The library's units. Of several names for one unit, the first is written. */
  readonly units: NameTable;
  /** Units that are read but never written, such as those whose constant is wrong. */
  readonly readOnlyUnits?: NameTable;
  /**
   * For a library with separate names for points on a temperature scale. The temperatures in
   * `units` are then always intervals, and one alone is read as `delta_degC` or `delta_degF`.
   */
  readonly temperaturePoints?: NameTable;
  /**
   * The library's prefixes, each as a prefix symbol or, if it has none, as a number. A prefix multiplies
   * the whole row: on `m2: 'm^2'`, `k` gives 1000 m^2. For km^2, let `inspect` give `m` with the exponent 2.
   */
  readonly prefixes?: NameTable;
  /** Whether a prefix may be written on a unit. Without this, every one may. */
  readonly takesPrefix?: (name: string, prefix: string) => boolean;
  /**
   * For a library that cannot multiply units: the groups of names that convert into one another.
   * Every quantity then becomes one of these names. Of groups with one dimension, list the most
   * general first.
   */
  readonly measures?: readonly (readonly string[])[];
  /** For a library that can define new units: maps marks not in `units` to names, and back. */
  readonly marks?: {
    readonly toName?: (mark: Mark) => string;
    readonly fromName: (name: string) => Mark | undefined;
  };
  /** Makes the library's own kind of number from an exact one. Without this, values are doubles. */
  readonly toValue?: (exact: Ratio) => Value;
  /**
   * Returns a function that makes a fresh object in the unit `terms`, or undefined if the library
   * cannot hold that unit, in which case base units are tried. The function is cached, so do the
   * slow work here. It gets undefined for a unit with no number. `size` gives the unit's SI value.
   */
  readonly prepare: (
    terms: readonly NativeTerm[],
    size: () => number,
  ) => ((value: Value | undefined) => Native) | undefined;
  /** The value and units of a native object, or undefined if it is not one of the library's. */
  readonly inspect: (native: Native) => NativeContent | undefined;
}
