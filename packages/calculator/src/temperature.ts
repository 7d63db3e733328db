import {
  definitionsOf,
  OpenUnitsError,
  type Expression,
  type Factor,
  type Options,
  type UnitDefinition,
} from '@openunits/core';
import {
  differenceUnitOf,
  sidesToTree,
  temperatureRole,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import type { Operator } from './operators.js';

/**
 * Whether a quantity is a temperature (`point`) or a `difference`. A written `300 K` may serve as
 * `either`. Kelvins that result from a calculation, as in `400 K - 300 K`, are `unknown`.
 */
export type Temperature = 'point' | 'difference' | 'either' | 'unknown';

const DETAILS = { reason: 'point-or-interval' } as const;

function definitionOf(factor: Factor, options: Options): UnitDefinition | undefined {
  return factor.type === 'unit' ? definitionsOf(options).unit(factor.symbol) : undefined;
}

/** What an operand is. Degrees among other units, as in `degC/min`, count as differences. */
export function temperatureOf(tree: Expression, written: string, options: Options): Temperature {
  if (temperatureRole(tree, options) === 'point') return 'point';
  // `ΔK` and `Δ°R` have no unit of their own, so only the text says what they are.
  if (/[Δ∆]|delta/i.test(written)) return 'difference';
  const { above, below } = toSides(tree, options);
  const units = [...above, ...below].flatMap((factor) => definitionOf(factor, options) ?? []);
  return units.some(({ offset, difference }) => offset !== 0 || difference)
    ? 'difference'
    : 'either';
}

/** The same units, with `delta_degC` for a `degC` that would otherwise be read as a point. */
export function asDifference(units: Sides, options: Options): Sides {
  const role = temperatureRole(sidesToTree(units, options), options);
  if (role !== 'point' && role !== 'marked') return units;
  const replaced = (factor: Factor): Factor => {
    const scale = definitionOf(factor, options);
    if (factor.type !== 'unit' || !scale?.offset) return factor;
    const symbol = differenceUnitOf(scale, definitionsOf(options))?.symbol ?? 'K';
    return { ...factor, prefixes: [], symbol };
  };
  return { above: units.above.map(replaced), below: units.below.map(replaced) };
}

export function notOnTemperatures(action: string): OpenUnitsError {
  return new OpenUnitsError(
    'unsupported-unit',
    `A temperature on a scale cannot be ${action}: write a difference in K, delta_degC or delta_degF`,
    DETAILS,
  );
}

/** One side of an operator. */
interface Side {
  readonly temperature: Temperature;
  readonly isNumber: boolean;
}

/** What an operator gives: a point minus a point is a difference, and two points have no sum. */
export function temperatureAfter(operator: Operator, first: Side, second: Side): Temperature {
  const [left, right] = [first.temperature, second.temperature];
  if (left !== 'point' && right !== 'point') {
    if (left === 'difference' || right === 'difference') return 'difference';
    if (operator === '+') return left === 'either' || right === 'either' ? 'either' : 'unknown';
    // Kelvins from a product may be a rise, Q/(m c), or a temperature, p V/(n R). Scaling by a
    // plain number keeps the role.
    if (operator !== '-' && second.isNumber) return left;
    return operator === '*' && first.isNumber ? right : 'unknown';
  }
  if (operator === '*' || operator === '/') throw notOnTemperatures('multiplied or divided');
  if (operator === '+' && left === right) throw notOnTemperatures('added to another');
  if (operator === '-' && left === 'difference') throw notOnTemperatures('taken from a difference');
  return operator === '-' && right === 'point' ? 'difference' : 'point';
}

/** Core judges units alone, and so cannot tell that the kelvins of `300 K - 20 degC` are a difference. */
export function assertTemperaturesAgree(result: Temperature, goal: Temperature): void {
  if (result === 'unknown' && goal === 'point')
    throw new OpenUnitsError(
      'ambiguous',
      'The result may be a temperature or a difference: convert it to K first',
      DETAILS,
    );
  if (result === 'difference' && goal === 'point')
    throw new OpenUnitsError(
      'unsupported-unit',
      'A difference of temperatures is no point on a scale: convert it to K, delta_degC or delta_degF',
      DETAILS,
    );
  if (result === 'point' && goal === 'difference')
    throw new OpenUnitsError(
      'unsupported-unit',
      'A temperature is no difference: convert it to a scale',
      DETAILS,
    );
}
