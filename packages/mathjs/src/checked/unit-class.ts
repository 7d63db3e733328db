// Replaces the methods of one instance's Unit class, through which all products and conversions go.
import { OpenUnitsError } from '@openunits/core';
import { notOnTemperatures } from '@openunits/core/internal';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import {
  classOf,
  copyWith,
  isBigNumber,
  isComplex,
  isFraction,
  isUnit,
  type Operand,
  type RawUnit,
  type UnitClass,
} from '../internals.js';
import { mendedMethods, type Methods } from '../mended-unit.js';
import { assertSupported } from '../support.js';
import { addUnits } from './added-units.js';
import { assertMayConvert } from './convertible.js';
import { keepSmallFractions, relative } from './numbers.js';
import { comparable, MISMATCH } from './operators.js';
import { assertNotSquared, isComplexPower, withKindOfPower } from './reactive-power.js';
import { restatingMethods } from './restating.js';
import {
  asDifference,
  hasValue,
  isPoint,
  isScale,
  isTemperature,
  rememberOrigin,
} from './roles.js';
import { convertedValue } from './temperatures.js';
import type { Dependencies } from './typed-function.js';

/**
 * Points that were written as a number and a scale. mathjs parses the rate `2 degC/min` as
 * `(2 degC)/min`, so a unit with no value may still follow these.
 */
const literals = new WeakSet<RawUnit>();

/** A lone `degC` that a calculation leaves, as in `sqrt(4 degC^2)`, is a difference. */
function checkedResult(result: Operand): Operand {
  if (!isUnit(result)) return result;
  assertNotSquared(result);
  return isScale(result) ? asDifference(result) : result;
}

/**
 * Gives a valueless unit its size in the kind of number of `other`. Before version 14 mathjs takes a
 * double for it, and then refuses to multiply the BigNumber in `50 degF` by 0.5555555555555556.
 */
function sizedFor<Each extends Operand>(other: Operand, operand: Each): Each {
  const value = isUnit(other) ? other.value : other;
  const type = isBigNumber(value) ? 'BigNumber' : isFraction(value) && 'Fraction';
  if (!type || !isUnit(operand) || hasValue(operand)) return operand;
  const one = classOf(operand).typeConverters[type]('1');
  return copyWith(operand, { value: operand._normalize(one) }) as Each;
}

function product(calculate: RawUnit['multiply'], x: RawUnit, y: Operand): Operand {
  const continuesLiteral = isUnit(y) && !hasValue(y) && literals.has(x);
  if ((isPoint(x) && !continuesLiteral) || (isUnit(y) && isPoint(y)))
    throw notOnTemperatures('multiplied or divided');
  const result = calculate.call(sizedFor(y, x), sizedFor(x, y));
  const isLiteral = !isUnit(y) && isUnit(result) && isScale(result);
  if (isLiteral) literals.add(result);
  return isLiteral ? result : checkedResult(result);
}

function calculatingMethods(Unit: UnitClass, own: RawUnit, { equal }: Dependencies): Methods {
  const { multiply, divide } = own as Record<'multiply' | 'divide', RawUnit['multiply']>;
  return {
    multiply(other) {
      return product(multiply, this, other);
    },
    divide(other) {
      return product(divide, this, other);
    },
    pow(exponent) {
      if (isScale(this) && Number(exponent) === 1) return this.clone();
      if (isPoint(this)) throw notOnTemperatures('raised to a power');
      return checkedResult(own.pow.call(this, exponent));
    },
    abs() {
      return withKindOfPower(own.abs.call(this), this);
    },
    equals(other) {
      if (!hasValue(this) || !hasValue(other)) return own.equals.call(this, other);
      const values = this.equalBase(other) && unlessRefused(() => comparable(this, other));
      return values ? equal(...values) : false;
    },
    to(unit) {
      const target = typeof unit === 'string' ? Unit.parse(unit) : unit;
      if (!isUnit(target)) return own.to.call(this, target);
      if (!isComplexPower(this) || !this.equalBase(target))
        assertMayConvert(this, target, MISMATCH);
      if (hasValue(target))
        throw new OpenUnitsError(
          'unsupported-unit',
          `Cannot convert to a unit with a value, such as ${quote(target.format())}: for a unit that mathjs lacks, make the adapter with missing: 'define'`,
          { reason: 'bad-option' },
        );
      const result = own.to.call(this, target);
      if (isTemperature(this) && hasValue(this)) {
        result.value = convertedValue(this, target);
        rememberOrigin(result, this);
      }
      return result;
    },
    // mathjs gives `4 VAR` in VAR as the complex number 4 + 0i, which it then cannot make a double.
    toNumber(unit) {
      const value = isComplex(this.value) && this.toNumeric(unit);
      return isComplex(value) && value.im === 0 ? value.re : own.toNumber.call(this, unit);
    },
  };
}

/** The Unit class uses `equal` on SI values, as in `splitUnit`, where the tolerance must be relative. */
export function withRelativeEqual(dependencies: Dependencies): Dependencies {
  return { ...dependencies, equal: (a, b) => dependencies.equal(...relative(a, b)) };
}

/** Makes a new instance's Unit class a checked one. */
export function checkUnitClass(Unit: UnitClass, dependencies: Dependencies): UnitClass {
  assertSupported({ Unit });
  const { prototype } = Unit;
  Object.assign(prototype, mendedMethods(Unit, { ...prototype }));
  const own = { ...prototype };
  Object.assign(
    prototype,
    calculatingMethods(Unit, own, dependencies),
    restatingMethods(Unit, own),
  );
  keepSmallFractions(Unit);
  addUnits(Unit);
  return Unit;
}
