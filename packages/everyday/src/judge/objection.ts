import type { Item } from '../readings/items.js';
import type { Dictionary } from '../words/dictionary.js';

/** An item among its neighbours. */
interface Place {
  readonly item: Item;
  readonly before: Item | undefined;
  readonly next: Item | undefined;
  readonly index: number;
  readonly items: readonly Item[];
  readonly words: Dictionary;
  readonly text: string;
}

/** What is wrong with an item that takes an unusual step, unless something speaks for the step. */
export type Objection = (place: Place) => string | false | undefined;

export function isRealUnit(item: Item | undefined): item is Item {
  return (
    item?.kind === 'unit' &&
    item.options.every(({ sides }) => sides.above.some(({ type }) => type === 'unit'))
  );
}

export function symbolOf(item: Item): string {
  const unit = item.options[0]?.sides.above.findLast((factor) => factor.type === 'unit');
  return unit?.symbol ?? '';
}
