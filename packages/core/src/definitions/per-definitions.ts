import { definitionsOf, type Options } from './defaults.js';
import type { Definitions } from './vocabulary.js';

/**
 * Memoizes `build` by set of definitions, so that a table made for one set is never used with
 * another.
 *
 * @example
 * ```ts
 * const symbolsOf = perDefinitions(({ units }) => new Set(units.map(({ symbol }) => symbol)));
 * symbolsOf().has('ft'); // true
 * ```
 */
export function perDefinitions<Value extends object>(
  build: (definitions: Definitions) => Value,
): (options?: Options) => Value {
  const built = new WeakMap<Definitions, Value>();
  return (options) => {
    const definitions = definitionsOf(options);
    let value = built.get(definitions);
    if (!value) built.set(definitions, (value = build(definitions)));
    return value;
  };
}
