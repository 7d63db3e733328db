import type { Expression } from '../tree.js';
import { wordOf } from '../words/prefixed.js';
import { markText } from './marks.js';

/**
 * Like `format`, but without validation: for a tree that a parser has just returned.
 *
 * @internal
 */
export function write(tree: Expression): string {
  switch (tree.type) {
    case 'number':
      return tree.digits;
    case 'unit':
      return wordOf(tree) + (tree.exponent === 1 ? '' : `^${tree.exponent}`);
    case 'product':
      return tree.factors.reduce((text, factor) => (text && `${text} `) + write(factor), '');
    case 'quotient': {
      const { type } = tree.denominator;
      const below = write(tree.denominator);
      return `${write(tree.numerator)}/${type === 'product' || type === 'quotient' ? `(${below})` : below}`;
    }
    default:
      return markText(tree);
  }
}
