import type { Vocabulary } from '../definitions/vocabulary.js';
import { divisionByZero, OpenUnitsError, quote } from '../errors.js';
import { isRecord } from '../input.js';
import { LIMITS } from '../limits.js';
import type { Expression } from '../tree.js';
import { readsBack } from '../words/read-word.js';
import { classifyMark, markText, readMark } from './marks.js';
import { checkExponent, isZero, tidyDigits } from './number.js';

type Node = Readonly<Record<string, unknown>>;

function malformed(problem: string): OpenUnitsError {
  return new OpenUnitsError('syntax', `Malformed tree: ${problem}`, { reason: 'malformed-tree' });
}

function tooLarge(): OpenUnitsError {
  return new OpenUnitsError('limit', 'The tree is too large or too deep');
}

function isShort(value: unknown): value is string {
  if (typeof value === 'string' && value.length > LIMITS.length) throw tooLarge();
  return typeof value === 'string';
}

function validateNumber({ digits }: Node, dividing: boolean): number {
  if (!isShort(digits) || !/^-?\d+(?:\.\d*)?(?:e-?\d+)?$/i.test(digits)) {
    throw malformed('a number needs `digits` such as "1.5e3"');
  }
  if (dividing && isZero(digits)) throw divisionByZero();
  return (digits.length > 5 ? tidyDigits(digits) : digits).length;
}

function validateUnit({ prefixes, symbol, exponent }: Node, vocabulary: Vocabulary): number {
  if (Array.isArray(prefixes) && prefixes.length > LIMITS.length) throw tooLarge();
  if (
    !isShort(symbol) ||
    !Array.isArray(prefixes) ||
    !Array.from(prefixes).every(isShort) ||
    typeof exponent !== 'number'
  ) {
    throw malformed('a unit needs `prefixes`, `symbol` and `exponent`');
  }
  checkExponent(exponent);
  const unit = { prefixes: prefixes as string[], symbol };
  const word = unit.prefixes.join('') + symbol;
  if (!isShort(word) || !readsBack(word, unit, vocabulary)) {
    const parts = quote([...unit.prefixes, symbol].join(' '));
    throw new OpenUnitsError(
      'unknown-unit',
      `The tree holds ${parts}, which does not read back as that unit`,
    );
  }
  return word.length;
}

function validateFactor(node: unknown, dividing: boolean, vocabulary: Vocabulary): number {
  if (!isRecord(node)) throw malformed('a node must be an object');
  const { type, text } = node;
  if (type === 'number') return validateNumber(node, dividing);
  if (type === 'unit') return validateUnit(node, vocabulary);
  if (type !== 'chemical' && type !== 'currency' && type !== 'user') {
    throw malformed('expected a number, unit or mark');
  }
  const written = isShort(text) && !text.includes('}') && markText({ type, text });
  if (!written || classifyMark(written.slice(1, -1)).type !== type) {
    throw malformed('a mark needs `text` that reads back as the same mark');
  }
  readMark(written, 0, written.length, vocabulary);
  return written.length;
}

/** Refuses any value that the parser could not have built. Trees may come from JSON or by hand. */
export function validateTree(tree: unknown, vocabulary: Vocabulary): asserts tree is Expression {
  let length = 0;
  let node = tree;
  for (let depth = 0; depth <= LIMITS.depth + 1; depth++) {
    const quotient = isRecord(node) && node['type'] === 'quotient' ? node : undefined;
    const top = quotient ? quotient['numerator'] : node;
    const product = isRecord(top) && top['type'] === 'product';
    const factors: unknown = product ? top['factors'] : [top];
    if (!Array.isArray(factors) || factors.length === 0)
      throw malformed('a product needs `factors`');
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
