import { definitionsOf } from '@openunits/core';
import { groupBy, rowOf } from '@openunits/core/internal';
import { quote } from '@openunits/core/toolkit';
import data from '../../../definitions/astro.json';
import { everyUnit, type AstroExpression, type UnitTerm } from './expression.js';
import {
  commonMeaning,
  prefixSymbols,
  sameMeaning,
  symbolOf,
  vocabularyOf,
  type Split,
  type Vocabulary,
} from './symbols.js';

const { headers } = data;

/** The units that a word may stand for, by the word in lower case. */
interface Tables {
  readonly names: ReadonlyMap<string, Split>;
  readonly symbols: ReadonlyMap<string, readonly Split[]>;
}

function buildTables(): Tables {
  const units = new Map([
    ...Object.entries(data.known).map(([symbol, { means }]) => [symbol, means] as const),
    ...Object.entries(headers.units),
  ]);
  const splitOf = (text: string): Split => {
    const [prefix, symbol] = units.has(text) ? ['', text] : [text.slice(0, 1), text.slice(1)];
    return { prefix, unit: { symbol, means: units.get(symbol) ?? '', flags: '' } };
  };
  const common = [...units.keys(), ...headers.prefixed];
  const symbols = groupBy(common.map((symbol) => [symbol.toLowerCase(), splitOf(symbol)]));
  const names = new Map(
    Object.entries(headers.names).flatMap(([symbol, words]) =>
      words.map((word) => [word, splitOf(symbol)] as const),
    ),
  );
  return { names, symbols };
}

let tables: Tables | undefined;

/** The unit that a word names, as `degrees` and `nanoJansky` do. */
function named(word: string): Split | undefined {
  const { names } = (tables ??= buildTables());
  const find = (name: string): Split | undefined =>
    names.get(name) ?? names.get(name.replace(/s$/, ''));
  const lower = word.toLowerCase();
  const prefix = definitionsOf().prefixes.find(({ name }) => lower.startsWith(name));
  if (!prefix || !prefixSymbols(false).includes(prefix.symbol)) return find(lower);
  const rest = find(lower.slice(prefix.name.length));
  return rest?.prefix === '' ? { ...rest, prefix: prefix.symbol } : find(lower);
}

/** The common symbols that differ from a word at most in case. */
function caseless(word: string): readonly Split[] {
  const all = (tables ??= buildTables()).symbols.get(word.toLowerCase()) ?? [];
  const settled = rowOf<string>(headers.settled, word);
  return all.filter((split) =>
    settled ? symbolOf(split) === settled : !headers.unlikely.includes(symbolOf(split)),
  );
}

function isCapitals(word: string): boolean {
  return word === word.toUpperCase();
}

/** Whether an unknown word's case looks deliberate, and so must not be corrected. */
function keepsItsCase(word: string, guesses: readonly Split[]): boolean {
  // One small letter is too little to go by: c/s is counts, and e is an electron.
  if (/^[a-z]$/.test(word)) return true;
  // Msec may be a thousand million times msec.
  if (/^M.*[a-z]/.test(word) && guesses.every(({ prefix }) => prefix === 'm')) return true;
  // VOUnits has nearly every unit with every prefix: Ma is a million years, not mA.
  return vocabularyOf('vounits').isValid(word) && !/^[A-Z]{2,}$/.test(word);
}

/**
 * The possible meanings of a word. `caseLost` means that the text is all capitals, as `JY/BEAM` is.
 */
function candidates(word: string, vocabulary: Vocabulary, caseLost: boolean): readonly Split[] {
  const standard = vocabulary.meaning(word);
  if (standard && !isCapitals(word) && !commonMeaning(word)) return [standard];
  const byName = named(word);
  const similar = byName ? [byName] : caseless(word);
  if (caseLost && similar.length > 0) return similar;
  const exact = similar.find((split) => symbolOf(split) === word);
  // Nobody means the yotta-rayleigh by YR.
  if (standard) return standard.prefix && !exact && similar.length > 0 ? similar : [standard];
  // The kG of CDS may be a thousand gravitational constants.
  if (exact) return vocabulary.hasConstantIn(word) ? [] : [exact];
  return keepsItsCase(word, similar) ? [] : similar;
}

function doubted(term: UnitTerm, readings: readonly string[]): UnitTerm {
  return { ...term, doubt: `${quote(term.symbol)} may be ${readings.join(' or ')}` };
}

/** The terms that context makes ambiguous: the `A` of `erg/s/cm2/A` may be the ångström. */
export function pitfallsIn(expression: AstroExpression): UnitTerm[] {
  const units = everyUnit(expression);
  return headers.pitfalls.flatMap(({ symbols, power, beside, instead }) => {
    const hasNeighbour = units.some(
      (unit) =>
        (power === undefined || unit.power === 1) &&
        beside.includes((named(unit.symbol) ?? caseless(unit.symbol)[0])?.unit.means ?? ''),
    );
    return units
      .filter(
        (unit) =>
          hasNeighbour &&
          symbols.includes(unit.symbol) &&
          (power === undefined || unit.power === power),
      )
      .map((unit) => doubted(unit, ['the unit with that symbol', instead]));
  });
}

/** Whether a header's text says in words or dashes that there is no unit. */
export function saysNoUnit(text: string): boolean {
  return headers.dimensionless.includes(text.trim().toLowerCase());
}

/** Reads the unquoted symbols of `expression` as the writers of real headers mean them. */
export function headerReader(
  expression: AstroExpression,
  vocabulary: Vocabulary,
): (term: UnitTerm) => UnitTerm {
  const words = everyUnit(expression).map(({ symbol }) => symbol);
  const isRespelled = (word: string): boolean =>
    candidates(word, vocabulary, false).some((split) => symbolOf(split) !== word);
  const respelled = words.some(isRespelled);
  const caseLost = respelled && words.every(isCapitals);
  const pitfalls = pitfallsIn(expression);
  return (term) => {
    const { symbol, power } = term;
    const pitfall = pitfalls.find(({ span }) => span === term.span);
    if (pitfall) return pitfall;
    const common = named(symbol) ? undefined : commonMeaning(symbol);
    if (common && vocabulary.reading(symbol)?.prefix)
      return doubted(term, [common, 'a prefixed unit']);
    const found = candidates(symbol, vocabulary, caseLost);
    // The S of counts/S is hardly the siemens.
    const suspect =
      !caseLost &&
      (respelled || power < 0) &&
      /^[A-Z]$/.test(symbol) &&
      headers.unlikely.includes(symbol);
    const [meaning, ...others] = suspect ? [...found, ...caseless(symbol)] : found;
    if (!meaning) return term;
    if (others.every((other) => sameMeaning(other, meaning)))
      return { ...term, symbol: symbolOf(meaning), meaning };
    return doubted(
      term,
      [meaning, ...others].map((split) => quote(symbolOf(split))),
    );
  };
}
