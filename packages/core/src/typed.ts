/**
 * The functions of `@openunits/core`, with signatures that check literal units at compile time.
 * Whatever the compiler cannot judge passes: a `string`, a tree, or a call with local definitions.
 *
 * @packageDocumentation
 */

// The declarations below replace only the types of what this line exports, and compile to nothing.
export * from './index.js';
export type { UnitError } from './typed/read.js';

import type * as plain from './index.js';
import type { ConversionOptions, Expression, Options, Source, UnitText } from './index.js';
import type {
  AllConvertible,
  Bounding,
  Convertible,
  LocalDefinitions,
  Readable,
  With,
} from './typed/checked.js';

/** A function of one expression, whose literal must be one that the parser reads. */
type OfReadable<Result, Accepted = Source, Given = Options> = <
  Text extends Accepted,
  Local extends LocalDefinitions = undefined,
>(
  source: Text & Readable<Text, Local>,
  options?: With<Given, Local>,
) => Result;

/** Text to tree. A literal that is not a unit expression does not compile. */
export declare const parse: OfReadable<Expression, UnitText>;
/** The standard text for a tree or text. */
export declare const format: OfReadable<string>;
/** The expression in Polish notation. */
export declare const toPolish: OfReadable<string>;
/** Warnings about readings that are legal but probably not meant. */
export declare const check: OfReadable<plain.Warning[]>;
/** The non-zero exponents, as `{ L: 1, T: -2 }`. */
export declare const dimension: OfReadable<plain.Dimension>;
/** One number times base units. */
export declare const canonical: OfReadable<Expression>;
/** The number of base units: `5e-6` for `5 mg`. */
export declare const siValue: OfReadable<number>;
/** The same quantity in a unit that can be read: `6 km` for `6 km h/h`. */
export declare const simplify: OfReadable<Expression, Source, ConversionOptions>;
/** The number and the unit: `{ value: 3, unit: 'ft' }`. */
export declare const partsOf: OfReadable<plain.QuantityParts, Source, ConversionOptions>;

/** Whether two expressions mean the same. They may differ in dimension. */
export declare function equivalent<
  A extends Source,
  B extends Source,
  Local extends LocalDefinitions = undefined,
>(a: A & Readable<A, Local>, b: B & Readable<B, Local>, options?: With<Options, Local>): boolean;

/** The tree for a number that the program holds: `quantityOf(3, 'ft')`. */
export declare function quantityOf<Unit extends Source, Local extends LocalDefinitions = undefined>(
  value: number,
  unit: Unit & Readable<Unit, Local>,
  options?: With<ConversionOptions, Local>,
): Expression;

/** The number of `unit` in `quantity`. `valueIn('3 m', 'kg')` does not compile. */
export declare function valueIn<
  Quantity extends Source,
  Unit extends Source,
  Local extends LocalDefinitions = undefined,
>(
  quantity: Quantity & Readable<Quantity, Local>,
  unit: Unit & Convertible<Unit, Quantity, Local>,
  options?: With<ConversionOptions, Local>,
): number;

/** The tree for `quantity` in `unit`. */
export declare function toUnit<
  Quantity extends Source,
  Unit extends Source,
  Local extends LocalDefinitions = undefined,
>(
  quantity: Quantity & Readable<Quantity, Local>,
  unit: Unit & Convertible<Unit, Quantity, Local>,
  options?: With<ConversionOptions, Local>,
): Expression;

/** A function from a number of one unit to a number of another. */
export declare function converter<
  From extends Source,
  To extends Source,
  Local extends LocalDefinitions = undefined,
>(
  from: From & Readable<From, Local>,
  to: To & Convertible<To, From, Local>,
  options?: With<ConversionOptions, Local>,
): (value: number) => number;

/** Whether `a` is less than (-1), equal to (0) or more than (1) `b`. */
export declare function compare<
  A extends Source,
  B extends Source,
  Local extends LocalDefinitions = undefined,
>(
  a: A & Readable<A, Local>,
  b: B & Convertible<B, A, Local>,
  options?: With<ConversionOptions, Local>,
): -1 | 0 | 1;

/** Splits a quantity over units from the largest to the smallest, such as `['ft', 'in']`. */
export declare function splitUnits<
  Quantity extends Source,
  const Units extends readonly Source[],
  Local extends LocalDefinitions = undefined,
>(
  quantity: Quantity & Readable<Quantity, Local>,
  units: (Units | readonly Source[]) & AllConvertible<Units, Quantity, Local>,
  options?: With<plain.SplitOptions, Local>,
): Expression[];

/** The tree that a person would write: `1.5 MW` for `1500000 W`. */
export declare function bestUnit<
  Quantity extends Source,
  const Units extends readonly Source[],
  Local extends LocalDefinitions = undefined,
>(
  quantity: Quantity & Readable<Quantity, Local>,
  options?: With<ConversionOptions, Local> & {
    readonly among?: (Units & AllConvertible<Units, Quantity, Local>) | undefined;
  },
): Expression;

/** The options of a schema that hold units. */
interface FieldUnits<Unit, Min, Max, Local> {
  readonly unit: Unit & Readable<Unit, Local>;
  readonly min?: (Min & Bounding<Min, Unit, Local>) | undefined;
  readonly max?: (Max & Bounding<Max, Unit, Local>) | undefined;
  readonly definitions?: Local;
}

/** A Standard Schema that takes text such as `3 ft` to a number in `unit`. Options that it does not know go to `read`. */
export declare function quantitySchema<
  Unit extends Source,
  Min extends number | Source,
  Max extends number | Source,
  Own = plain.ReaderOptions,
  Local extends LocalDefinitions = undefined,
>(
  options: FieldUnits<Unit, Min, Max, Local> &
    Partial<Omit<plain.QuantitySchemaOptionsWith<Own>, 'unit' | 'min' | 'max' | 'read'>> & {
      readonly read?: ((text: string, options: Own) => Expression) | undefined;
    },
): plain.QuantitySchema;
