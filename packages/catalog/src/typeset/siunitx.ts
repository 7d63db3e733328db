import {
  definitionsOf,
  type Expression,
  type Factor,
  type Options,
  type Source,
  type UnitNode,
} from '@openunits/core';
import { factorsOf } from '@openunits/core/internal';
import { toSides, toTree } from '@openunits/core/toolkit';
import { signsOfUnit } from './data.js';
import { LATEX } from './latex.js';
import { isCompound, slashed } from './layout.js';
import { markPieces, unitPieces } from './pieces.js';

interface Powered {
  readonly factor: Exclude<Factor, { type: 'number' }>;
  readonly exponent: number;
}

function macros({ prefixes, symbol: unit }: UnitNode, exponent: number): string | undefined {
  const macro = signsOfUnit(unit)?.siunitx;
  const [prefix, stacked] = prefixes.map((each) => definitionsOf().prefix(each)?.name ?? null);
  if (
    macro === undefined ||
    prefix === null ||
    stacked !== undefined ||
    (prefix && /^(?:kg|arcsec)$/.test(unit))
  )
    return undefined;
  const size = Math.abs(exponent);
  const power = { 1: '', 2: '\\squared', 3: '\\cubed' }[size] ?? `\\tothe{${size}}`;
  return `${exponent < 0 ? '\\per' : ''}${prefix ? `\\${prefix}` : ''}\\${macro}${power}`;
}

/** siunitx's macros if it has one for every unit. It cannot mix them with literal text. */
function siunitxUnits(parts: readonly Powered[]): string {
  const named = parts.map(({ factor, exponent }) =>
    factor.type === 'unit' ? macros(factor, exponent) : undefined,
  );
  if (named.every((each) => each !== undefined)) return named.join('');
  const literal = parts.map(({ factor, exponent }) => {
    // siunitx reads `.` in a literal unit as multiplication, so a real point must be escaped.
    const base = (
      factor.type === 'unit' ? LATEX.unit(unitPieces(factor)) : LATEX.mark(markPieces(factor))
    ).replaceAll('.', '\\char46{}');
    return exponent === 1
      ? base
      : LATEX.power(base, String(exponent).replace('.', '\\mbox{\\scriptsize\\char46}'));
  });
  return literal.join('.');
}

function hasNumber(tree: Expression): boolean {
  return factorsOf(tree).some(({ type }) => type === 'number');
}

function setQuantity(tree: Expression, options: Options | undefined): string {
  // A siunitx unit cannot hold a number, so `L/(100 km)` is written as two parts with a slash.
  if (tree.type === 'quotient' && hasNumber(tree.denominator)) {
    return slashed(
      setQuantity(tree.numerator, options),
      setQuantity(tree.denominator, options),
      isCompound(tree.denominator),
    );
  }
  const { above, below } = toSides(tree, options);
  const powered = (factors: readonly Factor[], sign: number): Powered[] =>
    factors.flatMap((factor) =>
      factor.type === 'number'
        ? []
        : [{ factor, exponent: sign * (factor.type === 'unit' ? factor.exponent : 1) }],
    );
  const units = siunitxUnits([...powered(above, 1), ...powered(below, -1)]);
  const numbers = above.flatMap((factor) =>
    factor.type === 'number' ? [factor.digits.replace(/\.(?!\d)/, '')] : [],
  );
  const last = units === '' ? undefined : numbers.pop();
  const quantity = last === undefined ? `\\unit{${units}}` : `\\qty{${last}}{${units}}`;
  return [...numbers.map((digits) => `\\num{${digits}}`), ...(units === '' ? [] : [quantity])].join(
    '\\ensuremath{{}\\times{}}',
  );
}

/**
 * Typesets for siunitx 3: `\qty{5}{\kilo\metre\per\hour}`.
 *
 * @example
 * ```ts
 * console.log(toSiunitx('5 km')); // \qty{5}{\kilo\metre}
 * ```
 */
export function toSiunitx(source: Source, options?: Options): string {
  return setQuantity(toTree(source, options), options);
}
