import type { Vocabulary } from '../definitions/vocabulary.js';
import { writeDecimal, writeNumber } from '../digits.js';
import { OpenUnitsError, quote } from '../errors.js';
import { assemble } from '../meaning/assemble.js';
import { cancelLikeUnits } from '../meaning/cancel.js';
import { measureFlat, measurePrefixes } from '../meaning/measure.js';
import { withPrefix } from '../meaning/prefix.js';
import { mergeTerms, raiseTerms, scaleOf, termOf, type Flat, type Term } from '../meaning/terms.js';
import { exactDigits, multiply, ONE, raise, ratioOf, toNumber, type Ratio } from '../ratio.js';
import { format } from '../syntax/format.js';
import { checkExponent } from '../syntax/number.js';
import type { Expression } from '../tree.js';
import type { NativeContent, NativeTerm } from './contract.js';
import type { Table } from './table.js';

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

/** The digits above and below the line. A fraction whose decimals do not end stays a fraction. */
function writeExactly(value: Ratio): string[] {
  const digits = exactDigits(value);
  if (digits !== undefined) return [digits];
  return [writeDecimal(String(value.numerator), value.exponent), String(value.denominator)];
}

/** The tree for the content of a native object. */
export function readNative({ value, terms, computed }: NativeContent, table: Table): Expression {
  const { vocabulary } = table;
  let scale: Ratio | undefined;
  const parts: Term[] = [];
  for (const term of terms) {
    const meaning = meaningOf(term, table);
    parts.push(...raiseTerms(meaning.terms, term.exponent));
    if (meaning.value)
      scale = multiply(scale ?? ONE, raise(meaning.value, checkExponent(term.exponent)));
  }
  let flat: Flat = { value: scale, terms: mergeTerms(parts) };
  if (computed) flat = cancelLikeUnits(flat, vocabulary);

  const isPoint =
    !computed &&
    terms.length === 1 &&
    parts.length === 1 &&
    table.readsAsPoint(terms[0]?.name ?? '');
  if (!isPoint && scaleOf(flat, vocabulary)) {
    // A lone degC would read as a point on its scale, so a lone difference is written in K.
    const { size, base } = measureFlat(flat, vocabulary);
    flat = { value: size, terms: base };
  }

  if (typeof value === 'object') {
    return checked(
      assemble(flat.terms, ...writeExactly(multiply(value, flat.value ?? ONE))),
      vocabulary,
    );
  }
  const scaled =
    flat.value && flat.value !== ONE ? toNumber(multiply(ratioOf(value ?? 1), flat.value)) : value;
  const tree = assemble(flat.terms, scaled === undefined ? undefined : writeNumber(scaled));
  return flat.terms.some(({ factor }) => factor.type !== 'unit') ? checked(tree, vocabulary) : tree;
}

/** Long digits and repeated marks can go past the limits, and what is written must read back. */
function checked(tree: Expression, definitions: Vocabulary): Expression {
  format(tree, { definitions });
  return tree;
}
