// In `30 dB mW` the milliwatt is the reference of the level, not a factor: 30 dB mW is 0 dB W.
import type { Vocabulary } from '../definitions/vocabulary.js';
import { OpenUnitsError, quote, type Span } from '../errors.js';
import { multiply, ONE, raise, ratioOf, type Ratio } from '../ratio.js';
import { levelsOf } from '../syntax/build.js';
import type { Expression } from '../tree.js';
import { measureFlat, measureUnit, signature, type Measure } from './measure.js';
import { flatten, type Term } from './terms.js';

/** Units as they are written, with their measure. */
export interface Units extends Measure {
  readonly terms: readonly Term[];
  /** A number that belongs to the units and not to the count: 1/4 in `dB/(4 kHz)`. */
  readonly inner?: Ratio | undefined;
}

export function unitsOf(terms: readonly Term[], vocabulary: Vocabulary, inner?: Ratio): Units {
  const { size, base, kinds } = measureFlat({ terms }, vocabulary);
  return { size, base, kinds, terms, inner };
}

/** Whether a factor is logarithmic and nothing else, as `dB`, `mmag` and a local bel are. */
export function isLevel(factor: Expression, vocabulary: Vocabulary): boolean {
  const unit = factor.type === 'unit' && vocabulary.unit(factor.symbol);
  const base = unit ? measureUnit(unit, vocabulary).base : [];
  return base.length > 0 && base.every(({ key }) => vocabulary.unit(key)?.logarithmic);
}

/** The product of the numbers that share a denominator with a linear unit. */
export function innerNumberOf(tree: Expression, vocabulary: Vocabulary): Ratio {
  let inner = ONE;
  levelsOf(tree).forEach((factors, depth) => {
    const isLinear = (factor: Expression): boolean =>
      factor.type === 'unit' && !isLevel(factor, vocabulary);
    if (depth === 0 || !factors.some(isLinear)) return;
    for (const factor of factors)
      if (factor.type === 'number')
        inner = multiply(inner, raise(ratioOf(factor.digits), depth % 2 === 0 ? 1 : -1));
  });
  return inner;
}

export function unitsOfTree(tree: Expression, vocabulary: Vocabulary): Units {
  return unitsOf(flatten(tree).terms, vocabulary, innerNumberOf(tree, vocabulary));
}

/**
 * Whether the units beside a level are its reference. They are, except in a level per length or
 * time, such as `dB/km`.
 */
export function hasReference({ base, kinds }: Measure, vocabulary: Vocabulary): boolean {
  const linear = base.filter(({ key }) => !vocabulary.unit(key)?.logarithmic);
  if (linear.length === base.length) return false;
  return kinds.length > 0 || !/^[ms]\^-1$/.test(signature(linear));
}

/** The size of what stands beside the level, in base units. */
export function referenceOf({ terms, inner }: Units, vocabulary: Vocabulary): Ratio {
  const linear = terms.filter(({ factor }) => !isLevel(factor, vocabulary));
  return measureFlat({ value: inner, terms: linear }, vocabulary).size;
}

/** The error for a level whose reference `target`, such as a library, has no unit for. */
export function lostReference(text: string, target: string, span?: Span): OpenUnitsError {
  return new OpenUnitsError(
    'unsupported-unit',
    `${quote(text)} is logarithmic, and ${target} has no unit of the size of its reference`,
    { reason: 'logarithmic', span },
  );
}
