import { OpenUnitsError, type ErrorCode, type Span } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { stem } from '../data.js';
import type { Token } from './tokens.js';

const MOST_WORDS = 7;

/** The error about `span` of `text`. The quoted text replaces the `#` in `problem`. */
export function faultIn(
  text: string,
  code: ErrorCode,
  span: Span,
  problem: string,
): OpenUnitsError {
  const { start, end } = span;
  const found = start < text.length ? quote(text.slice(start, end)) : 'the end';
  return new OpenUnitsError(code, problem.split('#').join(found), { span: { start, end } });
}

export const NO_PRODUCT = '# may not be a product; if it is, write * between the two';

const NESTING: Readonly<Record<string, number>> = { '(': 1, '[': 1, ')': -1, ']': -1 };

/** `span`, widened to the partner of any bracket in it: `lb (kg` becomes `lb (kg)`. */
function balanced(text: string, { start, end }: Span): Span {
  const nestingAt = (at: number): number => NESTING[text.charAt(at)] ?? 0;
  let open = 0;
  for (let at = start; at < end; at++) open += nestingAt(at);
  while (open > 0 && end < text.length) open += nestingAt(end++);
  while (open < 0 && start > 0) open += nestingAt(--start);
  return { start, end };
}

/** The error about text that may be meant in another way. */
export function objectTo(text: string, span: Span, problem: string): OpenUnitsError {
  return faultIn(text, 'ambiguous', balanced(text, span), problem);
}

/**
 * A table of phrases such as `nautical mile`, keyed by the stems of their words. It also knows
 * their beginnings (`nautical`), so that a search can stop early.
 */
export class Phrases<Value> {
  private readonly entries = new Map<string, Value | undefined>();

  constructor(phrases: Iterable<readonly [string, Value]> = []) {
    for (const [phrase, value] of phrases) this.add(phrase, value);
  }

  add(phrase: string, value: Value): void {
    const stems = phrase.split(/[ -]/).map(stem);
    for (let count = 1; count < stems.length; count++) {
      const beginning = stems.slice(0, count).join(' ');
      this.entries.set(beginning, this.get(beginning));
    }
    this.entries.set(stems.join(' '), value);
  }

  get(key: string): Value | undefined {
    return this.entries.get(key);
  }

  begins(key: string): boolean {
    return this.entries.has(key);
  }
}

/** A place in the tokens of a text. */
export class Cursor {
  index = 0;
  private readonly stems: string[] = [];

  constructor(
    readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token | undefined {
    const at = this.index + ahead;
    // Reading outside an array is slow.
    return at >= 0 && at < this.tokens.length ? this.tokens[at] : undefined;
  }

  is(ahead: number, ...kinds: Token['kind'][]): boolean {
    const token = this.peek(ahead);
    return !!token && kinds.includes(token.kind);
  }

  /** The stem of the word that lies `ahead`; empty if that is no word. */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    return token?.kind === 'word' ? (this.stems[this.index + ahead] ??= stem(token.text)) : '';
  }

  /**
   * The phrases that start at the cursor, longest first, each with its number of tokens.
   *
   * @param first - The stem to take for the first word.
   */
  phrases<Value>(table: Phrases<Value>, first?: string): (readonly [Value, number])[] {
    const found: (readonly [Value, number])[] = [];
    let key = '';
    for (let ahead = 0, count = 0, open = false; count < MOST_WORDS; ahead++) {
      const token = this.peek(ahead);
      const opens: boolean = count > 0 && !open && token?.kind === 'open';
      open ||= opens;
      if (opens || (count > 0 && this.is(ahead, 'link', 'pause'))) continue;
      if (!token || !this.is(ahead, 'word', 'number', 'slash')) break;
      key =
        count++ === 0
          ? (first ?? (this.word(ahead) || token.text))
          : `${key} ${this.word(ahead) || token.text}`;
      if (!table.begins(key)) break;
      const value = table.get(key);
      if (value !== undefined && (!open || this.is(ahead + 1, 'close')))
        found.unshift([value, ahead + (open ? 2 : 1)]);
    }
    return found;
  }

  /**
   * Consumes the longest phrase of `table` at the cursor. Throughout the reader, `take…` means to
   * consume tokens.
   */
  take<Value>(table: Phrases<Value>): Value | undefined {
    const [value, count = 0] = this.phrases(table)[0] ?? [];
    this.index += count;
    return value;
  }

  skip(...kinds: Token['kind'][]): boolean {
    const found = this.is(0, ...kinds);
    if (found) this.index++;
    return found;
  }

  /** Runs `work`, and moves the cursor back if it returns undefined or false. */
  attempt<Result>(work: () => Result | undefined | false): Result | undefined {
    const { index } = this;
    const result = work();
    if (result === undefined || result === false) this.index = index;
    return result === false ? undefined : result;
  }

  /** The span from `first` to the last token that was taken. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: Math.max(first.end, this.peek(-1)?.end ?? 0) };
  }

  fault(code: ErrorCode, span: Span, problem: string): OpenUnitsError {
    return faultIn(this.text, code, span, problem);
  }

  unexpected(): OpenUnitsError {
    const end = { start: this.text.length, end: this.text.length };
    return this.fault('syntax', this.peek() ?? end, 'Expected a unit, but found #');
  }
}
