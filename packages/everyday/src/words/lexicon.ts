import { definitionsOf, type Definitions } from '@openunits/core';
import { fullName, groupBy } from '@openunits/core/internal';
import { BoundedCache, perDefinitions, type Sides } from '@openunits/core/toolkit';
import { Phrases } from '../cut/cursor.js';
import { EXTENDED, stem, WORDS } from '../data.js';

/** One meaning of a word: standard text or an extended unit, perhaps under a prefix. */
export interface Sense {
  readonly text: string;
  readonly prefix?: string | undefined;
}

export function senses(texts: readonly string[], prefix?: string): Sense[] {
  return texts.map((text) => ({ text, prefix }));
}

/** The look-up tables for one set of definitions. */
export interface Lexicon {
  readonly names: Phrases<readonly string[]>;
  /** Symbols beyond the standard ones, with the prefixes that people put on them. */
  readonly symbols: ReadonlyMap<string, Sense>;
  /** Every meaning of a common symbol, by its lower case. */
  readonly folded: ReadonlyMap<string, readonly Sense[]>;
  readonly shortestPrefixName: number;
  /** Caches, since finding that a word is not standard costs an exception. */
  readonly meanings: BoundedCache<readonly Sense[]>;
  readonly sides: BoundedCache<Sides>;
  readonly dimensions: BoundedCache<string, Sides>;
  readonly standard: BoundedCache<Sides['above']>;
}

/** The names that several local units share, each with their symbols: `box` for `boxS` and `boxL`. */
function sharedNames(definitions: Definitions): (readonly [string, string[]])[] {
  const forms = definitions.units
    .filter(({ symbol }) => !definitionsOf().unit(symbol))
    .flatMap(({ name, symbol }) =>
      [name, fullName({ prefixes: [], symbol }, definitions, true)].map((form) => ({
        form,
        symbol,
      })),
    );
  const groups = groupBy(
    forms.map((each) => [each.form.split(/[ -]/).map(stem).join(''), each] as const),
  );
  return [...groups.values()].flatMap((group) => {
    const symbols = [...new Set(group.map(({ symbol }) => symbol))];
    return symbols.length > 1 ? group.map(({ form }) => [form, symbols] as const) : [];
  });
}

function namesOf(definitions: Definitions): Lexicon['names'] {
  const { units, ambiguous } = definitions;
  const names = new Phrases<readonly string[]>();
  const add = (name: string, texts: readonly string[]): void => {
    names.add(name, texts);
    // People also write such a name as one word: watthour, footcandle.
    const stems = name.split(/[ -]/).map(stem);
    if (stems.length > 1 && stems.every((word) => word.length > 2))
      names.add(stems.join(''), texts);
  };
  for (const { name, unit } of EXTENDED) add(name, [unit]);
  // A label in a definition becomes a word: a carton of `12 {apples}` makes `apples` readable.
  for (const { definition = '' } of units)
    for (const [mark, word = ''] of definition.matchAll(/\{(\p{L}+)\}/gu)) add(word, [mark]);
  for (const [name, text] of Object.entries(WORDS.names)) add(name, [text]);
  for (const { name, symbol } of units)
    if ((name !== symbol || name.length > 2) && !Object.hasOwn(WORDS.names, name))
      for (const each of [fullName({ prefixes: [], symbol }, definitions, true), name])
        add(each, [symbol]);
  for (const [name, symbols] of sharedNames(definitions)) add(name, symbols);
  for (const [word, texts] of [...ambiguous, ...WORDS.ambiguous])
    if (/^[a-z]{3,}(?: [a-z]+)*$/.test(word)) add(word, texts);
  return names;
}

export const lexiconOf = perDefinitions((definitions): Lexicon => {
  const symbols = new Map<string, Sense>();
  const folded = new Map<string, Sense[]>();
  const add = (symbol: string, text: string, foldable: boolean): void => {
    const bare = WORDS.onlyWithPrefix.includes(symbol) ? [] : [undefined];
    for (const prefix of [...bare, ...(WORDS.prefixes.get(symbol) ?? [])]) {
      const word = (prefix ?? '') + symbol;
      symbols.set(word, { text, prefix });
      if (!foldable || word.length === 1) continue;
      const rivals = (folded.get(word.toLowerCase()) ?? []).filter(
        (other) => other.text !== text || other.prefix !== prefix,
      );
      folded.set(word.toLowerCase(), [...rivals, { text, prefix }]);
    }
  };
  for (const symbol of WORDS.common) add(symbol, symbol, true);
  for (const [symbol, text] of definitions.spellings) add(symbol, text, true);
  for (const [symbol, text] of WORDS.symbols)
    add(symbol, text, symbol.length > 2 || definitions.spellings.has(symbol));
  for (const [symbol, text] of Object.entries(WORDS.rareSymbols)) add(symbol, text, false);
  return {
    names: namesOf(definitions),
    symbols,
    folded,
    shortestPrefixName: Math.min(...definitions.prefixes.map(({ name }) => name.length)),
    meanings: new BoundedCache(4096),
    sides: new BoundedCache(4096),
    dimensions: new BoundedCache(),
    standard: new BoundedCache(4096),
  };
});
