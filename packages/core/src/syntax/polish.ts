import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { faultAt, OpenUnitsError, quote, restated } from '../errors.js';
import { assertText } from '../input.js';
import { LIMITS } from '../limits.js';
import type { Expression, Factor, UnitNode } from '../tree.js';
import { fromSides, leadingFactors, productOf, sidesOf } from './build.js';
import { parseWith } from './parser.js';
import { toTree, type Source } from './resolve.js';
import { validateTree } from './validate-tree.js';
import { write } from './write.js';

function writePolish(tree: Expression): string {
  switch (tree.type) {
    case 'quotient':
      return `/ ${writePolish(tree.numerator)} ${writePolish(tree.denominator)}`;
    case 'product':
      return '* '.repeat(tree.factors.length - 1) + tree.factors.map(writePolish).join(' ');
    case 'unit': {
      const unit =
        tree.prefixes.length > 0 ? `[${tree.prefixes.join(' ')} ${tree.symbol}]` : tree.symbol;
      return tree.exponent === 1 ? unit : `^ ${unit} ${tree.exponent}`;
    }
    default:
      return write(tree);
  }
}

/**
 * Writes a tree in the Polish notation of the common tests: `5 mg` is `* 5 [m g]`.
 *
 * @example
 * ```ts
 * toPolish('W m^-1 K^-1'); // '* * W ^ m -1 ^ K -1'
 * ```
 */
export function toPolish(source: Source, options?: Options): string {
  return writePolish(toTree(source, options));
}

function readLeaf(token: string, vocabulary: Vocabulary): Factor | undefined {
  if (/^\[.*\]$/s.test(token)) {
    const parts = token.slice(1, -1).trim().split(/\s+/);
    const name = parts.pop() ?? '';
    const prefixes = parts.map((part) => vocabulary.prefix(part)?.symbol ?? part);
    const unit: UnitNode = {
      type: 'unit',
      prefixes,
      symbol: vocabulary.unit(name)?.symbol ?? name,
      exponent: 1,
    };
    validateTree(unit, vocabulary);
    return unit;
  }
  const leaf = parseWith(token, vocabulary);
  return leaf.type === 'product' || leaf.type === 'quotient' ? undefined : leaf;
}

/** Applies an operator. The tree has no quotient in a numerator, so `(a/b)/c` becomes `a/(b c)`. */
function combine(operator: string, left: Expression, right: Expression): Expression | undefined {
  if (operator === '^') {
    const fits = left.type === 'unit' && left.exponent === 1 && right.type === 'number';
    return fits ? { ...left, exponent: Number(right.digits) + 0 } : undefined;
  }
  if (left.type !== 'quotient') {
    if (operator === '/') return { type: 'quotient', numerator: left, denominator: right };
    if (right.type !== 'quotient')
      return productOf([...leadingFactors(left), ...leadingFactors(right)]);
  }
  const first = sidesOf(left);
  const second = sidesOf(right);
  const [up, down] = operator === '*' ? [second.above, second.below] : [second.below, second.above];
  return fromSides({ above: [...first.above, ...up], below: [...first.below, ...down] });
}

/**
 * Reads the Polish notation that {@link toPolish} writes.
 *
 * @example
 * ```ts
 * format(fromPolish('* 5 [m g]')); // '5 mg'
 * ```
 */
export function fromPolish(text: string, options?: Options): Expression {
  // The notation spends up to four characters where the standard one spends one.
  assertText(text, 4 * LIMITS.length);
  const vocabulary = vocabularyOf(options);
  const operands: Expression[] = [];
  let details = faultAt(text, 0, text.length);
  try {
    // Read from the right, an operator finds its operands on the stack, with no recursion.
    for (const { 0: token, index } of [
      ...text.matchAll(/\{[^}]*\}?|\[[^\]]*\]?|[*/^]|[^\s*/^{[]+/g),
    ].reverse()) {
      details = faultAt(text, index, index + token.length);
      const [right, left] = /^[*/^]$/.test(token) ? operands.splice(-2) : [];
      const node = left && right ? combine(token, left, right) : readLeaf(token, vocabulary);
      if (!node) throw new OpenUnitsError('syntax', '');
      operands.push(node);
    }
    details = faultAt(text, 0, text.length);
    const tree = operands.length === 1 ? operands[0] : undefined;
    validateTree(tree, vocabulary);
    return tree;
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    const found = quote(text.slice(details.span?.start, details.span?.end));
    throw restated(error, { ...details, problem: `Cannot read ${found} as Polish notation` });
  }
}
