import { definitionsOf } from '@openunits/core';
import data from '../../../definitions/astro.json';
import type { AstroSyntax } from './dialects.js';

/** A symbol as one syntax has it. `flags` are described in `astro.schema.json`. */
export interface AstroUnit {
  readonly symbol: string;
  readonly means: string;
  readonly flags: string;
  readonly constant?: boolean | undefined;
}

/** A symbol cut into its prefix, which may be empty, and its unit. */
export interface Split {
  readonly prefix: string;
  readonly unit: AstroUnit;
}

/** The standards predate the SI prefixes of 2022. */
const NEWER_PREFIXES = ['Q', 'R', 'r', 'q'];

/** The prefixes, the longest first so that `da` is tried before `d`. */
export function prefixSymbols(binary: boolean): string[] {
  const symbols = definitionsOf()
    .prefixes.filter((prefix) => prefix.binary === binary)
    .map(({ symbol }) => symbol);
  return symbols
    .filter((symbol) => !NEWER_PREFIXES.includes(symbol))
    .sort((a, b) => b.length - a.length);
}

export function allowsPrefix({ prefix, unit: { flags } }: Split): boolean {
  if (prefix === '' || (prefix === 'm' && flags.includes('m'))) return true;
  return flags.includes(prefix.endsWith('i') ? 'b' : 's');
}

export function symbolOf({ prefix, unit }: Split): string {
  return prefix + unit.symbol;
}

export function sameMeaning(a: Split | undefined, b: Split): boolean {
  return a?.prefix === b.prefix && a.unit.means === b.unit.means;
}

/** What a word such as `mph` commonly means, although it looks like a prefixed unit. */
export function commonMeaning(word: string): string | undefined {
  return Object.entries(data.lookalikes).find(([, words]) => words.includes(word))?.[0];
}

/** The symbols of one syntax. */
export class Vocabulary {
  /** The known units, with each preferred symbol before the others of its meaning. */
  readonly known: ReadonlyMap<string, AstroUnit>;
  readonly customary: ReadonlyMap<string, AstroUnit>;
  private readonly decimal = prefixSymbols(false);
  private readonly binary = prefixSymbols(true);

  constructor(private readonly syntax: AstroSyntax) {
    const known = Object.entries<{ means: string } & Partial<Record<AstroSyntax, string>>>(
      data.known,
    ).flatMap(([symbol, entry]) => {
      const flags = entry[syntax];
      return flags === undefined ? [] : [{ symbol, means: entry.means, flags }];
    });
    known.sort((a, b) => Number(b.flags.includes('p')) - Number(a.flags.includes('p')));
    this.known = new Map(known.map((unit) => [unit.symbol, unit]));
    const customary = Object.entries<{ means: string; prefixes?: boolean; constant?: boolean }>(
      data.customary[syntax],
    );
    this.customary = new Map(
      customary.map(([symbol, { means, prefixes, constant }]) => [
        symbol,
        { symbol, means, flags: prefixes ? 's' : '', constant },
      ]),
    );
  }

  /**
   * Splits as the Unity library does: a whole symbol wins, else one prefix. Undefined if unknown.
   */
  split(symbol: string): Split | undefined {
    const whole = this.known.get(symbol);
    if (whole) return { prefix: '', unit: whole };
    const binary = this.cut(symbol, this.binary, this.known);
    return binary && allowsPrefix(binary) ? binary : this.cut(symbol, this.decimal, this.known);
  }

  /** Whether the symbol is a known unit with a prefix that it may take. */
  isValid(symbol: string): boolean {
    const split = this.split(symbol);
    return split !== undefined && allowsPrefix(split);
  }

  /**
   * What a symbol means in real files. `yd` is a yocto-day only if the syntax allows that prefix.
   */
  meaning(symbol: string): Split | undefined {
    const reading = this.reading(symbol);
    return reading?.prefix && !this.isValid(symbol) && commonMeaning(symbol) ? undefined : reading;
  }

  /** Each way in which astropy, which allows every prefix, could find a customary unit in a symbol. */
  customaryReadings(symbol: string): Split[] {
    return ['', ...this.decimal].flatMap((prefix) => {
      const unit = symbol.startsWith(prefix) && this.customary.get(symbol.slice(prefix.length));
      return unit ? [{ prefix, unit }] : [];
    });
  }

  /** Whether a symbol may be a constant of nature here, with or without a prefix. */
  hasConstantIn(symbol: string): boolean {
    return this.customaryReadings(symbol).some(({ unit }) => unit.constant);
  }

  /** The name of the constant that `symbol` spells with a 0 after it, as `mu` does in `mu0`. */
  numberedConstant(symbol: string): string | undefined {
    const numbered: Partial<Record<AstroSyntax, Record<string, string>>> = data.numbered;
    return Object.entries(numbered[this.syntax] ?? {}).find(([name]) =>
      ['', ...this.decimal, ...this.binary].some((prefix) => prefix + name === `${symbol}0`),
    )?.[1];
  }

  /** The prefix that Unity's rule takes off a symbol, whether or not the rest is a unit. */
  leadingPrefix(symbol: string, prefixes: readonly string[] = this.decimal): string {
    return prefixes.find((each) => symbol.startsWith(each) && symbol.length > each.length) ?? '';
  }

  /** A symbol as `split` has it, or else as the syntax's users write it. */
  reading(symbol: string): Split | undefined {
    const customary = this.customary.get(symbol);
    if (customary) return { prefix: '', unit: customary };
    const standard = this.split(symbol);
    // In FITS, au would be an atto-dalton with a forbidden prefix, and surely is not.
    if (standard)
      return allowsPrefix(standard) || !Object.hasOwn(data.known, symbol) ? standard : undefined;
    const prefixed = this.cut(symbol, this.decimal, this.customary);
    if (prefixed && allowsPrefix(prefixed)) return prefixed;
    const binary = this.syntax === 'cds' ? this.cut(symbol, this.binary, this.known) : undefined;
    return binary && ['bit', 'B'].includes(binary.unit.means) ? binary : undefined;
  }

  private cut(
    symbol: string,
    prefixes: readonly string[],
    units: ReadonlyMap<string, AstroUnit>,
  ): Split | undefined {
    const prefix = this.leadingPrefix(symbol, prefixes);
    const unit = prefix === '' ? undefined : units.get(symbol.slice(prefix.length));
    return unit && { prefix, unit };
  }
}

const vocabularies = new Map<AstroSyntax, Vocabulary>();

export function vocabularyOf(syntax: AstroSyntax): Vocabulary {
  const vocabulary = vocabularies.get(syntax) ?? new Vocabulary(syntax);
  vocabularies.set(syntax, vocabulary);
  return vocabulary;
}
