/**
 * Arithmetic on quantities, and conversion between any units.
 *
 * @packageDocumentation
 */

export { convert, type Conversion, type ConvertOptions } from './convert.js';
