import { writeNumber } from '../digits.js';
import { leadingFactors } from '../syntax/build.js';
import type { Expression, Factor, Product } from '../tree.js';

function copyOf(factor: Factor): Factor {
  return factor.type === 'unit'
    ? { type: 'unit', prefixes: factor.prefixes, symbol: factor.symbol, exponent: factor.exponent }
    : { ...factor };
}

/**
 * A copy of `tree`, with `digits` for its first factor if they are given. It shares only the lists
 * of prefixes, which are frozen, so a caller who changes it cannot spoil a tree that is kept.
 *
 * @internal
 */
export function withNumber(tree: Expression, digits?: string): Expression {
  if (tree.type === 'quotient')
    return {
      type: 'quotient',
      numerator: withNumber(tree.numerator, digits) as Factor | Product,
      denominator: withNumber(tree.denominator),
    };
  if (tree.type !== 'product') return digits ? { type: 'number', digits } : copyOf(tree);
  const factors = tree.factors.slice();
  for (let at = 0; at < factors.length; at++) {
    const factor = factors[at];
    if (factor) factors[at] = digits && at === 0 ? { type: 'number', digits } : copyOf(factor);
  }
  return { type: 'product', factors };
}

/**
 * A copy of `tree` to keep for {@link withNumber}, if its first factor is the number `digits`.
 *
 * @internal
 */
export function templateOf(tree: Expression, digits: string): Expression | undefined {
  const [first] = leadingFactors(tree);
  if (first?.type !== 'number' || first.digits !== digits) return undefined;
  return JSON.parse(JSON.stringify(tree), (key, value: unknown) =>
    key === 'prefixes' ? Object.freeze(value) : value,
  ) as Expression;
}

/** The text after the whole part, for each number of ten-thousandths. */
const decimals: (string | undefined)[] = [];

/**
 * Like {@link withNumber}, for a double.
 *
 * @internal
 */
export function withValue(tree: Expression, value: number): Expression {
  const units = Math.round(value * 1e4);
  if (!(units > 0 && units < 1e9 && units / 1e4 === value))
    return withNumber(tree, writeNumber(value));
  // Most values have few decimals, and whole numbers are written far faster than doubles.
  const rest = units % 1e4;
  if (decimals.length === 0) decimals.length = 1e4;
  return withNumber(
    tree,
    String((units - rest) / 1e4) + (decimals[rest] ??= String(rest / 1e4).slice(1)),
  );
}
