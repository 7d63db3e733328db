import { OpenUnitsError } from '@openunits/core';
import { cutAtBlanks } from './aligned.js';

/** A quote that is never closed would otherwise draw the rest of the file into memory. */
const LONGEST_ROW = 1 << 23;

const [FEED, RETURN, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];

/** How lines are cut into cells. */
export interface Cut {
  readonly delimiter: string;
  /** Whether the delimiter is one or two blanks, and any longer run of blanks counts as one. */
  readonly aligned?: boolean;
}

/** A row, with the line that it starts on and its text as it stood. */
export interface Row {
  readonly line: number;
  readonly raw: string;
  /** The cells as they are written, with their quotes and padding. Joined, they give `raw`. */
  readonly pieces: readonly string[];
  /** Whether a quote opens a cell and nothing closes it. The row is then only that line. */
  readonly unclosed?: boolean;
}

/** Splits streamed text into rows. A stray quote spoils only its own row. */
export class RowScanner {
  private text = '';
  private line = 1;

  private readonly delimiter: string;
  private readonly aligned: boolean;

  constructor({ delimiter, aligned = false }: Cut) {
    this.delimiter = delimiter;
    this.aligned = aligned;
  }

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
      const isPlain = quote >= lineEnd || this.aligned;
      const quoted = isPlain
        ? undefined
        : this.cutQuoted(text, start, isLast || text.length - start > LONGEST_ROW);
      if (quoted === 'incomplete') break;
      const end = quoted
        ? quoted.reduce((place, piece) => place + piece.length + 1, start - 1)
        : lineEnd;
      const raw = text.slice(start, end);
      // A line feed may yet follow a return.
      if (!isLast && end >= text.length - (text[end] === '\r' ? 1 : 0)) break;
      const pieces = this.aligned
        ? cutAtBlanks(raw, this.delimiter)
        : (quoted ?? raw.split(this.delimiter));
      const row = { line: this.line++, raw, pieces };
      rows.push(isPlain || quoted ? row : { ...row, unclosed: true });
      if (end > lineEnd) this.line += raw.match(/\r\n|\n|\r/g)?.length ?? 0;
      start = end + (text[end] === '\r' && text[end + 1] === '\n' ? 2 : 1);
    }
    this.text = text.slice(start);
    if (this.text.length > 2 * LONGEST_ROW && rows.length < most)
      throw new OpenUnitsError('limit', `Line ${this.line} is too long to be a row`);
    return rows;
  }

  /** The pieces of the row at `start`; undefined if a quote in it is never closed. */
  private cutQuoted(
    text: string,
    start: number,
    isLast: boolean,
  ): string[] | 'incomplete' | undefined {
    const delimiter = this.delimiter.charCodeAt(0);
    const pieces: string[] = [];
    for (let from = start; ;) {
      let at = this.afterPadding(text, from);
      if (at < text.length && text.charCodeAt(at) === QUOTE) {
        at = placeOf(text, '"', at + 1);
        while (text[at + 1] === '"') at = placeOf(text, '"', at + 2);
        const next = this.afterPadding(text, ++at);
        if (next >= text.length && !isLast) return 'incomplete';
        if (at > text.length) return undefined;
        // Text after the closing quote is harmless within one line, as in "12" pipe.
        if (!endsCell(text, next, delimiter) && /[\r\n]/.test(text.slice(from, at)))
          return undefined;
      }
      while (!endsCell(text, at, delimiter)) at++;
      pieces.push(text.slice(from, at));
      if (at >= text.length || text.charCodeAt(at) !== delimiter) return pieces;
      from = at + 1;
    }
  }

  private afterPadding(text: string, from: number): number {
    let at = from;
    while (at < text.length && text.charCodeAt(at) === SPACE && this.delimiter !== ' ') at++;
    return at;
  }
}

function endsCell(text: string, at: number, delimiter: number): boolean {
  const code = at < text.length ? text.charCodeAt(at) : FEED;
  return code === delimiter || code === FEED || code === RETURN;
}

/** Like `indexOf`, but with the end of the text for what is not there. */
function placeOf(text: string, sought: string, from: number): number {
  const place = text.indexOf(sought, from);
  return place < 0 ? text.length : place;
}
