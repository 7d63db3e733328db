import { quote } from '@openunits/core/toolkit';
import type { Dialect } from './dialects.js';
import type { UnitTerm } from './expression.js';
import {
  allowsPrefix,
  commonMeaning,
  sameMeaning,
  symbolOf,
  vocabularyOf,
  type AstroUnit,
  type Split,
} from './symbols.js';
import { inexpressible } from './writer.js';

/** The symbols that the target reads with this meaning, the best first. */
export function synonymsIn(to: Dialect, meaning: Split): string[] {
  const { prefix, unit } = meaning;
  const target = vocabularyOf(to.name);
  const among = (units: ReadonlyMap<string, AstroUnit>): Split[] =>
    [...units.values()]
      .filter(({ means }) => means === unit.means)
      .map((each) => ({ prefix, unit: each }));
  const known = among(target.known);
  // A peta-year is not Pa, and FITS's G is not the G of CDS.
  return [...known.filter(allowsPrefix), ...known, meaning, ...among(target.customary)]
    .map(symbolOf)
    .filter((symbol) => sameMeaning(target.meaning(symbol), meaning));
}

/** Whether the target syntax leaves `symbol` unknown, or reads it only as `meaning`. */
function staysUnread(symbol: string, to: Dialect, meaning?: Split): boolean {
  const target = vocabularyOf(to.name);
  return (
    !target.split(symbol) &&
    !target.reading(symbol) &&
    target.customaryReadings(symbol).every((reading) => sameMeaning(meaning, reading))
  );
}

/** Whether a word that the source does not know would gain or lose a meaning that nobody intended. */
function isFalseFriend(word: string, from: Dialect, to: Dialect): boolean {
  // A FITS e is an electron counted, where VizieR's is a constant of nature.
  if (vocabularyOf(to.name).hasConstantIn(word)) return true;
  return (
    (vocabularyOf(from.name).hasConstantIn(word) || commonMeaning(word) !== undefined) &&
    !staysUnread(word, to)
  );
}

/** The term with the target's preferred symbol, or failing that with the source's. */
export function respell(term: UnitTerm, from: Dialect, to: Dialect): UnitTerm {
  const { quoted, ...plain } = term;
  const { symbol, meaning } = term;
  if (quoted !== undefined) {
    if (to.quotes) return term;
    // Without its quotes it must still be an unknown unit: 'm' is no metre.
    if (staysUnread(symbol + quoted, to)) return { ...plain, symbol: symbol + quoted };
    throw inexpressible(to, `the quoted unit ${quote(quoted)}`, term);
  }
  if (!meaning) {
    if (from === to || !isFalseFriend(symbol, from, to)) return term;
    throw inexpressible(
      to,
      `the unknown unit ${quote(symbol)}, which means something else there`,
      term,
    );
  }
  if (!meaning.prefix.endsWith('i') || to === from || to.quotes) {
    const [synonym] = synonymsIn(to, meaning);
    if (synonym !== undefined) return { ...term, symbol: synonym };
    if (staysUnread(symbol, to, meaning)) return term;
  }
  throw inexpressible(to, `the ${from.title} unit ${quote(symbol)}`, term);
}
