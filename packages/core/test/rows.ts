/** The rows of a compact table: a line or `;;` ends a row, and ` | ` a cell. */
export function rows(table: string): any[][] {
  return table
    .trim()
    .split(/\s*(?:\n|;;)\s*/)
    .map((row) => row.split(' | '));
}
