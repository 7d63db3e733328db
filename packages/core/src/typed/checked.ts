// Turns the results of the type-level parser into parameter types.
import type { Definitions } from '../definitions/vocabulary.js';
import type { IsSame, One, Powers } from './powers.js';
import type { Read, UnitError, Unjudged } from './read.js';
import type { Quantities } from './table.js';

/** The type of a call's `definitions` option. */
export type LocalDefinitions = Definitions | undefined;

/** Options from which the compiler learns whether a call has local definitions. */
export type With<Options, Local> = Options & { readonly definitions?: Local };

/**
 * The members of `Text` that do not depend on a type parameter of the caller's, as in
 * `<U extends string>(unit: U) => parse(unit)`. The compiler would defer a conditional type on `U`
 * and reject the call, but it omits `U` from a mapped type's keys. `Local` delays this until the
 * call, or our own type parameters would be omitted too.
 */
type Concrete<Text, Local> = [Local, { [Key in `_${Text & string}`]: Key }[]] extends [
  LocalDefinitions,
  Record<`_${string}`, infer Keys>[],
]
  ? Keys extends `_${infer Each}`
    ? Each
    : never
  : never;

/** Drops the number, so that `3 km` and `4 km` share one entry in the compiler's cache. */
type Unnumbered<Text> = Text extends `${number} ${infer Rest}` ? Rest : Text;

/** The text to judge, which is `string` for a tree, a `Source`, or a call with local definitions. */
type Known<Text, Local> = Definitions extends Local
  ? string
  : OrAnyText<Concrete<Unnumbered<Text>, Local>>;
type OrAnyText<Text> = [Text] extends [never] ? string : string extends Text ? string : Text;

/**
 * Parses each member of a union. A pattern such as `k${string}` is not checked. It is detected by
 * the fact that a record with pattern keys has no required key, so any record is assignable to it.
 */
type ReadingOf<Text> = Text extends string
  ? Record<'', 1> extends Record<Text, 1>
    ? Unjudged
    : Read<Text>
  : Unjudged;

/** The dimension in words, such as `a length`. */
type NameOf<A extends Powers> = {
  [Name in keyof Quantities]: IsSame<A, Quantities[Name]> extends true ? Name : never;
}[keyof Quantities];

type Described<Text, A> = A extends Powers
  ? [NameOf<A>] extends [never]
    ? Text & string
    : `${Text & string} (${NameOf<A>})`
  : never;

/** True for every pair of readings that may convert. */
type MayConvert<A, B> = A extends Powers ? (B extends Powers ? IsSame<A, B> : true) : true;

/** What is wrong with `To`: it cannot be read, or no value of `From` converts to it. */
type Fault<To, From, A = ReadingOf<From>, B = ReadingOf<To>> = [Extract<B, UnitError>] extends [
  never,
]
  ? true extends MayConvert<A, B>
    ? never
    : UnitError<`${Described<From, A>} does not convert to ${Described<To, B>}`>
  : Extract<B, UnitError>;

type FaultOfEach<To, From> = To extends unknown ? Fault<To, From> : never;

/**
 * `unknown`, which accepts any argument, unless `Found` is an error. The error type is rebuilt,
 * because returning `Found` would make type inference search the whole parser.
 */
type Unless<Found> = [Found] extends [never]
  ? unknown
  : [Found] extends [UnitError<infer Message>]
    ? UnitError<Message>
    : never;

/** Rejects a literal that the parser would refuse. */
export type Readable<Text, Local> = Unless<Extract<ReadingOf<Known<Text, Local>>, UnitError>>;

/** Rejects a literal that the parser would refuse, or that `From` does not convert to. */
export type Convertible<To, From, Local> = Unless<Fault<Known<To, Local>, Known<From, Local>>>;

/** Like {@link Convertible}, but a plain number passes: `max: '100'` counts in the field's unit. */
export type Bounding<Bound, Unit, Local> = Unless<
  One extends ReadingOf<Known<Bound, Local>>
    ? never
    : Fault<Known<Bound, Local>, Known<Unit, Local>>
>;

/** Rejects a list that is written out and has an entry that is not {@link Convertible}. */
export type AllConvertible<List extends readonly unknown[], From, Local> = Unless<
  string extends Known<List[number], Local>
    ? never
    : number extends List['length']
      ? never
      : FaultOfEach<Known<List[number], Local>, Known<From, Local>>
>;
