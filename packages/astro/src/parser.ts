import { LIMITS, OpenUnitsError, type ErrorCode } from '@openunits/core';
import { assertText, quote } from '@openunits/core/toolkit';
import { loosened, type Dialect } from './dialects.js';
import { scaleOf, type AstroExpression, type AstroTerm, type Scale } from './expression.js';
import { prefixSymbols } from './symbols.js';

const QUOTED = /'([A-Za-z]+)'/y;

function inverted(terms: readonly AstroTerm[]): AstroTerm[] {
  return terms.map((term) => ({ ...term, power: -term.power }));
}

/** The one parser, which takes its differences from a dialect. */
class Parser {
  private index: number;
  private readonly end: number;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly lenient: boolean,
  ) {
    // Values in FITS headers and fixed-width tables are padded.
    this.end = text.trimEnd().length;
    this.index = this.end - text.trim().length;
  }

  whole(): AstroExpression {
    if (this.dialect.dimensionless.includes(this.text.trim())) return { terms: [] };
    const scale = this.scale();
    if (scale && this.lenient && this.index >= this.end) return { scale, terms: [] };
    const terms = this.expression(0, this.dialect.leadingDivision === 'alone' && !scale);
    if (this.index < this.end) throw this.unexpected();
    return { scale, terms };
  }

  private match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.index;
    const found = this.index < this.end ? pattern.exec(this.text) : null;
    this.index += found?.[0].length ?? 0;
    return found ?? undefined;
  }

  private take(literal: string): boolean {
    const found = this.text.startsWith(literal, this.index);
    if (found) this.index += literal.length;
    return found;
  }

  /** The error about the text from `start` on, by default as far as it has been read. */
  private fault(code: ErrorCode, problem: string, start: number, end = this.index): OpenUnitsError {
    return new OpenUnitsError(code, problem, { span: { start, end } });
  }

  private unexpected(): OpenUnitsError {
    const [found = ''] = this.text.slice(this.index, Math.min(this.end, this.index + 2));
    const what = found === '' ? 'ends too early' : `has no place for ${quote(found)}`;
    const hint =
      found === '/' && !this.dialect.freeDivision && !this.lenient
        ? '; the lenient option accepts more slashes'
        : '';
    const problem = `The ${this.dialect.title} unit ${what}${hint}`;
    return this.fault('syntax', problem, this.index, this.index + found.length);
  }

  /** The value of a power that has just been taken, which is `written` with or without brackets. */
  private powerOf(written: string, limit: number): number {
    const [above, below = 1] = written.replace(/[()]/g, '').split('/');
    const power = Number(above) / Number(below);
    if (power === 0) return 0; // Never -0.
    if (Math.abs(power) <= limit) return power;
    const start = Math.max(0, this.index - written.length);
    throw this.fault('out-of-range', `The power ${quote(written)} is beyond ±${limit}`, start);
  }

  private scale(): Scale | undefined {
    const start = this.index;
    const groups = this.match(this.dialect.scale)?.groups;
    if (!groups) return undefined;
    const scale = scaleOf(
      groups['digits'] ?? groups['plain'] ?? '1',
      this.powerOf(groups['decades'] ?? groups['bare'] ?? '0', LIMITS.decimalExponent),
    );
    if (Number(scale.mantissa) === 0 || !(Math.abs(scale.decades) <= LIMITS.decimalExponent))
      throw this.fault('out-of-range', 'The scale is zero or beyond the limit', start);
    if (this.dialect.decimalScales && scale.mantissa !== '1')
      throw this.fault('syntax', `A scale in ${this.dialect.title} must be a power of ten`, start);
    return scale;
  }

  private expression(depth: number, mayLead = false): AstroTerm[] {
    const { product, division, freeDivision, leadingDivision } = this.dialect;
    if (depth > LIMITS.depth)
      throw this.fault('limit', `Parentheses nest more than ${LIMITS.depth} deep`, this.index - 1);
    let divided = (mayLead || leadingDivision === 'always') && this.match(division) !== undefined;
    const terms = divided ? inverted(this.operand(depth)) : this.operand(depth);
    for (;;) {
      if ((freeDivision || this.lenient || !divided) && this.match(division)) {
        divided = true;
        terms.push(...inverted(this.operand(depth)));
      } else if ((freeDivision || !divided) && this.match(product))
        terms.push(...this.operand(depth));
      else return terms;
    }
  }

  private enclosed(depth: number, close: string): AstroTerm[] {
    const terms = this.expression(depth + 1);
    if (!this.take(close)) throw this.unexpected();
    return terms;
  }

  private argument(depth: number, close: string): AstroExpression {
    const scale = this.dialect.innerScales ? this.scale() : undefined;
    return { scale, terms: this.enclosed(depth, close) };
  }

  private operand(depth: number): AstroTerm[] {
    const { brackets, percent, quotes, power, word } = this.dialect;
    const start = this.index;
    const call = (name: string, operand: AstroExpression): AstroTerm[] => [
      { type: 'function', name, operand, power: 1, span: { start, end: this.index } },
    ];
    if (this.take('(')) return this.enclosed(depth, ')');
    if (brackets && (this.take('[-]') || this.take('[---]'))) return call('log', { terms: [] });
    if (brackets && this.take('[')) return call('log', this.argument(depth, ']'));

    const symbol = this.match(word)?.[0] ?? (percent && this.take('%') ? '%' : '');
    const quoted = quotes && symbol !== '%' ? this.match(QUOTED)?.[1] : undefined;
    if (symbol === '' && quoted === undefined) throw this.unexpected();
    const span = { start, end: this.index };
    if (quoted !== undefined && symbol !== '' && !prefixSymbols(false).includes(symbol)) {
      throw new OpenUnitsError('syntax', 'Only a prefix may stand before a quoted unit', { span });
    }
    const written = this.match(power)?.[1];
    if (
      written === undefined &&
      quoted === undefined &&
      symbol !== '%' &&
      !brackets &&
      this.take('(')
    ) {
      return call(symbol, this.argument(depth, ')'));
    }
    return [
      {
        type: 'unit',
        symbol,
        ...(quoted !== undefined && { quoted }),
        power: this.powerOf(written ?? '1', LIMITS.exponent),
        span,
      },
    ];
  }
}

/** The grammar alone: no symbol has a meaning yet. */
export function parseExpression(text: string, dialect: Dialect, lenient = false): AstroExpression {
  assertText(text);
  return new Parser(text, lenient ? loosened(dialect) : dialect, lenient).whole();
}
