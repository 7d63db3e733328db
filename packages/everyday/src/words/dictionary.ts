import {
  check,
  definitionsOf,
  dimension,
  formatDimension,
  safeParse,
  type Definitions,
  type Factor,
} from '@openunits/core';
import {
  badOption,
  prefixSides,
  quote,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import type { WordTests } from '../cut/tokens.js';
import { EXTENDED, RULES, stem, WORDS } from '../data.js';
import { assertOptions, cacheKeyOf, type EverydayOptions } from '../options.js';
import { lexiconOf, senses, type Lexicon, type Sense } from './lexicon.js';
import { moneyOf } from './money.js';

/** No spelling is longer, so longer words are unknown without a search. */
const LONGEST_WORD = 64;
/** `PCs` and `EVs` are plurals of initials. */
const PLURAL_OF_INITIALS = /^[EPQRYZ][A-Z]+s$/;
/**
 * Words such as `RH` and `rm` are more likely abbreviations than units with the 2022 prefixes
 * ronna, ronto, quetta and quecto.
 */
const UNDER_NEW_PREFIX = /^[qrQR][A-Za-z]$/;

/** The definition of each extended unit. */
export const SIZES = new Map(EXTENDED.map(({ unit, definition }) => [unit, definition]));

/** Looks up the meanings of words. An unknown word has none, and an ambiguous one has several. */
export class Dictionary implements WordTests {
  readonly definitions: Definitions;
  readonly lexicon: Lexicon;
  /**
   * Set when a result depends on the value of the leading number, as in `200g/7oz`, so that it is
   * not cached for other numbers.
   */
  dependsOnNumber = false;
  /** Undefined with `spellings`, which may be too long for the key of every word. */
  private readonly optionsKey: string | undefined;

  constructor(readonly options: EverydayOptions) {
    this.definitions = definitionsOf(options);
    this.lexicon = lexiconOf(options);
    assertOptions(options);
    this.optionsKey = options.spellings ? undefined : cacheKeyOf(options);
    const { dollar } = options;
    if (dollar !== undefined && !this.definitions.currencies.has(dollar))
      throw badOption(
        `The \`dollar\` option ${quote(dollar)} is not an ISO 4217 code`,
        'unknown-unit',
      );
  }

  /** Whether the caller has said what kind of quantity to expect. */
  get hasExpectation(): boolean {
    return (this.options.like ?? this.options.dimension) !== undefined;
  }

  sides({ text, prefix = '' }: Sense): Sides {
    return this.lexicon.sides.getOrCompute(`${prefix}|${text}`, () => {
      const sides = toSides(
        (!this.definitions.unit(text) && SIZES.get(text)) || text,
        this.options,
      );
      return prefix ? prefixSides(sides, prefix, this.options) : sides;
    });
  }

  dimension(sides: Sides): string {
    return this.lexicon.dimensions.getOrCompute(sides, () =>
      formatDimension(dimension(sidesToTree(sides, this.options), this.options)),
    );
  }

  isUnit(...words: string[]): boolean {
    const [word = '', another] = words;
    if (another !== undefined) return this.named(words.map(stem).join(' ')).length > 0;
    return (
      (/[\d_]/.test(word) ? [...this.exact(word), ...this.named(stem(word))] : this.single(word))
        .length > 0
    );
  }

  isName(word: string): boolean {
    return (
      word.length > 2 &&
      (this.lexicon.names.begins(stem(word)) || this.named(stem(word)).length > 0)
    );
  }

  isAmount(word: string): boolean {
    const [sense] = this.single(word);
    return (
      !!sense && (/^[MN]$/.test(this.dimension(this.sides(sense))) || RULES.ratios.includes(word))
    );
  }

  isCurrency(word: string): boolean {
    return this.definitions.currencies.has(word);
  }

  isMoney(word: string): boolean {
    return this.single(word).some(({ text }) => text.includes('{currency'));
  }

  isUsualProduct(symbols: readonly string[]): boolean {
    return symbols.slice(1).every((symbol, at) => RULES.runs.has(`${symbols[at] ?? ''} ${symbol}`));
  }

  /**
   * The meaning that the caller gave a word, in `spellings` or as a local unit. It wins over every
   * rule.
   */
  own(word: string): Sense[] {
    const { spellings } = this.options;
    if (spellings && Object.hasOwn(spellings, word)) return senses([spellings[word] ?? '']);
    return this.definitions.unit(word) && !definitionsOf().unit(word) ? senses([word]) : [];
  }

  /** The readings of a word that is ambiguous wherever it stands. */
  readings(word: string): Sense[] {
    const listed = WORDS.ambiguous.get(word) ?? this.definitions.ambiguous.get(word);
    if (listed) return this.settle(listed);
    return UNDER_NEW_PREFIX.test(word) &&
      !this.definitions.unit(word) &&
      this.standard(word).length > 0
      ? senses([`{${word}}`, word])
      : [];
  }

  /** The meanings of a symbol that is written in its proper case. */
  exact(word: string): Sense[] {
    const listed = [this.own(word), this.readings(word)].find((found) => found.length > 0);
    if (listed) return listed;
    if (this.standard(word).length === 1) return senses([word]);
    const sense = this.lexicon.symbols.get(word.replace(/^[µμ]/, 'u'));
    return sense ? [sense] : [];
  }

  /**
   * Splits off a prefix's name: `kilogram` gives `k` and `gram`. The prefix loses its vowel in
   * `kilohm` and `megohm`.
   */
  prefixOf(key: string): readonly [prefix: string, rest: string] | undefined {
    if (key.length < this.lexicon.shortestPrefixName) return undefined;
    const prefix = this.definitions.prefixes.find(
      ({ name }) => key.startsWith(name) || key === `${name.slice(0, -1)}ohm`,
    );
    return (
      prefix && [
        prefix.symbol,
        key.slice(
          key.length === prefix.name.length + 2 && key.endsWith('ohm') ? -3 : prefix.name.length,
        ),
      ]
    );
  }

  /** The meanings of the stem of a name, perhaps after the name of a prefix. */
  named(key: string): Sense[] {
    const whole = this.lexicon.names.get(key);
    if (whole) return this.settle(whole);
    const [prefix, rest = ''] = this.prefixOf(key) ?? [];
    return this.prefixOf(stem(rest))?.[1] === ''
      ? []
      : this.settle(this.lexicon.names.get(stem(rest)) ?? [], prefix);
  }

  /** The name of a prefix before a symbol: `KiloW`, `microg`. */
  prefixedSymbol(text: string): Sense[] {
    const [prefix = '', rest = ''] = this.prefixOf(text.toLowerCase()) ?? [];
    const symbol = text.slice(text.length - rest.length);
    const isUsual =
      /^(?:pico|nano|micro|milli|kilo|mega|giga)(?!s$)/i.test(text) &&
      this.definitions.unit(symbol);
    return isUsual && this.standard(prefix + symbol).length === 1 ? senses([prefix + symbol]) : [];
  }

  /**
   * The meanings of one word. The look-ups run from exact to loose, and the first that finds any
   * wins.
   */
  single(word: string): readonly Sense[] {
    if (word.length > LONGEST_WORD) return [];
    const key = this.optionsKey === undefined ? undefined : `${word} ${this.optionsKey}`;
    const known = key && this.lexicon.meanings.get(key);
    if (known) return known;
    let found = this.exact(word);
    for (const look of ['loosely', 'prefixedSymbol', 'withSuffix', 'closedUp'] as const)
      if (found.length === 0) found = this[look](word);
    return key ? this.lexicon.meanings.set(key, found) : found;
  }

  /**
   * The units that the standard syntax reads in `word`; none if that reading is unlikely, as for
   * `PCs`.
   */
  standard(word: string, exponent = 1): readonly Factor[] {
    if (!/^[\p{L}%°‰][\p{L}\d_]{0,63}$/u.test(word)) return [];
    const text = exponent === 1 ? word : `${word}^${exponent}`;
    const known = this.lexicon.standard.get(text);
    if (known) return known;
    const { tree } = safeParse(text, this.options);
    const units =
      tree && !PLURAL_OF_INITIALS.test(word)
        ? toSides(tree, this.options).above.filter((factor) => factor.type === 'unit')
        : [];
    const isSound =
      units.every(
        ({ prefixes, symbol }) =>
          prefixes.length < 2 &&
          !RULES.unsound.includes(`${prefixes.join('')} ${symbol}`.replace(/^[^kMG ]+ /, '* ')),
      ) &&
      (units.length < 2 ||
        ((check(text, this.options).length === 0 ||
          RULES.integrals.includes(units.map(({ symbol }) => symbol).join(' '))) &&
          (exponent < 0 || this.isUsualProduct(units.map(({ symbol }) => symbol)))));
    return this.lexicon.standard.set(text, isSound ? units : []);
  }

  /**
   * Splits a word into two common symbols where the standard syntax reads no product: `kgs` in
   * `kgs-1` gives `kg` and `s`.
   */
  split(word: string): readonly [Sides, Sides] | undefined {
    if (this.standard(word).length === 1 || this.lexicon.names.get(stem(word))?.length === 1)
      return undefined;
    for (const tail of RULES.tails) {
      const head = word.endsWith(tail) ? word.slice(0, -tail.length) : '';
      const [first] =
        RULES.heads.includes(head) || this.lexicon.symbols.has(head) ? this.exact(head) : [];
      const [last] = this.exact(tail);
      if (first && last) return [this.sides(first), this.sides(last)];
    }
    return undefined;
  }

  /** The label that is glued on to a symbol: `MWth`, `psig`, `dBµV`. */
  suffixOf(word: string): string | undefined {
    for (const [symbol, suffixes] of Object.entries(WORDS.suffixes)) {
      const suffix = suffixes.find((each) => word.replace(/[µμ]/g, 'u').endsWith(symbol + each));
      const [factor, another] = suffix ? this.standard(word.slice(0, -suffix.length)) : [];
      if (factor?.type === 'unit' && factor.symbol === symbol && !another) return suffix;
    }
    return undefined;
  }

  private withSuffix(word: string): Sense[] {
    const suffix = this.suffixOf(word);
    return suffix ? senses([`${word.slice(0, -suffix.length)} {${suffix}}`]) : [];
  }

  /** Money, a name, or a common symbol in another case or in the plural. */
  private loosely(word: string): Sense[] {
    const { folded, symbols } = this.lexicon;
    const named = this.named(stem(word));
    // A name or a standard reading wins over a guess at another case or a plural.
    if (named.length > 0 || this.standard(word).length > 0)
      return [...moneyOf(word, this), ...named];
    const lower = word.replace(/^[µμ]/, 'u').toLowerCase();
    // In `mOhm`, the writer used capitals, so the lower-case `m` is deliberate and cannot be mega.
    const anyCase = folded
      .get(lower)
      ?.filter(
        ({ prefix = '' }) =>
          !/^\p{Ll}.*\p{Lu}/u.test(word) ||
          !/\p{Lu}/u.test(prefix) ||
          folded.get(lower)?.length === 1,
      );
    const singulars = /^(?:.+[^s]s|\P{Ll}{2,}S)$/u.test(word)
      ? (folded.get(lower.slice(0, -1)) ?? [])
      : [];
    const singular =
      singulars.length > 0 && !/^\p{Lu}\p{Ll}+$/u.test(word) && symbols.get(word.slice(0, -1));
    const plural = (singular ? [singular] : singulars).filter(
      ({ text }) => !WORDS.withoutPlural.includes(text),
    );
    return [...moneyOf(word, this), ...(anyCase ?? plural)];
  }

  /**
   * Reads dotted initials (`m.p.h.`), a power before a length (`sqft`), or a prefix's symbol before
   * a name (`kwatt`).
   */
  private closedUp(word: string): Sense[] {
    if (word.includes('.')) {
      const letters = word.replaceAll('.', '');
      return letters.length > 2 && !this.isCurrency(letters) ? [...this.single(letters)] : [];
    }
    const lower = word.toLowerCase();
    const power = Object.entries(WORDS.powers.before).find(
      ([name]) => lower.startsWith(name) && RULES.lengths.includes(lower.slice(name.length)),
    );
    if (power && !WORDS.notUnits.has(lower))
      return senses([`${lower.slice(power[0].length)}^${power[1]}`]);
    const [, prefix = '', name = ''] = /^([kmuµμnMGTP])([A-Z]?[a-z]{3,})$/.exec(word) ?? [];
    const [sense, rival] = name.length > 3 ? senses(this.lexicon.names.get(stem(name)) ?? []) : [];
    return sense &&
      !rival &&
      /^\w+$/.test(sense.text) &&
      this.standard(prefix + sense.text).length === 1
      ? senses([prefix + sense.text])
      : [];
  }

  /**
   * Picks the meaning of an ambiguous word that the `ton`, `dollar` or `region` option selects, or
   * keeps them all.
   */
  settle(texts: readonly string[], prefix?: string): Sense[] {
    const { ton, dollar, region } = this.options;
    const isTon = [...RULES.tons.values()].every((text) => texts.includes(text));
    const currency = dollar === undefined ? undefined : `{currency: ${dollar}}`;
    // `$` and `dollar` are the only words with more than two currencies.
    const isDollar = texts.length > 2 && texts.every((text) => text.startsWith('{currency'));
    const named =
      (isTon && RULES.tons.get(ton ?? '')) ||
      (isDollar && currency) ||
      texts.find(
        (text) =>
          text === currency ||
          (region &&
            text.endsWith(`_${region}`) &&
            (isTon || texts.every((each) => each.includes('_')))),
      );
    return senses(named ? [named] : texts, prefix);
  }
}
