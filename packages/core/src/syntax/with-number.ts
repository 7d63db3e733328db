import type { Expression, Factor, Product } from '../tree.js';

function copyOf(factor: Factor): Factor {
  return factor.type === 'unit'
    ? { type: 'unit', prefixes: factor.prefixes, symbol: factor.symbol, exponent: factor.exponent }
    : { ...factor };
}

/**
 * A copy of `tree`, with `digits` for its first factor if they are given. Only the frozen lists of
 * prefixes are shared, so changing the copy cannot corrupt a cached tree.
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
  const factors = tree.factors.map((factor, at): Factor =>
    digits && at === 0 ? { type: 'number', digits } : copyOf(factor),
  );
  return { type: 'product', factors };
}
