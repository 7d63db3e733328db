/**
 * The `openunits` command.
 *
 * @packageDocumentation
 */

export { main } from './run.js';
