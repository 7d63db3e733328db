import {
  BoundedCache,
  invertSides,
  joinSides,
  perDefinitions,
  type Sides,
} from '@openunits/core/toolkit';
import { RULES, type Rule } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { isAdjacent, isDivisor, MOST_ITEMS, type Item } from './items.js';
import { matches } from './patterns.js';

/** The items of one text, with the searches that the conditions of a rule need. */
export class Neighbours {
  readonly units: readonly Item[];
  /**
   * The items that match each list of patterns, cached because every item may repeat the search.
   */
  private readonly found = new Map<readonly string[], Item[]>();

  constructor(
    readonly items: readonly Item[],
    readonly words: Dictionary,
  ) {
    this.units = items.filter(({ kind }) => kind === 'unit');
  }

  others(item: Item, patterns: readonly string[]): Item[] {
    const all =
      this.found.get(patterns) ?? this.items.filter((each) => matches(each, patterns, this.words));
    this.found.set(patterns, all);
    return all.slice(0, MOST_ITEMS).filter((each) => each !== item);
  }

  /**
   * The product of all the units but `except`, as one item that a pattern can test. Its other
   * fields are those of `item`.
   */
  together(item: Item, except?: Item): Item | undefined {
    if (this.units.length > MOST_ITEMS) return undefined;
    const parts = this.units.flatMap((each) => {
      const sides = each === except ? undefined : each.options[0]?.sides;
      return sides && each.below ? invertSides(sides) : (sides ?? []);
    });
    return { ...item, power: 1, base: joinSides(parts) };
  }
}

type Test = (item: Item, index: number, neighbours: Neighbours) => boolean;

const PLACES: Readonly<Record<string, Test>> = {
  start: (_, index) => index === 0,
  later: (_, index) => index > 0,
  first: ({ previous }) => !previous,
  last: (_, index, { items }) => index === items.length - 1,
  glued: ({ joint }) => joint === 'glued',
  prefix: ({ previous }, index, { items }) => !previous && items[index + 1]?.joint === 'glued',
};

/** A test for each condition that `rule` has, the cheapest first. The rules' schema describes them. */
function testsOf(rule: Rule): (Test | undefined | false)[] {
  const { count, place, side, power, rest, whole } = rule;
  const near = (
    patterns: readonly string[] | undefined,
    offset: number,
    isJoined: (left: Item, right: Item) => boolean,
  ): Test | undefined =>
    patterns &&
    ((item, index, { items, words }) => {
      const other = index + offset < 0 ? undefined : items[index + offset];
      return (
        !!other &&
        (offset < 0 ? isJoined(other, item) : isJoined(item, other)) &&
        matches(other, patterns, words)
      );
    });
  const anywhere = (
    patterns: readonly string[] | undefined,
    fits: (other: Item, item: Item) => boolean,
  ): Test | undefined =>
    patterns &&
    ((item, _, neighbours) => neighbours.others(item, patterns).some((other) => fits(other, item)));
  const divides = (_: Item, right: Item): boolean => right.joint === 'slash';
  return [
    !!count && ((_, __, { units }) => units.length === count),
    PLACES[place ?? ''],
    !!side && ((item) => isDivisor(item) === (side === 'below')),
    power !== 'any' && ((item) => (power ? item.power < 0 : item.power === 1)),
    near(rule.after, -1, (left, right) => isAdjacent(right) && left.power > 0),
    near(rule.before, 1, (_, right) => isAdjacent(right)),
    near(rule.next, 1, (_, right) => isAdjacent(right) || right.joint === 'point'),
    near(rule.over, 1, divides),
    near(rule.under, -1, divides),
    anywhere(
      rule.above,
      (other, item) => !isDivisor(other) && (other.start < item.start || isDivisor(item)),
    ),
    anywhere(
      rule.below,
      (other, item) => isDivisor(other) && (other.start < item.start || !isDivisor(item)),
    ),
    anywhere(rule.beside, (other, item) => isDivisor(other) === isDivisor(item)),
    anywhere(rule.with, () => true),
    // An earlier rule may have changed what the word means.
    (item, _, { words }) => matches(item, rule.word, words),
    rest &&
      ((item, _, neighbours) => matches(neighbours.together(item, item), rest, neighbours.words)),
    whole && ((item, _, neighbours) => matches(neighbours.together(item), whole, neighbours.words)),
  ];
}

interface Compiled {
  readonly rule: Rule;
  readonly holds: Test;
}

let compiled: readonly Compiled[] | undefined;
const rulesByMeaning = perDefinitions(
  () => new BoundedCache<BoundedCache<readonly Compiled[]>, Sides>(),
);

/**
 * The rules whose `word` patterns can match `item`. For a known unit these are few, and are cached.
 */
export function rulesFor(item: Item, words: Dictionary): readonly Compiled[] {
  const all = (compiled ??= RULES.context.map((rule) => {
    const tests = testsOf(rule).filter((test) => !!test);
    return {
      rule,
      holds: (each, index, neighbours) => tests.every((test) => test(each, index, neighbours)),
    };
  }));
  const { base, word, power, options } = item;
  if (!base || options.length === 0) return all;
  // A pattern tests only the unit, its spelling, its power and its number of readings.
  return rulesByMeaning(words.options)
    .getOrCompute(base, () => new BoundedCache(32))
    .getOrCompute(`${word} ${power} ${options.length}`, () =>
      all.filter(({ rule }) => matches(item, rule.word, words)),
    );
}
