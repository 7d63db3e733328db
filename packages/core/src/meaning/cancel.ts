import type { Vocabulary } from '../definitions/vocabulary.js';
import { divide, multiply, ONE, raise } from '../ratio.js';
import { measureFlat, sameBase, tradesKinds } from './measure.js';
import { mergeTerms, type Flat } from './terms.js';

/** Cancels units of one dimension between numerator and denominator: `km min/h` becomes `km/60`. */
export function cancelLikeUnits({ value, terms }: Flat, vocabulary: Vocabulary): Flat {
  const units = terms.filter(({ factor }) => factor.type === 'unit');
  const whole = measureFlat({ value, terms: units }, vocabulary);
  if (units.length > 1 && whole.base.length === 0 && whole.kinds.length === 0) {
    return { value: whole.size, terms: terms.filter((term) => !units.includes(term)) };
  }
  let scale = value;
  const measured = terms.map((term) => ({
    term,
    ...measureFlat({ terms: [{ ...term, exponent: 1 }] }, vocabulary),
  }));
  const converted = measured.map((later, index) => {
    const { exponent } = later.term;
    const earlier = measured
      .slice(0, index)
      .find(
        (each) =>
          each.term.exponent * exponent < 0 &&
          sameBase(each.base, later.base) &&
          !tradesKinds(each, later),
      );
    if (!earlier) return later.term;
    scale = multiply(scale ?? ONE, raise(divide(later.size, earlier.size), exponent));
    return { ...earlier.term, exponent };
  });
  return { value: scale, terms: mergeTerms(converted) };
}
