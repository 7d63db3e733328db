import { OpenUnitsError, type ErrorCode, type Span } from '@openunits/core';
import { faultAt, quote } from '@openunits/core/toolkit';
import type { Token } from './tokens.js';

/** A place in the tokens of a text. */
export class Cursor {
  index = 0;

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The lower case of the word that lies `ahead`; empty if that is no word. */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    return token?.kind === 'word' ? token.text.toLowerCase() : '';
  }

  /** Every word of the text. */
  words(): string[] {
    return this.tokens.filter(({ kind }) => kind === 'word').map(({ text }) => text);
  }

  /** Steps over a hyphen, point or underscore, as in `sq. ft` and `square_meter`. */
  skipLink(): void {
    if (this.peek()?.kind === 'link') this.index++;
  }

  /** The span from `first` to the last token that was taken. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: Math.max(first.end, this.peek(-1)?.end ?? 0) };
  }

  /** An error about `span`, or about the end of the text. `problem` gets the quoted text. */
  fault(
    code: ErrorCode,
    span: Span | undefined,
    problem: (found: string) => string,
  ): OpenUnitsError {
    const { start, end } = span ?? { start: this.text.length, end: this.text.length };
    return new OpenUnitsError(
      code,
      problem(span ? quote(this.text.slice(start, end)) : 'the end'),
      faultAt(this.text, start, end),
    );
  }

  unexpected(): OpenUnitsError {
    return this.fault('syntax', this.peek(), (found) => `Expected a unit, but found ${found}`);
  }
}
