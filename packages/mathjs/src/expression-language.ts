import { OpenUnitsError } from '@openunits/core';
import type { Unit } from './library-types.js';
import { definedOn, mathjsAdapter } from './adapter.js';
import type { MathjsWithUnits } from './internals.js';
import type { MathjsAdapterOptions } from './options.js';
import { assertSupported } from './support.js';

/**
 * Adds the function `openunit` to the expression language of an instance made by `create(all)`.
 * `marks` and `missing` default to `'define'` if an adapter was made for the instance with that value.
 *
 * @example
 * ```ts
 * const instance = math.create(math.all);
 * installOpenunit(instance);
 * String(instance.evaluate('openunit("3 kGy") to J/kg')); // '3000 J / kg'
 * ```
 */
export function installOpenunit(
  math: MathjsWithUnits & { import(functions: never, options: { override: boolean }): unknown },
  options?: MathjsAdapterOptions,
): void {
  const instance: unknown = math;
  assertSupported(instance);
  const { toNative } = mathjsAdapter(math, { ...definedOn.get(instance.Unit), ...options });
  if (typeof math.import !== 'function') {
    throw new OpenUnitsError(
      'unsupported-unit',
      'The default mathjs instance is read-only: make one with create(all)',
      { reason: 'bad-library' },
    );
  }
  math.import({ openunit: (text: string): Unit => toNative(text) } as never, { override: true });
}
