import { vocabularyOf } from '../definitions/defaults.js';
import type { Definitions, UnitDefinition, Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote } from '../errors.js';
import { isClose, ONE } from '../ratio.js';
import { productOf } from '../syntax/build.js';
import { writePlainly } from '../syntax/write-plainly.js';
import type { Factor } from '../tree.js';
import { rescale, rescalingToBase } from '../rescaling.js';
import { measureFlat, measureUnit, sameBase, type Measure } from './measure.js';
import type { Flat, Term } from './terms.js';

/**
 * What a degree stands for when no other unit is beside it.
 *
 * - `point`: a temperature on a scale, as in `20 degC`.
 * - `difference`: the gap between two temperatures, as in `10 delta_degC`.
 * - `marked`: either. `37 degC {oral}` is a temperature and `5 degC {rise}` a difference, but marks are opaque.
 */
export type TemperatureRole = 'point' | 'difference' | 'marked';

/** The one unit of `terms`, if only marks multiply it. In `degC/{step}` the degree is part of a rate. */
function loneUnitOf(terms: readonly Term[], vocabulary: Vocabulary): UnitDefinition | undefined {
  const [term, another] = terms.filter(
    ({ factor, exponent }) => factor.type === 'unit' || exponent < 0,
  );
  return term?.exponent === 1 && !another ? vocabulary.unit(term.key) : undefined;
}

/** The role of the degree in `terms`. Undefined for `K`, for `degC/h`, and for all that is no temperature. */
export function roleOf(
  terms: readonly Term[],
  vocabulary: Vocabulary,
): TemperatureRole | undefined {
  const unit = loneUnitOf(terms, vocabulary);
  if (unit?.difference) return 'difference';
  if (!unit?.offset) return undefined;
  return terms.length === 1 ? 'point' : 'marked';
}

/**
 * The unit for differences on a temperature scale: `delta_degF` for `degF`. A local scale may have none.
 *
 * @internal
 */
export function differenceUnitOf(
  scale: UnitDefinition,
  definitions: Definitions,
): UnitDefinition | undefined {
  const vocabulary = vocabularyOf({ definitions });
  const degree = measureUnit(scale, vocabulary);
  return vocabulary.units.find((unit) => {
    const measure = unit.difference && measureUnit(unit, vocabulary);
    return measure && sameBase(measure.base, degree.base) && isClose(measure.size, degree.size);
  });
}

/** The error for a degree with a mark, such as `37 degC {oral}`, which may be a difference. */
export function markedDegree(terms: readonly Term[], vocabulary: Vocabulary): OpenUnitsError {
  const scale = loneUnitOf(terms, vocabulary);
  const difference = (scale && differenceUnitOf(scale, vocabulary)?.symbol) ?? 'K';
  const plainly = (factors: readonly Factor[]): string =>
    writePlainly(productOf(factors), { definitions: vocabulary });
  const written = quote(plainly(terms.map(({ factor }) => factor)));
  const instead = plainly([{ type: 'unit', prefixes: [], symbol: difference, exponent: 1 }]);
  return new OpenUnitsError(
    'unsupported-unit',
    `${written} may be a temperature or a difference: leave out the mark for a temperature, or use ${instead} for a difference`,
    { reason: 'point-or-interval' },
  );
}

/** Measures an expression, taking a lone `degC` or `degF` as a point on its scale. */
export function measureQuantity(flat: Flat, vocabulary: Vocabulary): Measure {
  const { value = ONE, terms } = flat;
  if (roleOf(terms, vocabulary) === 'marked') throw markedDegree(terms, vocabulary);
  const unit = measureFlat({ terms }, vocabulary);
  const offset = loneUnitOf(terms, vocabulary)?.offset ?? 0;
  return { ...unit, size: rescale(value, rescalingToBase({ size: unit.size, offset })) };
}
