import type { Expression, Factor, Product, UnitNode } from '../tree.js';

/** The leaves of a tree, split by whether they multiply or divide the whole. */
export interface Sides {
  readonly above: readonly Factor[];
  readonly below: readonly Factor[];
}

/** The factors above the first slash of `tree`. */
export function leadingFactors(tree: Expression): readonly Factor[] {
  const top = tree.type === 'quotient' ? tree.numerator : tree;
  return top.type === 'product' ? top.factors : [top];
}

/** The factors at each depth of division: `a b/(c/d)` gives `[[a, b], [c], [d]]`. */
export function levelsOf(tree: Expression): (readonly Factor[])[] {
  const levels = [leadingFactors(tree)];
  for (let node = tree; node.type === 'quotient'; node = node.denominator) {
    levels.push(leadingFactors(node.denominator));
  }
  return levels;
}

/** Sorts the leaves of `tree` into those that multiply and those that divide. */
export function sidesOf(tree: Expression): Sides {
  const levels = levelsOf(tree);
  return {
    above: levels.filter((_, depth) => depth % 2 === 0).flat(),
    below: levels.filter((_, depth) => depth % 2 === 1).flat(),
  };
}

/** Every leaf of `tree`, above or below the line, in reading order. */
export function factorsOf(tree: Expression): Factor[] {
  return levelsOf(tree).flat();
}

/** The units of `sides`, with those below the line under a negative exponent. */
export function unitsIn({ above, below }: Sides): UnitNode[] {
  const units = (factors: readonly Factor[]): UnitNode[] =>
    factors.filter((factor) => factor.type === 'unit');
  return [...units(above), ...units(below).map((unit) => ({ ...unit, exponent: -unit.exponent }))];
}

export function productOf(factors: readonly Factor[]): Factor | Product {
  return factors.length > 1
    ? { type: 'product', factors }
    : (factors[0] ?? { type: 'number', digits: '1' });
}

/** The tree with this numerator and denominator. An empty numerator becomes 1. */
export function fromSides({ above, below }: Sides): Expression {
  const numerator = productOf(above);
  return below.length === 0
    ? numerator
    : { type: 'quotient', numerator, denominator: productOf(below) };
}

/** `tree` with other factors above its first slash. */
export function withLeading(factors: readonly Factor[], tree: Expression): Expression {
  const numerator = productOf(factors);
  return tree.type === 'quotient'
    ? { type: 'quotient', numerator, denominator: tree.denominator }
    : numerator;
}

/** `tree` with `digits` in place of the numbers in its numerator. */
export function withDigits(digits: string, tree: Expression): Expression {
  const units = leadingFactors(tree).filter(({ type }) => type !== 'number');
  return withLeading([{ type: 'number', digits }, ...units], tree);
}
