/**
 * Reads, writes and normalises UCUM unit codes.
 *
 * @packageDocumentation
 */

export { fromUcum } from './from-ucum.js';
export {
  normalizeUcum,
  ucumIri,
  ucumTerms,
  type IriOptions,
  type NormalizeOptions,
} from './normalize.js';
export type { UcumTerm } from './parser.js';
export { toUcum } from './to-ucum.js';
