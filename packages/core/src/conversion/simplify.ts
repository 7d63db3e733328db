import { vocabularyOf } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { writeNumber } from '../digits.js';
import { assemble } from '../meaning/assemble.js';
import { measureFlat } from '../meaning/measure.js';
import { differenceUnitOf, roleOf } from '../meaning/temperature.js';
import { flatten, unitTerm, type Term } from '../meaning/terms.js';
import { divide, multiply, toNumber } from '../ratio.js';
import { sidesOf } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression, Factor } from '../tree.js';
import { afterCancelling, afterJoining, mergeEachSide } from './cancel-factors.js';
import { convertible } from './convertible.js';
import { afterNaming } from './name-product.js';
import { readQuantity, type ConversionOptions } from './quantity.js';

/** Each proposes shorter ways to write a product, the best first. */
const STEPS = [afterCancelling, afterNaming, afterJoining];

/** Resistivity and thermal conductivity as the trades write them, though their lengths would cancel. */
const IDIOMS = ['ohm^1 mm^2 m^-1', 'Btu^1 in^1 h^-1 ft^-2 degF^-1'];

/** With `delta_degC` for a `degC` that is left alone, and would read as a point on its scale. */
function asDifference(terms: readonly Term[], vocabulary: Vocabulary): readonly Term[] {
  if (!roleOf(terms, vocabulary)) return terms;
  return terms.map((term) => {
    const scale = vocabulary.unit(term.key);
    const difference = scale?.offset ? differenceUnitOf(scale, vocabulary) : undefined;
    return difference ? unitTerm(difference.symbol) : term;
  });
}

/** Whether `to` may stand for `from`. */
function mayReplace(from: readonly Term[], to: readonly Term[], definitions: Vocabulary): boolean {
  const degreesIn = (terms: readonly Term[]): number =>
    terms.reduce((sum, { key, exponent }) => {
      const unit = definitions.unit(key);
      return unit?.offset || unit?.difference ? sum + exponent : sum;
    }, 0);
  const [a, b] = [assemble(from), assemble(to)];
  // A difference converts to `K`, which would then pass for a temperature.
  const forgetsDifference =
    degreesIn(from) > 0 && degreesIn(to) <= 0 && convertible(b, 'K', { definitions });
  return (
    !forgetsDifference && convertible(a, b, { definitions }) && convertible(b, a, { definitions })
  );
}

/** Takes the first proposal that may stand for the product, until there is none. */
function shortest(terms: readonly Term[], vocabulary: Vocabulary): readonly Term[] {
  if (IDIOMS.includes(terms.map(({ key, exponent }) => `${key}^${exponent}`).join(' ')))
    return terms;
  for (const step of STEPS)
    for (const proposal of step(terms, vocabulary)) {
      const next = asDifference(proposal, vocabulary);
      if (mayReplace(terms, next, vocabulary)) return shortest(next, vocabulary);
    }
  return terms;
}

/** Whether a tree has at most a count and a number in its unit, as `8 L/(100 km)` has. */
function hasTidyNumbers(tree: Expression): boolean {
  const { above, below } = sidesOf(tree);
  const numbersIn = (side: readonly Factor[]): number =>
    side.filter(({ type }) => type === 'number').length;
  return numbersIn(above) <= 1 && numbersIn(below) <= (below.length > 1 ? 1 : 0);
}

/**
 * The same quantity in a unit that can be read. Factors that cancel go into the number, which is
 * exact and rounded once, and a product gets its name. What people write stays (`km/h`, `kW h`,
 * `mg/kg`), and so does what may be of several kinds (`N m`, `V A`, `J/kg`, `1/s`).
 *
 * @example
 * ```ts
 * format(simplify('7063200 kg m^2/(s^2 h)')); // '1962 W'
 * format(simplify('5000 {currency: USD} %')); // '50 {currency: USD}'
 * ```
 */
export function simplify(quantity: Source, options?: ConversionOptions): Expression {
  const vocabulary = vocabularyOf(options);
  const { tree, terms, value, size } = readQuantity(quantity, options);
  // What stands beside a level is its reference, as in `30 dB mW`.
  const isLevel = (term: Term): boolean =>
    measureFlat({ terms: [term] }, vocabulary).base.some(
      ({ key }) => vocabulary.unit(key)?.logarithmic,
    );
  if (terms.some(isLevel)) return tree;
  const merged = mergeEachSide(terms);
  const found = shortest(merged, vocabulary);
  const isSame = found === merged && merged.length === terms.length;
  // Converting is not transitive, so the end is judged against the start too.
  if (isSame ? hasTidyNumbers(tree) : !mayReplace(terms, found, vocabulary)) return tree;
  const count = toNumber(
    multiply(value, divide(size, measureFlat({ terms: found }, vocabulary).size)),
  );
  const isBareUnit = count === 1 && flatten(tree).value === undefined;
  return assemble(found, isBareUnit ? undefined : writeNumber(count));
}
