import type { Expression, Factor, Options, Source } from '@openunits/core';
import { toTree } from '@openunits/core/toolkit';
import { markPieces, unitPieces, type Piece } from './pieces.js';

/** How one output format, such as HTML, writes each part. Minus signs are passed in as `-`. */
export interface Style {
  readonly number: (digits: string) => string;
  readonly unit: (pieces: readonly Piece[]) => string;
  /** Gets the user's own text, which it must escape. */
  readonly mark: (pieces: readonly Piece[]) => string;
  readonly power: (base: string, exponent: string) => string;
  /** Between two numbers. */
  readonly times: string;
  /** Between two units. */
  readonly dot: string;
  readonly space: string;
  readonly quotient: (above: string, below: string, grouped: boolean) => string;
}

function setFactor(factor: Factor, style: Style): string {
  if (factor.type === 'number') {
    const [mantissa = '', decades] = factor.digits.split(/e/i);
    const digits = style.number(mantissa.replace(/\.$/, ''));
    if (decades === undefined) return digits;
    const ten = style.power(style.number('10'), String(Number(decades)));
    return mantissa === '1' ? ten : digits + style.times + ten;
  }
  if (factor.type !== 'unit') return style.mark(markPieces(factor));
  const symbol = style.unit(unitPieces(factor));
  return factor.exponent === 1 ? symbol : style.power(symbol, String(factor.exponent));
}

function separator(before: Factor, after: Factor, style: Style): string {
  if (after.type === 'number') return style.times;
  if (after.type !== 'unit') return style.space;
  if (before.type === 'unit') return style.dot;
  // No space between a number and an angle sign: 90°.
  return before.type === 'number' && /^[°′″]$/.test(unitPieces(after)[0]?.text ?? '')
    ? ''
    : style.space;
}

/** Whether a tree prints as several factors, as `2e3` does, and so needs parentheses to divide. */
export function isCompound(tree: Expression): boolean {
  if (tree.type === 'number') return /e/i.test(tree.digits);
  return tree.type === 'product' || tree.type === 'quotient';
}

function setTree(tree: Expression, style: Style): string {
  if (tree.type === 'quotient') {
    const { denominator } = tree;
    return style.quotient(
      setTree(tree.numerator, style),
      setTree(denominator, style),
      isCompound(denominator),
    );
  }
  const factors = tree.type === 'product' ? tree.factors : [tree];
  return factors
    .map((factor, index) => {
      const before = factors[index - 1];
      return (before ? separator(before, factor, style) : '') + setFactor(factor, style);
    })
    .join('');
}

/** Typesets an expression in the format that `style` describes. */
export function typeset(source: Source, style: Style, options?: Options): string {
  return setTree(toTree(source, options), style);
}

export function slashed(above: string, below: string, grouped: boolean): string {
  return grouped ? `${above}/(${below})` : `${above}/${below}`;
}

export function withMinusSign(text: string): string {
  return text.replace('-', '−');
}
