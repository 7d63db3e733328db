/**
 * Reads units as people write them.
 *
 * @packageDocumentation
 */

export { explainEveryday, fromEveryday, type Explanation } from './from-everyday.js';
export type { Assumption } from './report/assumptions.js';
export type { EverydayOptions } from './options.js';
