import type { NativeTerm } from '@openunits/core';

/** The parts of a js-quantities quantity. A prefix is a token before its unit; a power repeats. */
export interface Quantity {
  readonly scalar: number;
  readonly numerator: readonly string[];
  readonly denominator: readonly string[];
}

const UNITY = '<1>';

/** The tokens of the terms on one side of the line: `sign` is 1 for above and -1 for below. */
export function toTokens(terms: readonly NativeTerm[], sign: 1 | -1): string[] {
  const tokens = terms.flatMap(({ prefix, name, exponent }) => {
    const unit = prefix === '' ? [`<${name}>`] : [`<${prefix}>`, `<${name}>`];
    return Array.from({ length: Math.max(0, exponent * sign) }, () => unit).flat();
  });
  return tokens.length > 0 ? tokens : [UNITY];
}

export function fromTokens(
  { numerator, denominator }: Quantity,
  isPrefix: (name: string) => boolean,
): NativeTerm[] {
  const side = (tokens: readonly string[], exponent: number): NativeTerm[] => {
    const terms: NativeTerm[] = [];
    let prefix = '';
    for (const token of tokens) {
      const name = token.slice(1, -1);
      if (prefix === '' && isPrefix(name)) {
        prefix = name;
        continue;
      }
      if (token !== UNITY || prefix !== '') terms.push({ prefix, name, exponent });
      prefix = '';
    }
    // A prefix with no unit is passed on as a name, to be refused.
    return prefix === '' ? terms : [...terms, { prefix: '', name: prefix, exponent }];
  };
  return [...side(numerator, 1), ...side(denominator, -1)];
}
