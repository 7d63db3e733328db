import {
  measureFlat,
  measurePrefixes,
  sameBase,
  signature,
  type Measure,
} from '../meaning/measure.js';
import { roleOf } from '../meaning/temperature.js';
import { flatten, mergeTerms, raiseTerms, scaleOf, unitTerm, type Term } from '../meaning/terms.js';
import { multiply, ONE, raise, subtract, type Ratio } from '../ratio.js';
import { parseWith } from '../syntax/parser.js';
import type { UnitNode } from '../tree.js';
import type { NativeTerm } from './contract.js';
import { unsupported, type Placement } from './placement.js';
import type { Table } from './table.js';
import { hasUsualPrefix } from './usual-prefix.js';

/**
 * Translates terms into the units of a library that can multiply units. A size that those cannot
 * express goes into `scale`: `kn` becomes `m/h` with a scale of 1852.
 */
class Placer {
  private scale = ONE;
  private readonly terms: (NativeTerm & { key: string })[] = [];

  constructor(private readonly table: Table) {}

  /** Adds `term` in the library's units. `origin` is the term that the user wrote, for messages. */
  place(term: Term, origin: Term): void {
    const { factor, key, exponent } = term;
    const name =
      this.table.names.get(key)?.[0] ??
      (factor.type === 'unit' ? undefined : this.table.library.marks?.toName?.(factor));
    if (name !== undefined) this.push('', name, exponent);
    else if (factor.type !== 'unit') throw unsupported({ ...term, span: origin.span }, this.table);
    else if (!this.placePrefixed(factor, exponent)) this.expand(factor, exponent, origin);
  }

  /** Adds the unit of a temperature such as `20 degC`. False if the library lacks that scale. */
  placePoint({ key }: Term): boolean {
    const name = this.table.pointNames.get(key)?.[0];
    if (name !== undefined) this.push('', name, 1);
    return name !== undefined;
  }

  result(): Placement {
    return { terms: mergeTerms(this.terms), scale: this.scale, offset: 0 };
  }

  fold(size: Ratio, exponent: number): void {
    this.scale = multiply(this.scale, raise(size, exponent));
  }

  private push(prefix: string, name: string, exponent: number): void {
    this.terms.push({ key: `${prefix} ${name}`, prefix, name, exponent });
  }

  /**
   * Keeps the unit, and its last prefix if the library allows. Other prefixes go into the scale.
   */
  private placePrefixed(unit: UnitNode, exponent: number): boolean {
    const { names, prefixNames, library, vocabulary } = this.table;
    const asGrams = unit.symbol === 'kg' && !names.has('kg');
    const prefixes = asGrams ? [...unit.prefixes, 'k'] : unit.prefixes;
    const candidates = names.get(asGrams ? 'g' : unit.symbol) ?? [];
    for (const name of candidates) {
      const prefix = prefixNames
        .get(prefixes[prefixes.length - 1] ?? '')
        ?.find((each) => library.takesPrefix?.(name, each) ?? true);
      if (prefix === undefined) continue;
      if (prefixes.length > 1)
        this.fold(measurePrefixes(prefixes.slice(0, -1), vocabulary), exponent);
      this.push(prefix, name, exponent);
      return true;
    }
    if (candidates[0] === undefined) return false;
    this.fold(measurePrefixes(prefixes, vocabulary), exponent);
    this.push('', candidates[0], exponent);
    return true;
  }

  /** Re-expresses a unit that the library lacks by its definition. */
  private expand({ prefixes, symbol }: UnitNode, exponent: number, origin: Term): void {
    const { vocabulary } = this.table;
    this.fold(measurePrefixes(prefixes, vocabulary), exponent);
    const definition = vocabulary.unit(symbol)?.definition;
    if (definition === undefined) {
      this.placeStandIn(symbol, exponent, origin);
      return;
    }
    const { value = ONE, terms } = flatten(parseWith(definition, vocabulary));
    if (this.fallsApart(terms) && this.placeCoherent(symbol, exponent)) return;
    this.fold(value, exponent);
    for (const part of raiseTerms(terms, exponent)) this.place(part, origin);
  }

  /**
   * Whether a definition would end in a product that nobody writes: `m d/s` for the length `ly`, or
   * `lb m/(s^2 in^2)` for `psi` in a library without `lbf`.
   */
  private fallsApart(terms: readonly Term[]): boolean {
    if (terms.length < 2) return false;
    const { base } = measureFlat({ terms }, this.table.vocabulary);
    return (
      (base.length === 1 && base[0]?.exponent === 1) || !terms.every((term) => this.holds(term))
    );
  }

  /** Whether the library has this unit, or one that it is a multiple of: `lbf` for `kip`. */
  private holds({ factor }: Term): boolean {
    const { names, vocabulary } = this.table;
    if (factor.type !== 'unit' || names.has(factor.symbol)) return true;
    const definition = vocabulary.unit(factor.symbol)?.definition;
    if (definition === undefined) return true;
    const { terms } = flatten(parseWith(definition, vocabulary));
    return terms.length < 2 && terms.every((term) => this.holds(term));
  }

  /** Adds the SI unit that measures the same, such as `Pa` for `psi`. False if the library has none. */
  private placeCoherent(symbol: string, exponent: number): boolean {
    const { names, vocabulary } = this.table;
    const measureOf = (each: string): Measure =>
      measureFlat({ terms: [unitTerm(each)] }, vocabulary);
    const wanted = measureOf(symbol);
    const coherent = vocabulary.units.find((unit) => {
      if (!names.has(unit.symbol) || unit.offset !== 0) return false;
      const { size, base, kinds } = measureOf(unit.symbol);
      return (
        sameBase(base, wanted.base) &&
        signature(kinds) === signature(wanted.kinds) &&
        subtract(size, ONE).numerator === 0n
      );
    });
    const name = coherent && names.get(coherent.symbol)?.[0];
    if (name === undefined) return false;
    this.fold(wanted.size, exponent);
    this.push('', name, exponent);
    return true;
  }

  /** For a base unit that the library lacks, any multiple will do: the byte for the bit. */
  private placeStandIn(symbol: string, exponent: number, origin: Term): void {
    const { names, meanings, vocabulary } = this.table;
    const isUsual = (name: string): boolean =>
      meanings.get(name)?.terms.every((term) => hasUsualPrefix(term, vocabulary)) ?? false;
    const all = [...names.values()].map(([name = '']) => name);
    for (const name of [...all.filter(isUsual), ...all]) {
      const meaning = meanings.get(name);
      const measure = meaning && !scaleOf(meaning, vocabulary) && measureFlat(meaning, vocabulary);
      if (!measure || signature(measure.base) !== `${symbol}^1`) continue;
      this.fold(measure.size, -exponent);
      this.push('', name, exponent);
      return;
    }
    throw unsupported(origin, this.table);
  }
}

/** Expresses `terms` in base units, which is the last resort. */
export function placeInBaseUnits(terms: readonly Term[], table: Table): Placement {
  const { size, base } = measureFlat({ terms }, table.vocabulary);
  const placer = new Placer(table);
  placer.fold(size, 1);
  for (const term of base) placer.place(term, term);
  return { ...placer.result(), offset: scaleOf({ terms }, table.vocabulary)?.offset ?? 0 };
}

/** Expresses `terms` in the units that the user wrote, as far as the library has them. */
export function placeCompound(terms: readonly Term[], table: Table): Placement | undefined {
  const role = roleOf(terms, table.vocabulary);
  const isPoint = role === 'point' || role === 'marked';
  const placer = new Placer(table);
  for (const term of mergeTerms(terms)) {
    if (!isPoint || term.factor.type !== 'unit') placer.place(term, term);
    else if (!placer.placePoint(term)) return undefined;
  }
  return placer.result();
}
