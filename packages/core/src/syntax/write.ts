import type { Expression } from '../tree.js';
import { markText } from './marks.js';

/** Writes a tree that is known to be sound. */
export function write(tree: Expression): string {
  switch (tree.type) {
    case 'number':
      return tree.digits;
    case 'unit':
      return (
        tree.prefixes.join('') + tree.symbol + (tree.exponent === 1 ? '' : `^${tree.exponent}`)
      );
    case 'product':
      return tree.factors.map(write).join(' ');
    case 'quotient': {
      const { type } = tree.denominator;
      const below = write(tree.denominator);
      return `${write(tree.numerator)}/${type === 'product' || type === 'quotient' ? `(${below})` : below}`;
    }
    default:
      return markText(tree);
  }
}
