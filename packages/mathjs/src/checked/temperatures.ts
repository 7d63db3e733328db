// Carries core's rules for temperatures over to mathjs's units. mathjs stores 20 degC as 20 and
// 68 degF as 37.8: the size in kelvins, counted from the zero of the unit's own scale.
import type { Ratio } from '@openunits/core';
import {
  assertTemperaturesAgree,
  belowAbsoluteZero,
  temperatureAfter,
} from '@openunits/core/internal';
import { multiply, ratioOf, subtract } from '@openunits/core/toolkit';
import { classOf, type Operand, type RawUnit, type UnitEntry, type Value } from '../internals.js';
import { isOnScale } from '../mended-unit.js';
import { scalarOf } from '../values.js';
import { constantOf, plus, type Constant } from './numbers.js';
import { asDifference, roleBeside, roleOf, type Quantity } from './roles.js';

/** How far below zero kelvins rounding may take -459.67 degF. */
const ROUNDING = 1e-12;

/** The scale from whose zero the value of `unit` counts; undefined for absolute zero. */
function scaleOf(unit: RawUnit): UnitEntry | undefined {
  return isOnScale(unit) ? unit.units[0]?.unit : undefined;
}

function zeroOf(scale: UnitEntry | undefined): Ratio {
  const degree = scalarOf(scale?.value) ?? 0;
  return multiply(
    ratioOf(scale?.offset ?? 0),
    typeof degree === 'number' ? ratioOf(degree) : degree,
  );
}

const ABSOLUTE = {};
const shifts = new WeakMap<object, WeakMap<object, Constant>>();

/** The value of `unit`, counted from the zero of `scale`. mathjs's own shift is only a double. */
function valueOn(unit: Quantity, scale: UnitEntry | undefined): Value {
  const own = scaleOf(unit);
  const fromOwn = shifts.get(own ?? ABSOLUTE) ?? new WeakMap<object, Constant>();
  let shift = fromOwn.get(scale ?? ABSOLUTE);
  if (!shift) {
    shift = constantOf(subtract(zeroOf(own), zeroOf(scale)));
    shifts.set(own ?? ABSOLUTE, fromOwn.set(scale ?? ABSOLUTE, shift));
  }
  return plus(unit.value, shift, classOf(unit));
}

/** The kelvins of a temperature, which must not lie below absolute zero. */
function kelvinsOf(unit: Quantity): Value {
  const kelvins = valueOn(unit, undefined);
  if (Number(kelvins) < -ROUNDING) throw belowAbsoluteZero();
  return kelvins;
}

/** The value that `unit` has in the units of `target`, as mathjs stores it. */
export function convertedValue(unit: Quantity, target: RawUnit): Value {
  const [role, wanted] = [roleOf(unit), roleOf(target)];
  assertTemperaturesAgree(role, wanted);
  if (role === 'point' || wanted === 'point') kelvinsOf(unit);
  return valueOn(unit, scaleOf(target));
}

/** The numbers by which two temperatures compare. A point and a difference do not. */
export function comparedValues(x: Quantity, y: Quantity): [Value, Value] {
  const [left, right] = [roleOf(x), roleOf(y)];
  if (left !== 'point' && right !== 'point') return [x.value, y.value];
  assertTemperaturesAgree(left === 'point' ? right : left, 'point');
  return [kelvinsOf(x), kelvinsOf(y)];
}

/** The sum or difference of two temperatures. `calculate` is mathjs's own, which ignores their zeros. */
export function combineTemperatures(
  operator: '+' | '-',
  x: Quantity,
  y: Quantity,
  calculate: <Each extends Operand>(x: Each, y: Each) => Each,
): RawUnit {
  const [left, right] = [roleBeside(x, y), roleBeside(y, x)];
  const role = temperatureAfter(
    operator,
    { temperature: left, isNumber: false },
    { temperature: right, isNumber: false },
  );
  if (operator === '-' && right === 'point') {
    const scale = isOnScale(x) ? x : y;
    const zero = scaleOf(scale);
    return asDifference(scale, calculate(valueOn(x, zero), valueOn(y, zero)));
  }
  // A sum has the units of its first term, so the one that is a temperature goes first.
  const swaps = operator === '+' && role !== 'difference' && role !== left && role === right;
  const result = swaps ? calculate(y, x) : calculate(x, y);
  if (role === 'point') kelvinsOf(result);
  if (role === 'unknown') result.skipAutomaticSimplification = false;
  return role === 'difference' && left !== role ? asDifference(result) : result;
}
