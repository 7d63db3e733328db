import type { Span } from '@openunits/core';
import type { Sides } from '@openunits/core/toolkit';

/** How an item is joined to the one before it. */
export type Joint = 'start' | 'slash' | 'times' | 'point' | 'hyphen' | 'space' | 'glued';

/**
 * One way to read an item, with its own power applied. `sides` holds the factors of its numerator
 * and denominator.
 */
export interface Option {
  /** The other sizes of this same unit, such as the imperial pint. */
  readonly variants?: readonly Option[];
  /** Whether the `region` option would choose among them. */
  readonly regional?: boolean;
  readonly sides: Sides;
  /**
   * Whether it goes in the numerator although it is written after a slash, like the `CaCO3` of
   * `mg/L CaCO3`.
   */
  readonly lifted?: boolean;
}

/** A number, unit, mark or substance of the text, with the ways to read it. */
export interface Item extends Span {
  readonly kind: 'number' | 'unit' | 'mark' | 'substance';
  /** The name or symbol as written, without its power. */
  readonly word: string;
  joint: Joint;
  /** The first meaning without its power: `m` for `m2`. The patterns of rules test this. */
  base?: Sides | undefined;
  /** The unit before it with no slash between. */
  previous: Item | undefined;
  power: number;
  /** The power of the parentheses around it. */
  outerPower: number;
  /** Whether it is "below the line": in the denominator, after a slash or `per`. */
  below: boolean;
  /** Whether its power is only digits attached to the word, as in `m2`. */
  readonly glued?: boolean;
  /** Whether a qualifier or the caller has fixed its meaning, as in `US gallon`. */
  settled?: boolean;
  /** For a mark, whether it stands after an underscore. */
  readonly subscript?: boolean;
  /** Whether its power is a word before it, as in `square metre`. */
  readonly leadingPower?: boolean;
  /** For the fraction of `1/100 km`, whether the next unit may be in the denominator too. */
  readonly mayDivide?: boolean;
  /** For a number, whether it follows the sign of `2 x 60 g`. */
  readonly packed?: boolean;
  /** The parentheses around it, if they may hold a remark and not a factor: `lb (kg)`. */
  aside?: Span;
  /** The usual readings. If more than one fits, the text is ambiguous. */
  options: Option[];
  /**
   * Rarer readings, taken only if `like` or `dimension` rules out the usual ones: `m` as minutes.
   */
  fallbacks: Option[];
  /** Readings that are reported as the alternatives of an assumption: millilitres for `ML`. */
  rivals: Option[];
}

/**
 * A new item with no neighbours. Every field gets a default so that all items share one object
 * shape, which is faster.
 */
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

/**
 * What has been read since the last slash: the latest unit, and whether there was money or a
 * number.
 */
export interface Run {
  unit: Item | undefined;
  money: boolean;
  number: boolean;
}

/** The kind of item that a word with these meanings makes. */
export function kindOf([first, another]: readonly Sides[]): Item['kind'] {
  const type = another ? 'unit' : first?.above[0]?.type;
  if (type === 'chemical') return 'substance';
  return type === 'user' && first?.above.length === 1 && first.below.length === 0 ? 'mark' : 'unit';
}

export function isMoney(item: Item | undefined): boolean {
  return !!item?.base?.above.some(({ type }) => type === 'currency');
}

export function isDivisor({ below, power, outerPower }: Item): boolean {
  const isInverse = power * outerPower < 0;
  return below !== isInverse;
}

/** Whether nothing but a space or a hyphen, or nothing at all, joins `item` to the one before. */
export function isAdjacent({ joint }: Item): boolean {
  return joint === 'space' || joint === 'hyphen' || joint === 'glued';
}

/**
 * Whether `item` follows a slash with no opening bracket: the 2 of `5 V/2 A`, but not of
 * `5 V/(2 A)`.
 */
export function isBare({ joint, start }: Item, text: string): boolean {
  return joint === 'slash' && !/[([] ?$/.test(text.slice(Math.max(0, start - 2), start));
}

/** The most items that one check looks at, so that time stays linear in the length of the text. */
export const MOST_ITEMS = 8;
export const MOST_READINGS = 64;

/**
 * Every way to pick one option from each list. It stops at `MOST_READINGS + 1`, so that a caller
 * can tell there are too many.
 */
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
