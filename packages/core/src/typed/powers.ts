// Dimensions in the type system, which has strings but no arithmetic.

/**
 * A letter for each base unit in numerator and denominator: a speed is `'L/T'`, an area `'LL/'`.
 */
export type Powers = `${string}/${string}`;

/** The dimension of a plain number. */
export type One = '/';

/**
 * The product, without cancelling. An operand that is not a dimension, such as an error, is
 * returned.
 */
export type Times<A, B> = A extends `${infer AboveA}/${infer BelowA}`
  ? B extends `${infer AboveB}/${infer BelowB}`
    ? `${AboveA}${AboveB}/${BelowA}${BelowB}`
    : B
  : A;

export type Inverse<A> = A extends `${infer Above}/${infer Below}` ? `${Below}/${Above}` : A;

/** The exponents that are checked, each mapped to its predecessor, since types cannot subtract. */
export interface Previous {
  '2': '1';
  '3': '2';
  '4': '3';
  '5': '4';
  '6': '5';
  '7': '6';
  '8': '7';
  '9': '8';
}

export type Exponent = '1' | keyof Previous;

export type Raised<A, N> = N extends keyof Previous ? Times<A, Raised<A, Previous[N]>> : A;

/**
 * Whether `A` and `B` have the same letters. True after 200, to stay within the recursion limit.
 */
type IsAnagram<A, B, Steps extends 0[] = []> = Steps['length'] extends 200
  ? true
  : A extends `${infer Letter}${infer Rest}`
    ? B extends `${infer Before}${Letter}${infer After}`
      ? IsAnagram<Rest, `${Before}${After}`, [...Steps, 0]>
      : false
    : B extends ''
      ? true
      : false;

/** Whether two dimensions are the same: their quotient has the same letters above and below. */
export type IsSame<A, B> = A extends B
  ? true
  : Times<A, Inverse<B>> extends `${infer Above}/${infer Below}`
    ? IsAnagram<Above, Below>
    : false;
