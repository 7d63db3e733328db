/**
 * Arithmetic on quantities, and conversion between any units.
 *
 * @packageDocumentation
 */

export { columnConverter, type ColumnConverter } from './column.js';
export { convert, type Conversion } from './convert.js';
export type { ConversionAssumption, ConvertOptions } from './options.js';
