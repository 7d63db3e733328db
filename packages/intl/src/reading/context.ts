import { parse, quantityOf, type Expression, type Options, type Span } from '@openunits/core';
import type { Multipliers } from './compact.js';
import type { LocalNames, Meaning } from './names.js';
import type { LocalNumbers } from './numbers.js';

/** One locale's numbers and unit names, as learnt from Intl. */
export interface Language {
  readonly numbers: LocalNumbers;
  readonly multipliers: Multipliers;
  readonly names: LocalNames;
  /** What may stand between the parts of mixed units. */
  readonly joints: readonly string[];
}

/** The language and options of one call of `fromLocale`. */
export interface Context extends Language, Options {
  readonly like: Expression | undefined;
}

/** A number and a unit that a text may stand for. */
export interface Reading extends Meaning {
  /** Standard digits. A unit alone has none. */
  readonly digits?: string | undefined;
}

/** The tree of a reading. */
export function treeOf({ digits, unit }: Reading, options: Options): Expression {
  if (digits === undefined) return parse(unit, options);
  // A number in the unit, as in the Scandinavian mile, is multiplied in.
  if (/^\d/.test(unit)) return quantityOf(Number(digits), unit, options);
  return parse(`${digits} ${unit}`, options);
}

/** The part of `text` from `start` on, without the spaces and marks of direction around it. */
export function visibleSpan(text: string, start = 0): Span {
  const isBlank = (at: number): boolean => /[\s\p{Cf}]/u.test(text.charAt(at));
  let end = text.length;
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return { start, end };
}
