import type { UnitNode } from '@openunits/core';
import { mapOf } from '@openunits/core/internal';
import { BoundedCache } from '@openunits/core/toolkit';
import rules from '../../../definitions/everyday-rules.json';
import words from '../../../definitions/everyday.json';
import { common, inText, magnitudes, rare } from '../../../definitions/scales.json';
import extended from '../../../definitions/extended.json';

type Table<Value> = Readonly<Record<string, Value>>;

/** A rule about a word in its context. `definitions/everyday-rules.schema.json` describes each field. */
export interface Rule {
  readonly example: string;
  readonly word: readonly string[];
  readonly side?: string;
  readonly power?: string;
  readonly place?: string;
  readonly count?: number;
  readonly after?: readonly string[];
  readonly before?: readonly string[];
  readonly next?: readonly string[];
  readonly over?: readonly string[];
  readonly under?: readonly string[];
  readonly above?: readonly string[];
  readonly below?: readonly string[];
  readonly beside?: readonly string[];
  readonly with?: readonly string[];
  readonly rest?: readonly string[];
  readonly whole?: readonly string[];
  readonly effect: string;
  readonly problem?: string;
  readonly as?: string | readonly string[] | Table<string | readonly string[] | undefined>;
}

/** The sizes that a unit has by region or trade: in the UK, `gal` is `gal_UK`. */
export interface Assumed {
  readonly US?: string;
  readonly UK?: string;
  readonly others?: readonly string[];
}

/** `definitions/everyday.json`, whose schema describes each table. */
export const WORDS = {
  ...words,
  symbols: mapOf(words.symbols),
  prefixes: mapOf(words.prefixes),
  ambiguous: mapOf(words.ambiguous),
  texts: mapOf(words.texts),
  alternatives: mapOf(words.alternatives),
  hints: mapOf<readonly string[]>(words.hints),
  variants: mapOf<Table<string>>(words.variants),
  scales: mapOf({ ...common, ...rare, ...inText }),
  numerals: mapOf(words.numerals),
  fractions: mapOf(words.fractions),
  magnitudes: mapOf(magnitudes),
  irregular: mapOf(words.irregular),
  substances: mapOf(words.substances),
  notUnits: new Set(words.notUnits),
  labels: new Set(words.labels),
  elements: new Set(words.elements),
};

/** `definitions/everyday-rules.json`. */
export const RULES = {
  ...rules,
  context: rules.context as readonly Rule[],
  lists: mapOf<readonly string[]>({ ...rules.lists, element: words.elements }),
  assumed: mapOf<Assumed>(rules.assumed),
  tons: mapOf(rules.tons),
  differences: mapOf(rules.differences),
  sumWords: mapOf<readonly string[]>(rules.sums.words),
  remainders: mapOf(rules.sums.remainders),
  runs: new Set(rules.runs),
};

export const EXTENDED: readonly {
  readonly unit: string;
  readonly name: string;
  readonly definition: string;
}[] = extended.additional;

const stems = new BoundedCache<string>(4096);

/**
 * The key by which names are looked up: lower case, singular, US spelling, no dots. `Litres` gives
 * `liter`.
 */
export function stem(word: string): string {
  return stems.getOrCompute(word, () => stemOf(word));
}

function stemOf(word: string): string {
  const lower = word.toLowerCase().replace(/\.(?!\d)|(?<=..)(?:'s?|\(s\))$/g, '');
  const singular =
    WORDS.irregular.get(lower) ??
    (lower.length > 3 ? lower.replace(/(?<=ch|x|ss)es$|(?<!s)s$/, '') : lower);
  return (
    singular
      // So that `henries` and `calories` get the same keys as `henry` and `calorie`.
      .replace(/(?<=..)ie$/, 'y')
      .replace(/gramme$/, 'gram')
      .replace(/(?<=met|lit)re$/, 'er')
      .replace(/^deka/, 'deca')
  );
}

/** A unit's symbol with its prefixes, as the data files spell it: `kg`. */
export function fullSymbol({ prefixes, symbol }: UnitNode): string {
  return prefixes.join('') + symbol;
}
