import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { OpenUnitsError, restated, unlessRefused } from '../errors.js';
import { soundSuggestions } from '../suggestions.js';
import type { Source } from '../syntax/resolve.js';
import { assertConvertible } from './convertible.js';
import { readQuantity, readTarget, type ConversionOptions } from './quantity.js';

/** What a reader accepts when its caller knows what kind of quantity to expect. */
export interface LikeOption {
  /**
   * Accept only quantities that convert to this unit. It also chooses between the meanings of an
   * ambiguous text: with `like: 'degC'`, `350 F` is Fahrenheit and not farads.
   */
  readonly like?: Source | undefined;
}

/**
 * Refuses a tree that does not convert to `like`, with a message that names both in words.
 *
 * @example
 * ```ts
 * assertLike('3 mi', 'km'); // true
 * ```
 * @param text - What the user wrote, for the message.
 */
export function assertLike(source: Source, like: Source, options?: Options, text?: string): true {
  const definitions = vocabularyOf(options);
  const wanted = readTarget(like, { definitions }, 'like');
  const quantity = readQuantity(source, { definitions, literal: true });
  assertConvertible({ ...quantity, source: text ?? source }, wanted, options);
  return true;
}

/**
 * Returns `source` if it converts to `like`, or else the only other reading of the text that does. A
 * tree has no other reading: its `C` is the coulomb.
 */
export function settleLike(source: Source, like: Source, options?: ConversionOptions): Source {
  const wanted = readTarget(like, options, 'like');
  const fitting = (each: Source): Source => {
    assertConvertible(readQuantity(each, options), wanted, options);
    return each;
  };
  try {
    return fitting(source);
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    const { reason, span } = error;
    const offered = typeof source === 'string' ? error.suggestions : [];
    // Only these two errors list every meaning of the text. Others suggest spelling guesses.
    const readings = reason === 'ambiguous' || reason === 'incompatible' ? offered : [];
    const [only, another] = readings.filter((each) => unlessRefused(() => fitting(each)));
    if (only && !another) return only;
    const suggestions = soundSuggestions(offered, fitting);
    throw restated(error, { span, suggestions, cause: undefined });
  }
}
