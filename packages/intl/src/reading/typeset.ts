import { toUnicode } from '@openunits/catalog/typeset';
import {
  definitionsOf,
  format,
  safeParse,
  type Expression,
  type Factor,
  type Options,
} from '@openunits/core';
import { convertible, perDefinitions } from '@openunits/core/toolkit';
import { lowered, SUPERSCRIPTS } from './numbers.js';

/** A mark, a power, a word, or a sign of multiplication. */
const TOKEN = new RegExp(
  `\\{[^{}]*\\}|⁻?[${SUPERSCRIPTS}]+|[·⋅×*]|[\\p{L}°′″][\\p{L}\\d₀-₉°☉_]*`,
  'gu',
);

const FORMULA = /^(?:[A-Z][a-z]?\d{0,3})+e?$/;

/** The factors of a tree, above and below the line. */
export function factorsOf(tree: Expression): Factor[] {
  if (tree.type === 'quotient') return [tree.numerator, tree.denominator].flatMap(factorsOf);
  return tree.type === 'product' ? [...tree.factors] : [tree];
}

/**
 * The standard symbol for each typeset sign, such as `Å`, and for the name of each unit that takes
 * prefixes, such as `joule`. Signs of plain letters are left out: few who type `gr` mean the grain.
 */
const symbolsOf = /* @__PURE__ */ perDefinitions((definitions) => {
  const symbols = new Map<string, string>();
  for (const { symbol, name, prefixes } of definitions.units) {
    const sign = toUnicode(symbol, { definitions });
    if (!/^[a-z]+$/i.test(sign)) symbols.set(sign, symbol);
    if (prefixes !== 'none') symbols.set(name, symbol);
  }
  return symbols;
});

function standardWord(word: string, options: Options): string {
  if (safeParse(word, options).success) return word;
  const { currencies, prefixes } = definitionsOf(options);
  if (currencies.has(word)) return `{currency: ${word}}`;
  const symbols = symbolsOf(options);
  for (const { symbol, name } of [{ symbol: '', name: '' }, ...prefixes]) {
    const lower = word.toLowerCase();
    const sign = word.replace(/^[µμ]/, 'u');
    const named = lower.startsWith(name) ? symbols.get(lower.slice(name.length)) : undefined;
    const signed = sign.startsWith(symbol) ? symbols.get(sign.slice(symbol.length)) : undefined;
    if (named ?? signed) return symbol + (named ?? signed ?? '');
  }
  const formula = word.normalize('NFKC');
  return formula !== word && FORMULA.test(formula) ? `{chem: ${formula}}` : word;
}

/** The typeset signs of the factors of `like`, which is how `gr` is known to be the grain, and `N` nitrogen. */
function signsIn(like: Expression | undefined, options: Options): Map<string, string> {
  const factors = like ? factorsOf(like).filter(({ type }) => type !== 'number') : [];
  return new Map(
    factors
      .map((factor) => (factor.type === 'unit' ? { ...factor, exponent: 1 } : factor))
      .map((factor) => [toUnicode(factor, options), format(factor, options)]),
  );
}

/**
 * The standard texts that typeset or typed symbols may stand for: `kW/(K m^2)` for `kW/(K·m²)`.
 * A word that is not known is left for the parser to refuse.
 */
export function standardTexts(
  symbols: string,
  like: Expression | undefined,
  options: Options,
): string[] {
  const rewrite = (signs: ReadonlyMap<string, string>): string =>
    symbols.replace(TOKEN, (token) => {
      if (token.startsWith('{')) return token;
      if (/^[·⋅×*]/.test(token)) return ' ';
      if (`⁻${SUPERSCRIPTS}`.includes(token.charAt(0))) return `^${lowered(token)}`;
      return signs.get(token) ?? standardWord(token, options);
    });
  const texts = [rewrite(new Map()), rewrite(signsIn(like, options))];
  // After a mass, a formula may name the substance: `kg N/ha` has nitrogen or newtons.
  const [, amount = '', word = ''] = /^ ?(\p{L}+) ([A-Z][\w]*)(?![^/ ])/u.exec(symbols) ?? [];
  const isAmount = (unit: string): boolean =>
    safeParse(amount, options).success && convertible(amount, unit, options);
  if (
    FORMULA.test(word) &&
    !definitionsOf(options).currencies.has(word) &&
    ['kg', 'mol'].some(isAmount)
  )
    texts.push(rewrite(new Map([[word, `{chem: ${word}}`]])));
  return [...new Set(texts)];
}
