import { definitionsOf, type Options } from './defaults.js';
import type { Definitions } from './vocabulary.js';

/**
 * Returns a function that builds a value once for each set of definitions that it is given, so that
 * what is worked out from one set never serves another.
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
