import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { writeNumber } from '../digits.js';
import { OpenUnitsError, quote } from '../errors.js';
import { isClose, toNumber } from '../ratio.js';
import { resolve, type Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import { assemble } from './assemble.js';
import { measureFlat, sameBase, tradesKinds, type Measure } from './measure.js';
import { measureQuantity, roleOf } from './temperature.js';
import { flatten, type Term } from './terms.js';

function measure(source: Source, vocabulary: Vocabulary): Measure {
  return measureQuantity(flatten(resolve(source, vocabulary)), vocabulary);
}

/** Units in the order of the definitions, then marks by their text. */
function sortBase(base: readonly Term[], { units }: Vocabulary): Term[] {
  const rank = ({ key, factor }: Term): number =>
    factor.type === 'unit' ? units.findIndex(({ symbol }) => symbol === key) : units.length;
  return [...base].sort((a, b) => rank(a) - rank(b) || (a.key < b.key ? -1 : 1));
}

/**
 * One number times base units (kg m s A K mol cd rad bit), logarithmic units and marks, in a fixed
 * order. The number is computed exactly and rounded once, and is left out when it is 1.
 *
 * @example
 * ```ts
 * format(canonical('3 ft')); // '0.9144 m'
 * format(canonical('2 kN')); // '2000 kg m/s^2'
 * ```
 */
export function canonical(source: Source, options?: Options): Expression {
  const vocabulary = vocabularyOf(options);
  const { size, base } = measure(source, vocabulary);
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
  const { size, base } = measure(source, vocabulary);
  const level = base.find(({ key }) => vocabulary.unit(key)?.logarithmic);
  if (!level) return toNumber(size);
  throw new OpenUnitsError(
    'unsupported-unit',
    `${quote(level.key)} is logarithmic and has no SI value`,
    { reason: 'logarithmic' },
  );
}

/**
 * Whether two expressions are the same quantity, to within the rounding of a double. Units of
 * different kinds, such as `Bq` and `Hz`, are not, although each is equivalent to `1/s`.
 *
 * @example
 * ```ts
 * equivalent('1 kW h', '3.6 MJ'); // true
 * equivalent('1 Bq', '1 Hz'); // false
 * ```
 */
export function equivalent(a: Source, b: Source, options?: Options): boolean {
  const vocabulary = vocabularyOf(options);
  const [one, other] = [flatten(resolve(a, vocabulary)), flatten(resolve(b, vocabulary))];
  const roles = [one, other].map(({ terms }) => roleOf(terms, vocabulary));
  if (roles.includes('point') && roles.includes('difference')) return false;
  // `37 degC {oral}` has no one size, but it equals itself.
  const isMarked = roles.includes('marked');
  if (isMarked && !sameBase(one.terms, other.terms)) return false;
  const measureOf = isMarked ? measureFlat : measureQuantity;
  const [first, second] = [measureOf(one, vocabulary), measureOf(other, vocabulary)];
  return (
    sameBase(first.base, second.base) &&
    !tradesKinds(first, second) &&
    isClose(first.size, second.size)
  );
}
