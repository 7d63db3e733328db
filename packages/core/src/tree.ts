/** A number, with its digits as written: `15e5` stays `15e5`. */
export interface NumberNode {
  readonly type: 'number';
  readonly digits: string;
}

/** A unit with its prefixes. The exponent applies to both: `km^2` is a million square metres. */
export interface UnitNode {
  readonly type: 'unit';
  readonly prefixes: readonly string[];
  readonly symbol: string;
  readonly exponent: number;
}

/** A chemical substance: `{chem: CO2}`. */
export interface ChemicalMark {
  readonly type: 'chemical';
  readonly text: string;
}

/** A currency, by its ISO 4217 code: `{currency: USD}`. */
export interface CurrencyMark {
  readonly type: 'currency';
  readonly text: string;
}

/** Anything else between braces: `{passenger}`. */
export interface UserMark {
  readonly type: 'user';
  readonly text: string;
}

/** An opaque factor, which cancels only against an identical one. */
export type Mark = ChemicalMark | CurrencyMark | UserMark;

/** A leaf of the tree. */
export type Factor = NumberNode | UnitNode | Mark;

/** What the root of a parsed tree may say about its text. */
export interface SpellingDoubts {
  /**
   * The parts of the text that were probably not meant as they read, where the tree alone would not
   * show it: `['mLs']` for `5 mLs`, which reads as `5 mL s`. Absent if there are none.
   */
  readonly doubts?: readonly string[];
}

/** Factors side by side: `5 kW h`. */
export interface Product extends SpellingDoubts {
  readonly type: 'product';
  readonly factors: readonly Factor[];
}

/** A division. As in the syntax, only the denominator can hold another division. */
export interface Quotient extends SpellingDoubts {
  readonly type: 'quotient';
  readonly numerator: Factor | Product;
  readonly denominator: Expression;
}

/** The neutral tree: plain, read-only JSON. */
export type Expression = Factor | Product | Quotient;
