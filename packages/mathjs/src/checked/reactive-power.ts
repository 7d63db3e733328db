// mathjs holds reactive power as imaginary watts, so that `3 W + 4 VAR` is the complex power 3 + 4i.
import { OpenUnitsError } from '@openunits/core';
import {
  classOf,
  copyWith,
  isComplex,
  partOf,
  type Component,
  type RawUnit,
  type UnitEntry,
  type Value,
} from '../internals.js';

function isReactive({ unit }: Component): boolean {
  return isComplex(unit.value);
}

function reactiveExponent({ units }: RawUnit): number {
  return units.reduce((sum, part) => sum + (isReactive(part) ? part.power : 0), 0);
}

/** Whether `unit` has both a real and an imaginary part, and so is no one kind of power. */
export function isComplexPower({ value, units }: RawUnit): boolean {
  const isMixed = isComplex(value) && value.re !== 0 && value.im !== 0;
  return isMixed && units.some(({ unit }) => unit.base?.key === 'POWER');
}

/** `unit` with watts for its `VAR`, to judge a sum by. */
export function asActive(unit: RawUnit): RawUnit {
  const watt = classOf(unit).UNITS['W'];
  if (!watt || Math.abs(reactiveExponent(unit)) !== 1) return unit;
  const units = unit.units.map((part) => (isReactive(part) ? { ...part, unit: watt } : part));
  return copyWith(unit, { units });
}

/** The value of `unit`, as a real number if it is purely reactive. */
export function realValue(unit: RawUnit, value: Value): Value {
  if (!isComplex(value) || reactiveExponent(unit) !== 1) return value;
  return value.re === 0 ? value.im : value;
}

/** Refuses a product in which `VAR` is squared: it would be negative, and `sqrt(P^2 + Q^2)` wrong. */
export function assertNotSquared(product: RawUnit): void {
  if (!isComplex(product.value) || [-1, 0, 1].includes(reactiveExponent(product))) return;
  throw new OpenUnitsError(
    'unsupported-unit',
    'mathjs holds VAR as imaginary, so its square would be negative: for apparent power, write abs(P + Q)',
    { reason: 'incompatible' },
  );
}

/**
 * Corrects `size`, which is mathjs's `abs(unit)` and is always in watts. `VA` and `VAR` stay what they
 * are, and complex power becomes `V A`, which converts to either `W` or `VA`.
 */
export function withKindOfPower(size: RawUnit, unit: RawUnit): RawUnit {
  if (isComplexPower(unit)) {
    const [volt, ampere] = ['V', 'A'].map((name) => classOf(unit).UNITS[name]) as [
      UnitEntry,
      UnitEntry,
    ];
    size.units = unit.units.flatMap((part) =>
      part.unit.base?.key === 'POWER'
        ? [partOf(volt, part.power), partOf(ampere, part.power)]
        : part,
    );
    size.skipAutomaticSimplification = true;
    return size;
  }
  size.units = unit.units.map((part) => ({ ...part }));
  const own = unit.units.some(isReactive) && unit.toNumeric();
  if (isComplex(own)) size.value = unit._normalize(Math.hypot(own.re, own.im));
  return size;
}
