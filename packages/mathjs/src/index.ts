/**
 * Translates between OpenUnits and mathjs units.
 *
 * @packageDocumentation
 */

export { mathjsAdapter, type MathjsAdapterOptions } from './adapter.js';
export { installOpenunit } from './expression-language.js';
export type { Mathjs } from './internals.js';
export type { NumberType } from './values.js';
