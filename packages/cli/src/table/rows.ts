import { EXIT_REFUSED, Failure } from '../failure.js';

/** A quote that is never closed would otherwise draw the rest of the file into memory. */
const LONGEST_ROW = 1 << 23;

/** A row, with the line that it starts on and its text as it stood. */
export interface Row {
  readonly line: number;
  readonly raw: string;
  /** The cells as they are written, with their quotes and padding. Joined, they give `raw`. */
  readonly pieces: readonly string[];
  /** Whether a quote opens a cell and nothing closes it. The row is then only that line. */
  readonly unclosed?: boolean;
}

/** Cuts text into rows as it arrives. A fault stays within its own row. */
export class RowScanner {
  private text = '';
  private line = 1;

  constructor(private readonly delimiter: string) {}

  /** The rows that are complete with `chunk`. No chunk means the end of the text. */
  scan(chunk?: string, most = Infinity): Row[] {
    const text = this.text + (chunk ?? '');
    const isLast = chunk === undefined;
    const rows: Row[] = [];
    let [start, feed, back, quote] = [0, -1, -1, -1];
    while (start < text.length && rows.length < most) {
      if (feed < start) feed = placeOf(text, '\n', start);
      if (back < start) back = placeOf(text, '\r', start);
      if (quote < start) quote = placeOf(text, '"', start);
      const lineEnd = Math.min(feed, back);
      const isPlain = quote >= lineEnd;
      const quoted = isPlain
        ? undefined
        : this.cutQuoted(text, start, isLast || text.length - start > LONGEST_ROW);
      if (quoted === 'incomplete') break;
      const raw = quoted ? quoted.join(this.delimiter) : text.slice(start, lineEnd);
      const end = start + raw.length;
      // A line feed may yet follow a return.
      if (!isLast && end >= text.length - (text[end] === '\r' ? 1 : 0)) break;
      const row = { line: this.line++, raw, pieces: quoted ?? raw.split(this.delimiter) };
      rows.push(isPlain || quoted ? row : { ...row, unclosed: true });
      if (end > lineEnd) this.line += raw.match(/\r\n|\n|\r/g)?.length ?? 0;
      start = end + (text[end] === '\r' && text[end + 1] === '\n' ? 2 : 1);
    }
    this.text = text.slice(start);
    if (this.text.length > 2 * LONGEST_ROW && most === Infinity)
      throw new Failure(`Line ${this.line} is too long to be a row.`, EXIT_REFUSED);
    return rows;
  }

  /** The pieces of the row at `start`; undefined if a quote in it is never closed. */
  private cutQuoted(
    text: string,
    start: number,
    isLast: boolean,
  ): string[] | 'incomplete' | undefined {
    const { delimiter } = this;
    const endsCell = (at: number): boolean =>
      at >= text.length || text[at] === delimiter || text[at] === '\n' || text[at] === '\r';
    const afterPadding = (from: number): number => {
      let at = from;
      while (text[at] === ' ' && delimiter !== ' ') at++;
      return at;
    };
    const pieces: string[] = [];
    for (let from = start; ;) {
      let at = afterPadding(from);
      if (text[at] === '"') {
        at = placeOf(text, '"', at + 1);
        while (text[at + 1] === '"') at = placeOf(text, '"', at + 2);
        if (afterPadding(at + 1) >= text.length && !isLast) return 'incomplete';
        if (at >= text.length) return undefined;
        // Text after the closing quote is harmless within one line, as in "12" pipe.
        if (!endsCell(afterPadding(++at)) && /[\r\n]/.test(text.slice(from, at))) return undefined;
      }
      while (!endsCell(at)) at++;
      pieces.push(text.slice(from, at));
      if (text[at] !== delimiter) return pieces;
      from = at + 1;
    }
  }
}

/** Like `indexOf`, but with the end of the text for what is not there. */
function placeOf(text: string, sought: string, from: number): number {
  const place = text.indexOf(sought, from);
  return place < 0 ? text.length : place;
}
