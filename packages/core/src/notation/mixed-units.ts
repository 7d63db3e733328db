import { convertible } from '../conversion/convertible.js';
import type { Options } from '../definitions/defaults.js';
import { divide, multiply, toNumber, type Ratio } from '../ratio.js';
import { exactSize, isTemperaturePoint } from './size.js';

/** Two values within 20% may be one quantity, rounded in two units: `1 lb 450 g`. */
export const RESTATEMENT_TOLERANCE = 0.2;

/** One part of mixed units, such as the `3 in` of `5 ft 3 in`. */
export interface MixedPart {
  readonly count: Ratio;
  /** Standard text. */
  readonly unit: string;
}

/**
 * What `part` is to the part before it. Undefined unless it has a smaller unit of the same kind.
 * - `remainder`: less than one of the larger unit, as in `5 ft 3 in`. It adds.
 * - `excess`: more than that, as in `5 ft 13 in` and `1 h 90 min`. It adds too.
 * - `doubtful`: perhaps the same quantity again (`1 ft 12 in`, `1 lb 450 g`), or another (`5 mi 3 km`).
 */
export function roleInMixedUnits(
  before: MixedPart,
  part: MixedPart,
  options?: Options,
): 'remainder' | 'excess' | 'doubtful' | undefined {
  if (!convertible(before.unit, part.unit, options)) return undefined;
  if ([before, part].some(({ unit }) => isTemperaturePoint(unit, options))) return undefined;
  const step = divide(exactSize(before.unit, options), exactSize(part.unit, options));
  if (toNumber(step) <= 1) return undefined;
  // Months and days go together, although a month is no whole number of days.
  const isOneSystem = Number.isInteger(toNumber(step)) || convertible(part.unit, 's', options);
  const count = toNumber(part.count);
  const mayRestate =
    Math.abs(count / toNumber(multiply(before.count, step)) - 1) < RESTATEMENT_TOLERANCE;
  if (count >= toNumber(step)) return isOneSystem && !mayRestate ? 'excess' : 'doubtful';
  // A remainder after a whole number is usual, as in `1 lb 15 oz`. But `1/2 lb 8 oz` says one thing twice.
  const isUsual = isOneSystem && Number.isInteger(toNumber(before.count));
  return mayRestate && !isUsual ? 'doubtful' : 'remainder';
}
