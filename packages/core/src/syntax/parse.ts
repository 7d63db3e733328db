import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { OpenUnitsError } from '../errors.js';
import type { Expression } from '../tree.js';
import { parseWith } from './parser.js';
import type { UnitText } from './resolve.js';

/** What {@link safeParse} returns. */
export type ParseResult =
  | { readonly success: true; readonly tree: Expression; readonly error?: undefined }
  | { readonly success: false; readonly tree?: undefined; readonly error: OpenUnitsError };

/**
 * Reads OpenUnits text, such as `15e5 kW/(K m)`, into a tree.
 *
 * @example
 * ```ts
 * parse('km^2'); // { type: 'unit', prefixes: ['k'], symbol: 'm', exponent: 2 }
 * format(parse('15e5 kW / (K m)')); // '15e5 kW/(K m)'
 * ```
 * @throws {@link OpenUnitsError} with the span of the fault and, where there is one, a fix.
 */
export function parse(text: UnitText, options?: Options): Expression {
  return parseWith(text, vocabularyOf(options));
}

/**
 * Like {@link parse}, but returns the error instead of throwing it.
 *
 * @example
 * ```ts
 * safeParse('5 km').success; // true
 * safeParse('W/m/K').error?.suggestions[0]; // 'W/(m K)'
 * ```
 */
export function safeParse(text: UnitText, options?: Options): ParseResult {
  try {
    return { success: true, tree: parse(text, options) };
  } catch (error) {
    if (error instanceof OpenUnitsError) return { success: false, error };
    throw error;
  }
}
