import { LIMITS, OpenUnitsError, type Span } from '@openunits/core';
import { faultAt } from '@openunits/core/toolkit';
import { OperatorFinder, OPERATORS, type Operator } from './operators.js';

/** A calculation. An operand is a stretch of the text, which is read as a quantity later. */
export type Calculation =
  | { readonly type: 'operand'; readonly span: Span }
  | {
      readonly type: 'power';
      readonly span: Span;
      readonly base: Calculation;
      readonly exponent: number;
      readonly negated: boolean;
    }
  | {
      readonly type: 'chain';
      readonly span: Span;
      readonly first: Calculation;
      readonly steps: readonly Step[];
    };

export interface Step {
  readonly operator: Operator;
  /** The span of the operator. */
  readonly span: Span;
  readonly operand: Calculation;
}

/** Finds the structure of a calculation. */
class Parser {
  /** Where each opening parenthesis or brace is closed. */
  private readonly closers = new Map<number, number>();
  private readonly operators: OperatorFinder;

  constructor(
    private readonly text: string,
    isOneQuantity: (span: Span) => boolean,
  ) {
    this.operators = new OperatorFinder(text, this.closers, isOneQuantity);
    const open: number[] = [];
    for (const { 0: found, index } of text.matchAll(/\{[^}]*\}?|[()]/g)) {
      if (found === '(') open.push(index);
      if (open.length > LIMITS.depth)
        throw this.fault('limit', `Parentheses nest more than ${LIMITS.depth} deep`, index);
      if (found.startsWith('{')) this.closers.set(index, index + found.length - 1);
      if (found !== ')') continue;
      const start = open.pop();
      if (start === undefined) throw this.fault('syntax', 'This parenthesis closes nothing', index);
      this.closers.set(start, index);
    }
    if (open[0] !== undefined)
      throw this.fault('syntax', 'This parenthesis is never closed', open[0]);
  }

  sum(span: Span): Calculation {
    const places = this.operators.within(span);
    return this.chain(span, places, '+-', (term, inTerm) =>
      this.chain(term, inTerm, '*/', (factor) => this.primary(factor)),
    );
  }

  private fault(
    code: 'syntax' | 'limit' | 'out-of-range',
    problem: string,
    start: number,
    end = start + 1,
  ): OpenUnitsError {
    return new OpenUnitsError(code, problem, faultAt(this.text, start, end));
  }

  private chain(
    span: Span,
    places: readonly number[],
    operators: string,
    readPart: (part: Span, places: readonly number[]) => Calculation,
  ): Calculation {
    const operatorAt = (place: number): Operator => OPERATORS[this.text.charAt(place)] ?? '*';
    const cuts = places.filter((place) => operators.includes(operatorAt(place)));
    const part = (start: number, end = span.end): Calculation =>
      readPart(
        { start, end },
        places.filter((place) => place >= start && place < end),
      );
    const first = part(span.start, cuts[0]);
    const steps = cuts.map((cut, index) => ({
      operator: operatorAt(cut),
      span: { start: cut, end: cut + 1 },
      operand: part(cut + 1, cuts[index + 1]),
    }));
    return steps.length === 0 ? first : { type: 'chain', span, first, steps };
  }

  private primary(padded: Span): Calculation {
    const piece = this.text.slice(padded.start, padded.end);
    const end = padded.start + piece.trimEnd().length;
    const span = { start: end - piece.trim().length, end };
    if (span.start === end)
      throw this.fault('syntax', 'Expected a quantity', padded.start, padded.end);
    const negated = /^[-−]\(/.test(piece.trim());
    const open = negated ? span.start + 1 : span.start;
    const close = this.text.charAt(open) === '(' ? this.closers.get(open) : undefined;
    const power =
      close === undefined
        ? null
        : /^(?:\s*\^\s*([-−]?[\d.]+))?$/.exec(this.text.slice(close + 1, end));
    if (close === undefined || !power) return { type: 'operand', span };
    const exponent = Number(power[1]?.replace('−', '-') ?? 1);
    if (!Number.isInteger(exponent))
      throw this.fault('syntax', 'The power of a group must be a whole number', close + 1, end);
    if (Math.abs(exponent) > LIMITS.exponent)
      throw this.fault('out-of-range', `The power is beyond ±${LIMITS.exponent}`, close + 1, end);
    return {
      type: 'power',
      span,
      base: this.sum({ start: open + 1, end: close }),
      exponent,
      negated,
    };
  }
}

export function parseCalculation(
  text: string,
  isOneQuantity: (span: Span) => boolean,
): Calculation {
  return new Parser(text, isOneQuantity).sum({ start: 0, end: text.length });
}
