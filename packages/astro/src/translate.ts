import { quote, readWithinLimits } from '@openunits/core/toolkit';
import { dialectOf, type AstroSyntax, type Dialect } from './dialects.js';
import type { AstroExpression, AstroTerm, UnitTerm } from './expression.js';
import type { AstroOptions } from './options.js';
import { parseAstro } from './parser.js';
import { allowsPrefix, assertNoConstantAsPower, vocabularyOf, type Split } from './symbols.js';
import { inexpressible, writeAstro } from './writer.js';

/** The target's symbol for a unit that has a meaning: its preferred one, or failing that the source's. */
function respell({ prefix, unit }: Split, term: UnitTerm, from: Dialect, to: Dialect): string {
  const target = vocabularyOf(to.name);
  const synonyms = (units: typeof target.known): Split[] =>
    [...units.values()]
      .filter(({ means }) => means === unit.means)
      .map((each) => ({ prefix, unit: each }));
  const known = synonyms(target.known);
  const candidates = [
    ...known.filter(allowsPrefix),
    ...known,
    { prefix, unit },
    ...synonyms(target.customary),
  ];
  // A peta-year is not Pa, and FITS's G is not the G of CDS.
  const faithful = candidates
    .map((each) => prefix + each.unit.symbol)
    .find((symbol) => {
      const reading = target.meaning(symbol);
      return reading?.prefix === prefix && reading.unit.means === unit.means;
    });
  const binary = prefix.endsWith('i') && to.name !== from.name && !to.quotes;
  if (faithful !== undefined && !binary) return faithful;
  if (!binary && !target.split(term.symbol) && !target.meaning(term.symbol)) return term.symbol;
  throw inexpressible(to, `the ${from.title} unit ${quote(term.symbol)}`, term);
}

function translateUnit(term: UnitTerm, from: Dialect, to: Dialect): UnitTerm {
  if (to !== from) assertNoConstantAsPower(term, from.name);
  const { quoted, ...plain } = term;
  const target = vocabularyOf(to.name);
  if (quoted === undefined) {
    const meaning = vocabularyOf(from.name).meaning(term.symbol);
    if (meaning) return { ...term, symbol: respell(meaning, term, from, to) };
    // A FITS e is an electron counted, where VizieR's is a constant of nature.
    if (term.symbol.length <= 2 && /^\d/.test(target.customary.get(term.symbol)?.means ?? '')) {
      throw inexpressible(
        to,
        `the unknown unit ${quote(term.symbol)}, which is a constant there`,
        term,
      );
    }
    return term;
  }
  if (to.quotes) return term;
  // Without its quotes it must still be an unknown unit: 'm' is no metre.
  const symbol = term.symbol + quoted;
  if (!target.split(symbol) && !target.meaning(symbol)) return { ...plain, symbol };
  throw inexpressible(to, `the quoted unit ${quote(quoted)}`, term);
}

function translateExpression(
  { scale, terms }: AstroExpression,
  from: Dialect,
  to: Dialect,
): AstroExpression {
  let result = scale;
  const translated = terms.flatMap((term): AstroTerm[] => {
    if (term.type === 'function')
      return [{ ...term, operand: translateExpression(term.operand, from, to) }];
    if (term.symbol !== '%' || to.percent) return [translateUnit(term, from, to)];
    result = {
      mantissa: result?.mantissa ?? '1',
      decades: (result?.decades ?? 0) - 2 * term.power,
    };
    return [];
  });
  return { scale: result, terms: translated };
}

/**
 * Rewrites a unit in another astronomy syntax, with the target's preferred symbols. Functions and
 * unknown units are kept.
 *
 * @throws `OpenUnitsError` (`unsupported-unit`) for what the target cannot express.
 */
export function translateAstro(
  text: string,
  from: AstroSyntax,
  to: AstroSyntax,
  options?: AstroOptions,
): string {
  const [source, target] = [dialectOf(from), dialectOf(to)];
  const expression = parseAstro(text, source, options?.lenient);
  return readWithinLimits(text, () =>
    writeAstro(translateExpression(expression, source, target), target),
  );
}
