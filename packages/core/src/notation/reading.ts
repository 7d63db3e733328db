import { OpenUnitsError, restated, type Span } from '../errors.js';
import { assertText } from '../input.js';

/**
 * Runs `work`, and makes any refusal point at `span`, wherever it pointed before.
 *
 * @example
 * ```ts
 * // A refusal would point at columns 5 and 6 of the caller's own text.
 * format(pointingAt({ start: 4, end: 6 }, () => parse('km'))); // 'km'
 * ```
 */
export function pointingAt<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof OpenUnitsError ? restated(cause, { span }) : cause;
  }
}

/**
 * Checks the length of `text` and runs `read`. An error with no span gets that of the whole text.
 *
 * @example
 * ```ts
 * const read = (text: string) => readWithinLimits(text, () => parse(text.replaceAll('·', ' ')));
 * format(read('N·m')); // 'N m'
 * ```
 */
export function readWithinLimits<Result>(text: string, read: () => Result): Result {
  assertText(text);
  try {
    return read();
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError) || cause.span) throw cause;
    throw restated(cause, { span: { start: 0, end: text.length } });
  }
}
