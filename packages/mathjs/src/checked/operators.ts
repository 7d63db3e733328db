// Sums, differences and comparisons of two scalars, of which at least one is a unit.
import { OpenUnitsError } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { copyWith, isUnit, type Operand, type RawUnit, type Value } from '../internals.js';
import { assertMayConvert } from './convertible.js';
import { relative } from './numbers.js';
import { asActive, isComplexPower, realValue } from './reactive-power.js';
import { hasValue, isTemperature } from './roles.js';
import { combineTemperatures, comparedValues } from './temperatures.js';
import type { Check, Signatures } from './typed-function.js';

export const MISMATCH = 'Units do not match';
const INCOMPARABLE = 'Cannot compare units with different base';
const NUMBER = 'number | BigNumber | Fraction | Complex';

/** The plain number that `operand` stands for: 0.05 for `5 %`. */
function plainNumber(operand: Operand): Value {
  if (!isUnit(operand)) return operand;
  if (hasValue(operand) && !operand.dimensions.some(Boolean)) return operand.value;
  throw new OpenUnitsError(
    'unsupported-unit',
    `${MISMATCH}: ${quote(operand.formatUnits())} cannot be added to a plain number, or compared with one`,
    { reason: 'missing-unit' },
  );
}

function withPlainNumbers(calculate: (x: unknown, y: unknown) => unknown): Signatures {
  const onNumbers = (x: Operand, y: Operand): unknown => calculate(plainNumber(x), plainNumber(y));
  return { [`Unit, ${NUMBER}`]: onNumbers, [`${NUMBER}, Unit`]: onNumbers };
}

/** The check for `addScalar` or `subtractScalar`, on which all sums rest. */
export function checkSum(operator: '+' | '-'): Check {
  return (own) => {
    const calculate = own as <Each extends Operand>(x: Each, y: Each) => Each;
    const onUnits = own.signatures['Unit,Unit'] as (x: RawUnit, y: RawUnit) => RawUnit;
    return {
      ...own.signatures,
      ...withPlainNumbers(own),
      'Unit,Unit'(x: RawUnit, y: RawUnit): RawUnit {
        if (isTemperature(x) && isTemperature(y) && hasValue(x) && hasValue(y))
          return combineTemperatures(operator, x, y, calculate);
        const verdict = assertMayConvert(asActive(y), asActive(x), MISMATCH);
        const sum = onUnits(x, y);
        // Of 1/s and Bq, the sum is in becquerels, so that it does not become hertz later.
        return verdict === 'drops-kind' ? copyWith(y, { value: sum.value }) : sum;
      },
    };
  };
}

/** Two numbers that compare as the units do; undefined where it is mathjs that has to refuse. */
export function comparable(x: RawUnit, y: RawUnit): [unknown, unknown] | undefined {
  const isSameBase = x.equalBase(y);
  if (!isSameBase || !(isComplexPower(x) || isComplexPower(y)))
    assertMayConvert(y, x, INCOMPARABLE);
  if (!isSameBase || !hasValue(x) || !hasValue(y)) return undefined;
  if (isTemperature(x)) return relative(...comparedValues(x, y));
  const [a, b] = [realValue(x, x.value), realValue(y, y.value)];
  // `4 VAR` is more than `3 VAR`, but is not equal to `4 V A`, which mathjs takes for active power.
  return a !== x.value && b !== y.value ? relative(a, b) : relative(x.value, y.value);
}

/** The check for `equalScalar`, `larger` and the like, on which `max`, `sort` and others rest. */
export const checkComparison: Check = (own) => ({
  ...own.signatures,
  ...withPlainNumbers((x, y) => own(...relative(x, y))),
  'Unit,Unit': (x: RawUnit, y: RawUnit): unknown => own(...(comparable(x, y) ?? [x, y])),
});
