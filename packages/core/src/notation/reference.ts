import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { hasReference, isLevel, lostReference, unitsOfTree } from '../meaning/level.js';
import { fromSides, type Sides } from '../syntax/build.js';
import type { Factor } from '../tree.js';
import { joinSides } from './sides.js';

/**
 * The product of the units that a reader found in `text`. Refuses where a unit's own number would
 * multiply a level: `dB` times a name for `10 mmHg` is not `10 dB mmHg`.
 */
export function joinUnits(parts: readonly Sides[], text: string, options?: Options): Sides {
  const vocabulary = vocabularyOf(options);
  const isLinear = (factor: Factor): boolean =>
    factor.type === 'unit' && !isLevel(factor, vocabulary);
  const isScaled = ({ above, below }: Sides): boolean =>
    above.some(({ type }) => type === 'number') && [...above, ...below].some(isLinear);
  const sides = joinSides(parts);
  if (parts.some(isScaled) && hasReference(unitsOfTree(fromSides(sides), vocabulary), vocabulary))
    throw lostReference(text, 'the standard syntax');
  return sides;
}
