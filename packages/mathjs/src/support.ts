import { OpenUnitsError } from '@openunits/core';
import { prepareUnit } from './build.js';
import type { Instance, RawUnit, UnitClass } from './internals.js';

/** Whether the undocumented parts that the adapter fills in mean what it takes them to. */
function behaves(Unit: UnitClass): boolean {
  const make = (name: string, value?: number): RawUnit =>
    prepareUnit(Unit, 'number', [{ prefix: '', name, exponent: 1 }])?.(value) as RawUnit;
  const isNear = (unit: RawUnit, value: number): boolean =>
    Math.abs(Number(unit._denormalize(unit.value ?? NaN)) - value) < 1e-9;
  const warm = make('degF', 68);
  return (
    isNear(warm, 68) &&
    isNear(warm.to(make('K')), 293.15) &&
    warm.skipAutomaticSimplification &&
    !(make('m', 2).multiply(make('s', 3)) as RawUnit).skipAutomaticSimplification &&
    Unit.BASE_DIMENSIONS.slice(6, 9).join() === 'AMOUNT_OF_SUBSTANCE,ANGLE,BIT' &&
    Number(Unit.typeConverters.BigNumber('2')) === 2
  );
}

const accepted = new WeakSet<UnitClass>();

/** Refuses what is no mathjs instance, or one of a version that the adapter would get wrong. */
export function assertSupported(math: unknown): asserts math is Instance {
  let cause: unknown;
  try {
    const { Unit } = math as Instance;
    if (accepted.has(Unit) || behaves(Unit)) {
      accepted.add(Unit);
      return;
    }
  } catch (error) {
    cause = error;
  }
  const problem = 'Expected an instance of mathjs 11.12 to 15 that has units, such as create(all)';
  throw new OpenUnitsError('unsupported-unit', problem, { reason: 'bad-library', cause });
}
