import { toUnicode } from '@openunits/catalog/typeset';
import { definitionsOf, format, safeParse, type Expression, type Options } from '@openunits/core';
import { factorsOf } from '@openunits/core/internal';
import { convertible, perDefinitions } from '@openunits/core/toolkit';
import { asPattern, lowered, SUPERSCRIPTS } from './numbers.js';

/** A mark, a power, a word, or a sign of multiplication. */
const TOKEN = new RegExp(
  `\\{[^{}]*\\}|⁻?[${SUPERSCRIPTS}]+|[·⋅×*]|[\\p{L}°′″][\\p{L}\\d₀-₉°☉_]*`,
  'gu',
);

const FORMULA = /^(?:[A-Z][a-z]?\d{0,3})+e?$/;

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
  const definitions = definitionsOf(options);
  if (definitions.unit(word)) return word;
  const symbols = symbolsOf(options);
  const [lower, sign] = [word.toLowerCase(), word.replace(/^[µμ]/, 'u')];
  const after = (prefix: string, text: string): string | undefined =>
    text.startsWith(prefix) ? symbols.get(text.slice(prefix.length)) : undefined;
  const [prefixed] = [{ symbol: '', name: '' }, ...definitions.prefixes].flatMap(
    ({ symbol, name }) => {
      const unit = after(name, lower) ?? after(symbol, sign);
      return unit === undefined ? [] : [symbol + unit];
    },
  );
  const formula = word.normalize('NFKC');
  const chemical = formula !== word && FORMULA.test(formula) ? `{chem: ${formula}}` : undefined;
  const other = definitions.currencies.has(word) ? `{currency: ${word}}` : (prefixed ?? chemical);
  // A word that is already valid standard text is left unchanged.
  return other === undefined || safeParse(word, options).success ? word : other;
}

/** Standard text for typeset symbols: `kW/(K m^2)` for `kW/(K·m²)`. An unknown word is left for the parser to refuse. */
export function toStandard(symbols: string, options: Options): string {
  return symbols.replace(TOKEN, (token) => {
    if (token.startsWith('{')) return token;
    if (/^[·⋅×*]/.test(token)) return ' ';
    if (`⁻${SUPERSCRIPTS}`.includes(token.charAt(0))) return `^${lowered(token)}`;
    return standardWord(token, options);
  });
}

/**
 * Reads printed symbols as `like` uses them: `gr` is the grain if `like` has grains, and `N` is
 * nitrogen if it has `{chem: N}`.
 */
function withFactorsOf(like: Expression, symbols: string, options: Options): string {
  const spellings = new Map(
    factorsOf(like)
      .filter(({ type }) => type !== 'number')
      .map((factor) => (factor.type === 'unit' ? { ...factor, exponent: 1 } : factor))
      .map((factor) => [toUnicode(factor, options), format(factor, options)]),
  );
  const signs = [...spellings.keys()].map(asPattern).join('|');
  const pattern = new RegExp(`\\{[^{}]*\\}|(?<![^\\s(/·])(?:${signs})(?![\\p{L}\\d₀-₉_])`, 'gu');
  return symbols.replace(pattern, (sign) => spellings.get(sign) ?? sign);
}

/** After an amount, a formula may name the substance: `kg N/ha` has nitrogen or newtons. */
function withSubstance(symbols: string, options: Options): string {
  return symbols.replace(
    /^(\p{L}+) ([A-Z]\w*)(?![^/ ])/u,
    (whole, amount: string, word: string) => {
      const isAmount = (unit: string): boolean =>
        safeParse(amount, options).success && convertible(amount, unit, options);
      const isFormula = FORMULA.test(word) && !definitionsOf(options).currencies.has(word);
      return isFormula && ['kg', 'mol'].some(isAmount) ? `${amount} {chem: ${word}}` : whole;
    },
  );
}

/**
 * The possible meanings of typeset symbols: as written, as `like` uses them, and with a formula as
 * a substance.
 */
export function variantsOf(
  symbols: string,
  like: Expression | undefined,
  options: Options,
): string[] {
  const asLike = like ? withFactorsOf(like, symbols, options) : symbols;
  return [...new Set([symbols, asLike, withSubstance(symbols, options)])];
}
