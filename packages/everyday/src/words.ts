import {
  definitionsOf,
  OpenUnitsError,
  safeParse,
  type Definitions,
  type Factor,
} from '@openunits/core';
import { badOption, prefixSides, quote, toSides, type Sides } from '@openunits/core/toolkit';
import { lexiconOf, SPELLINGS, stem, type Lexicon, type Sense } from './lexicon.js';
import type { EverydayOptions } from './options.js';

const TONS = new Map([
  ['metric', 't'],
  ['short', 'ton_US'],
  ['long', 'ton_UK'],
]);

/** No spelling is longer, so longer words are unknown without a search. */
const LONGEST_WORD = 64;

/** `PCs` and `EVs` are no products with a second. */
const PLURAL_OF_INITIALS = /^[EPQRYZ][A-Z]+s$/;

/** Two letters that start with a prefix of 2022 are older as an abbreviation: `RH`, `rm`, `Rs`. */
const UNDER_NEW_PREFIX = /^[qrQR][A-Za-z]$/;

/** Stacked prefixes are never what people mean, nor is a `pkg` a picokilogram; but `Mkg` is a million. */
function hasSoundPrefix(factor: Factor): boolean {
  if (factor.type !== 'unit') return false;
  const prefixes = factor.prefixes.join(' ');
  return factor.symbol === 'kg' ? /^[kMG]?$/.test(prefixes) : factor.prefixes.length <= 1;
}

function senses(texts: readonly string[]): Sense[] {
  return texts.map((text) => ({ text }));
}

/** What single words and names mean. No meaning is an unknown word; several are an ambiguous one. */
export class Words {
  readonly definitions: Definitions;
  private readonly lexicon: Lexicon;

  constructor(private readonly options: EverydayOptions) {
    this.definitions = definitionsOf(options);
    this.lexicon = lexiconOf(options);
    const { ton, dollar } = options;
    if (ton !== undefined && !TONS.has(ton))
      throw badOption('The `ton` option is metric, short or long');
    if (dollar !== undefined && !this.definitions.currencies.has(dollar)) {
      throw new OpenUnitsError(
        'unknown-unit',
        `The \`dollar\` option ${quote(dollar)} is not an ISO 4217 code`,
        { reason: 'bad-option' },
      );
    }
  }

  sides({ text, prefix }: Sense): Sides {
    const sides = toSides(text, this.options);
    return prefix === undefined ? sides : prefixSides(sides, prefix, this.options);
  }

  /** What the caller says that a word means, which comes before every rule. */
  own(word: string): Sense[] {
    const { spellings = {} } = this.options;
    return Object.hasOwn(spellings, word) ? senses([spellings[word] ?? '']) : [];
  }

  /** The meanings of a symbol that is written in its proper case. */
  exact(word: string, exponent = 1): Sense[] {
    const own = this.own(word);
    if (own.length > 0) return own;
    if (this.definitions.unit(word) && !definitionsOf().unit(word)) return [{ text: word }];
    const several = this.readings(word);
    if (several) return this.settle(several);
    if (this.standard(word, exponent)?.length === 1) return [{ text: word }];
    const sense = this.lexicon.symbols.get(word.replace(/^[µμ]/, 'u'));
    return sense ? [sense] : [];
  }

  /** The readings of a word that is ambiguous wherever it stands. */
  readings(word: string): readonly string[] | undefined {
    const listed = SPELLINGS.ambiguous.get(word) ?? this.definitions.ambiguous.get(word);
    if (listed || !UNDER_NEW_PREFIX.test(word) || this.definitions.unit(word)) return listed;
    return this.standard(word, 1) && [`{${word}}`, word];
  }

  /** The meanings of a name of one or more words, perhaps after the name of a prefix. */
  named(words: readonly string[]): Sense[] {
    const key = words.map(stem).join(' ');
    const whole = this.lexicon.names.get(key);
    if (whole) return this.settle(whole);
    for (const { name, symbol: prefix } of this.definitions.prefixes) {
      // The prefix drops its vowel in kilohm and megohm.
      const rest =
        key === `${name.slice(0, -1)}ohm`
          ? 'ohm'
          : key.startsWith(name) && key.slice(name.length).trimStart();
      const texts = rest && this.lexicon.names.get(stem(rest) === 'kilo' ? '' : rest);
      if (texts) return this.settle(texts).map(({ text }) => ({ text, prefix }));
    }
    return this.prefixedSymbol(words.join(' '));
  }

  /** The name of a prefix before a symbol: `KiloW`, `microg`. But `kilo N` may be nitrogen. */
  private prefixedSymbol(text: string): Sense[] {
    const [, name = '', gap, symbol = ''] =
      /^(nano|micro|milli|kilo|mega|giga)( ?)(?!s$)(\w+)$/i.exec(text) ?? [];
    const prefix = this.definitions.prefixes.find((each) => each.name === name.toLowerCase());
    if (!prefix || !this.definitions.unit(symbol) || (gap && SPELLINGS.elements.has(symbol)))
      return [];
    const prefixed = prefix.symbol + symbol;
    return this.standard(prefixed, 1)?.length === 1 ? [{ text: prefixed }] : [];
  }

  /** The meanings of one word, by the first rule that gives any. */
  single(word: string, exponent = 1): readonly Sense[] {
    if (word.length > LONGEST_WORD) return [];
    const { ton, dollar, spellings } = this.options;
    if (spellings) return this.search(word, exponent);
    const key = `${word} ${exponent} ${ton ?? ''} ${dollar ?? ''}`;
    return (
      this.lexicon.meanings.get(key) ?? this.lexicon.meanings.set(key, this.search(word, exponent))
    );
  }

  private search(word: string, exponent: number): Sense[] {
    const rules = [
      (): Sense[] => this.exact(word, exponent),
      (): Sense[] => [...this.money(word), ...this.loosely(word, exponent)],
      (): Sense[] => this.withSuffix(word),
      (): Sense[] => this.closedUp(word),
      (): Sense[] => this.dotted(word),
    ];
    for (const rule of rules) {
      const found = rule();
      if (found.length > 0) return found;
    }
    return [];
  }

  /** The units of a word of the standard syntax, unless people would not mean them by it. */
  standard(word: string, exponent: number): readonly Factor[] | undefined {
    const text = `${word}^${exponent}`;
    let units = this.lexicon.standard.get(text);
    if (!units) {
      const { tree } =
        /^[^\d\s/^{]/.test(word) && word.length <= LONGEST_WORD
          ? safeParse(text, this.options)
          : {};
      const factors = tree ? toSides(tree, this.options).above : [];
      const sound = !PLURAL_OF_INITIALS.test(word) && factors.every(hasSoundPrefix);
      units = this.lexicon.standard.set(
        text,
        sound ? factors.map((factor) => Object.freeze(factor)) : [],
      );
    }
    return units.length > 0 ? units : undefined;
  }

  isMoney(word: string): boolean {
    return this.single(word).some(({ text }) => text.includes('{currency'));
  }

  /** A common symbol with another closed up to it, where the standard syntax sees no such run. */
  split(word: string): readonly [Sides, Sides] | undefined {
    if (this.standard(word, 1)?.length === 1 || this.lexicon.names.get(stem(word))?.length === 1)
      return undefined;
    for (const tail of SPELLINGS.tails) {
      const head = word.endsWith(tail) ? word.slice(0, -tail.length) : '';
      const isCommon = head === 't' || this.lexicon.symbols.has(head.replace(/(?<=^.?)l$/, 'L'));
      const [sense] = isCommon ? this.exact(head) : [];
      const [last] = sense ? this.exact(tail) : [];
      if (sense && last) return [this.sides(sense), this.sides(last)];
    }
    return undefined;
  }

  /** A name, or a common symbol in another case or in the plural. */
  private loosely(word: string, exponent: number): Sense[] {
    const named = this.named([word]);
    if (named.length > 0) return named;
    // Letters that run together in the standard syntax keep that meaning: Ws is no plural.
    if (this.standard(word, exponent)) return [];
    const lower = word.replace(/^[µμ]/, 'u').toLowerCase();
    const folded = this.lexicon.folded.get(lower);
    // Whoever writes mBar has a shift key, and means the small m.
    if (folded) return folded.filter(({ prefix }) => prefix !== 'M' || !/^m.*[A-Z]/.test(word));
    // The S of kgS is sulfur, and the s of kms-1 a second.
    const isPlural =
      /^(?:.+[^s]s|\P{Ll}{2,}S)$/u.test(word) && !(exponent < 0 && /^.ms$/.test(word));
    if (!isPlural) return [];
    const singular = this.lexicon.symbols.get(word.slice(0, -1));
    const anyCase = this.lexicon.folded.get(lower.slice(0, -1)) ?? [];
    return (singular && anyCase.length > 0 ? [singular] : anyCase).filter(
      ({ text }) => !SPELLINGS.withoutPlural.has(text),
    );
  }

  /** A currency, perhaps with a scale glued on: `EUR`, `kEUR`, `M€`. */
  private money(word: string): Sense[] {
    const currency = (text: string): Sense[] => {
      if (this.definitions.currencies.has(text)) return senses([`{currency: ${text}}`]);
      return this.exact(text).filter((sense) => sense.text.startsWith('{currency'));
    };
    const scaled = [...SPELLINGS.moneyScales].flatMap(([letters, scale]) =>
      word.startsWith(letters)
        ? currency(word.slice(letters.length)).map(({ text }) => ({ text: `${scale} ${text}` }))
        : [],
    );
    const plain = currency(word);
    return plain.length > 0 ? plain : scaled;
  }

  /** A symbol with a qualifier glued on: `MWth`, `psig`. */
  withSuffix(word: string): Sense[] {
    for (const [symbol, suffixes] of SPELLINGS.suffixes) {
      const suffix = suffixes.find((each) => word.endsWith(symbol + each));
      const unit = word.slice(0, -(suffix?.length ?? 0));
      const [factor, another] = (suffix && this.standard(unit, 1)) || [];
      if (factor?.type === 'unit' && factor.symbol === symbol && !another)
        return [{ text: `${unit} {${suffix ?? ''}}` }];
    }
    return [];
  }

  /** `sqft` and `cuin`, and a prefix's symbol before a name: `umoles`, `Mbytes`. */
  private closedUp(word: string): Sense[] {
    const [, power, length] = /^(sq|cu(?!m))(in|ft|yd|mi|[kcm]?m)$/i.exec(word) ?? [];
    if (power && length)
      return [
        { text: `${length.toLowerCase()}^${SPELLINGS.powersBefore.get(power.toLowerCase()) ?? 1}` },
      ];
    const [, prefix = '', name = ''] = /^([kmuµμnMG])([a-z]{4,})$/.exec(word) ?? [];
    return this.named([name])
      .filter(
        (sense) =>
          sense.prefix === undefined &&
          /^\w+$/.test(sense.text) &&
          this.standard(prefix + sense.text, 1)?.length === 1,
      )
      .map(({ text }) => ({ text: prefix + text }));
  }

  /** An abbreviation with its points: `m.p.h.` */
  private dotted(word: string): Sense[] {
    const sense =
      /^(?:[a-z]\.){3,}$/.test(word) && this.lexicon.symbols.get(word.replaceAll('.', ''));
    return sense ? [sense] : [];
  }

  /** Narrows the readings of a ton or a dollar to the one that the options name. */
  private settle(texts: readonly string[]): Sense[] {
    const { ton, dollar } = this.options;
    if (ton !== undefined && texts.includes('ton_UK') && texts.includes('t'))
      return senses([TONS.get(ton) ?? '']);
    const named = `{currency: ${dollar ?? ''}}`;
    const isAnyDollar = texts.includes('{currency: CAD}') && texts.includes('{currency: USD}');
    return senses(dollar !== undefined && (isAnyDollar || texts.includes(named)) ? [named] : texts);
  }
}
