import {
  format,
  OpenUnitsError,
  valueIn,
  type AssumedReading,
  type Expression,
  type Options,
  type QuantityAssumption,
} from '@openunits/core';
import { quote, sidesToTree, unlessRefused, writePlainly } from '@openunits/core/toolkit';
import { stem, WORDS } from '../data.js';
import type { Chooser, Reading } from '../judge/choose.js';
import type { Item, Option } from '../readings/items.js';
import type { Dictionary } from '../words/dictionary.js';

/** A meaning that was taken for a word, although it depends on the writer's region or field. */
export interface Assumption extends QuantityAssumption {
  /**
   * The option that most simply removes this assumption, such as `region` for `gallons`. An entry
   * in `spellings` always does.
   */
  readonly option: 'region' | 'like' | 'spellings';
}

/** The result of {@link explainEveryday}. */
export interface Explanation {
  readonly tree: Expression;
  /** Empty if the text has only one meaning. */
  readonly assumptions: readonly Assumption[];
}

/** The whole text, read with each meaning of one word. The meaning that was taken is first. */
type Assumed = readonly (AssumedReading & { readonly assumption: Assumption })[];

/** The most words whose other meanings are checked, since each check rereads the whole text. */
const MOST_TRIED = 16;

/** A meaning in words: `US pints`, `imperial pints`, `250 milliliters`. */
function nameOf({ sides }: Option, { definitions }: Options): string {
  const name = writePlainly(sidesToTree(sides, { definitions }), { definitions, inWords: true });
  const unit = sides.above.find(({ type }) => type === 'unit');
  const tags = unit?.type === 'unit' && WORDS.variants.get(unit.symbol)?.[unit.symbol];
  return tags && tags.startsWith('US') ? name.replace(/\p{L}{2}/u, 'US $&') : name;
}

/**
 * A size to add to the message where names alone would not tell two meanings apart:
 * `US cups (236.6 milliliters)` against `250 milliliters`.
 */
function sizeBeside(word: string, taken: Option, rival: Option, options: Options): string {
  const units = rival.sides.above.filter(({ type }) => type !== 'number');
  if (units.length === rival.sides.above.length && stem(nameOf(taken, options)) !== stem(word))
    return '';
  if (taken.sides.above[0]?.type === 'number') return '';
  const unit = { above: units, below: rival.sides.below };
  const size = unlessRefused(() =>
    valueIn(sidesToTree(taken.sides, options), sidesToTree(unit, options), options),
  );
  if (size === undefined || units.length === 0) return '';
  const number = { type: 'number', digits: String(Number(size.toPrecision(4))) } as const;
  if (number.digits === '1') return '';
  return ` (${nameOf({ sides: { ...unit, above: [number, ...units] } }, options)})`;
}

/** What `reading` assumes, word by word. With the `strict` option, the first assumption is a refusal. */
export function assumedReadings(
  text: string,
  items: readonly Item[],
  reading: Reading,
  chooser: Chooser,
  words: Dictionary,
): Assumed[] {
  const { options } = words;
  const spell = ({ sides }: Option): string => format(sidesToTree(sides, options), options);
  const found: Assumed[] = [];
  items.forEach((item, index) => {
    const pick = reading.picks[index];
    if (!pick || (item.rivals.length === 0 && !pick.variants)) return;
    const rivals = [...item.rivals, ...(pick.variants ?? [])]
      .filter((rival) => spell(rival) !== spell(pick))
      .flatMap((meaning) =>
        (found.length < MOST_TRIED
          ? chooser.fitting([reading.picks.with(index, meaning)])
          : [reading]
        ).map(({ tree }) => ({ meaning, tree })),
      );
    const rival = rivals[0]?.meaning;
    if (!rival) return;
    const all = [{ meaning: pick, tree: reading.tree }, ...rivals];
    const span = { start: item.start, end: item.end };
    const word = text.slice(item.start, item.end);
    if (options.strict)
      throw new OpenUnitsError(
        'ambiguous',
        `${quote(word)} has another meaning in some regions or fields`,
        { span, suggestions: all.map(({ tree }) => format(tree, options)), reason: 'assumption' },
      );
    const option = pick.regional
      ? 'region'
      : words.dimension(rival.sides) === words.dimension(pick.sides)
        ? 'spellings'
        : 'like';
    found.push(
      all.map(({ meaning, tree }) => {
        const others = all.map((each) => each.meaning).filter((each) => each !== meaning);
        const size = sizeBeside(word, meaning, others[0] ?? rival, options);
        const names = others.map((each) => nameOf(each, options)).join(' or ');
        const message = `${quote(word)} is taken for ${nameOf(meaning, options)}${size}, but may be ${names}.`;
        const [taken, alternatives] = [spell(meaning), others.map(spell)];
        return { tree, assumption: { span, taken, alternatives, option, message } };
      }),
    );
  });
  return found;
}

export function takenOf(assumed: readonly Assumed[]): Assumption[] {
  return assumed.flatMap(([taken]) => taken?.assumption ?? []);
}
