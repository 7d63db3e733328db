import type { NameTable, NativeTerm } from '@openunits/core';
import { BoundedCache } from '@openunits/core/toolkit';
import { prefixTable } from './names.js';

/** The parts of a js-quantities quantity. A prefix is a token before its unit; a power repeats. */
export interface Quantity {
  readonly scalar: number;
  readonly numerator: readonly string[];
  readonly denominator: readonly string[];
}

const UNITY = '<1>';

/** The tokens of the numerator (`sign` 1) or the denominator (-1): `['<kilo>', '<meter>']`. */
export function toTokens(terms: readonly NativeTerm[], sign: 1 | -1): string[] {
  const tokens = terms.flatMap(({ prefix, name, exponent }) => {
    const unit = prefix === '' ? [`<${name}>`] : [`<${prefix}>`, `<${name}>`];
    return Array.from({ length: Math.max(0, exponent * sign) }, () => unit).flat();
  });
  return tokens.length > 0 ? tokens : [UNITY];
}

interface Token {
  readonly name: string;
  readonly isPrefix: boolean;
}

const knownTokens = new BoundedCache<Token>();
let prefixes: NameTable | undefined;

function readToken(token: string): Token {
  const name = token.slice(1, -1);
  return { name, isPrefix: Object.hasOwn((prefixes ??= prefixTable()), name) };
}

function addSide(terms: NativeTerm[], tokens: readonly string[], exponent: number): void {
  let prefix = '';
  for (const token of tokens) {
    if (token === UNITY && prefix === '') continue;
    const { name, isPrefix } = knownTokens.getOrCompute(token, readToken);
    if (isPrefix && prefix === '') {
      prefix = name;
      continue;
    }
    terms.push({ prefix, name, exponent });
    prefix = '';
  }
  // A prefix with no unit is passed on as a name, to be refused.
  if (prefix !== '') terms.push({ prefix: '', name: prefix, exponent });
}

export function fromTokens({ numerator, denominator }: Quantity): NativeTerm[] {
  const terms: NativeTerm[] = [];
  addSide(terms, numerator, 1);
  addSide(terms, denominator, -1);
  return terms;
}
