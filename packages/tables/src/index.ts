/**
 * Converts or respells a column of a CSV file or another table, and keeps the rest as it stands.
 *
 * @packageDocumentation
 */

export { convertColumn, type ConvertColumnOptions } from './convert-column.js';
export { readColumns, type ColumnValues } from './read-columns.js';
export type { CellRefusal, CellResult, TableBatch, TableNote, TableRow } from './results.js';
export type { TableOptions, TableText } from './table.js';
export { translateColumn, type TranslateColumnOptions } from './translate-column.js';
