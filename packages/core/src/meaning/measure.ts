import { BoundedCache } from '../cache.js';
import type { PrefixDefinition, UnitDefinition, Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote } from '../errors.js';
import { multiply, ONE, raise, ratioOf, type Ratio } from '../ratio.js';
import { parseWith } from '../syntax/parser.js';
import { flatten, mergeTerms, raiseTerms, unitTerm, type Flat, type Term } from './terms.js';

/** A unit reduced to base units: `km/h` is 5/18 of `m/s`. */
export interface Measure {
  readonly size: Ratio;
  /** Base units, logarithmic units and marks. */
  readonly base: readonly Term[];
  /** The kinds, such as activity, that the units bring along, with their exponents. */
  readonly kinds: readonly Pick<Term, 'key' | 'exponent'>[];
}

/**
 * Each unit's measure, computed on first use. It is never emptied, so a long chain of definitions
 * is followed only once.
 */
const measures = new WeakMap<UnitDefinition, Measure>();
const prefixSizes = /* @__PURE__ */ new BoundedCache<Ratio, PrefixDefinition>();

function prefixSize({ binary, value }: PrefixDefinition): Ratio {
  // A binary prefix needs all its digits: the double 2^80 prints as 1.2089258196146292e+24.
  return ratioOf(binary && Number.isInteger(value) ? String(BigInt(value)) : value.toExponential());
}

/** The product of the prefixes with these symbols. */
export function measurePrefixes(symbols: readonly string[], vocabulary: Vocabulary): Ratio {
  return symbols.reduce((size, symbol) => {
    const prefix = vocabulary.prefix(symbol);
    if (!prefix) throw new OpenUnitsError('unknown-unit', `Unknown prefix ${quote(symbol)}`);
    return multiply(size, prefixSizes.getOrCompute(prefix, prefixSize));
  }, ONE);
}

/**
 * Detects cycles in definitions. It is called for each unit, and returns the next level's guard.
 */
export type Guard = (unit: UnitDefinition) => Guard | undefined;

/** Measures a unit by its definition. Only a file that is not yet checked needs a `guard`. */
export function measureUnit(unit: UnitDefinition, vocabulary: Vocabulary, guard?: Guard): Measure {
  const known = measures.get(unit);
  if (known) return known;
  const defined: Measure =
    unit.definition === undefined
      ? { size: ONE, base: [unitTerm(unit.symbol)], kinds: [] }
      : measureText(unit.definition, vocabulary, guard?.(unit));
  const measure =
    unit.kind === undefined ? defined : { ...defined, kinds: [{ key: unit.kind, exponent: 1 }] };
  measures.set(unit, measure);
  return measure;
}

export function measureText(text: string, vocabulary: Vocabulary, guard?: Guard): Measure {
  return measureFlat(flatten(parseWith(text, vocabulary)), vocabulary, guard);
}

/** Measures an expression, taking any temperature in it as an interval. */
export function measureFlat(
  { value = ONE, terms }: Flat,
  vocabulary: Vocabulary,
  guard?: Guard,
): Measure {
  let size = value;
  const base: Term[] = [];
  const kinds: Measure['kinds'][number][] = [];
  for (const term of mergeTerms(terms)) {
    const { factor, exponent } = term;
    const unit = factor.type === 'unit' && vocabulary.unit(factor.symbol);
    if (!unit) {
      base.push(term);
      continue;
    }
    const part = measureUnit(unit, vocabulary, guard);
    size = multiply(
      size,
      raise(multiply(measurePrefixes(factor.prefixes, vocabulary), part.size), exponent),
    );
    base.push(...raiseTerms(part.base, exponent));
    for (const kind of part.kinds)
      kinds.push({ key: kind.key, exponent: kind.exponent * exponent });
  }
  return { size, base: mergeTerms(base), kinds: mergeTerms(kinds) };
}

/** A text that is equal for equal products of terms, whatever their order. */
export function signature(terms: readonly Pick<Term, 'key' | 'exponent'>[]): string {
  return terms
    .map(({ key, exponent }) => `${key}^${Number(exponent.toFixed(9))}`)
    .sort()
    .join(' ');
}

export function sameBase(a: readonly Term[], b: readonly Term[]): boolean {
  return signature(a) === signature(b);
}
