import { isBigNumber, type RawUnit, type UnitClass } from './internals.js';
import { AXES } from './sizes.js';

const [TEMPERATURE, ANGLE] = [AXES.indexOf('K'), AXES.indexOf('rad')];

/** Whether mathjs takes `unit` for a point on a scale with an offset, as it does a lone `degC`. */
export function isOnScale({ units: [only, another] }: RawUnit): boolean {
  return only !== undefined && !another && only.power === 1 && only.unit.offset !== 0;
}

/** Methods to put in the place of those of a `Unit`. */
export type Methods = Partial<RawUnit> & ThisType<RawUnit>;

/** Replacements for those of the `own` methods that forget an offset, or fail on a pure number or an angle. */
export function mendedMethods(Unit: UnitClass, own: RawUnit): Methods {
  const methods: Methods = {
    // mathjs swaps in the unit that it parsed last and keeps the number: 20 degC becomes 20 K.
    simplify() {
      if (isOnScale(this)) return this.clone();
      const simple = own.simplify.call(this);
      if (isOnScale(simple)) simple.units = own.toSI.call(this).units;
      // Until it parses an angle, a BigNumber instance uses a broken JSON copy of the radian.
      simple.units = simple.units.map((part) =>
        part.unit.name === 'rad' ? { ...part, unit: Unit.UNITS['rad'] ?? part.unit } : part,
      );
      return simple;
    },
    // Version 11 leaves out the offset.
    toSI() {
      const si = own.toSI.call(this);
      if (this.value === null || !isOnScale(this)) return si;
      si.value = null;
      return this.to(si);
    },
    // Version 11 looks for the offset of the first unit, even of none, unless this is true.
    _isDerived() {
      return this.units.length === 0 || own._isDerived.call(this);
    },
    // Version 11 writes an empty unit, which its reviver cannot parse.
    toJSON() {
      const json = own.toJSON.call(this);
      if (json.unit === '') delete json.unit;
      return json;
    },
  };
  // Version 15 throws where there is no unit to give a prefix.
  if (own.toBest)
    methods.toBest = function (this: RawUnit, ...choices) {
      return (this.units.length > 0 && own.toBest?.apply(this, choices)) || this.clone();
    };
  return methods;
}

function mendedPrototype(Unit: UnitClass): RawUnit {
  const own = Unit.prototype;
  const mended = Object.create(own) as RawUnit;
  const adopt = (unit: RawUnit): RawUnit => Object.setPrototypeOf(unit, mended) as RawUnit;
  // Every other method makes its result with one of these two, so results keep the overrides.
  const copying: Methods = {
    clone() {
      return adopt(own.clone.call(this));
    },
    to(target) {
      return adopt(own.to.call(this, target));
    },
  };
  return Object.assign(mended, copying, mendedMethods(Unit, own));
}

const prototypes = new WeakMap<UnitClass, RawUnit>();

/**
 * The prototype for a unit of these dimensions. Temperatures, pure numbers and BigNumber angles get
 * one that extends mathjs's. Methods on the unit itself would not do: expressions refuse to call them.
 */
export function prototypeFor(Unit: UnitClass, dimensions: readonly number[]): RawUnit {
  const needsMending =
    dimensions.every((power, axis) => power === 0 || axis === TEMPERATURE) ||
    (dimensions[ANGLE] !== 0 && isBigNumber(Unit.UNITS['rad']?.value));
  // On a checked instance, mathjs's own prototype has the mended methods.
  if (!needsMending || Unit.checkedUnits) return Unit.prototype;
  const mended = prototypes.get(Unit) ?? mendedPrototype(Unit);
  prototypes.set(Unit, mended);
  return mended;
}
