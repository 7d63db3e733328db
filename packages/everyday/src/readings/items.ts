import type { Span } from '@openunits/core';
import type { Sides } from '@openunits/core/toolkit';

/** How an item is joined to the one before it. */
export type Joint = 'start' | 'slash' | 'times' | 'point' | 'hyphen' | 'space' | 'glued';

/** One way to read an item, with its own power applied. */
export interface Option {
  readonly sides: Sides;
  /** Whether it stands above the line although the item is below it. */
  readonly lifted?: boolean;
}

/** A number, unit, mark or substance of the text, with the ways to read it. */
export interface Item extends Span {
  readonly kind: 'number' | 'unit' | 'mark' | 'substance';
  readonly word: string;
  readonly joint: Joint;
  /** The first meaning without its power, by which rules know the item. */
  readonly base?: Sides | undefined;
  /** The unit before it with no slash between. */
  readonly previous: Item | undefined;
  power: number;
  /** The power of the parentheses around it. */
  outerPower: number;
  readonly below: boolean;
  readonly glued?: boolean;
  readonly settled?: boolean;
  readonly leadingPower?: boolean;
  /** For a fraction such as `1/100`, whether what follows may be below the line too. */
  readonly mayDivide?: boolean;
  /** The parentheses around it, if they may hold a remark and no factor. */
  aside?: Span;
  /** The readings. Several are an ambiguity. */
  options: Option[];
  /** Readings that are taken only if the caller's expectation rules the others out. */
  fallbacks: Option[];
  /** Rival readings that make the first one an assumption. */
  rivals: Option[];
  /** Whether the `region` option would settle those. */
  regional?: boolean;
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
