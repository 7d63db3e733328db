import { OpenUnitsError, type NativeTerm } from '@openunits/core';
import {
  dimensionsOf,
  isBigNumber,
  isComplex,
  lookUp,
  sizeOfPart,
  type Component,
  type RawUnit,
  type Scalar,
  type UnitClass,
} from './internals.js';
import { prototypeFor } from './mended-unit.js';
import { survivesAsFraction, type NumberType } from './values.js';

/** Below this a double has fewer than its usual digits. */
const SMALLEST_NORMAL = 2.2250738585072014e-308;

function isNormal(value: number): boolean {
  const size = Math.abs(value);
  return size >= SMALLEST_NORMAL && size < Infinity;
}

/**
 * Returns a maker of units with these terms, or undefined if mathjs would get them wrong.
 *
 * The parts are filled in directly. `math.unit(text)` would misread some, and each call to it
 * changes the units in which the instance prints later results.
 */
export function prepareUnit(
  Unit: UnitClass,
  type: NumberType,
  terms: readonly NativeTerm[],
): ((value: Scalar | undefined) => RawUnit) | undefined {
  const components: Component[] = [];
  const { dimensions, fixPrefix, skipAutomaticSimplification } = new Unit();
  let imaginary = false;
  for (const { name, prefix: prefixName, exponent: power } of terms) {
    const unit = lookUp(Unit.UNITS, name);
    const prefix = unit && lookUp(unit.prefixes, prefixName);
    // VAR is stored as i W, so any power of it but the first has the wrong sign.
    if (!prefix || (isComplex(unit.value) && (imaginary || power !== 1))) return undefined;
    components.push({ unit, prefix, power });
    const own = dimensionsOf(unit);
    for (let axis = 0; axis < own.length; axis++) {
      const exponent = own[axis];
      // Skipping the zeros also avoids -0, which would turn the array into one of doubles.
      if (exponent) dimensions[axis] = (dimensions[axis] ?? 0) + exponent * power;
    }
    imaginary ||= isComplex(unit.value);
  }
  const sizes = components.map(sizeOfPart);
  if (!sizes.every(isNormal) || !isNormal(sizes.reduce((product, size) => product * size, 1)))
    return undefined;

  // A fractional power of a size, as in `km^0.5`, is usually irrational and so not a Fraction.
  if (
    type === 'Fraction' &&
    terms.some(({ exponent }, index) => !Number.isInteger(exponent) && sizes[index] !== 1)
  )
    return undefined;
  // Scaling by one would still round a BigNumber to the instance's precision.
  const ownScaling = !imaginary && (type === 'number' || sizes.every((size) => size === 1));
  // A BigNumber instance stores angles as BigNumbers, and refuses a double of over 15 digits.
  const widens = type === 'number' && components.some(({ unit }) => isBigNumber(unit.value));
  const scaled = (value: number): number => {
    let result = value;
    for (const size of sizes) {
      result *= size;
      if (value !== 0 && size !== 1 && !isNormal(result))
        throw new OpenUnitsError('out-of-range', 'The value is too large or too small for mathjs');
    }
    return result;
  };

  const prototype = prototypeFor(Unit, dimensions);
  const picksFractionPrefix =
    type === 'Fraction' && terms.length === 1 && Number.isInteger(terms[0]?.exponent);

  return (value) => {
    // The constructor would make the same fields, only for them to be replaced.
    const result = Object.create(prototype) as RawUnit;
    result.fixPrefix = fixPrefix;
    result.skipAutomaticSimplification = skipAutomaticSimplification;
    result.units = components.map(({ unit, prefix, power }) => ({ unit, prefix, power }));
    result.dimensions = dimensions.slice();
    if (value === undefined) result.value = null;
    else if (widens) result.value = result._normalize(Unit.typeConverters.BigNumber(String(value)));
    else if (ownScaling) result.value = typeof value === 'number' ? scaled(value) : value;
    else result.value = result._normalize(imaginary ? Number(value) : value);
    // Printing would pick a prefix such as nano, which is zero as a Fraction, and divide by it.
    if (picksFractionPrefix && !survivesAsFraction(Unit, result._bestPrefix().value))
      result.fixPrefix = true;
    return result;
  };
}
