import { OpenUnitsError, type Span } from '@openunits/core';
import { faultAt, quote } from '@openunits/core/toolkit';
import { RULES, WORDS } from '../data.js';
import { countAt, fractionAt } from './fractions.js';
import { normalize } from './look-alikes.js';
import { NUMBER } from './numbers.js';
import { substanceAt } from './substances.js';

export type TokenKind =
  | 'number'
  | 'word'
  | 'power'
  | 'year'
  | 'substance'
  | 'mark'
  | 'slash'
  | 'times'
  | 'link'
  | 'pause'
  | 'open'
  | 'close';

export interface Token extends Span {
  readonly kind: TokenKind;
  /**
   * The text as written, except that a power or a number in words holds plain digits, and a
   * substance holds `{chem: …}`.
   */
  readonly text: string;
  /** Whether white space stands before it. */
  readonly spaced: boolean;
}

/** The placeholder for the leading number, when a unit is read alone for the cache. */
export const UNKNOWN_NUMBER: Token = { kind: 'number', text: '', start: -1, end: 0, spaced: false };

/** The dictionary look-ups that the tokenizer needs to find where a word ends. */
export interface WordTests {
  /** Whether these words are a unit's symbol or name. */
  isUnit(...words: string[]): boolean;
  /** Whether this word is a unit's name, such as `cup`, or starts one, as `nautical` does. */
  isName(word: string): boolean;
  /** Whether a substance may be attached to this word, as to the `g` of `gCO2`. */
  isAmount(word: string): boolean;
  isCurrency(word: string): boolean;
  /** Splits off a prefix's name: `kilogram` gives `k` and `gram`. */
  prefixOf(word: string): readonly [prefix: string, rest: string] | undefined;
  /** Whether these symbols are commonly written together as a product, like `Nm`. */
  isUsualProduct(symbols: readonly string[]): boolean;
}

/**
 * Exponents whose slash is part of a fraction: `m^1/2`, `m^3/2`, and the `2/3` of `m^2/3 s^-1`. As
 * divisions these would be `m^1` over 2, `m^3` over 2 and `m^2` over `3 s^-1`, which nobody writes.
 */
const ROOT = [
  String.raw`(?:1\/(?:[2-9]|1[0-6])|-1\/2)(?![\d.])`,
  String.raw`(?:-\d\/[2-4]|[357]\/2)(?![\d.]| ?\p{L})`,
  String.raw`-?[1-9]\/[2-9](?=[ ·⋅*]\p{L}{1,9}(?:\^|\*\*)?[-⁻])`,
].join('|');
const CARET_POWER = new RegExp(
  String.raw`(?:\^|\*\*) ?(?:[({] ?([-+]?\d+(?:[./]\d+)?) ?[)}]|(${ROOT}|-?[½⅓⅔¼¾]|[-+]?\d+(?:\.\d+)?))|[⁻⁺]?[⁰¹²³⁴-⁹]+(?:[/⁄ᐟ][²³⁴-⁹])?|[-⁻]?½`,
  'uy',
);
const GLUED_POWER = new RegExp(
  String.raw`${ROOT}|-?0\.5(?!\d)|(?:-[1-9]|[2-9])(?!\d|[.,]\d)`,
  'uy',
);
const YEAR = /(?:19|20)\d\d(?![\d.,])/y;
/** A symbol that may hold digits or an underscore. */
const LONG_SYMBOL = /[\p{L}°_][\p{L}\d_]{0,63}/uy;
const WORD =
  /[Δ√]|[CF]°(?! ?\p{L}(?!\p{L}))|[kKMB]{0,2}(?:US)?\p{Sc}|[A-Z]{1,2}\$|''|\p{L}+(?:[⊕☉⊙☾♃℧]|(?<=\p{L}{4})(?:'s?(?![\p{L}\d])|\(s\)))?|[%‰‱°℃℉℧'"′″#]/uy;
/** How laboratories write a power of ten in plain text: `x10E9/L`, `10*9/L`, `10(9)/L`. */
const PLAIN_POWER_OF_TEN =
  /(?<=[x×] ?)10[eE*]\d{1,2}(?!\d)|10(?:\*\d{1,2}|\(\d{1,2}\))(?=\/\p{L})/uy;
/** Single letters with points between them. */
const INITIALS = /(?:\p{L}\.){2,12}(?:\p{L}(?![-\p{L}\d^*⁻²³.])|(?![\p{L}\d]))/uy;
const SIGNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['mark', /\{[^}]*\}/y],
  ['slash', /\//y],
  ['times', /[*·⋅∙•×]/y],
  ['link', /[._]|(?<=\S)-(?=\S)/y],
  ['pause', /[-,@]/y],
  ['open', /[([]/y],
  ['close', /[)\]]/y],
];

class Cutter {
  private readonly tokens: Token[] = [];
  private index = 0;
  private spaced = false;

  constructor(
    private text: string,
    private readonly tests: WordTests,
  ) {}

  all(): Token[] {
    for (;;) {
      const start = this.index;
      while (/\s/.test(this.text.charAt(this.index))) this.index++;
      this.spaced = this.index > start;
      if (this.index >= this.text.length) return this.tokens;
      if (this.fraction() || this.power() || this.word() || this.number() || this.sign()) continue;
      const [found = ''] = this.text.slice(this.index, this.index + 2);
      throw new OpenUnitsError(
        'syntax',
        `Unexpected ${quote(found)}`,
        faultAt(this.text, this.index, this.index + found.length),
      );
    }
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    return pattern.exec(this.text);
  }

  private push(
    kind: TokenKind,
    length: number,
    text = this.text.slice(this.index, this.index + length),
  ): boolean {
    this.tokens.push({
      kind,
      text,
      start: this.index,
      end: this.index + length,
      spaced: this.spaced,
    });
    this.index += length;
    this.spaced = false;
    return true;
  }

  private fraction(): boolean {
    const { text, index, tests } = this;
    const found =
      this.tokens.length === 0 &&
      (fractionAt(text, index, (word) => tests.isUnit(word)) ??
        countAt(text, index, (word) => tests.isName(word)));
    if (!found) return false;
    this.text = text.slice(0, found.restEnd);
    return this.push('number', found.length, found.text);
  }

  private power(): boolean {
    const previous = this.tokens.at(-1);
    const followsUnit = !this.spaced && (previous?.kind === 'word' || previous?.kind === 'close');
    const [written, ...digits] = this.match(CARET_POWER) ?? [];
    if (written && (followsUnit || !/^.?½/.test(written) || written.startsWith('^'))) {
      const plain = normalize((digits[0] ?? digits[1] ?? written).normalize('NFKD'));
      return this.push('power', written.length, plain.replace(/[⁄ᐟ]/, '/'));
    }
    if (!followsUnit) return false;
    // US$2010 is a base year, and €5 an amount.
    if (/^[A-Z]{3}$|[A-Z]\$$/.test(previous.text.slice(-3)) && this.match(YEAR))
      return this.push('year', 4);
    const glued = /\p{Sc}$|^[xX]$/u.test(previous.text) ? undefined : this.match(GLUED_POWER)?.[0];
    return (
      !!glued &&
      (glued.startsWith('-') || !this.tests.isCurrency(previous.text)) &&
      this.push('power', glued.length)
    );
  }

  private number(): boolean {
    const previous = this.tokens.at(-1);
    // Right after a unit, a hyphen or dot is a separator, and not the start of `-5` or `.5`.
    const joins =
      previous &&
      !this.spaced &&
      !['slash', 'open', 'times'].includes(previous.kind) &&
      !/\p{Sc}$/u.test(previous.text);
    if (joins && /[-.]/.test(this.text.charAt(this.index))) return false;
    const power = this.match(PLAIN_POWER_OF_TEN)?.[0].slice(2);
    if (power)
      return this.push('number', 2) && this.push('power', power.length, power.replace(/\D/g, ''));
    const found = this.match(NUMBER)?.[0] ?? '';
    // In mg/3/4 h, the second slash is another division.
    const length =
      previous?.kind === 'slash' && found.includes('/') ? found.search(/[ /]/) : found.length;
    return /[^-]/.test(found) && this.push('number', length);
  }

  private word(): boolean {
    const { tests, text, index } = this;
    const letters = this.match(WORD)?.[0];
    if (letters === undefined) return false;
    const initials = this.tokens.at(-1)?.kind !== 'link' && this.match(INITIALS)?.[0];
    if (initials && !tests.isUsualProduct(initials.split('.')))
      return this.push('word', initials.length);
    const long = this.match(LONG_SYMBOL)?.[0] ?? '';
    const whole = [long, long.replace(/\d$/, ''), /^°\p{L}(?!\p{L})/u.exec(long)?.[0] ?? ''].find(
      (each) => each.length > letters.length && tests.isUnit(each),
    );
    if (whole) return this.push('word', whole.length);

    const substance = /\p{L}/u.test(letters) ? substanceAt(text, index) : undefined;
    const isUnit = tests.isUnit(letters);
    if (substance ?? /\d\p{L}/u.test(long)) {
      // A formula, in capitals or not, may end a unit's name: `cm H2O`.
      const before = this.tokens
        .slice(-3)
        .flatMap((token) => (token.kind === 'word' ? [token.text] : []));
      if (before.some((_, at) => tests.isUnit(...before.slice(at), long)))
        return this.push('word', long.length);
    }
    if (substance) {
      // A unit with a digit may be a power, as in `K2` and `LB/IN2`.
      const isPower =
        (isUnit || RULES.lengths.includes(letters.toLowerCase())) &&
        /^\d?$/.test(text.slice(index + letters.length, index + substance.length));
      if (!isPower || WORDS.species.includes(long))
        return this.push('substance', substance.length, substance.text);
    }
    return (
      (!isUnit && (this.amountOfSubstance(letters) || this.firstWord(letters))) ||
      this.push('word', letters.length)
    );
  }

  /** A mass or amount with a substance glued on: `gCO2eq`, `tC`. */
  private amountOfSubstance(letters: string): boolean {
    for (let cut = Math.min(letters.length - 1, 6); cut > 0; cut--) {
      if (!this.tests.isAmount(letters.slice(0, cut))) continue;
      const rest = letters.slice(cut);
      const substance = substanceAt(this.text, this.index + cut);
      if (substance)
        return this.push('word', cut) && this.push('substance', substance.length, substance.text);
      // The `C` of `tC` may be carbon or a unit, so it stays a word for the context rules to
      // decide.
      if (WORDS.elements.has(rest) && /[a-z]/.test(letters.charAt(cut - 1)))
        return this.push('word', cut) && this.push('word', rest.length);
    }
    return false;
  }

  /** Takes the first word of `milesPerHour` or `kilocubic`. */
  private firstWord(letters: string): boolean {
    const [prefix, power = ''] = this.tests.prefixOf(letters.toLowerCase()) ?? [];
    if (prefix && Object.hasOwn(WORDS.powers.before, power))
      return this.push('word', letters.length - power.length);
    const first = /^\p{L}\p{Ll}+(?=\p{Lu}(?:\p{Ll}{2}|f\p{Lu}|s\p{Lu}|$))/u.exec(
      letters.slice(0, 64),
    )?.[0];
    // A first part of two letters may be a symbol, so split it off only before a whole word.
    return (
      !!first &&
      (first.length > 2 || /^..\p{Lu}\p{Ll}{2}/u.test(letters)) &&
      this.push('word', first.length)
    );
  }

  private sign(): boolean {
    return SIGNS.some(([kind, pattern]) => {
      const found = this.match(pattern);
      return !!found && this.push(kind, found[0].length);
    });
  }
}

/** Cuts normalized text into tokens. */
export function cut(text: string, tests: WordTests): Token[] {
  return new Cutter(text, tests).all();
}
