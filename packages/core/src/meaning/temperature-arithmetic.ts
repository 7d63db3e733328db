// The rules for calculating with temperatures. The calculator and the adapters' objects follow them.
import { OpenUnitsError } from '../errors.js';

/**
 * Whether a quantity is a temperature (`point`) or a `difference`. A written `300 K` may serve as
 * `either`. Kelvins that result from a calculation, as in `400 K - 300 K`, are `unknown`.
 */
export type Temperature = 'point' | 'difference' | 'either' | 'unknown';

const DETAILS = { reason: 'point-or-interval' } as const;

/** The refusal of an `action` on a point. In a gas law 5 degC is 278.15 K, and times a heat capacity it is 5 K. */
export function notOnTemperatures(action: string): OpenUnitsError {
  return new OpenUnitsError(
    'unsupported-unit',
    `A temperature on a scale cannot be ${action}: convert it to K, or use a difference such as delta_degC`,
    DETAILS,
  );
}

/** One side of an operator. */
interface Side {
  readonly temperature: Temperature;
  readonly isNumber: boolean;
}

/** What an operator gives: a point minus a point is a difference, and two points have no sum. */
export function temperatureAfter(
  operator: '+' | '-' | '*' | '/',
  first: Side,
  second: Side,
): Temperature {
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
