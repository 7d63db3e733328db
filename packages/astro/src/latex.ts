import { dialectOf, type AstroSyntax } from './dialects.js';
import { spellingOf, type AstroExpression, type AstroTerm, type Scale } from './expression.js';
import type { AstroOptions } from './options.js';
import { readAstro } from './read.js';
import { fraction } from './writer.js';

/** The functions that LaTeX has a command for. Any other name must stay text. */
const OPERATORS = /^(?:log|ln|exp|(?:sin|cos|tan)h?|arc(?:sin|cos|tan))$/;

function raised(base: string, power: number): string {
  return `${base}^{${Number.isInteger(power) ? power : fraction(power)}}`;
}

/** The grammar lets through only letters, quotes, the minus of `e-` and `%`. */
function upright(word: string): string {
  return /^[A-Za-z]+$/.test(word) ? `\\mathrm{${word}}` : `\\textrm{${word.replace('%', '\\%')}}`;
}

function scaleFactors({ mantissa, decades }: Scale): string[] {
  if (decades === 0) return mantissa === '1' ? [] : [mantissa];
  return [(mantissa === '1' ? '' : `${mantissa} \\times `) + raised('10', decades)];
}

/** A term without the sign of its power. */
function typesetTerm(term: AstroTerm): string {
  if (term.type === 'unit') {
    const [symbol, power] = [upright(spellingOf(term)), Math.abs(term.power)];
    return power === 1 ? symbol : raised(symbol, power);
  }
  const operand = typeset(term.operand);
  if (term.name === 'sqrt') return `\\sqrt{${operand}}`;
  const operator = term.name.replace(/^a(?=sin|cos|tan)/, 'arc');
  return `${OPERATORS.test(operator) ? `\\${operator}` : upright(term.name)}(${operand})`;
}

function typeset({ scale, terms }: AstroExpression): string {
  const above = [
    ...(scale ? scaleFactors(scale) : []),
    ...terms.filter(({ power }) => power >= 0).map(typesetTerm),
  ];
  const below = terms.filter(({ power }) => power < 0).map(typesetTerm);
  const [numerator, denominator] = [above.join('\\,') || '1', below.join('\\,')];
  if (below.length === 0) return numerator;
  return `${numerator}/${below.length === 1 ? denominator : `(${denominator})`}`;
}

/**
 * Typesets any string that the grammar allows for LaTeX's math mode, unknown units and functions
 * included. Symbols keep their letters, and no LaTeX package is needed.
 *
 * @example
 * ```ts
 * astroToLatex('log(Hz)', 'fits'); // '\\log(\\mathrm{Hz})'
 * ```
 *
 * @throws `OpenUnitsError` (`syntax`) for a fault of grammar.
 */
export function astroToLatex(text: string, syntax: AstroSyntax, options?: AstroOptions): string {
  return typeset(readAstro(text, dialectOf(syntax), options?.lenient));
}
