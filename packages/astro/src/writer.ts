import { OpenUnitsError } from '@openunits/core';
import { assertText, quote } from '@openunits/core/toolkit';
import type { Dialect } from './dialects.js';
import { spellingOf, type AstroExpression, type AstroTerm, type Scale } from './expression.js';

const LARGEST_DENOMINATOR = 1000;

export function inexpressible(
  { title }: Dialect,
  what: string,
  { span }: Pick<AstroTerm, 'span'> = {},
): OpenUnitsError {
  return new OpenUnitsError('unsupported-unit', `${title} cannot express ${what}`, { span });
}

/** A fractional power as a short decimal, or else as the fraction that it came from. */
export function fraction(power: number): string {
  if (/^-?\d+\.\d{1,6}$/.test(String(power))) return String(power);
  for (let below = 3; below <= LARGEST_DENOMINATOR; below++) {
    if (Math.round(power * below) / below === power) return `${Math.round(power * below)}/${below}`;
  }
  return power.toFixed(20).replace(/(?<=\d)0+$/, '');
}

function writePower(power: number, dialect: Dialect, term?: AstroTerm): string {
  if (Number.isInteger(power))
    return power < 0 && dialect.name === 'ogip' ? `(${power})` : String(power);
  if (dialect.written.fractionalPowers) return `(${fraction(power)})`;
  throw inexpressible(dialect, `the fractional power ${power}`, term);
}

function writeScale({ mantissa, decades }: Scale, dialect: Dialect): string {
  const ofTen = mantissa === '1';
  if (!ofTen && dialect.decimalScales)
    throw inexpressible(
      dialect,
      `the scale ${mantissa}${decades === 0 ? '' : `e${decades}`}, which is no power of ten`,
    );
  if (decades === 0) return ofTen ? '' : mantissa.replace(/^0+(?=\d)/, '');
  const power = writePower(decades, dialect);
  if (!dialect.brackets)
    return ofTen ? `10**${power}` : `${mantissa.replace(/^0+(?=\d)/, '')}e${power}`;
  const signed = `10${decades > 0 ? '+' : ''}${power}`;
  return ofTen ? signed : `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}x${signed}`;
}

/** Writes a term with `power` in place of its own. */
function writeTerm(term: AstroTerm, power: number, dialect: Dialect): string {
  if (term.type === 'unit') {
    const symbol = spellingOf(term);
    return power === 1
      ? symbol
      : symbol + dialect.written.powerSign + writePower(power, dialect, term);
  }
  if (term.operand.scale && !dialect.innerScales)
    throw inexpressible(dialect, 'a scale inside a function', term);
  if (dialect.brackets && term.name !== 'log')
    throw inexpressible(dialect, `the function ${quote(term.name)}`, term);
  if (!dialect.brackets && term.operand.terms.length === 0)
    throw inexpressible(dialect, 'a function of no unit', term);
  const operand = writeExpression(term.operand, dialect, false);
  return dialect.brackets ? `[${operand}]` : `${term.name}(${operand})`;
}

function writeExpression(
  { scale, terms }: AstroExpression,
  dialect: Dialect,
  isWhole: boolean,
): string {
  const { product, division, divides, afterScale } = dialect.written;
  const factor = scale ? writeScale(scale, dialect) : '';
  if (terms.length === 0) {
    if (factor === '') return dialect.dimensionless[0] ?? '';
    throw inexpressible(dialect, 'a number with no unit');
  }
  // A function takes no power, so it is divided by even where units are not.
  const isBelow = ({ type, power }: AstroTerm): boolean =>
    power < 0 && (divides || type === 'function');
  const above = terms
    .filter((term) => !isBelow(term))
    .map((term) => writeTerm(term, term.power, dialect));
  const below = terms.filter(isBelow).map((term) => writeTerm(term, -term.power, dialect));
  const mayLead =
    dialect.leadingDivision === 'always' ||
    (dialect.leadingDivision === 'alone' && isWhole && factor === '');
  if (above.length === 0 && !mayLead)
    throw inexpressible(dialect, 'the reciprocal of a function on its own');
  const divisors = dialect.freeDivision || below.length <= 1 ? below : [`(${below.join(product)})`];
  const body = (
    above.join(product) + divisors.map((divisor) => division + divisor).join('')
  ).trimStart();
  return factor === '' ? body : factor + afterScale + body;
}

/** The one writer, which takes its differences from a dialect. */
export function writeAstro(expression: AstroExpression, dialect: Dialect): string {
  const text = writeExpression(expression, dialect, true);
  assertText(text);
  return text;
}
