/**
 * Translates between OpenUnits and mathjs units.
 *
 * @packageDocumentation
 */

export { mathjsAdapter, type MathjsAdapter } from './adapter.js';
export { checkedUnits } from './checked/checked-units.js';
export { installOpenunit } from './expression-language.js';
export type { Mathjs, MathjsWithUnits } from './internals.js';
export type { MathjsAdapterOptions } from './options.js';
export type { NumberType } from './values.js';
