import { definitionsOf, OpenUnitsError } from '@openunits/core';
import data from '../../../definitions/astro.json';
import type { AstroSyntax } from './dialects.js';
import type { UnitTerm } from './expression.js';

/** A symbol as one syntax has it. `flags` are described in `astro.schema.json`. */
export interface AstroUnit {
  readonly symbol: string;
  readonly means: string;
  readonly flags: string;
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
    const customary = Object.entries<{ means: string; prefixes?: boolean }>(data.customary[syntax]);
    this.customary = new Map(
      customary.map(([symbol, { means, prefixes }]) => [
        symbol,
        { symbol, means, flags: prefixes ? 's' : '' },
      ]),
    );
  }

  /** Unity's rule: a known unit wins whole, else one prefix comes off. Undefined if the rest is unknown. */
  split(symbol: string): Split | undefined {
    const whole = this.known.get(symbol);
    if (whole) return { prefix: '', unit: whole };
    const binary = this.cut(symbol, this.binary, this.known);
    return binary && allowsPrefix(binary) ? binary : this.cut(symbol, this.decimal, this.known);
  }

  /** What a symbol means in real files: as `split` has it, or else as the syntax's users write it. */
  meaning(symbol: string): Split | undefined {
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
    const prefix = prefixes.find((each) => symbol.startsWith(each) && symbol.length > each.length);
    const unit = prefix === undefined ? undefined : units.get(symbol.slice(prefix.length));
    return prefix !== undefined && unit ? { prefix, unit } : undefined;
  }
}

/** VizieR's `a0` is the Bohr radius, which the grammar would read as the number 1. */
export function assertNoConstantAsPower(
  { symbol, power, span }: UnitTerm,
  syntax: AstroSyntax,
): void {
  if (syntax !== 'cds' || power !== 0 || symbol !== 'a') return;
  throw new OpenUnitsError('ambiguous', '"a0" may be the Bohr radius, or a year to the power 0', {
    span,
  });
}

const vocabularies = new Map<AstroSyntax, Vocabulary>();

export function vocabularyOf(syntax: AstroSyntax): Vocabulary {
  const vocabulary = vocabularies.get(syntax) ?? new Vocabulary(syntax);
  vocabularies.set(syntax, vocabulary);
  return vocabulary;
}
