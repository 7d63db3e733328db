import type { Row } from './rows.js';

/** The text of a cell, without its padding and its quotes. */
export function cellText(piece = ''): string {
  const text = piece.trim();
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

/**
 * Writes a new cell, quoted so that it is safe with any common delimiter. Text that a spreadsheet
 * would run as a formula, such as `=A1`, gets an apostrophe before it.
 */
export function writeCell(text: string, delimiter: string, isNumber = false): string {
  if (!isNumber && !/[^\w ^/.(){}:]/.test(text) && !text.includes(delimiter)) return text;
  const safe = !isNumber && /^[-+=@\t\r＝＋－＠]/.test(text) ? `'${text}` : text;
  const needsQuotes = safe.includes(delimiter) || (!isNumber && /[",;\t\r\n]/.test(safe));
  return needsQuotes ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Removes the apostrophe that `writeCell` puts before a minus sign: `'-40 degF`. */
export function unguarded(text: string): string {
  return text.startsWith("'-") ? text.slice(1) : text;
}

/** The row's own text, quotes and all, with `cell` put in after its cell number `column`. */
export function insertCell(
  { pieces, raw }: Row,
  column: number,
  delimiter: string,
  cell: string,
): string {
  let end = column;
  for (let index = 0; index <= column; index++) end += pieces[index]?.length ?? 0;
  return raw.slice(0, end).padEnd(end) + delimiter + cell + raw.slice(end);
}
