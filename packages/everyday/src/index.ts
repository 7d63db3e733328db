/**
 * Reads units as people write them.
 *
 * @packageDocumentation
 */

export { fromEveryday } from './from-everyday.js';
export type { EverydayOptions } from './options.js';
