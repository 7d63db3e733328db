import { OpenUnitsError } from './errors.js';
import { LIMITS } from './limits.js';

/**
 * Whether a value of unknown origin can have its fields inspected.
 *
 * @example
 * ```ts
 * [{}, [], null].map(isRecord); // [true, false, false]
 * ```
 */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * The first step of every reader: refuses what is not a string, or is too long.
 *
 * @example
 * ```ts
 * const typed: unknown = '5 km';
 * assertText(typed);
 * typed.length; // 4
 * ```
 */
export function assertText(
  text: unknown,
  maxLength: number = LIMITS.length,
): asserts text is string {
  if (typeof text !== 'string') {
    throw new OpenUnitsError(
      'syntax',
      `Expected a string, not ${text === null ? 'null' : typeof text}`,
      { reason: 'not-text' },
    );
  }
  if (text.length > maxLength) {
    throw new OpenUnitsError('limit', `The text is longer than ${maxLength} characters`, {
      span: { start: maxLength, end: text.length },
    });
  }
}
