import { OpenUnitsError, type Span } from '@openunits/core';
import { faultAt, quote } from '@openunits/core/toolkit';
import { AMOUNTS, dimensionOf, ENERGY } from './dimensions.js';
import { SPELLINGS } from './lexicon.js';
import { NUMBER } from './numbers.js';
import { substanceAt } from './substances.js';
import type { Words } from './words.js';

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
  | 'open'
  | 'close';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written; but a power's plain digits, and a substance's marks. */
  readonly text: string;
  /** Whether white space stands before it. */
  readonly spaced: boolean;
}

/** Replaces look-alike characters one for one, so that spans still fit the user's text. */
export function normalize(text: string): string {
  return text.replace(/\{[^{}]*\}|[₀-₉º˚∆‐‑–−∕\t\u00a0]/g, (found) => {
    if (found.startsWith('{')) return found;
    return (
      { º: '°', '˚': '°', '∆': 'Δ', '∕': '/', '\t': ' ', '\u00a0': ' ' }[found] ??
      (/[₀-₉]/.test(found) ? found.normalize('NFKD') : '-')
    );
  });
}

const SPACE = /\s*/y;
const CARET_POWER =
  /(?:\^|\*\*) ?(?:[({] ?([-+]?\d+(?:[./]\d+)?) ?[)}]|([-+]?\d+(?:\.\d+)?))|([⁻⁺]?[⁰¹²³⁴-⁹]+)/y;
const GLUED_POWER = /(?:-[1-9]|[2-9])(?!\d|[.,]\d)/y;
const YEAR = /(?:19|20)\d\d(?![\d.,])/y;
/** A symbol that may hold digits or an underscore, such as `mmH2O` and `gal_UK`. */
const LONG_SYMBOL = /[\p{L}_][\p{L}\d_]{0,63}/uy;
const WORD = /Δ|°[CFKR](?!\p{L})|[kKMB]{0,2}(?:US)?\p{Sc}|[A-Z]{1,2}\$|[%‰°℃℉'"′″#]|\p{L}+/uy;
/** How laboratories write a power of ten in plain text: `x10E9/L`, `10*9/L`, `10(9)/L`. */
const PLAIN_POWER_OF_TEN =
  /(?<=[x×] ?)10[eE*]\d{1,2}(?!\d)|10(?:\*\d{1,2}|\(\d{1,2}\))(?=\/\p{L})/uy;
/** Small letters with points, as in `m a.s.l.`, are one word and no product. */
const ABBREVIATION =
  /(?:[a-z]\.){2,}(?![\p{L}\d])|(?<=\p{L} )(?:[a-z]\.){2,}[a-z](?![-\p{L}\d^])/uy;
const SIGNS: readonly (readonly [TokenKind, RegExp])[] = [
  ['mark', /\{[^}]*\}/y],
  ['slash', /\//y],
  ['times', /[*·⋅∙•×]/y],
  ['link', /[._]|(?<=\S)-(?=\S)/y],
  ['open', /[([]/y],
  ['close', /[)\]]/y],
];

/** Cuts everyday text into tokens. It asks `words` where a symbol ends and a formula begins. */
export class Tokenizer {
  private readonly tokens: Token[] = [];
  private index = 0;
  private spaced = false;

  constructor(
    private readonly text: string,
    private readonly words: Words,
  ) {}

  all(): Token[] {
    for (;;) {
      const gap = this.match(SPACE)?.[0].length ?? 0;
      this.index += gap;
      this.spaced = gap > 0;
      if (this.index >= this.text.length) return this.tokens;
      if (this.power() || this.number() || this.word() || this.sign()) continue;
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
  ): true {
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

  private power(): boolean {
    const explicit = this.match(CARET_POWER);
    if (explicit)
      return this.push(
        'power',
        explicit[0].length,
        explicit[1] ?? explicit[2] ?? normalize(explicit[0].normalize('NFKD')),
      );
    const previous = this.tokens.at(-1);
    if (this.spaced || (previous?.kind !== 'word' && previous?.kind !== 'close')) return false;
    // US$2010 is a base year, and €5 an amount.
    if (/^[A-Z]{3}$|[A-Z]\$$/.test(previous.text.slice(-3)) && this.match(YEAR))
      return this.push('year', 4);
    const glued = !/\p{Sc}$|^x$/u.test(previous.text) && this.match(GLUED_POWER);
    if (glued && this.words.definitions.currencies.has(previous.text) && !glued[0].startsWith('-'))
      return false;
    return !!glued && this.push('power', glued[0].length);
  }

  private number(): boolean {
    const previous = this.tokens.at(-1);
    // Straight after a unit, a hyphen or a point joins it to what follows.
    if (
      previous &&
      !this.spaced &&
      /[-.]/.test(this.text.charAt(this.index)) &&
      !['slash', 'open', 'times'].includes(previous.kind)
    )
      return false;
    const power = this.match(PLAIN_POWER_OF_TEN)?.[0].slice(2);
    if (power) {
      this.push('number', 2);
      return this.push('power', power.length, power.replace(/\D/g, ''));
    }
    const found = this.match(NUMBER)?.[0] ?? '';
    // In mg/3/4 h, the second slash is another division.
    const length =
      previous?.kind === 'slash' && found.includes('/') ? found.search(/[ /]/) : found.length;
    return /[^-]/.test(found) && this.push('number', length);
  }

  private word(): boolean {
    const letters = this.match(WORD)?.[0];
    if (letters === undefined) return false;
    const abbreviation = this.tokens.at(-1)?.kind !== 'link' && this.match(ABBREVIATION);
    if (abbreviation) return this.push('word', abbreviation[0].length);
    const long = this.match(LONG_SYMBOL)?.[0] ?? '';
    const whole = [long, long.replace(/\d$/, '')].find(
      (each) => each.length > letters.length && this.isKnown(each),
    );
    if (whole) return this.push('word', whole.length);
    // In mm H2O the formula is part of the unit's name.
    const previous = this.tokens.findLast(({ kind }) => kind === 'word')?.text ?? '';
    if (/^h2o$/i.test(long) && this.words.named([previous, long]).length > 0)
      return this.push('word', long.length);

    const substance = substanceAt(this.text, this.index);
    const isUnit = this.words.single(letters).length > 0;
    if (
      substance &&
      !(
        isUnit &&
        /^\d?$/.test(this.text.slice(this.index + letters.length, this.index + substance.length)) &&
        !SPELLINGS.species.has(long)
      )
    ) {
      return this.push('substance', substance.length, substance.text);
    }
    return (
      (!isUnit && (this.amountOfSubstance(letters) || this.camelCase(letters))) ||
      this.push('word', letters.length)
    );
  }

  private isKnown(word: string): boolean {
    return (
      /[\d_]/.test(word) &&
      (this.words.exact(word).length > 0 || this.words.named([word]).length > 0)
    );
  }

  /** A mass or amount with a substance glued on: `gCO2eq`, `tC`. */
  private amountOfSubstance(letters: string): boolean {
    for (let cut = Math.min(letters.length - 1, 6); cut > 0; cut--) {
      const rest = letters.slice(cut);
      const element =
        SPELLINGS.elements.has(rest) && /[a-z]/.test(letters.charAt(cut - 1))
          ? { text: `{chem: ${rest}}`, length: rest.length }
          : undefined;
      const substance = substanceAt(this.text, this.index + cut) ?? element;
      const head = letters.slice(0, cut);
      if (!substance || !(AMOUNTS.includes(this.dimensionOf(head)) || /^pp[mbt]$/.test(head)))
        continue;
      this.push('word', cut);
      if (this.mayBeDegree(rest)) return this.push('word', rest.length);
      return this.push('substance', substance.length, substance.text);
    }
    return false;
  }

  private dimensionOf(word: string): string | undefined {
    const [sense] = this.words.single(word);
    return sense && dimensionOf(this.words.sides(sense), { definitions: this.words.definitions });
  }

  /** The last letter of `J/kgK` and `kJ/kgC` is left for the reader to weigh. */
  private mayBeDegree(letter: string): boolean {
    const slash = this.tokens.findLastIndex(({ kind, text }) => kind === 'slash' || text === 'per');
    if (slash < 0 || !/^[KCF]$/.test(letter)) return false;
    const above = this.tokens.slice(0, slash).findLast(({ kind }) => kind === 'word')?.text ?? '';
    return letter === 'K' ? !this.words.isMoney(above) : this.dimensionOf(above) === ENERGY;
  }

  /** Takes the first word of `milesPerHour`. */
  private camelCase(letters: string): boolean {
    const first = /^\p{L}\p{Ll}+(?=\p{Lu}(?:\p{Ll}{2}|f\p{Lu}|s\p{Lu}|$))/u.exec(letters)?.[0];
    // A short head is a symbol, as in kWh, unless a whole word follows it.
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
