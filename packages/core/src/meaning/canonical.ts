import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { writeNumber } from '../digits.js';
import { OpenUnitsError, quote } from '../errors.js';
import { isClose, ONE, toNumber } from '../ratio.js';
import { resolve, type Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import { assemble } from './assemble.js';
import { isLevel, unitsOf, unitsOfTree, type Units } from './level.js';
import { measureFlat } from './measure.js';
import { obstacleBetween, tradeBetween } from './obstacle.js';
import { measureQuantity, roleOf } from './temperature.js';
import { flatten, mergeTerms, type Term } from './terms.js';

/** Units in the order of the definitions, then marks by their text. */
function sortBase(base: readonly Term[], { units }: Vocabulary): Term[] {
  const rank = ({ factor }: Term): number =>
    factor.type === 'unit'
      ? units.findIndex(({ symbol }) => symbol === factor.symbol)
      : units.length;
  return [...base].sort((a, b) => rank(a) - rank(b) || (a.key < b.key ? -1 : 1));
}

/** The canonical form of a level whose reference must stay as it is written. */
function withReference(tree: Expression, units: Units, vocabulary: Vocabulary): Expression {
  const { terms, inner = ONE } = units;
  if (inner !== ONE) return tree;
  const reference = terms.filter(({ factor }) => !isLevel(factor, vocabulary));
  const levels = terms.filter((term) => !reference.includes(term));
  const { size, base } = measureFlat({ value: flatten(tree).value, terms: levels }, vocabulary);
  const count = toNumber(size);
  return assemble(
    [...sortBase(base, vocabulary), ...sortBase(mergeTerms(reference), vocabulary)],
    count === 1 ? undefined : writeNumber(count),
  );
}

/**
 * One number times base units (kg m s A K mol cd rad bit), logarithmic units and marks, in a fixed
 * order. The number is computed exactly and rounded once, and is left out when it is 1. The reference
 * beside a level is never rescaled, so `30 dB mW` stays as it is.
 *
 * @example
 * ```ts
 * format(canonical('3 ft')); // '0.9144 m'
 * format(canonical('2 kN')); // '2000 kg m/s^2'
 * ```
 */
export function canonical(source: Source, options?: Options): Expression {
  const vocabulary = vocabularyOf(options);
  const tree = resolve(source, vocabulary);
  const units = unitsOfTree(tree, vocabulary);
  if (tradeBetween(units, unitsOf(units.base, vocabulary), vocabulary) === 'level')
    return withReference(tree, units, vocabulary);
  const { size, base } = measureQuantity(flatten(tree), vocabulary);
  const value = toNumber(size);
  const implied = value === 1 && base.some(({ exponent }) => exponent > 0);
  return assemble(sortBase(base, vocabulary), implied ? undefined : writeNumber(value));
}

/**
 * The number of the canonical form: `5e-6` for `5 mg`, `293.15` for `20 degC`.
 *
 * @example
 * ```ts
 * siValue('20 degC'); // 293.15
 * ```
 * @throws {@link OpenUnitsError} (`unsupported-unit`) for a logarithmic unit, which has no size.
 */
export function siValue(source: Source, options?: Options): number {
  const vocabulary = vocabularyOf(options);
  const { size, base } = measureQuantity(flatten(resolve(source, vocabulary)), vocabulary);
  const level = base.find(({ key }) => vocabulary.unit(key)?.logarithmic);
  if (!level) return toNumber(size);
  throw new OpenUnitsError(
    'unsupported-unit',
    `${quote(level.key)} is logarithmic and has no SI value`,
    { reason: 'logarithmic' },
  );
}

/**
 * Whether two expressions are the same quantity, to within the rounding of a double. What
 * does not convert is not equivalent: `Bq` and `Hz` are not, although each is equivalent to `1/s`.
 *
 * @example
 * ```ts
 * equivalent('1 kW h', '3.6 MJ'); // true
 * equivalent('1 Bq', '1 Hz'); // false
 * ```
 */
export function equivalent(a: Source, b: Source, options?: Options): boolean {
  const vocabulary = vocabularyOf(options);
  const [one, other] = [resolve(a, vocabulary), resolve(b, vocabulary)];
  const [from, to] = [unitsOfTree(one, vocabulary), unitsOfTree(other, vocabulary)];
  if (obstacleBetween(from, to, vocabulary)) return false;
  // `37 degC {oral}` has no one size, but it equals itself.
  const measure = roleOf(from.terms, vocabulary) === 'marked' ? measureFlat : measureQuantity;
  return isClose(measure(flatten(one), vocabulary).size, measure(flatten(other), vocabulary).size);
}
