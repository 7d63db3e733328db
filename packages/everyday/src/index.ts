/**
 * Reads units as people write them.
 *
 * @packageDocumentation
 */

export { explainEveryday, fromEveryday } from './from-everyday.js';
export type { EverydayOptions } from './options.js';
export type { Assumption, Explanation } from './report/assumptions.js';
