import type { Vocabulary } from '../definitions/vocabulary.js';
import { tidyDigits } from '../digits.js';
import { divisionByZero, OpenUnitsError, quote } from '../errors.js';
import { isRecord } from '../input.js';
import { LIMITS } from '../limits.js';
import type { Expression } from '../tree.js';
import { wordOf } from '../words/prefixed.js';
import { readsBack } from '../words/read-word.js';
import { classifyMark, markText, readMark } from './marks.js';
import { checkExponent, isZero } from './number.js';

type Node = Readonly<Record<string, unknown>>;

const NODE_TYPES: readonly unknown[] = [
  'quotient',
  'product',
  'number',
  'unit',
  'chemical',
  'currency',
  'user',
];

function malformed(part: string): OpenUnitsError {
  return new OpenUnitsError('syntax', `The tree has a malformed ${part}`, {
    reason: 'malformed-tree',
  });
}

function tooLarge(): OpenUnitsError {
  return new OpenUnitsError('limit', 'The tree is too large');
}

function isShort(value: unknown): value is string {
  if (typeof value === 'string' && value.length > LIMITS.length) throw tooLarge();
  return typeof value === 'string';
}

function validateNumber({ digits }: Node, dividing: boolean): number {
  if (!isShort(digits) || !/^-?\d+(?:\.\d*)?(?:e-?\d+)?$/i.test(digits)) {
    throw malformed('number');
  }
  if (dividing && isZero(digits)) throw divisionByZero();
  return (/e/i.test(digits) ? tidyDigits(digits) : digits).length;
}

function validateUnit({ prefixes, symbol, exponent }: Node, vocabulary: Vocabulary): number {
  if (!isShort(symbol) || !Array.isArray(prefixes) || typeof exponent !== 'number')
    throw malformed('unit');
  if (prefixes.length > LIMITS.length) throw tooLarge();
  for (let at = 0; at < prefixes.length; at++) if (!isShort(prefixes[at])) throw malformed('unit');
  checkExponent(exponent);
  const unit = { prefixes: prefixes as string[], symbol };
  const word = wordOf(unit);
  if (!isShort(word) || !readsBack(word, unit, vocabulary)) {
    throw new OpenUnitsError(
      'unknown-unit',
      `Unknown unit ${quote([...unit.prefixes, symbol].join(' '))}`,
    );
  }
  return word.length;
}

function validateFactor(node: unknown, dividing: boolean, vocabulary: Vocabulary): number {
  if (!isRecord(node)) throw malformed('node');
  const { type, text } = node;
  if (type === 'number') return validateNumber(node, dividing);
  if (type === 'unit') return validateUnit(node, vocabulary);
  if (type !== 'chemical' && type !== 'currency' && type !== 'user') {
    throw malformed('node');
  }
  const written = isShort(text) && !text.includes('}') && markText({ type, text });
  if (!written || classifyMark(written.slice(1, -1)).type !== type) {
    throw malformed('mark');
  }
  readMark(written, 0, written.length, vocabulary);
  return written.length;
}

function validateDoubts(doubts: unknown): void {
  if (doubts === undefined) return;
  if (!Array.isArray(doubts) || doubts.length > LIMITS.length || !Array.from(doubts).every(isShort))
    throw malformed('list of doubts');
  if (doubts.join('').length > LIMITS.length) throw tooLarge();
}

/** Refuses any value that the parser could not have built. Trees may come from JSON or by hand. */
export function validateTree(tree: unknown, vocabulary: Vocabulary): asserts tree is Expression {
  if (isRecord(tree) && !NODE_TYPES.includes(tree['type']))
    throw new OpenUnitsError(
      'syntax',
      "Expected a unit string or its tree. Pass a library's object through its adapter's fromNative first",
      { reason: 'malformed-tree' },
    );
  if (isRecord(tree)) validateDoubts(tree['doubts']);
  let length = 0;
  let node = tree;
  for (let depth = 0; depth <= LIMITS.depth + 1; depth++) {
    const quotient = isRecord(node) && node['type'] === 'quotient' ? node : undefined;
    const top = quotient ? quotient['numerator'] : node;
    const product = isRecord(top) && top['type'] === 'product';
    const factors: unknown = product ? top['factors'] : [top];
    if (!Array.isArray(factors) || factors.length === 0) throw malformed('product');
    // Past the last level of parentheses there is room for one bare factor.
    if (product && depth > LIMITS.depth) break;
    for (const factor of factors) {
      length += validateFactor(factor, depth > 0, vocabulary);
      if (length > LIMITS.length) throw tooLarge();
    }
    if (!quotient) return;
    node = quotient['denominator'];
  }
  throw tooLarge();
}
