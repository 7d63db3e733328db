import { OpenUnitsError, type Span } from '@openunits/core';
import { RESTATEMENT_TOLERANCE } from '@openunits/core/internal';
import {
  exactSize,
  isTemperaturePoint,
  sidesToTree,
  toNumber,
  type Sides,
} from '@openunits/core/toolkit';
import type { Dictionary } from '../words/dictionary.js';

/**
 * Refuses two readings that no writer means: a label on a temperature, which would make it an
 * interval, and the quotient of two equal quantities.
 */
export function assertSensible({ above, below }: Sides, span: Span, words: Dictionary): void {
  const { options } = words;
  const unmarked = above.filter(({ type }) => type !== 'user');
  if (
    unmarked.length < above.length &&
    below.length === 0 &&
    isTemperaturePoint(sidesToTree({ above: unmarked, below }, options), options)
  )
    throw new OpenUnitsError(
      'unsupported-mark',
      'A temperature cannot have a qualifier. Leave it out, or write delta_degC or delta_degF for a difference',
      { span, reason: 'point-or-interval' },
    );
  // `200g/7oz` and `180°C/350°F` give one quantity in two units.
  const isQuantity = (side: Sides['above']): boolean =>
    side.length === 2 && side.map(({ type }) => type).join() === 'number,unit';
  if (!isQuantity(below) || words.dimension({ above, below }) !== '1') return;
  words.dependsOnNumber = true;
  if (!isQuantity(above)) return;
  const ratio = toNumber(exactSize(sidesToTree({ above, below }, options), options));
  if (words.dimension({ above, below: [] }) === 'Θ' || Math.abs(ratio - 1) < RESTATEMENT_TOLERANCE)
    throw new OpenUnitsError(
      'ambiguous',
      'The slash may divide, or give one quantity in two units',
      { span },
    );
}
