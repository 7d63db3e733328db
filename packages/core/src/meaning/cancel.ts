import type { Vocabulary } from '../definitions/vocabulary.js';
import { divide, multiply, ONE, raise } from '../ratio.js';
import { unitsOf } from './level.js';
import { measureFlat, sameBase } from './measure.js';
import { tradeBetween } from './obstacle.js';
import { mergeTerms, type Flat } from './terms.js';

function cancel({ value, terms }: Flat, vocabulary: Vocabulary): Flat {
  const units = terms.filter(({ factor }) => factor.type === 'unit');
  const whole = measureFlat({ value, terms: units }, vocabulary);
  if (units.length > 1 && whole.base.length === 0 && whole.kinds.length === 0) {
    return { value: whole.size, terms: terms.filter((term) => !units.includes(term)) };
  }
  let scale = value;
  const measured = terms.map((term) => ({
    term,
    ...unitsOf([{ ...term, exponent: 1 }], vocabulary),
  }));
  const converted = measured.map((later, index) => {
    const { exponent } = later.term;
    const earlier = measured
      .slice(0, index)
      .find(
        (each) =>
          each.term.exponent * exponent < 0 &&
          sameBase(each.base, later.base) &&
          !tradeBetween(each, later, vocabulary),
      );
    if (!earlier) return later.term;
    scale = multiply(scale ?? ONE, raise(divide(later.size, earlier.size), exponent));
    return { ...earlier.term, exponent };
  });
  return { value: scale, terms: mergeTerms(converted) };
}

/**
 * Cancels units of one dimension between numerator and denominator: `km min/h` becomes `km/60`.
 * What conversion would refuse stays, such as `kW/kVA` and `dB mW/W`.
 */
export function cancelLikeUnits(flat: Flat, vocabulary: Vocabulary): Flat {
  const cancelled = cancel(flat, vocabulary);
  const [from, to] = [unitsOf(flat.terms, vocabulary), unitsOf(cancelled.terms, vocabulary)];
  return tradeBetween(from, to, vocabulary) ? flat : cancelled;
}
