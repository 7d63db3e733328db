import type { Span } from '@openunits/core';
import type { Sides } from '@openunits/core/toolkit';

/** How an item is joined to the one before it. */
export type Joint = 'start' | 'slash' | 'times' | 'point' | 'hyphen' | 'space' | 'glued';

/** One way to read an item, with its own power applied. */
export interface Option {
  /** The other sizes of this same unit, such as the imperial pint. */
  readonly variants?: readonly Option[];
  /** Whether the `region` option would choose among them. */
  readonly regional?: boolean;
  readonly sides: Sides;
  /** Whether it stands above the line although the item is below it. */
  readonly lifted?: boolean;
}

/** A number, unit, mark or substance of the text, with the ways to read it. */
export interface Item extends Span {
  readonly kind: 'number' | 'unit' | 'mark' | 'substance';
  readonly word: string;
  joint: Joint;
  /** The first meaning without its power, by which rules know the item. */
  base?: Sides | undefined;
  /** The unit before it with no slash between. */
  previous: Item | undefined;
  power: number;
  /** The power of the parentheses around it. */
  outerPower: number;
  below: boolean;
  readonly glued?: boolean;
  settled?: boolean;
  /** For a mark, whether it stands after an underscore. */
  readonly subscript?: boolean;
  readonly leadingPower?: boolean;
  /** For a fraction such as `1/100`, whether what follows may be below the line too. */
  readonly mayDivide?: boolean;
  /** For a number, whether it follows the sign of `2 x 60 g`. */
  readonly packed?: boolean;
  /** The parentheses around it, if they may hold a remark and no factor. */
  aside?: Span;
  /** The readings. Several are an ambiguity. */
  options: Option[];
  /** Readings that are taken only if the caller's expectation rules the others out. */
  fallbacks: Option[];
  /** Rival readings that make the first one an assumption. */
  rivals: Option[];
}

/** An item that stands alone. The defaults give all items one shape, which keeps the rules that look at them fast. */
export function newItem(
  kind: Item['kind'],
  { start, end }: Span,
  text: string,
  options: Option[],
): Item {
  return {
    kind,
    start,
    end,
    joint: 'start',
    options,
    word: text.slice(start, end),
    previous: undefined,
    below: false,
    base: undefined,
    power: 1,
    outerPower: 1,
    fallbacks: [],
    rivals: [],
    glued: false,
    settled: false,
    leadingPower: false,
    mayDivide: false,
    packed: false,
  };
}

/** What stands since the last slash. */
export interface Run {
  unit: Item | undefined;
  money: boolean;
  number: boolean;
}

/** What a word with these meanings is. */
export function kindOf([first, another]: readonly Sides[]): Item['kind'] {
  const type = another ? 'unit' : first?.above[0]?.type;
  if (type === 'chemical') return 'substance';
  return type === 'user' && first?.above.length === 1 && first.below.length === 0 ? 'mark' : 'unit';
}

export function isMoney(item: Item | undefined): boolean {
  return !!item?.base?.above.some(({ type }) => type === 'currency');
}

export function isDivisor({ below, power, outerPower }: Item): boolean {
  return below !== power * outerPower < 0;
}

/** Whether nothing but a space or a hyphen, or nothing at all, joins `item` to the one before. */
export function isAdjacent({ joint }: Item): boolean {
  return joint === 'space' || joint === 'hyphen' || joint === 'glued';
}

/** Whether `item` stands right after a slash, with no bracket to show that the writer thought about it. */
export function isBare({ joint, start }: Item, text: string): boolean {
  return joint === 'slash' && !/[([] ?$/.test(text.slice(Math.max(0, start - 2), start));
}

/** Only so many items are weighed together, so that time stays linear. */
export const MOST_ITEMS = 8;
export const MOST_READINGS = 64;

/** Every way to pick one of each list, up to one more than can be listed. */
export function combine(lists: readonly (readonly Option[])[]): Option[][] {
  let all: Option[][] = [[]];
  for (const options of lists) {
    const [only] = options;
    if (only && (options.length === 1 || all.length > MOST_READINGS))
      for (const picks of all) picks.push(only);
    else
      all = all
        .flatMap((picks) => options.map((option) => [...picks, option]))
        .slice(0, MOST_READINGS + 1);
  }
  return all;
}
