// The methods that state a quantity in units of mathjs's own choosing, as printing does.
import {
  copyWith,
  dimensionsOf,
  lookUp,
  partOf,
  type Component,
  type RawUnit,
  type UnitClass,
} from '../internals.js';
import { isMarkUnit } from '../marks.js';
import type { Methods } from '../mended-unit.js';
import { verdictOn } from './convertible.js';
import { asDifference, hasValue, isPoint, isTemperature, rememberOrigin, roleOf } from './roles.js';
import { convertedValue } from './temperatures.js';

/** Gives `restated` the size of a valueless `unit`, if that is not its own: `km` is `1000 m`. */
function keepingSize(restated: RawUnit, unit: RawUnit): RawUnit {
  if (hasValue(unit)) return restated;
  const size = (of: RawUnit): unknown => of._normalize(1);
  const isSame = Math.abs(Number(size(restated)) / Number(size(unit)) - 1) < 1e-15;
  return isSame ? restated : copyWith(restated, { value: unit._normalize(1) });
}

/** The marks of `unit`, each once with its total power. */
function marksOf({ units, dimensions }: RawUnit): Component[] {
  const marks = new Set(units.map(({ unit }) => unit).filter(isMarkUnit));
  return [...marks]
    .map((mark) => partOf(mark, dimensions[dimensionsOf(mark).indexOf(1)] ?? 0))
    .filter(({ power }) => power !== 0);
}

export function restatingMethods(Unit: UnitClass, own: RawUnit): Methods {
  return {
    // mathjs picks the unit of this dimension that it parsed last, which may be `Hz` for `Bq`.
    simplify() {
      if (isTemperature(this) && this.units.length === 1) return this.clone();
      if (isTemperature(this) && roleOf(this) === 'difference')
        return keepingSize(asDifference(this), this);
      const simple = own.simplify.call(this);
      return verdictOn(this, simple) === 'refused' ? this.clone() : keepingSize(simple, this);
    },
    // mathjs has no SI unit for a mark, so the marks are set aside and put back.
    toSI() {
      const marks = marksOf(this);
      const dimensions = this.dimensions.map((power, axis) =>
        marks.some(({ unit }) => dimensionsOf(unit)[axis]) ? 0 : power,
      );
      const si = own.toSI.call(copyWith(this, { dimensions, value: null }));
      si.units.push(...marks);
      si.dimensions = this.dimensions.slice();
      si.value = isPoint(this) ? convertedValue(this, si) : this.value;
      if (isTemperature(this) && hasValue(this)) rememberOrigin(si, this);
      return keepingSize(si, this);
    },
    // A femtotonne would be printed as `ft`.
    _bestPrefix(offset) {
      const best = own._bestPrefix.call(this, offset);
      const [only] = this.units;
      return only && best.name && lookUp(Unit.UNITS, best.name + only.unit.name)
        ? only.prefix
        : best;
    },
  };
}
