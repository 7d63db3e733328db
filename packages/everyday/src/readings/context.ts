import { valueIn } from '@openunits/core';
import { distinctBy, mapOf } from '@openunits/core/internal';
import { invertSides, raiseSides, unlessRefused } from '@openunits/core/toolkit';
import { faultIn, NO_PRODUCT, objectTo } from '../cut/cursor.js';
import { fullSymbol, RULES, stem, WORDS, type Rule } from '../data.js';
import type { EverydayOptions } from '../options.js';
import type { Dictionary } from '../words/dictionary.js';
import { userMark } from '../words/units.js';
import { Neighbours, rulesFor } from './conditions.js';
import { isBare, isDivisor, MOST_ITEMS, type Item, type Option } from './items.js';
import { isIn, matches } from './patterns.js';
import { addAssumed, regionsIn } from './regions.js';
import { hintsFor } from './restatement.js';

const COUNTS = mapOf(WORDS.counts);

type Meanings = Readonly<Record<string, string | readonly string[] | undefined>>;

/** Whether `unit` is within a factor of 100 of the `like` option, as `nmi` is of `km`. */
function isNearLike(unit: string, { like, definitions }: EverydayOptions): boolean {
  const size = like && unlessRefused(() => valueIn(unit, like, { definitions }));
  return !!size && Math.abs(Math.log10(size)) < 2;
}

/**
 * Looks a word up in a rule's `as` table: as written, then by its stem, then by its standard
 * symbol, so that `MLS` finds `ML`.
 */
function meaningFor({ word, base }: Item, meanings: Meanings): string | readonly string[] {
  const [unit] = base?.above ?? [];
  const symbol = unit?.type === 'unit' ? fullSymbol(unit) : '';
  return meanings[word] ?? meanings[stem(word)] ?? meanings[symbol] ?? [];
}

/** Two rules may offer one meaning. */
function distinct(options: readonly Option[]): Option[] {
  return distinctBy(options, JSON.stringify);
}

/**
 * Adds to or replaces the meanings of each item, according to its neighbours: `N` after `kg` may be
 * nitrogen.
 */
class Context {
  private readonly neighbours: Neighbours;
  private hasSubstance = false;
  private regions: readonly string[] | undefined;

  constructor(
    private readonly text: string,
    private readonly items: readonly Item[],
    private readonly words: Dictionary,
  ) {
    this.neighbours = new Neighbours(items, words);
  }

  apply(): void {
    const { items, words, text } = this;
    // In text that is all capitals, a valid symbol may stand for its lower case too: the `S` of
    // `KM/S`.
    const isShouted =
      !/\p{Ll}/u.test(text.replace(/^-?[\d.]+e(?=-?\d)/, '')) &&
      this.neighbours.units.some(
        ({ word }) => words.exact(word).length === 0 && !words.isMoney(word),
      );
    let dividesAfter = false;
    items.forEach((item, index) => {
      if (item.kind === 'unit' && !item.settled) {
        const lower = item.word.toLowerCase();
        if (
          isShouted &&
          lower !== item.word &&
          item.options.length > 0 &&
          item.power === 1 &&
          words.standard(lower).length === 1 &&
          !words.single(item.word).some(({ text: own, prefix = '' }) => prefix + own === lower)
        )
          item.options.push(this.option(lower, item));
        for (const { rule, holds } of rulesFor(item, words))
          if (holds(item, index, this.neighbours) && this.enact(rule, item)) break;
        this.addFallback(item);
        addAssumed(item, () => (this.regions ??= regionsIn(text, items)), words);
      }
      if (item.kind === 'unit' && item.options.length === 0) this.readAsNoUnit(item);
      const isChemical = ({ sides }: Option): boolean => sides.above[0]?.type === 'chemical';
      if (item.kind !== 'mark' && item.options.some(isChemical))
        item.options = item.options.flatMap((option) =>
          isChemical(option) ? this.placed(option, item) : option,
        );
      if (item.kind === 'unit' && (dividesAfter || this.mayStandAbove(item, items[index + 1])))
        item.options = item.options.flatMap((option) =>
          dividesAfter
            ? [option, { sides: invertSides(option.sides) }]
            : [{ ...option, lifted: true }, option],
        );
      dividesAfter = !!item.mayDivide;
    });
  }

  /**
   * Whether a unit after a slash may have been meant for the numerator. `m/s-1` is literally `m s`
   * but probably `m/s`, and `mmol/m3 cm/s` may be a product of two quotients.
   */
  private mayStandAbove(item: Item, next: Item | undefined): boolean {
    if (!item.below || item.options.length === 0) return false;
    if (!item.previous)
      return item.power < 0 && isBare(item, this.text) && !isIn('inverse', item, this.words);
    return (
      item.power < 0 ||
      (item.joint !== 'hyphen' &&
        item.joint !== 'glued' &&
        !!next &&
        next.joint === 'slash' &&
        next.below &&
        !/[)\]]/.test(this.text.slice(item.end, next.start)))
    );
  }

  private option(text: string, { power, word }: Item): Option {
    return { sides: raiseSides(this.words.sides({ text: text.replace('$', () => word) }), power) };
  }

  /** Applies a rule. Returns true if later rules must be skipped for this item. */
  private enact({ effect, as = [], problem = NO_PRODUCT }: Rule, item: Item): boolean {
    if (effect === 'refuse') {
      const span = {
        start: item.previous?.start ?? this.items[this.items.indexOf(item) - 1]?.start ?? 0,
        end: item.end,
      };
      throw objectTo(this.text, span, problem);
    }
    const texts =
      typeof as === 'string' || Array.isArray(as)
        ? [as].flat()
        : [meaningFor(item, as as Meanings)].flat();
    const options = texts.map((text: string) => ({
      ...this.option(text, item),
      lifted: effect === 'is-above',
    }));
    if (effect === 'may-be-above')
      item.options = [
        ...item.options.map((option) => ({ ...option, lifted: true })),
        ...item.options,
      ];
    else if (effect === 'assume') item.rivals = distinct([...item.rivals, ...options]);
    // If the word was only read as a run of symbols, it has no `base`, and the rule's meanings
    // replace that reading.
    else if (effect === 'may-be' && item.base) item.options.unshift(...options);
    else item.options = options;
    return effect.startsWith('is');
  }

  /**
   * Adds a rarer meaning for `like` or `dimension` to choose: `5 m` may be minutes. `5 m/s` may
   * not, since it has a time already. Where `like` cannot choose, but is near the rarer meaning in
   * size, that is stated as an alternative: `120 nm` in kilometres may be nautical miles.
   */
  private addFallback(item: Item): void {
    const { words } = this;
    const text = WORDS.alternatives.get(item.word);
    if (!text) return;
    const kind = words.dimension(words.sides({ text }));
    if (item.base && words.dimension(item.base) === kind && isNearLike(text, words.options))
      item.rivals = distinct([...item.rivals, this.option(text, item)]);
    if (
      !this.neighbours.units
        .slice(0, MOST_ITEMS)
        .some(({ base }) => base && words.dimension(base) === kind)
    )
      item.fallbacks.push(this.option(text, item));
  }

  /** Reads an unknown word as a label or as a thing that is counted, or refuses it. */
  private readAsNoUnit(item: Item): void {
    const { word, power } = item;
    const hasNeighbours = this.items.length > 1;
    const counted =
      this.neighbours.units.some(
        (each) => each.options.length > 0 && isDivisor(each) !== isDivisor(item),
      ) && COUNTS.get(stem(word));
    if (this.words.options.unknown === 'mark' || (WORDS.labels.has(word) && hasNeighbours))
      item.options = [{ sides: raiseSides(userMark(word), power) }];
    else if (counted) item.options = [this.option(counted, item)];
    // An abbreviation such as `ct` (carat) is read only if `like` or `dimension` can confirm it.
    else if (WORDS.hints.has(word) && this.words.hasExpectation)
      item.options = hintsFor(item, this.words);
    else throw faultIn(this.text, 'unknown-unit', item, '# is not a unit');
  }

  /** In `mg/L CaCO3` the substance belongs to the milligrams; in `USD/t CO2`, to the tonne. */
  private placed(option: Option, item: Item): Option[] {
    const { words } = this;
    const { previous } = item;
    const amounts = RULES.lists.get('amount') ?? [];
    const either =
      item.below &&
      this.neighbours.others(item, amounts).some((each) => !isDivisor(each)) &&
      !this.hasSubstance;
    this.hasSubstance = true;
    if (option.lifted) return [option];
    if (either)
      return matches(previous, amounts, words)
        ? [{ ...option, lifted: true }, option]
        : [{ ...option, lifted: true }];
    if (!previous) return [option];
    const isMeasure = ({ sides }: Option): boolean =>
      isIn('measure', { ...previous, base: sides, power: 1 }, words);
    const measures = previous.options.filter(isMeasure);
    // The kt of `kt CO2` is no knot.
    if (measures.length > 0 && item.options.length === 1)
      [previous.options, previous.rivals] = [measures, previous.rivals.filter(isMeasure)];
    if (measures.length > 0) return [option];
    if (item.options.length > 1) return [];
    throw faultIn(
      this.text,
      'syntax',
      item,
      'The substance # must follow a mass, amount or volume',
    );
  }
}

/** Applies the rules of `definitions/everyday-rules.json` to the items of `text`. */
export function applyContext(text: string, items: readonly Item[], words: Dictionary): void {
  new Context(text, items, words).apply();
}
