import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { sidesOf } from './build.js';
import type { Expression, Factor, UnitNode } from '../tree.js';
import { fullName } from '../words/plural.js';

/** Symbols that only this syntax has, such as `gal_UK` and `floz`. People know these units by name. */
const COINED_SYMBOL = /_|^(?:fl|pptr|sol)/;

function superscript(exponent: number): string {
  if (exponent === 1) return '';
  if (!Number.isInteger(exponent)) return `^${exponent}`;
  return String(exponent).replace(/./g, (sign) =>
    sign === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(sign)),
  );
}

function spellUnit(
  { prefixes, symbol, exponent }: UnitNode,
  isPlural: boolean,
  inWords: boolean,
  vocabulary: Vocabulary,
): string {
  const unit = vocabulary.unit(symbol);
  const [sign] =
    [...vocabulary.unitsBySpelling].find(([word, each]) => each === unit && /[°‰]/.test(word)) ??
    [];
  if (!inWords && (sign ?? !COINED_SYMBOL.test(symbol)))
    return prefixes.join('') + (sign ?? symbol) + superscript(exponent);
  const noun = fullName({ prefixes, symbol }, vocabulary, isPlural);
  if (exponent === 2 || exponent === 3) return `${exponent === 2 ? 'square' : 'cubic'} ${noun}`;
  return noun + superscript(exponent);
}

/**
 * Writes a valid tree for a message to someone who does not know the standard syntax. With
 * `inWords`, every unit has its English name.
 *
 * @example
 * ```ts
 * writePlainly(parse('70 degF')); // '70 °F'
 * writePlainly(parse('5 gal_UK/m^2'), { inWords: true }); // '5 imperial gallons per square meter'
 * ```
 */
export function writePlainly(
  tree: Expression,
  options?: Options & { readonly inWords?: boolean | undefined },
): string {
  const inWords = options?.inWords ?? false;
  const { above, below } = sidesOf(tree);
  const isOne = above[0]?.type === 'number' && above[0].digits === '1';
  const counted = isOne ? undefined : above.findLast(({ type }) => type === 'unit');
  const spell = (factor: Factor): string => {
    if (factor.type === 'number') return factor.digits;
    if (factor.type === 'unit')
      return spellUnit(factor, factor === counted, inWords, vocabularyOf(options));
    return factor.type === 'user' ? `(${factor.text})` : factor.text;
  };
  const [top = '', bottom] = [above, below].map((side) => side.map(spell).join(' '));
  if (!bottom) return top;
  // In `1 in/8` the divisor belongs to the number.
  if (below.length === 1 && below[0]?.type === 'number') {
    const [, count = '1', unit = ''] = /^(-?\d\S*)? ?(.*)$/s.exec(top) ?? [];
    return `${count}/${bottom} ${unit}`.trimEnd();
  }
  if (inWords) return `${top} per ${bottom}`;
  return below.length > 1 ? `${top}/(${bottom})` : `${top}/${bottom}`;
}
