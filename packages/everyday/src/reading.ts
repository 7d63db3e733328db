import type { Sides } from '@openunits/core/toolkit';
import type { Choices } from './choices.js';
import type { Cursor } from './cursor.js';
import type { EverydayOptions } from './options.js';
import type { Words } from './words.js';

/** What one reading of a text works with. */
export interface Reading {
  readonly cursor: Cursor;
  readonly words: Words;
  readonly choices: Choices;
  readonly options: EverydayOptions;
  /** Whether a standard symbol may have its other meaning, such as Celsius for `C`. */
  readonly alternatives: boolean;
}

/** What has been read so far, on which the meaning of the next word depends. */
export interface Setting {
  /** Whether the next word stands below the line, in these parentheses or by outer ones. */
  readonly belowLine: boolean;
  /** The dimension of the unit before this one, with no slash between. */
  readonly previous: string | undefined;
  /** Whether a mass or an amount stands above the line. */
  readonly measuresSubstance: boolean;
  /** Whether a unit stands below the line already, or has a negative exponent. */
  readonly hasDivisor: boolean;
}

export function userMark(text: string): Sides {
  return { above: [{ type: 'user', text }], below: [] };
}
