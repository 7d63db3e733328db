import type { Options } from '../definitions/defaults.js';
import { OpenUnitsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Expression } from '../tree.js';
import { markText } from './marks.js';
import { toTree, type Source } from './resolve.js';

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

/**
 * Writes a tree as standard text, which {@link parse} reads back with the same meaning.
 *
 * @throws {@link OpenUnitsError} if the tree is malformed.
 */
export function format(source: Source, options?: Options): string {
  const text = write(toTree(source, options));
  if (text.length <= LIMITS.length) return text;
  throw new OpenUnitsError('limit', `The text would be longer than ${LIMITS.length} characters`);
}
