// Whether one of mathjs's units is a temperature or a difference, and how a result keeps that.
import type { Temperature } from '@openunits/core/internal';
import {
  classOf,
  copyWith,
  partOf,
  type RawUnit,
  type UnitClass,
  type UnitEntry,
  type Value,
} from '../internals.js';
import { isOnScale } from '../mended-unit.js';
import { AXES } from '../sizes.js';

const TEMPERATURE = /* @__PURE__ */ AXES.indexOf('K');

/** A unit with a value. */
export type Quantity = RawUnit & { value: Value };

export function hasValue(unit: RawUnit): unit is Quantity {
  return unit.value !== null;
}

export function isTemperature({ dimensions }: RawUnit): boolean {
  return (
    dimensions[TEMPERATURE] === 1 &&
    dimensions.every((power, axis) => !power || axis === TEMPERATURE)
  );
}

/** Whether `unit` is a lone `degC` or the like, with or without a value. */
export function isScale(unit: RawUnit): boolean {
  return isOnScale(unit) && isTemperature(unit);
}

export function isPoint(unit: RawUnit): unit is Quantity {
  return isScale(unit) && hasValue(unit);
}

type Origin = 'point' | 'difference';

/**
 * Kelvins made from a point or a difference get a copy of the entry for `K`, by which they remember
 * it. mathjs carries entries through every copy of a unit, and sees nothing special in these.
 */
const origins = new WeakMap<UnitEntry, Origin>();
const copies = new WeakMap<UnitEntry, Record<Origin, UnitEntry>>();

function entryFrom(origin: Origin, entry: UnitEntry): UnitEntry {
  let known = copies.get(entry);
  if (!known) {
    known = { point: { ...entry }, difference: { ...entry } };
    copies.set(entry, known);
    origins.set(known.point, 'point').set(known.difference, 'difference');
  }
  return known[origin];
}

function isDegree({ offset, difference }: UnitEntry): boolean {
  return offset !== 0 || difference === true;
}

/** What a unit with the dimension of temperature is. mathjs never cancels parts, so they tell its history. */
export function roleOf(unit: RawUnit): Temperature {
  if (isOnScale(unit)) return 'point';
  if (unit.units.some((part) => isDegree(part.unit) || origins.get(part.unit) === 'difference'))
    return 'difference';
  return unit.units.length === 1 && unit.skipAutomaticSimplification ? 'either' : 'unknown';
}

/** As {@link roleOf}, but kelvins that were made from a point count as one. */
function originOf(unit: RawUnit): Temperature {
  const role = roleOf(unit);
  return role === 'either' && unit.units.some((part) => origins.get(part.unit) === 'point')
    ? 'point'
    : role;
}

/** What `unit` is in a sum with `other`. `T to K` adds to other kelvins, but `20 degC` less it is a difference. */
export function roleBeside(unit: RawUnit, other: RawUnit): Temperature {
  return ['point', 'difference'].includes(roleOf(other)) ? originOf(unit) : roleOf(unit);
}

/** Makes `converted`, if it is in kelvins or the like, remember what its `source` was. */
export function rememberOrigin(converted: RawUnit, source: RawUnit): void {
  const [origin, [only]] = [originOf(source), converted.units];
  if (only && roleOf(converted) === 'either' && (origin === 'point' || origin === 'difference'))
    converted.units = [{ ...only, unit: entryFrom(origin, only.unit) }];
}

/** `deltadegF` for `degF`, and `K` where there is no such unit. */
function differenceUnitFor(degree: UnitEntry | undefined, Unit: UnitClass): UnitEntry {
  const size = Number(degree?.value);
  for (const entry of Unit.checkedUnits ?? [])
    if (entry.difference && entry.value === size) return entry;
  return entryFrom('difference', Unit.UNITS['K'] as UnitEntry);
}

/** A difference in the degrees that stand in `unit`. */
export function asDifference(unit: RawUnit, value = unit.value): RawUnit {
  const degree = unit.units.find((part) => isDegree(part.unit))?.unit;
  return copyWith(unit, { value, units: [partOf(differenceUnitFor(degree, classOf(unit)))] });
}
