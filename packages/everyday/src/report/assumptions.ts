import { format, OpenUnitsError, type Expression, type Span } from '@openunits/core';
import { quote, sidesToTree } from '@openunits/core/toolkit';
import type { Judge, Reading } from '../judge/choose.js';
import type { Item, Option } from '../readings/items.js';
import type { Dictionary } from '../words/dictionary.js';

/** A meaning that was taken for a word, although it depends on the writer's region or field. */
export interface Assumption {
  /** Where the word stands. */
  readonly span: Span;
  /** What the word was taken for, as standard text. */
  readonly taken: string;
  /** What else it may mean. */
  readonly alternatives: readonly string[];
  /** The option that settles it most simply. `spellings` settles any. */
  readonly option: 'region' | 'like' | 'spellings';
  /** The same in one sentence. */
  readonly message: string;
}

/** The result of {@link explainEveryday}. */
export interface Explanation {
  readonly tree: Expression;
  /** Empty if the text has only one meaning. */
  readonly assumptions: readonly Assumption[];
}

/** Each is tried against the whole text, so their number is bounded. */
const MOST_TRIED = 16;

/** What `reading` assumes. With the `strict` option, the first assumption is a refusal. */
export function assumptionsOf(
  text: string,
  items: readonly Item[],
  reading: Reading,
  judge: Judge,
  words: Dictionary,
): Assumption[] {
  const { options } = words;
  const spell = ({ sides }: Option): string => format(sidesToTree(sides, options), options);
  const found: Assumption[] = [];
  items.forEach((item, index) => {
    const pick = reading.picks[index];
    if (!pick || item.rivals.length === 0) return;
    const swap = (rival: Option): Reading[] => judge.fitting([reading.picks.with(index, rival)]);
    const rivals = item.rivals.filter(
      (rival) =>
        spell(rival) !== spell(pick) && (found.length >= MOST_TRIED || swap(rival).length > 0),
    );
    const [rival] = rivals;
    if (!rival) return;
    const span = { start: item.start, end: item.end };
    const [written, taken, alternatives] = [
      quote(text.slice(item.start, item.end)),
      spell(pick),
      rivals.map(spell),
    ];
    const problem = `${written} is taken for ${quote(taken)}, but may be ${alternatives.map(quote).join(' or ')}`;
    if (options.strict) {
      const suggestions = [reading, ...rivals.flatMap(swap)].map(({ tree }) =>
        format(tree, options),
      );
      throw new OpenUnitsError(
        'ambiguous',
        `${written} has another meaning in some regions or fields`,
        { span, suggestions, reason: 'assumption' },
      );
    }
    const option = item.regional
      ? 'region'
      : words.dimension(rival.sides) === words.dimension(pick.sides)
        ? 'spellings'
        : 'like';
    found.push({ span, taken, alternatives, option, message: `${problem}.` });
  });
  return found;
}
