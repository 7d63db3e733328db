import { OpenUnitsError } from '@openunits/core';
import {
  assertTemperaturesAgree,
  temperatureAfter,
  type Temperature,
} from '@openunits/core/internal';
import type { RawQuantity } from './library.js';

/** Results that are differences though their unit does not say so, as `tempK` minus `tempK` is. */
const differences = new WeakSet<RawQuantity>();

/** The library's `tempC` is a point and its `degC` a difference. Our `K` is its `degK`: either. */
export function temperatureOf(quantity: RawQuantity): Temperature {
  if (quantity.kind() !== 'temperature') return 'either';
  if (quantity.isTemperature()) return 'point';
  return differences.has(quantity) || /deg[CF]/.test(quantity.units()) ? 'difference' : 'either';
}

/** Notes what a result is, for the next step. */
export function remember(result: RawQuantity, temperature: Temperature): RawQuantity {
  if (temperature === 'difference') differences.add(result);
  return result;
}

/** Whether this is `tempK` or `tempR`, whose number is the same in `degK` or `degR`. */
export function isAbsolute(quantity: RawQuantity): boolean {
  return /^temp[KR]$/.test(quantity.units());
}

/** The library's name for differences in this unit: `degC` for `tempC`, and `m` for `m`. */
export function degreeOf(quantity: RawQuantity): string {
  return quantity.units().replace('temp', 'deg');
}

/** What an operator gives, by core's rules. Refuses what has no meaning, as a sum of two points. */
export function temperatureFrom(
  operator: '+' | '-' | '*' | '/',
  left: Temperature,
  right: Temperature,
): Temperature {
  const result = temperatureAfter(
    operator,
    { temperature: left, isNumber: false },
    { temperature: right, isNumber: false },
  );
  // 300 K plus a rise may still be a temperature.
  const isRise = (operator === '+' || operator === '-') && left === 'either' && right !== 'point';
  return isRise ? 'either' : result;
}

/** Refuses a conversion between a point and a difference. */
export function assertSameRole(from: RawQuantity, to: RawQuantity): void {
  const goal = temperatureOf(to);
  // The library would drop the offset, and make 36 degR of 20 tempC.
  const isSafe = goal === 'point' || (goal === 'either' && isAbsolute(from));
  if (from.isTemperature() && to.isDegrees() && !isSafe)
    throw new OpenUnitsError(
      'unsupported-unit',
      `In js-quantities ${to.units()} is a difference: convert a temperature to ${to.units().replace('deg', 'temp')}`,
      { reason: 'point-or-interval' },
    );
  assertTemperaturesAgree(temperatureOf(from), goal);
}
