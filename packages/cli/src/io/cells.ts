import { stringify } from 'csv-stringify/sync';
import type { Layout, Row } from './table.js';

/** A cell of our own, quoted as needed and never a formula, whichever delimiter a reader assumes. */
export function writeCell(text: string, delimiter: string): string {
  return text === ''
    ? ''
    : stringify([[text]], { delimiter, eof: false, escape_formulas: true, quoted_match: /[,;\t]/ });
}

/** A cell without the apostrophe that kept its minus sign from being a formula. */
export function unguarded(text: string): string {
  return text.replace(/^'(?=-)/, '');
}

/** The row's own text, quotes and all, with `cell` put in after its cell number `column`. */
export function insertCell(
  { cells, raw }: Row,
  { column, delimiter }: Layout,
  cell: string,
): string {
  let end = -delimiter.length;
  for (const each of cells.slice(0, column + 1)) {
    const start = end + delimiter.length;
    const quoted = raw[start] === '"' && `"${each.replaceAll('"', '""')}"`;
    const spelling = quoted && raw.startsWith(quoted, start) ? quoted : each;
    if (!raw.startsWith(spelling, start)) {
      // Stray quotes hide where the cell ends, so the row is written afresh.
      const write = (part: readonly string[]): string =>
        stringify([part], { delimiter, eof: false });
      return [
        write(cells.slice(0, column + 1)),
        cell,
        ...(cells.length > column + 1 ? [write(cells.slice(column + 1))] : []),
      ].join(delimiter);
    }
    end = start + spelling.length;
  }
  return raw.slice(0, end) + delimiter + cell + raw.slice(end);
}
