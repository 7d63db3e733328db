import type { Ratio } from '@openunits/core';
import {
  assertTemperaturesAgree,
  belowAbsoluteZero,
  fromBaseUnits,
} from '@openunits/core/internal';
import { add, exactSize, rescale, sidesToTree, toSides } from '@openunits/core/toolkit';
import { bridgeOver, type Gap } from './bridges.js';
import type { Value } from './evaluate.js';
import { fromLevel, LEVEL_PRECISION, levelOf, toLevel } from './levels.js';
import type { Operand } from './operands.js';
import type { ConversionAssumption, ConvertOptions } from './options.js';

/** How to go from the units of a value to a target. */
export interface Plan {
  /** The number of target units in a size in base units. */
  readonly count: (size: Ratio) => Ratio;
  /** How many digits of that are right, if it is not exact. */
  readonly precision?: number | undefined;
  readonly assumptions: readonly ConversionAssumption[];
}

/** Refuses, saying why, unless `value`, which was written as `text`, converts to `target`. */
export function planConversion(
  value: Value,
  target: Operand,
  { text, isCalculation }: Pick<Gap, 'text' | 'isCalculation'>,
  options: ConvertOptions,
): Plan {
  const own = toSides(target.tree, options);
  const [fromScale, toScale] = [value.units, own].map((units) => levelOf(units, options));
  const from = fromScale ? toSides(fromScale.reference) : value.units;
  const to = toScale ? toSides(toScale.reference) : own;
  const { cross, assumption } = bridgeOver(
    { from, to, text, isCalculation, options },
    toScale ? sidesToTree(to) : target.tree,
  );
  assertTemperaturesAgree(value.temperature, target.temperature);
  const toTarget = fromBaseUnits(target.tree, options);
  const isAbsolute = [value, target].some(({ temperature }) => temperature === 'point');
  const shift = fromScale && toScale && toLevel(exactSize(fromScale.reference), toScale);
  const count = (size: Ratio): Ratio => {
    if (shift) return add(size, shift);
    if (isAbsolute && size.numerator < 0n) throw belowAbsoluteZero();
    const crossed = cross(fromScale ? fromLevel(size, fromScale) : size);
    return toScale ? toLevel(crossed, toScale) : rescale(crossed, toTarget);
  };
  return {
    count,
    precision: (fromScale ?? toScale) && !shift ? LEVEL_PRECISION : undefined,
    assumptions: assumption ? [assumption] : [],
  };
}
