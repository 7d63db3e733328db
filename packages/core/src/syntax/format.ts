import type { Options } from '../definitions/defaults.js';
import { OpenUnitsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { toTree, type Source } from './resolve.js';
import { write } from './write.js';

/**
 * Writes a tree as standard text, which {@link parse} reads back with the same meaning.
 *
 * @example
 * ```ts
 * format(parse('9.8 m / s^2')); // '9.8 m/s^2'
 * format('5 µm'); // '5 um'
 * ```
 * @throws {@link OpenUnitsError} if the tree is malformed.
 */
export function format(source: Source, options?: Options): string {
  const text = write(toTree(source, options));
  if (text.length <= LIMITS.length) return text;
  throw new OpenUnitsError('limit', `The text is longer than ${LIMITS.length} characters`);
}
