// Which of mathjs's functions are checked, and how. All others rest on these, or on the Unit class.
import { OpenUnitsError } from '@openunits/core';
import { notOnTemperatures } from '@openunits/core/internal';
import { classOf, copyWith, isUnit, type RawUnit, type Value } from '../internals.js';
import { checkMode, checkNaturalOrder, checkStatistic } from './collections.js';
import { relative } from './numbers.js';
import { checkComparison, checkSum } from './operators.js';
import { realValue } from './reactive-power.js';
import { hasValue, isPoint } from './roles.js';
import { replacing, type Check } from './typed-function.js';

/** The check for a function of one argument. Its implementation for a unit gets what `prepare` gives. */
function onUnit(prepare: (unit: RawUnit) => RawUnit): Check {
  return replacing(/^Unit$/, (own, [unit]) => own(prepare(unit as RawUnit)));
}

function negatable(unit: RawUnit): RawUnit {
  if (isPoint(unit)) throw notOnTemperatures('negated');
  return unit;
}

/** `-5 degC` is below the zero of its scale, and above that of the kelvin. `1 eV` is not zero. */
function withClearSign(unit: RawUnit): RawUnit {
  if (isPoint(unit)) throw notOnTemperatures('tested for its sign, which is ambiguous');
  if (!hasValue(unit)) return unit;
  return copyWith(unit, { value: relative(realValue(unit, unit.value), 0)[0] as Value });
}

/** These call a method of their operand, which is unchecked if another instance made it. */
function assertOwnPoints(own: (...operands: unknown[]) => unknown, operands: unknown[]): unknown {
  for (const each of operands)
    if (isUnit(each) && !classOf(each).checkedUnits && isPoint(each))
      throw new OpenUnitsError(
        'unsupported-unit',
        'This temperature is from a mathjs instance without checkedUnits: make the adapter for the checked one',
        { reason: 'bad-library' },
      );
  return own(...operands);
}

/** The checks, by the names of the functions. */
export function functionChecks(): Map<string, Check> {
  const rows: [names: string, check: Check][] = [
    ['addScalar', checkSum('+')],
    ['subtractScalar', checkSum('-')],
    ['equalScalar compare larger largerEq smaller smallerEq', checkComparison],
    ['compareNatural', checkNaturalOrder],
    ['mean median quantileSeq', checkStatistic('average')],
    ['variance', checkStatistic('spread')],
    ['mode', checkMode],
    ['unaryMinus', onUnit(negatable)],
    ['sign isZero isPositive isNegative', onUnit(withClearSign)],
    // mathjs's cube root makes a negative argument itself positive.
    ['cbrt', onUnit((unit) => unit.clone())],
    ['multiplyScalar divideScalar pow sqrt square cube', replacing(/Unit/, assertOwnPoints)],
  ];
  return new Map(rows.flatMap(([names, check]) => names.split(' ').map((name) => [name, check])));
}
