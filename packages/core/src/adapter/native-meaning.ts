import { OpenUnitsError, quote } from '../errors.js';
import { isLevel } from '../meaning/level.js';
import { measurePrefixes } from '../meaning/measure.js';
import { withPrefix } from '../meaning/prefix.js';
import { mergeTerms, raiseTerms, termOf, type Flat, type Term } from '../meaning/terms.js';
import { multiply, ONE, raise, ratioOf, type Ratio } from '../ratio.js';
import { checkExponent } from '../syntax/number.js';
import type { NativeTerm } from './contract.js';
import type { Table } from './table.js';

/** A library's unit in OpenUnits terms. */
export interface NativeMeaning extends Flat {
  /** The part of `value` that comes from linear units, such as the 10 of a name for `10 mmHg`. */
  readonly inner: Ratio;
}

function meaningOf({ name, prefix }: NativeTerm, table: Table): Flat {
  const { library, vocabulary } = table;
  const mark = table.meanings.has(name) ? undefined : library.marks?.fromName(name);
  const meaning = mark ? { value: undefined, terms: [termOf(mark, 1)] } : table.meanings.get(name);
  const symbol = prefix === '' ? '' : table.prefixes.get(prefix);
  if (!meaning || symbol === undefined) {
    throw new OpenUnitsError(
      'unsupported-unit',
      `The ${library.name} unit ${quote(prefix + name)} is not mapped to OpenUnits text`,
      { reason: 'unmapped-unit' },
    );
  }
  if (symbol === '') return meaning;
  const [first, ...rest] = meaning.terms;
  const prefixed = first?.exponent === 1 && withPrefix(first, symbol, vocabulary);
  if (prefixed) return { value: meaning.value, terms: [prefixed, ...rest] };
  const size = /^\d/.test(symbol) ? ratioOf(symbol) : measurePrefixes([symbol], vocabulary);
  return { value: multiply(meaning.value ?? ONE, size), terms: meaning.terms };
}

export function nativeMeaning(terms: readonly NativeTerm[], table: Table): NativeMeaning {
  let value: Ratio | undefined;
  let inner = ONE;
  const parts: Term[] = [];
  for (const term of terms) {
    const meaning = meaningOf(term, table);
    parts.push(...raiseTerms(meaning.terms, term.exponent));
    if (!meaning.value) continue;
    const size = raise(meaning.value, checkExponent(term.exponent));
    value = multiply(value ?? ONE, size);
    if (!meaning.terms.some(({ factor }) => isLevel(factor, table.vocabulary)))
      inner = multiply(inner, size);
  }
  return { value, inner, terms: mergeTerms(parts) };
}
