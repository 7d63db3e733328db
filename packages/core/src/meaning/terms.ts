import type { UnitDefinition, Vocabulary } from '../definitions/vocabulary.js';
import { type Span } from '../errors.js';
import { multiply, ONE, raise, ratioOf, type Ratio } from '../ratio.js';
import { levelsOf } from '../syntax/build.js';
import { markText } from '../syntax/marks.js';
import { checkExponent } from '../syntax/number.js';
import type { Expression, Mark, UnitNode } from '../tree.js';
import { wordOf } from '../words/prefixed.js';

/** A unit or mark with its signed exponent in the whole expression. */
export interface Term {
  /** The text of the factor without an exponent: equal keys merge. */
  readonly key: string;
  /** The factor. A unit's own exponent is superseded by the term's. */
  readonly factor: UnitNode | Mark;
  readonly exponent: number;
  readonly span?: Span | undefined;
}

/** An expression as one number times its terms. */
export interface Flat {
  /** The product of the numbers; undefined if none is written. */
  readonly value?: Ratio | undefined;
  readonly terms: readonly Term[];
}

export function termOf(factor: UnitNode | Mark, exponent: number, span?: Span): Term {
  const key = factor.type === 'unit' ? wordOf(factor) : markText(factor);
  return { key, factor, exponent, span };
}

export function unitTerm(symbol: string, exponent = 1): Term {
  // Frozen, because the term is cached and callers' trees share its list of prefixes.
  return termOf({ type: 'unit', prefixes: Object.freeze([]), symbol, exponent: 1 }, exponent);
}

/** Flattens a valid tree. `spans` are those that the parser recorded for its leaves. */
export function flatten(tree: Expression, spans?: readonly Span[]): Flat {
  let value: Ratio | undefined;
  let sign = 1;
  let leaf = 0;
  const terms: Term[] = [];
  for (const factors of levelsOf(tree)) {
    for (const factor of factors) {
      const span = spans?.[leaf++];
      if (factor.type === 'number')
        value = multiply(value ?? ONE, raise(ratioOf(factor.digits), sign));
      else terms.push(termOf(factor, factor.type === 'unit' ? sign * factor.exponent : sign, span));
    }
    sign = -sign;
  }
  return { value, terms };
}

/** Removes the noise from a sum or product of exponents, so that 0.1 + 0.2 - 0.3 cancels. */
export function tidyExponent(exponent: number): number {
  if (Number.isInteger(exponent)) return exponent;
  // Every fraction up to sixteenths, and every decimal of five places, lies on this grid.
  const round = Math.round(exponent * 7_207_200_000) / 7_207_200_000;
  return Math.abs(round - exponent) < 1e-13 ? round : exponent;
}

export function raiseTerms(terms: readonly Term[], power: number): Term[] {
  return terms.map(({ key, factor, exponent, span }) => ({
    key,
    factor,
    exponent: exponent * power,
    span,
  }));
}

/** Adds up the exponents of terms with the same key, and drops those that cancel. */
export function mergeTerms<Item extends Pick<Term, 'key' | 'exponent' | 'span'>>(
  terms: readonly Item[],
): Item[] {
  // For the few terms of real units, a search is faster than a map.
  const merged: Item[] = [];
  for (const term of terms) {
    const at = merged.findIndex(({ key }) => key === term.key);
    const earlier = at < 0 ? undefined : merged[at];
    if (earlier) merged[at] = { ...earlier, exponent: earlier.exponent + term.exponent };
    else merged.push(term);
  }
  const result: Item[] = [];
  for (const term of merged) {
    const exponent = checkExponent(tidyExponent(term.exponent), term.span);
    if (exponent !== 0) result.push(exponent === term.exponent ? term : { ...term, exponent });
  }
  return result;
}

/** The scale, such as `degC`, if `terms` are a point on it: its only unit, to the first power. */
export function scaleOf(
  { terms }: Pick<Flat, 'terms'>,
  vocabulary: Vocabulary,
): UnitDefinition | undefined {
  const term = terms.length === 1 ? terms[0] : undefined;
  const unit = term?.exponent === 1 ? vocabulary.unit(term.key) : undefined;
  return unit?.offset ? unit : undefined;
}
