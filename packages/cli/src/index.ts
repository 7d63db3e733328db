/**
 * The `openunits` command.
 *
 * @packageDocumentation
 */

export type { Streams } from './io/streams.js';
export { main, run } from './run.js';
