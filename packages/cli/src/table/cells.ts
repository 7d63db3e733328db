import type { Row } from './rows.js';

/** The text of a cell, without its padding and its quotes. */
export function cellText(piece = ''): string {
  const text = piece.trim();
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

/** A cell of our own, quoted as needed whichever delimiter a reader assumes. Only a number may start like a formula. */
export function writeCell(text: string, delimiter: string, isNumber = false): string {
  if (!isNumber && !/[^\w ^/.(){}:]/.test(text) && !text.includes(delimiter)) return text;
  const safe = !isNumber && /^[-+=@\t\r＝＋－＠]/.test(text) ? `'${text}` : text;
  const needsQuotes = safe.includes(delimiter) || (!isNumber && /[",;\t\r\n]/.test(safe));
  return needsQuotes ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** A cell without the apostrophe that kept its minus sign from being a formula. */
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
