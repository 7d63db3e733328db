// Functions of whole collections that do not rest on the checked sums and comparisons alone.
import { unlessRefused } from '@openunits/core/toolkit';
import { copyWith, isUnit, type RawUnit } from '../internals.js';
import { comparable } from './operators.js';
import { asDifference, hasValue, isPoint, isTemperature } from './roles.js';
import { convertedValue } from './temperatures.js';
import { replacing, type Check } from './typed-function.js';

interface Matrix {
  valueOf(): unknown[];
  map(change: (element: unknown) => unknown): Matrix;
}

function isMatrix(value: unknown): value is Matrix {
  return (value as { isMatrix?: unknown } | null)?.isMatrix === true;
}

function elementsOf(data: unknown): readonly unknown[] | undefined {
  if (Array.isArray(data)) return data as unknown[];
  return isMatrix(data) ? data.valueOf() : undefined;
}

/** The first unit in nested arrays or a matrix that passes `test`. */
function findUnit(data: unknown, test: (unit: RawUnit) => boolean): RawUnit | undefined {
  if (isUnit(data)) return test(data) ? data : undefined;
  for (const element of elementsOf(data) ?? []) {
    const found = typeof element === 'object' && findUnit(element, test);
    if (found) return found;
  }
  return undefined;
}

function mapUnits(data: unknown, change: (unit: RawUnit) => RawUnit): unknown {
  if (isUnit(data)) return change(data);
  if (!Array.isArray(data) && !isMatrix(data)) return data;
  return (data as Pick<Matrix, 'map'>).map((element) => mapUnits(element, change));
}

/**
 * The check for a statistic that adds up its data, which points do not allow. It is given each
 * point's distance from the zero of the first one's scale. An `average` then goes back on that scale.
 */
export function checkStatistic(result: 'average' | 'spread'): Check {
  return replacing(/./, (calculate, operands) => {
    const first = findUnit(operands, isPoint);
    if (!first) return calculate(...operands);
    const scale = copyWith(first, { value: null });
    const distances = mapUnits(operands, (unit) => {
      const isLike = isTemperature(unit) && hasValue(unit);
      // For anything but a temperature, `to` gives the refusal.
      return isLike ? asDifference(first, convertedValue(unit, scale)) : unit.to(scale);
    });
    const statistic = calculate(...(distances as unknown[]));
    if (result === 'spread') return statistic;
    return mapUnits(statistic, ({ value }) => copyWith(scale, { value }));
  });
}

/** `mode` counts printed texts, so equal quantities are given one spelling first. */
export const checkMode: Check = /* @__PURE__ */ replacing(/./, (calculate, operands) => {
  if (!findUnit(operands, () => true)) return calculate(...operands);
  const distinct: RawUnit[] = [];
  const respelt = mapUnits(operands, (unit) => {
    const same = distinct.find((each) => each.equals(unit));
    if (!same) distinct.push(unit);
    return same ?? unit;
  });
  return calculate(...(respelt as unknown[]));
});

/**
 * `compareNatural`, on which the set functions rest, orders anything and never throws. Units that do
 * not compare go by their names, as those of different dimensions do in mathjs.
 */
export const checkNaturalOrder: Check = /* @__PURE__ */ replacing(/./, (own, [left, right]) => {
  function order(x: unknown, y: unknown): unknown {
    if (isUnit(x) && isUnit(y) && x.equalBase(y))
      return own(
        ...(unlessRefused(() => comparable(x, y) ?? [x, y]) ?? [x.formatUnits(), y.formatUnits()]),
      );
    const [xs, ys] = [elementsOf(x), elementsOf(y)];
    if (!xs || !ys || !findUnit(x, () => true)) return own(x, y);
    const orders = xs.slice(0, ys.length).map((element, at) => order(element, ys[at]));
    return orders.find((each) => each !== 0) ?? Math.sign(xs.length - ys.length);
  }
  return order(left, right);
});
