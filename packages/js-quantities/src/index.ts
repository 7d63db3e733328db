/**
 * Translates between OpenUnits and js-quantities.
 *
 * @packageDocumentation
 */

export { jsQuantitiesAdapter, type QtyFunction } from './adapter.js';
