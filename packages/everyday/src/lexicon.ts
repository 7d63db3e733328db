import type { Definitions, Factor } from '@openunits/core';
import { BoundedCache, perDefinitions } from '@openunits/core/toolkit';
import data from '../../../definitions/everyday.json';

function mapOf<Value>(table: Readonly<Record<string, Value>>): ReadonlyMap<string, Value> {
  return new Map(Object.entries(table));
}

/** Readings by a symbol and the word across the line from it, joined with a space. */
function byQuotient(
  groups: readonly {
    readings: Readonly<Record<string, string | undefined>>;
    across: readonly string[];
  }[],
): ReadonlyMap<string, string | undefined> {
  return new Map(
    groups.flatMap(({ readings, across }) =>
      Object.entries(readings).flatMap(([symbol, text]) =>
        across.map((word) => [`${symbol} ${word}`, text] as const),
      ),
    ),
  );
}

/** `definitions/everyday.json`, whose schema describes each table. Maps, since keys come from users. */
export const SPELLINGS = {
  symbols: mapOf(data.symbols),
  prefixes: mapOf(data.prefixes),
  withoutPlural: new Set(data.withoutPlural),
  onlyWithPrefix: new Set(data.onlyWithPrefix),
  onlyInCompounds: new Set(data.onlyInCompounds),
  ambiguous: mapOf(data.ambiguous),
  ambiguousTexts: mapOf(data.ambiguousTexts),
  ambiguousAbove: byQuotient(data.ambiguousAbove),
  ambiguousBelow: byQuotient(data.ambiguousBelow),
  besideDegrees: mapOf(data.besideDegrees),
  setPhrases: new Set(data.setPhrases),
  texts: mapOf(data.texts),
  alternatives: mapOf(data.alternatives),
  inSums: mapOf(data.inSums),
  notUnits: new Set(data.notUnits),
  variants: mapOf(data.variants),
  scales: mapOf(data.scales),
  moneyScales: mapOf(data.moneyScales),
  magnitudes: mapOf(data.magnitudes),
  tails: data.tails,
  powersBefore: mapOf(data.powers.before),
  powersAfter: mapOf(data.powers.after),
  irregular: mapOf(data.irregular),
  suffixes: mapOf(data.suffixes),
  qualifiers: new Set(data.qualifiers),
  substances: mapOf(data.substances),
  species: new Set(data.species),
  elements: new Set(data.elements),
};

/** What is left of a word without its case, its plural and its British spelling. */
export function stem(word: string): string {
  const lower = word.toLowerCase();
  const singular =
    SPELLINGS.irregular.get(lower) ??
    (lower.length > 3 ? lower.replace(/(?<=ch|x)es$|s$/, '') : lower);
  return singular
    .replace(/gramme$/, 'gram')
    .replace(/(?<=met|lit)re$/, 'er')
    .replace(/^deka/, 'deca');
}

/** One meaning of a word: OpenUnits text, perhaps under a prefix. */
export interface Sense {
  readonly text: string;
  readonly prefix?: string;
}

/** The look-up tables for one set of definitions. */
export interface Lexicon {
  /** Names by their stems, joined with spaces. */
  readonly names: ReadonlyMap<string, readonly string[]>;
  /** Symbols beyond the standard ones, with the prefixes that people put on them. */
  readonly symbols: ReadonlyMap<string, Sense>;
  /** Every meaning of a common symbol, by its lower case. */
  readonly folded: ReadonlyMap<string, readonly Sense[]>;
  /** Memos for words, since finding that one is not standard costs an exception. */
  readonly meanings: BoundedCache<readonly Sense[]>;
  readonly standard: BoundedCache<readonly Factor[]>;
}

function namesOf({ units, ambiguous }: Definitions): Lexicon['names'] {
  const names = new Map<string, readonly string[]>();
  const add = (name: string, texts: readonly string[]): void => {
    const stems = name.split(/[ -]/).map(stem);
    names.set(stems.join(' '), texts);
    // People also close up a name of whole words: watthour, footcandle.
    if (stems.every((word) => word.length > 2)) names.set(stems.join(''), texts);
  };
  // What a definition counts is a word too: the apples of a carton.
  for (const { definition = '' } of units) {
    for (const [mark, word = ''] of definition.matchAll(/\{(\p{L}+)\}/gu)) add(word, [mark]);
  }
  for (const { name, symbol } of units) if (name !== symbol || name.length > 2) add(name, [symbol]);
  for (const [name, text] of Object.entries(data.names)) add(name, [text]);
  for (const [word, texts] of [...ambiguous, ...SPELLINGS.ambiguous])
    if (/^[a-z]{3,}$/.test(word)) add(word, texts);
  return names;
}

function buildLexicon(definitions: Definitions): Lexicon {
  const symbols = new Map<string, Sense>();
  const folded = new Map<string, Sense[]>();
  const add = (symbol: string, text: string, foldable: boolean): void => {
    const bare = SPELLINGS.onlyWithPrefix.has(symbol) ? [] : [undefined];
    for (const prefix of [...bare, ...(SPELLINGS.prefixes.get(symbol) ?? [])]) {
      const word = (prefix ?? '') + symbol;
      const sense = prefix === undefined ? { text } : { text, prefix };
      symbols.set(word, sense);
      if (!foldable || word.length === 1) continue;
      const rivals = (folded.get(word.toLowerCase()) ?? []).filter(
        (other) => other.text !== text || other.prefix !== prefix,
      );
      folded.set(word.toLowerCase(), [...rivals, sense]);
    }
  };
  for (const symbol of data.common) add(symbol, symbol, true);
  for (const [symbol, text] of definitions.spellings) add(symbol, text, true);
  for (const [symbol, text] of SPELLINGS.symbols)
    add(symbol, text, symbol.length > 2 || definitions.spellings.has(symbol));
  return {
    names: namesOf(definitions),
    symbols,
    folded,
    meanings: new BoundedCache(),
    standard: new BoundedCache(),
  };
}

export const lexiconOf = perDefinitions(buildLexicon);
