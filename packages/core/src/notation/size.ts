import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { measureFlat } from '../meaning/measure.js';
import type { Ratio } from '../meaning/ratio.js';
import { flatten, scaleOf } from '../meaning/terms.js';
import { resolve, type Source } from '../syntax/resolve.js';

/** The exact size of an expression in base units, with any temperature taken as an interval. */
export function exactSize(source: Source, options?: Options): Ratio {
  const vocabulary = vocabularyOf(options);
  return measureFlat(flatten(resolve(source, vocabulary)), vocabulary).size;
}

/** Whether an expression is a point on a temperature scale, such as `20 degC`. */
export function isTemperaturePoint(source: Source, options?: Options): boolean {
  const vocabulary = vocabularyOf(options);
  return scaleOf(flatten(resolve(source, vocabulary)), vocabulary) !== undefined;
}
