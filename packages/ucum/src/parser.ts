import { LIMITS, OpenUnitsError, type ErrorCode, type Span } from '@openunits/core';
import { assertText, quote } from '@openunits/core/toolkit';
import { splitSymbol, type ExtraAtoms } from './atoms.js';

/** One part of a UCUM code, with its exponent in the whole. */
export interface UcumTerm {
  /** A unit, an integer factor, or an annotation that stands alone. */
  readonly type: 'unit' | 'factor' | 'annotation';
  /** The unit's prefix; empty for none. */
  readonly prefix: string;
  /** The unit's code, or the factor's digits; empty for a lone annotation. */
  readonly atom: string;
  /** Only 1 or -1, unless it is a unit. */
  readonly exponent: number;
  /** The text between braces, if there is any. */
  readonly annotation: string | undefined;
  readonly span: Span;
}

type BareTerm = Omit<UcumTerm, 'annotation' | 'span'>;

const SYMBOL = /10[*^]|(?:\[[!-Z\\^-~]*\]|[A-Za-z%'_])+/y;
const EXPONENT = /[-+]?\d+/y;
const FACTOR = /\d+/y;
const ANNOTATION = /\{[!-z|~]*\}/y;

class Parser {
  private index = 0;
  private readonly terms: UcumTerm[] = [];

  constructor(
    private readonly text: string,
    private readonly extra: ExtraAtoms | undefined,
  ) {}

  whole(): UcumTerm[] {
    this.sequence(1, 0, this.take(/\//y) ? -1 : 1);
    if (this.index < this.text.length) throw this.unexpected();
    return this.terms;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  /** The error about the text from `start` on, by default as far as it has been read. */
  private fault(code: ErrorCode, problem: string, start: number, end = this.index): OpenUnitsError {
    return new OpenUnitsError(code, problem, { span: { start, end } });
  }

  private unexpected(): OpenUnitsError {
    const [found = ''] = this.text.slice(this.index, this.index + 2);
    const problem =
      found === ''
        ? 'The UCUM code ends too early'
        : `A UCUM code has no place for ${quote(found)}`;
    return this.fault('syntax', problem, this.index, this.index + found.length);
  }

  /** Components from left to right: a slash divides by the next one only. */
  private sequence(sign: number, depth: number, first = 1): void {
    let direction: number | undefined = first;
    while (direction !== undefined) {
      this.component(sign * direction, depth);
      const operator = this.take(/[./]/y);
      direction = operator === undefined ? undefined : operator === '/' ? -1 : 1;
    }
  }

  private component(sign: number, depth: number): void {
    const start = this.index;
    let core: BareTerm | undefined;
    const grouped = this.take(/\(/y) !== undefined;
    if (grouped) {
      if (depth >= LIMITS.depth)
        throw this.fault('limit', `Parentheses nest more than ${LIMITS.depth} deep`, start);
      this.sequence(sign, depth + 1);
      if (!this.take(/\)/y)) throw this.unexpected();
    } else core = this.unit(sign) ?? this.factor(sign);
    const annotation = this.take(ANNOTATION)?.slice(1, -1);
    if (annotation !== undefined)
      core ??= { type: 'annotation', prefix: '', atom: '', exponent: sign };
    if (core) this.terms.push({ ...core, annotation, span: { start, end: this.index } });
    else if (!grouped) throw this.unexpected();
  }

  private unit(sign: number): BareTerm | undefined {
    const start = this.index;
    const symbol = this.take(SYMBOL);
    if (symbol === undefined) return undefined;
    const split = splitSymbol(symbol, this.extra);
    if (!split)
      throw this.fault('unknown-unit', `${quote(symbol)} is not a UCUM unit that we know`, start);
    const exponent = Number(this.take(EXPONENT) ?? 1);
    if (Math.abs(exponent) > LIMITS.exponent) {
      throw this.fault('out-of-range', `The exponent is beyond ±${LIMITS.exponent}`, start);
    }
    return { type: 'unit', ...split, exponent: exponent === 0 ? 0 : sign * exponent };
  }

  private factor(sign: number): BareTerm | undefined {
    const start = this.index;
    const digits = this.take(FACTOR);
    if (digits === undefined) return undefined;
    if (/^0+$/.test(digits)) throw this.fault('out-of-range', 'A factor cannot be zero', start);
    return { type: 'factor', prefix: '', atom: digits.replace(/^0+/, ''), exponent: sign };
  }
}

/** The terms of a code, in the order in which they are written. */
export function parseUcum(code: string, extra?: ExtraAtoms): UcumTerm[] {
  assertText(code);
  return new Parser(code, extra).whole();
}
