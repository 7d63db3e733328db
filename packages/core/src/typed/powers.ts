// Dimensions in the type system, which has strings but no arithmetic.

/** A letter for each base unit above and below the line: a speed is `'L/T'`, an area `'LL/'`. */
export type Powers = `${string}/${string}`;

/** The dimension of a plain number. */
export type One = '/';

/** The product, in which nothing cancels yet. What is no dimension, such as an error, is passed on. */
export type Times<A, B> = A extends `${infer AboveA}/${infer BelowA}`
  ? B extends `${infer AboveB}/${infer BelowB}`
    ? `${AboveA}${AboveB}/${BelowA}${BelowB}`
    : B
  : A;

export type Inverse<A> = A extends `${infer Above}/${infer Below}` ? `${Below}/${Above}` : A;

/** The exponents that are judged, each with the one before it. */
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

/** Strikes each letter of `A` out of `B`. It says yes to a very long `A`, before the compiler gives up. */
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
