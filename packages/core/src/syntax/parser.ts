import type { Vocabulary } from '../definitions/vocabulary.js';
import { tidyDigits } from '../digits.js';
import { divisionByZero, faultAt, OpenUnitsError, type Span } from '../errors.js';
import { assertText } from '../input.js';
import { LIMITS } from '../limits.js';
import { withSoundSuggestions } from '../suggestions.js';
import type { Expression, Factor, Product, Quotient } from '../tree.js';
import type { WordReading } from '../words/prefixed.js';
import { readWord } from '../words/read-word.js';
import { isDoubtfulRun } from '../words/run-together.js';
import { levelsOf } from './build.js';
import {
  CARET,
  CLOSE_PARENTHESIS,
  codeAt,
  DOT,
  isDigit,
  isLetter,
  isMinus,
  isSpace,
  MINUS_SIGN,
  OPEN_BRACE,
  OPEN_PARENTHESIS,
  scanWord,
  SLASH,
} from './characters.js';
import { readMark } from './marks.js';
import {
  checkExponent,
  isZero,
  scanExponentDivisor,
  scanMantissa,
  scanNumber,
  scanPowerOfTen,
} from './number.js';
import { refuseWord } from './refuse-word.js';
import { factorAfterDenominator, gluedNumber, unexpected } from './syntax-errors.js';

/** Recursive descent in one pass, with no token objects. */
class Parser {
  private index = 0;
  /** Set by the first slash: all that follows it lies in some denominator. */
  private dividing = false;
  private readonly doubts: string[] = [];

  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
    private readonly spans: Span[] | undefined,
  ) {}

  whole(): Expression {
    const tree = this.expression(0);
    if (this.peek() !== -1) throw unexpected(this.text, this.index);
    const { doubts } = this;
    // The cast is safe: `mLs` and `m^1/2` always parse as a product or a quotient.
    return doubts.length > 0 ? { ...(tree as Product | Quotient), doubts } : tree;
  }

  private expression(depth: number): Expression {
    const start = this.index;
    const factors: Factor[] = [];
    do this.factor(factors);
    while (this.atFactor());
    const numerator: Factor | Product = (factors.length === 1 && factors[0]) || {
      type: 'product',
      factors,
    };
    if (this.peek() !== SLASH) return numerator;

    const slash = this.index++;
    const denominator = this.denominator(depth, start, slash);
    if (this.peek() === SLASH || this.atFactor()) {
      throw factorAfterDenominator(this.text, start, slash, this.index);
    }
    return { type: 'quotient', numerator, denominator };
  }

  private denominator(depth: number, start: number, slash: number): Expression {
    this.dividing = true;
    if (this.peek() !== OPEN_PARENTHESIS) {
      const factors: Factor[] = [];
      this.factor(factors);
      // Letters run together are several factors: W/Nm is as ambiguous as W/N m.
      if (factors.length === 1 && factors[0]) return factors[0];
      throw factorAfterDenominator(this.text, start, slash, slash + 1);
    }
    const open = this.index++;
    if (depth >= LIMITS.depth) {
      const problem = `Parentheses nest more than ${LIMITS.depth} deep`;
      throw new OpenUnitsError('limit', problem, faultAt(this.text, open, open + 1));
    }
    const inner = this.expression(depth + 1);
    if (this.peek() !== CLOSE_PARENTHESIS) throw unexpected(this.text, this.index);
    this.index++;
    return inner;
  }

  /** Skips white space, and returns the code of the next character, or -1 at the end. */
  private peek(): number {
    let code = codeAt(this.text, this.index);
    while (isSpace(code)) code = codeAt(this.text, ++this.index);
    return code;
  }

  private atFactor(): boolean {
    const code = this.peek();
    return isLetter(code) || isDigit(code) || isMinus(code) || code === OPEN_BRACE;
  }

  private factor(factors: Factor[]): void {
    const code = this.peek();
    const start = this.index;
    if (isLetter(code)) {
      this.units(factors);
      return;
    }
    factors.push(code === OPEN_BRACE ? this.mark() : this.number());
    this.spans?.push({ start, end: this.index });
  }

  private mark(): Factor {
    const start = this.index;
    this.index = this.text.indexOf('}', start) + 1;
    if (this.index === 0) throw unexpected(this.text, start);
    return readMark(this.text, start, this.index, this.vocabulary);
  }

  private number(): Factor {
    const start = this.index;
    const digits = this.digits();
    if (this.dividing && isZero(digits)) throw divisionByZero({ start, end: this.index });
    return { type: 'number', digits };
  }

  private digits(): string {
    const { text, index: start } = this;
    const mantissaEnd = scanMantissa(text, start);
    if (mantissaEnd === start) throw unexpected(text, start);
    const end = (this.index = scanPowerOfTen(text, mantissaEnd));
    const next = codeAt(text, end);
    if (next === DOT || isMinus(next)) throw unexpected(text, end);
    const written = text.slice(start, end);
    const plain = end === mantissaEnd && codeAt(text, start) !== MINUS_SIGN;
    return plain ? written : tidyDigits(written, { start, end });
  }

  private units(factors: Factor[]): void {
    const { text, index: start } = this;
    const wordEnd = (this.index = scanWord(text, start));
    const next = codeAt(text, wordEnd);
    if (isMinus(next) && scanNumber(text, wordEnd) > wordEnd)
      throw gluedNumber(text, start, wordEnd);
    const exponent = next === CARET ? this.exponent() : 1;
    const word = text.slice(start, wordEnd);
    const reading: WordReading | undefined = readWord(word, exponent, this.vocabulary);
    if (!reading) throw refuseWord(text, start, wordEnd, exponent, this.vocabulary);
    const divisorEnd = next === CARET ? scanExponentDivisor(text, this.index, exponent) : 0;
    if (divisorEnd > 0 || isDoubtfulRun(word, reading, exponent, this.vocabulary))
      this.doubts.push(text.slice(start, Math.max(divisorEnd, this.index)));
    let remaining = reading.length;
    for (const { prefixes, symbol } of reading) {
      factors.push({ type: 'unit', prefixes, symbol, exponent: --remaining === 0 ? exponent : 1 });
      this.spans?.push({ start, end: this.index });
    }
  }

  private exponent(): number {
    const start = ++this.index;
    const digits = this.digits();
    const exponent = Number(digits);
    if (exponent !== 0 && Math.abs(exponent) <= LIMITS.exponent) return exponent;
    // An exponent that underflows to zero is as far out of range as one that overflows.
    return checkExponent(exponent === 0 && !isZero(digits) ? NaN : exponent, {
      start,
      end: this.index,
    });
  }
}

function parseOnce(text: string, vocabulary: Vocabulary, spans?: Span[]): Expression {
  assertText(text);
  return new Parser(text, vocabulary, spans).whole();
}

/**
 * Whether a factor makes a suggested fix implausible: a second number (`5 ft 3 in`), stacked
 * prefixes (`kkm`) or `deg` before another factor (`deg C`).
 */
function isStrained(factor: Factor, index: number, factors: readonly Factor[]): boolean {
  if (factor.type !== 'unit') return factor.type === 'number' && index > 0;
  return factor.prefixes.length > 1 || (factor.symbol === 'deg' && index < factors.length - 1);
}

/** Parses `text`. If `spans` is given, it receives the span of each leaf, in reading order. */
export function parseWith(text: string, vocabulary: Vocabulary, spans?: Span[]): Expression {
  return withSoundSuggestions(
    text,
    (source) => parseOnce(source, vocabulary, spans),
    (fix) => !levelsOf(parseOnce(fix, vocabulary)).some((factors) => factors.some(isStrained)),
  );
}
