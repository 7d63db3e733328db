import type { Expression } from '@openunits/core';
import { code, element } from '../dom.js';

function branch(tree: Expression): HTMLElement {
  const node = (text: string | undefined, children: readonly Expression[] = []): HTMLElement =>
    element(
      'li',
      '',
      element('span', 'node', element('small', '', tree.type), text !== undefined && code(text)),
      children.length > 0 && element('ul', '', ...children.map(branch)),
    );
  switch (tree.type) {
    case 'product':
      return node(undefined, tree.factors);
    case 'quotient':
      return node(undefined, [tree.numerator, tree.denominator]);
    case 'number':
      return node(tree.digits);
    case 'unit':
      return node(
        [...tree.prefixes, tree.symbol].join(' ') +
          (tree.exponent === 1 ? '' : ` ^${tree.exponent}`),
      );
    default:
      return node(tree.text);
  }
}

/** The tree as nested lists, which the style sheet draws with branches. */
export function treeView(tree: Expression): HTMLElement {
  return element('ul', 'tree', branch(tree));
}
