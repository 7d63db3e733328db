import { OpenUnitsError, type Span } from '@openunits/core';
import { faultAt, quote, readSeparated, type Separators } from '@openunits/core/toolkit';

/** A number as it stands in a text, before its separators are judged. */
export interface WrittenNumber extends Span {
  readonly sign: string;
  /** Digits and separators. */
  readonly mantissa: string;
  /** The power of ten, or an empty string. */
  readonly exponent: string;
}

/** Plus and minus signs, escaped for use inside `[…]` in a regex. */
export const SIGNS = '\\-+−–';
export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The source of a pattern that matches just `text`. */
export function asPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** `⁻¹²` as `-12`. */
export function lowered(superscript: string): string {
  return superscript.normalize('NFKC').replace('−', '-');
}

/** Unicode keeps the digits of every script in runs from zero to nine. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

function partOf(parts: readonly Intl.NumberFormatPart[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}

function separatorsOf(tag: string, options: Intl.NumberFormatOptions): Separators {
  const parts = new Intl.NumberFormat(tag, { ...options, minimumFractionDigits: 1 }).formatToParts(
    1e8,
  );
  const [, second] = parts.filter(({ type }) => type === 'integer');
  return {
    decimal: partOf(parts, 'decimal'),
    // A space is accepted between thousands in every locale, since it cannot mean anything else.
    groups: [' ', plainSeparators(partOf(parts, 'group'))],
    groupSize: Array.from(second?.value ?? '').length === 2 ? 2 : 3,
  };
}

/** Gives spaces and apostrophes the forms that a keyboard has. */
function plainSeparators(text: string): string {
  return text.replace(/\s/g, ' ').replaceAll('’', "'");
}

/** Finds and reads numbers as one locale writes them. */
export class LocalNumbers {
  private readonly printer: Intl.NumberFormat;
  /**
   * The locale's digits 0 to 9. Some, such as Chinese ones, are letters and do not match `\p{Nd}`.
   */
  private readonly digits: readonly string[];
  /**
   * The accepted separators: the locale's own, its forms for ASCII digits and percentages, and
   * Arabic.
   */
  private readonly conventions: readonly Separators[];
  private readonly pattern: RegExp;

  constructor(tag: string) {
    this.printer = new Intl.NumberFormat(tag, { maximumSignificantDigits: 17 });
    this.digits = Array.from({ length: 10 }, (_, digit) => this.printer.format(digit));
    this.conventions = [
      separatorsOf(tag, {}),
      separatorsOf(tag, { numberingSystem: 'latn' }),
      separatorsOf(tag, { style: 'percent' }),
      { decimal: '٫', groups: ['٬'] },
    ];
    const scientific = new Intl.NumberFormat(tag, { notation: 'scientific' }).formatToParts(1);
    const timesTen = asPattern(partOf(scientific, 'exponentSeparator'));
    const separators = this.conventions.flatMap(({ decimal, groups = [] }) => [decimal, ...groups]);
    const digit = `[\\p{Nd}${this.digits.join('')}]`;
    const marks = separators.join('').replaceAll(' ', '').replace("'", "'’");
    const between = `(?:[.,${marks}]|\\p{Zs}(?=${digit}{3}(?!${digit})))`;
    // The point of an abbreviation before the number, as in `km.5`, is no decimal sign.
    const point = `(?<![^\\s\\p{Cf}${SIGNS}])[.,٫]`;
    const mantissa = `(?:${point})?${digit}(?:${between}?${digit})*`;
    const plain = `(?:[eE]|${timesTen}|\\s?[×x]\\s?10\\^)(\\p{Cf}{0,2}[${SIGNS}]?\\p{Cf}{0,2}${digit}+)`;
    const raised = `\\s?[×x·]\\s?${digit}{2}(?<=10|${this.printer.format(10)})(⁻?[${SUPERSCRIPTS}]+)`;
    this.pattern = new RegExp(
      `([${SIGNS}]?)\\p{Cf}{0,2}(${mantissa})(?:${plain}|${raised})?`,
      'gu',
    );
  }

  /** Every number in `text`. */
  find(text: string): WrittenNumber[] {
    return [...text.matchAll(this.pattern)].map((match) => {
      const [whole, sign = '', mantissa = '', plain, raised = ''] = match;
      const exponent = plain ?? lowered(raised);
      return { start: match.index, end: match.index + whole.length, sign, mantissa, exponent };
    });
  }

  /** The standard digits for a number that was found in `text`: `-1500.5` for the German `-1.500,5`. */
  read(number: WrittenNumber, text: string): string {
    const mantissa = this.toAscii(number.mantissa);
    const [digits] = this.conventions.flatMap(
      (separators) => readSeparated(mantissa, separators)?.digits ?? [],
    );
    if (digits === undefined) throw this.misplacedSeparator(number, text);
    const exponent = number.exponent && `e${this.toAscii(number.exponent)}`;
    return this.toAscii(number.sign) + digits + exponent;
  }

  /** A number as the locale writes it. */
  write(value: number): string {
    return this.printer.format(value);
  }

  private toAscii(written: string): string {
    return plainSeparators(written)
      .replace(/[+\p{Cf}]/gu, '')
      .replace(/[−–]/, '-')
      .replace(/[^ -~]/gu, (character) => {
        const own = this.digits.indexOf(character);
        if (own >= 0) return String(own);
        return /\p{Nd}/u.test(character) ? String(digitValue(character)) : character;
      });
  }

  private misplacedSeparator({ start, end, mantissa }: WrittenNumber, text: string): Error {
    const written = text.slice(start, end);
    const decimal = this.conventions[0]?.decimal ?? '.';
    // Suggest a fix only for a clear fraction. Before three digits, the separator may group
    // thousands.
    const isFraction = /^\d*[.,](?!\d{3}$)\d+$/.test(this.toAscii(mantissa));
    return new OpenUnitsError(
      'syntax',
      `The number ${quote(written)} has a separator in the wrong place. Numbers are written like ${this.printer.format(1234567.8)}`,
      faultAt(text, start, end, isFraction ? [written.replace(/[.,]/, decimal)] : []),
    );
  }
}
