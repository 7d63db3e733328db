import { OpenUnitsError, quote } from '../errors.js';
import { fromSides } from '../syntax/build.js';
import type { Expression, Factor } from '../tree.js';
import type { Term } from './terms.js';

function factorsOf({ key, factor, span }: Term, exponent: number): Factor[] {
  if (factor.type === 'unit')
    return [{ type: 'unit', prefixes: factor.prefixes, symbol: factor.symbol, exponent }];
  // Marks take no exponent, so a power is written by repeating them.
  if (Number.isInteger(exponent)) return Array.from({ length: exponent }, () => ({ ...factor }));
  throw new OpenUnitsError(
    'unsupported-mark',
    `The mark ${quote(key)} cannot take the power ${exponent}`,
    { span },
  );
}

/**
 * Builds the tree for merged terms, with negative powers in the denominator.
 *
 * @param digits - The number to put first, and the number to divide by.
 */
export function assemble(
  terms: readonly Term[],
  ...digits: readonly (string | undefined)[]
): Expression {
  const [above = [], below = []] = digits.map((text): Factor[] =>
    text === undefined ? [] : [{ type: 'number', digits: text }],
  );
  // With an empty numerator, write `s^-1`: `1/s` would add a number to the tree.
  const inline =
    above.length === 0 &&
    terms.every(({ factor, exponent }) => exponent < 0 && factor.type === 'unit');
  for (const term of terms) {
    if (term.exponent > 0 || inline) above.push(...factorsOf(term, term.exponent));
    else below.push(...factorsOf(term, -term.exponent));
  }
  return fromSides({ above, below });
}
