import { definitionsOf } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { cautious, type Dialect } from './dialects.js';
import { everyUnit, type AstroExpression, type AstroTerm } from './expression.js';
import { treeOf } from './from-astro.js';
import { synonymsIn } from './respell.js';
import { vocabularyOf } from './symbols.js';
import { validTerms } from './to-astro.js';
import { inexpressible, writeAstro } from './writer.js';

/** The term as it is valid in the target, or undefined if it has to be re-expressed. */
function keep(term: AstroTerm, from: Dialect, to: Dialect): AstroTerm | undefined {
  if (term.type === 'function') {
    if (to.functions.includes(term.name))
      return { ...term, operand: makeValid(term.operand, from, to) };
    if (term.name === 'sqrt') return undefined;
    throw inexpressible(to, `the function ${quote(term.name)}`, term);
  }
  const target = vocabularyOf(to.name);
  const symbol = term.meaning && synonymsIn(to, term.meaning).find((each) => target.isValid(each));
  return symbol === undefined ? undefined : { ...term, symbol };
}

/**
 * Refuses to convert some terms on their own if they are the reference of a level: `mag/mas2` is
 * not `10**6 mag/arcsec**2`. Core's planner decides, given all the terms that have a meaning.
 */
export function assertKeepsReference(
  terms: readonly AstroTerm[],
  from: Dialect,
  to: Dialect,
): void {
  const isKnown = (term: AstroTerm): boolean =>
    term.type === 'unit'
      ? !!term.meaning
      : term.name === 'sqrt' && term.operand.terms.every(isKnown);
  const known = { terms: terms.filter(isKnown) };
  const hasLevel = everyUnit(known).some(
    ({ meaning }) => definitionsOf().unit(meaning?.unit.means ?? '')?.logarithmic,
  );
  if (hasLevel) validTerms(treeOf(known, from), to, { literal: true });
}

/** Converts the terms that the target syntax lacks, and leaves the others as written. */
function makeValid({ scale, terms }: AstroExpression, from: Dialect, to: Dialect): AstroExpression {
  const kept = terms.map((term) => keep(term, from, to));
  const lacking = terms.filter((_, index) => !kept[index]);
  if (lacking.length > 0) assertKeepsReference(terms, from, to);
  const stand =
    lacking.length === 0
      ? { scale, terms: [] }
      : validTerms(treeOf({ scale, terms: lacking }, from), to, { literal: true });
  const first = kept.indexOf(undefined);
  return {
    scale: stand.scale,
    terms: kept.flatMap((term, index) => term ?? (index === first ? stand.terms : [])),
  };
}

/** Writes an expression that was read in `from` so that it passes the validation of `to`. */
export function writePortably(expression: AstroExpression, from: Dialect, to: Dialect): string {
  const text = writeAstro(makeValid(expression, from, to), cautious(to));
  // A logarithm takes no negative power, so nested ones can need a slash each.
  if (to.brackets && text.indexOf('/') !== text.lastIndexOf('/'))
    throw inexpressible(to, 'these logarithms with one slash');
  return text;
}
