import { OpenUnitsError, type Expression } from '@openunits/core';
import { joinUnits, raiseAcross } from '@openunits/core/internal';
import {
  joinSides,
  prefixSides,
  quote,
  raiseSides,
  readWithinLimits,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { dialectOf, type AstroSyntax, type Dialect } from './dialects.js';
import { everyUnit, type AstroExpression, type AstroTerm, type Scale } from './expression.js';
import type { AstroOptions } from './options.js';
import { assertCertain, readAstro } from './read.js';

function scaleSides({ mantissa, decades }: Scale): Sides {
  if (!Number.isInteger(decades))
    return joinSides([toSides(mantissa), raiseSides(toSides('10'), decades)]);
  return toSides(decades === 0 ? mantissa : `${mantissa}e${decades}`);
}

/** The term without its own power. */
function baseSides(term: AstroTerm, dialect: Dialect): Sides {
  const { span } = term;
  if (term.type === 'function') {
    // A square root is only a power by another name.
    if (term.name === 'sqrt') return raiseSides(expressionSides(term.operand, dialect), 0.5);
    throw new OpenUnitsError(
      'unsupported-unit',
      `The function ${quote(term.name)} has no place in the OpenUnits tree`,
      { span },
    );
  }
  const { meaning } = term;
  if (!meaning) {
    const problem = `${quote(term.quoted ?? term.symbol)} is an unknown unit in ${dialect.title}, and has no place in the OpenUnits tree`;
    throw new OpenUnitsError('unknown-unit', problem, { span });
  }
  const sides = toSides(meaning.unit.means);
  return meaning.prefix === '' ? sides : prefixSides(sides, meaning.prefix);
}

function expressionSides(expression: AstroExpression, dialect: Dialect): Sides {
  const { scale, terms } = expression;
  const parts = terms.map((term) => raiseAcross(baseSides(term, dialect), term.power));
  const symbols = everyUnit(expression).map(({ symbol }) => symbol);
  return joinUnits(scale ? [scaleSides(scale), ...parts] : parts, symbols.join(' '));
}

/** The tree for an expression that has been read in `dialect`. */
export function treeOf(expression: AstroExpression, dialect: Dialect): Expression {
  return sidesToTree(expressionSides(expression, dialect));
}

/**
 * Reads an astronomy unit into the tree, by meaning: VOUnits `ha` is a hundred years. Counted
 * things, such as photons and pixels, become user marks.
 *
 * @example
 * ```ts
 * format(fromAstro('JY/BEAM', 'fits', { lenient: true })); // 'Jy/{beam}'
 * ```
 *
 * @throws `OpenUnitsError` for a function or an unknown unit, which the tree has no place for.
 */
export function fromAstro(text: string, syntax: AstroSyntax, options?: AstroOptions): Expression {
  const dialect = dialectOf(syntax);
  return readWithinLimits(text, () =>
    treeOf(assertCertain(readAstro(text, dialect, options?.lenient)), dialect),
  );
}
