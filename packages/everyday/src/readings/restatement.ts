import { siValue, type Expression } from '@openunits/core';
import {
  convertible,
  invertSides,
  joinSides,
  raiseSides,
  sidesToTree,
  unlessRefused,
} from '@openunits/core/toolkit';
import { Phrases, type Cursor } from '../cut/cursor.js';
import { RULES, WORDS } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { senses } from '../words/lexicon.js';
import { combine, MOST_ITEMS, MOST_READINGS, type Item, type Option } from './items.js';

/**
 * The tolerance for "same size". Published factors have seven digits, and the survey foot differs
 * from the foot in the sixth.
 */
const ROUNDING = 1e-6;

const QUANTITIES = new Phrases<string>(
  Object.entries(WORDS.quantities).flatMap(([name, unit]) => [
    [name, unit],
    [`unit of ${name}`, unit],
  ]),
);

/** Consecutive items, taken as one quantity. `isInverse` says which are in its denominator. */
export interface Stretch {
  readonly items: readonly Item[];
  readonly isInverse: (item: Item) => boolean;
}

type Choices = (item: Item) => readonly Option[];

interface Candidate {
  readonly picks: readonly Option[];
  readonly tree: Expression;
}

function optionsOf(texts: readonly string[], { power }: Item, words: Dictionary): Option[] {
  return senses(texts).map((sense) => ({ sides: raiseSides(words.sides(sense), power) }));
}

/** The meanings of an abbreviation that is not read by default, such as `ct` for the carat. */
export function hintsFor(item: Item, words: Dictionary): Option[] {
  return optionsOf(WORDS.hints.get(item.word) ?? [], item, words);
}

/** All the sizes that a unit's name can have, such as the US and the imperial gallon. */
function variantsOf(item: Item, words: Dictionary): Option[] {
  const meanings = [...words.single(item.word), ...senses(WORDS.hints.get(item.word) ?? [])];
  const symbol = item.base?.above.length === 1 ? item.base.above[0] : undefined;
  const names = [
    ...meanings.flatMap(({ text, prefix }) => (prefix ? [] : [text])),
    ...(symbol?.type === 'unit' && symbol.prefixes.length === 0 ? [symbol.symbol] : []),
  ];
  const variants = [...new Set(names)].flatMap((name) =>
    Object.keys(WORDS.variants.get(name) ?? {}).filter((variant) => !variant.includes('|')),
  );
  return optionsOf(variants, item, words);
}

function candidates(stretch: Stretch, choices: Choices, words: Dictionary): Candidate[] {
  const { items, isInverse } = stretch;
  const all = items.length > MOST_ITEMS ? [] : combine(items.map(choices));
  return (all.length > MOST_READINGS ? [] : all).flatMap((picks) => {
    const parts = items.map((item, at) => {
      const sides = raiseSides(picks[at]?.sides ?? { above: [], below: [] }, item.outerPower);
      return isInverse(item) ? invertSides(sides) : sides;
    });
    const tree = unlessRefused(() => sidesToTree(joinSides(parts), words.options));
    return tree ? [{ picks, tree }] : [];
  });
}

function hasNumber({ items }: Stretch): boolean {
  return items.some(({ kind }) => kind === 'number');
}

function isSame(a: Expression, b: Expression, { options }: Dictionary): boolean {
  return !!unlessRefused(
    () =>
      convertible(a, b, options) &&
      Math.abs(siValue(a, options) / siValue(b, options) - 1) < ROUNDING,
  );
}

/**
 * Keeps only the readings that `kept` uses. Returns false, and changes nothing, if `kept` is empty.
 */
function narrow({ items }: Stretch, kept: readonly Candidate[], settles: boolean): boolean {
  if (kept.length === 0) return false;
  items.forEach((item, at) => {
    const options = [...new Set(kept.flatMap(({ picks }) => picks[at] ?? []))];
    if (item.power === 1 && item.base) item.base = options[0]?.sides;
    item.options = options;
    item.settled ||= settles;
  });
  return true;
}

/**
 * Whether `again` has the size of `first`, as in `cord (128 ft3)`. If so, `first` keeps only the
 * meanings of that size: `ton-force (2000 lbf)` is the short ton-force.
 */
function restates(first: Stretch, again: Stretch, words: Dictionary): boolean {
  // Short symbols that stand twice may be a product: `m(m)`.
  const spelling = ({ items }: Stretch): string => items.map(({ word }) => word).join(' ');
  const isEcho = spelling(first) === spelling(again) && !/\p{L}{3}/u.test(spelling(first));
  if (isEcho && !first.items[0]?.settled) return false;
  const own: Choices = (item) => (item.options.length > 0 ? item.options : hintsFor(item, words));
  const varied: Choices = (item) => (item.settled ? [] : variantsOf(item, words));
  const matching = (ours: Choices, theirs: Choices): Candidate[] => {
    const others = candidates(again, theirs, words);
    return candidates(first, ours, words).filter(({ tree }) =>
      others.some((other) => isSame(tree, other.tree, words)),
    );
  };
  const [lone] = first.items.length === 1 ? first.items : [];
  let kept = matching(own, own);
  // A name without a qualifier may be any of its variants, if the brackets say which:
  // `calorie (4.1868 J)`.
  const isDefinite = hasNumber(again) || again.items.some(({ options }) => options.length > 1);
  if (kept.length === 0 && lone && !lone.settled && isDefinite) kept = matching(varied, own);
  // Likewise a symbol in brackets: the `oz` of `ounce (troy) (oz)` is the troy ounce.
  if (kept.length === 0 && lone?.settled && again.items.length === 1) kept = matching(own, varied);
  // `tons (tonnes)` may head two columns of a table, so only a number in the brackets can choose
  // among units of one dimension.
  const tree = kept[0]?.tree;
  const isRival = (other: Candidate): boolean =>
    !!tree && convertible(tree, other.tree, words.options) && !isSame(tree, other.tree, words);
  if (!hasNumber(again) && candidates(first, own, words).some(isRival)) return false;
  // `gallon (8 pints)` is true in both the US and the UK, so it does not choose between them.
  const isRegional = again.items.some(
    ({ settled, base }) =>
      !settled &&
      base?.above.some((factor) => factor.type === 'unit' && RULES.assumed.has(factor.symbol)),
  );
  return narrow(first, kept, !isRegional && !!lone);
}

/**
 * Removes the items from `start` on if they only repeat one of `stretches`, like the `(t)` of
 * `tonnes (t)`. Returns whether it did.
 */
export function dropRestatement(
  items: Item[],
  start: number,
  below: boolean,
  stretches: readonly Stretch[],
  words: Dictionary,
): boolean {
  words.dependsOnNumber = true;
  const again: Stretch = { items: items.slice(start), isInverse: (item) => item.below !== below };
  // In `2 ft (12 in)`, the foot alone is not what is restated.
  const hasAmounts = stretches.some(hasNumber) && hasNumber(again);
  const found = stretches
    .slice(0, hasAmounts ? 1 : undefined)
    .some((first) => restates(first, again, words));
  if (found) items.length = start;
  return found;
}

/** Takes brackets that name what one of `stretches` measures: `bar [unit of pressure]`. */
export function takeQuantityName(
  cursor: Cursor,
  stretches: readonly Stretch[],
  words: Dictionary,
): boolean {
  return !!cursor.attempt(() => {
    const text = cursor.skip('open') && cursor.take(QUANTITIES);
    if (!text || !cursor.skip('close')) return false;
    const units = text
      .split('|')
      .map((each) => sidesToTree(words.sides({ text: each }), words.options));
    return stretches.some((stretch) =>
      narrow(
        stretch,
        candidates(stretch, ({ options }) => options, words).filter(({ tree }) =>
          units.some((unit) => convertible(tree, unit, words.options)),
        ),
        false,
      ),
    );
  });
}
