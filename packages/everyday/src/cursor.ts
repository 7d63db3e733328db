import { OpenUnitsError, type ErrorCode, type Span } from '@openunits/core';
import { faultAt, quote } from '@openunits/core/toolkit';
import type { Token } from './tokens.js';

/** A place in the tokens of a text. */
export class Cursor {
  index = 0;
  private readonly allWords: readonly string[];
  private readonly answers = new Map<string, boolean>();

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
  ) {
    this.allWords = tokens.filter(({ kind }) => kind === 'word').map((token) => token.text);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The lower case of the word that lies `ahead`; empty if that is no word. */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    return token?.kind === 'word' ? token.text.toLowerCase() : '';
  }

  /** Every word of the text. */
  words(): readonly string[] {
    return this.allWords;
  }

  /** Whether any word passes `test`. Every word may ask, so each `question` is answered only once. */
  someWord(question: string, test: (word: string) => boolean): boolean {
    const answer = this.answers.get(question) ?? this.allWords.some(test);
    this.answers.set(question, answer);
    return answer;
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
