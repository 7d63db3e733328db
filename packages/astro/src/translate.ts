import { quote, readWithinLimits } from '@openunits/core/toolkit';
import { dialectOf, type AstroSyntax, type Dialect } from './dialects.js';
import { everyUnit, type AstroExpression, type AstroTerm } from './expression.js';
import type { AstroOptions, PortableOption } from './options.js';
import { assertKeepsReference, writePortably } from './portable.js';
import { assertCertain, readAstro } from './read.js';
import { respell } from './respell.js';
import { inexpressible, writeAstro } from './writer.js';

function translateExpression(
  { scale, terms }: AstroExpression,
  from: Dialect,
  to: Dialect,
): AstroExpression {
  let result = scale;
  const translated = terms.flatMap((term): AstroTerm[] => {
    if (term.type === 'function')
      return [{ ...term, operand: translateExpression(term.operand, from, to) }];
    if (term.symbol !== '%' || to.percent) return [respell(term, from, to)];
    assertKeepsReference(terms, from, to);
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
 * units that the target does not know are kept, unless `portable` is set.
 *
 * @example
 * ```ts
 * translateAstro('mas/yr', 'fits', 'ogip'); // 'mas /yr'
 * translateAstro('mas/yr', 'fits', 'ogip', { portable: true }); // '10**(-3) arcsec /yr'
 * ```
 *
 * @throws `OpenUnitsError` (`unsupported-unit`) for what the target cannot express.
 */
export function translateAstro(
  text: string,
  from: AstroSyntax,
  to: AstroSyntax,
  options?: AstroOptions & PortableOption,
): string {
  const [source, target] = [dialectOf(from), dialectOf(to)];
  const expression = assertCertain(readAstro(text, source, options?.lenient));
  return readWithinLimits(text, () => {
    const written = options?.portable
      ? writePortably(expression, source, target)
      : writeAstro(translateExpression(expression, source, target), target);
    // A symbol and its power can run together into another symbol, as in the mu0 of CDS.
    if (everyUnit(readAstro(written, target)).some(({ doubt }) => doubt !== undefined))
      throw inexpressible(target, `this unit, since ${quote(written)} is ambiguous there`);
    return written;
  });
}
