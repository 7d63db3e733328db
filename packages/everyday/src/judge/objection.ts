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

/** The message of an error about an item and the one before it, with `#` for the text of both. */
interface AboutPair {
  readonly pair: string;
}

/**
 * A check for one kind of doubtful text. It returns the error's message, with `#` for the item's
 * text, or a falsy value if the item passes.
 */
export type Objection = (place: Place) => string | AboutPair | false | undefined;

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
