import { vocabularyOf } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { LIMITS } from '../limits.js';
import { multiply, nearestDouble, ratioOf, subtract, toNumber, type Ratio } from '../ratio.js';
import type { Source } from '../syntax/resolve.js';
import { UnitMemo } from '../syntax/unit-memo.js';
import { exactValueIn, rescale } from './convert.js';
import { readQuantity, readTarget, type ConversionOptions, type Quantity } from './quantity.js';

/** Converts the number that the memo has just taken from `text`, in units that are already checked. */
type Route = (number: UnitMemo<Route>, text: string) => number;

const memos = new WeakMap<Vocabulary, UnitMemo<Route>>();

function routeBetween(from: Quantity, to: Quantity): Route {
  const exactly = (value: number | string): Ratio =>
    rescale(multiply(ratioOf(value), from.value), from, to);
  /** For each denominator, the factor as a sum. The first part has 24 bits, so its product is exact. */
  const factors = new Map<number, readonly [number, number]>();
  return ({ numerator, denominator, end }, text) => {
    // No factor expresses the zero of a temperature scale.
    if (Math.abs(numerator) < 5e8 && !(from.offset || to.offset)) {
      let parts = factors.get(denominator);
      if (!parts) {
        const factor = exactly(1 / denominator);
        const high = Math.fround(nearestDouble(factor));
        parts = [
          high,
          high > 1e-20 && high < 1e20
            ? nearestDouble(subtract(factor, ratioOf(high.toExponential(99))))
            : NaN,
        ];
        factors.set(denominator, parts);
      }
      const [most, rest] = [numerator * parts[0], numerator * parts[1]];
      const result = most + rest * (1 + 1e-15);
      // If both ends of the error round to one double, that is the exact value rounded once.
      if (result === most + rest * (1 - 1e-15)) return result + 0;
    }
    return toNumber(exactly(text.slice(0, end)));
  };
}

/**
 * The number of `unit` in `quantity`, computed exactly and rounded once.
 *
 * @example
 * ```ts
 * valueIn('3 ft', 'm'); // 0.9144
 * const units = mathjsAdapter(math);
 * valueIn(units.fromNative(math.unit('8368 J')), 'kcal'); // 2
 * ```
 * @throws {@link OpenUnitsError} with the reason `incompatible` if the units do not convert.
 */
export function valueIn(quantity: Source, unit: Source, options?: ConversionOptions): number {
  const vocabulary = vocabularyOf(options);
  let memo = memos.get(vocabulary);
  if (!memo) memos.set(vocabulary, (memo = new UnitMemo()));
  const isText =
    typeof quantity === 'string' && typeof unit === 'string' && quantity.length <= LIMITS.length;
  const route = isText && memo.get(quantity, unit);
  const { end, numerator } = memo;
  if (route && !isNaN(numerator)) return route(memo, quantity);
  const result = toNumber(exactValueIn(quantity, unit, options));
  if (isText && !route && end > 0 && !options?.literal)
    memo.set(
      quantity,
      unit,
      routeBetween(readQuantity(`1e0${quantity.slice(end)}`, options), readTarget(unit, options)),
    );
  return result;
}
