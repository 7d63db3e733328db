import { invertSides, raiseSides } from '@openunits/core/toolkit';
import { faultIn, NO_PRODUCT, objectTo } from '../cut/cursor.js';
import { mapOf, RULES, stem, WORDS, type Rule } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { userMark } from '../words/units.js';
import { Company, rulesFor } from './conditions.js';
import { isBare, isDivisor, MOST_ITEMS, type Item, type Option } from './items.js';
import { isIn, matches } from './patterns.js';
import { addAssumed, regionsIn } from './regions.js';
import { hintsFor } from './restatement.js';

const COUNTS = mapOf(WORDS.counts);

type Meanings = Readonly<Record<string, string | readonly string[] | undefined>>;

/** A symbol is listed as written, and a name by its stem. Any other spelling, such as `MLS`, goes by its symbol. */
function meaningFor({ word, base }: Item, meanings: Meanings): string | readonly string[] {
  const [unit] = base?.above ?? [];
  const symbol = unit?.type === 'unit' ? unit.prefixes.join('') + unit.symbol : '';
  return meanings[word] ?? meanings[stem(word)] ?? meanings[symbol] ?? [];
}

/** Two rules may offer one meaning. */
function distinct(options: readonly Option[]): Option[] {
  return [...new Map(options.map((option) => [JSON.stringify(option), option])).values()];
}

/** Adds to each item what it may also be, or must be, where it stands. */
class Context {
  private readonly company: Company;
  private hasSubstance = false;
  private regions: readonly string[] | undefined;

  constructor(
    private readonly text: string,
    private readonly items: readonly Item[],
    private readonly words: Dictionary,
  ) {
    this.company = new Company(items, words);
  }

  apply(): void {
    const { items, words, text } = this;
    // Where a writer has no small letters, the capitals of a real symbol say nothing either.
    const isShouted =
      !/\p{Ll}/u.test(text.replace(/^-?[\d.]+e(?=-?\d)/, '')) &&
      this.company.units.some(({ word }) => words.exact(word).length === 0 && !words.isMoney(word));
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
          if (holds(item, index, this.company) && this.enact(rule, item)) break;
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

  /** `kg/m2 s-1` and `m/s-1` are surely per second but say otherwise, and `mmol/m3 cm/s` is a product of quotients. */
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

  /** Applies a rule, and returns whether it has the last word. */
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
    // A word that is a product only by its letters gives way to any other reading.
    else if (effect === 'may-be' && item.base) item.options.unshift(...options);
    else item.options = options;
    return effect.startsWith('is');
  }

  /** A caller who expects a time may get one from `5 m`, but not from `5 m/s`. */
  private addFallback(item: Item): void {
    const { words } = this;
    const text = WORDS.alternatives.get(item.word);
    if (!text) return;
    const kind = words.dimension(words.sides({ text }));
    if (
      !this.company.units
        .slice(0, MOST_ITEMS)
        .some(({ base }) => base && words.dimension(base) === kind)
    )
      item.fallbacks.push(this.option(text, item));
  }

  /** A word that is no unit may be a label or a thing that is counted. */
  private readAsNoUnit(item: Item): void {
    const { word, power } = item;
    const { like, dimension } = this.words.options;
    const hasCompany = this.items.length > 1;
    const counted =
      this.company.units.some(
        (each) => each.options.length > 0 && isDivisor(each) !== isDivisor(item),
      ) && COUNTS.get(stem(word));
    if (this.words.options.unknown === 'mark' || (WORDS.labels.has(word) && hasCompany))
      item.options = [{ sides: raiseSides(userMark(word), power) }];
    else if (counted) item.options = [this.option(counted, item)];
    // The judge holds a meaning from one field against what the caller expects.
    else if (WORDS.hints.has(word) && (like ?? dimension) !== undefined)
      item.options = hintsFor(item, this.words);
    else throw faultIn(this.text, 'unknown-unit', item, (found) => `${found} is not a unit`);
  }

  /** In `mg/L CaCO3` the substance belongs to the milligrams; in `USD/t CO2`, to the tonne. */
  private placed(option: Option, item: Item): Option[] {
    const { words } = this;
    const { previous } = item;
    const amounts = RULES.lists.get('amount') ?? [];
    const either =
      item.below &&
      this.company.others(item, amounts).some((each) => !isDivisor(each)) &&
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
      (found) => `The substance ${found} must follow a mass, amount or volume`,
    );
  }
}

/** Applies the rules of `definitions/everyday-rules.json` to the items of `text`. */
export function applyContext(text: string, items: readonly Item[], words: Dictionary): void {
  new Context(text, items, words).apply();
}
