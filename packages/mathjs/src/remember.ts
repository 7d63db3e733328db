import type { Expression } from '@openunits/core';
import { PathMemo, templateOf, withValue, writeNumber } from '@openunits/core/toolkit';
import type { RawUnit } from './internals.js';
import { valueOf, type Scaling } from './values.js';

const PROBES = [0.7, 3 ** 30, 1234.56];

/** The scaling of `unit` in plain arithmetic, which is far faster, if it gives the same bits. */
function scalingOf(unit: RawUnit): Scaling | undefined {
  const sizes = unit.units.map(({ unit: { value }, prefix, power }) =>
    typeof value === 'number' ? (value * prefix.value) ** power : NaN,
  );
  const own: Scaling = {
    _normalize: (value) => sizes.reduce((result, size) => result * size, value as number),
    _denormalize: (value) => sizes.reduce((result, size) => result / size, value as number),
  };
  const agrees = (probe: number): boolean =>
    own._normalize(probe) === unit._normalize(probe) &&
    own._denormalize(probe) === unit._denormalize(probe);
  return sizes.every(Number.isFinite) && PROBES.every(agrees) ? own : undefined;
}

/** Makes `read` fast on a unit that it has read before, if the value is a double. */
export function remembering(read: (unit: RawUnit) => Expression): (unit: RawUnit) => Expression {
  const units = new PathMemo<{ readonly tree: Expression; readonly scaling: Scaling } | false>();
  return (unit) => {
    const given = unit as Partial<RawUnit & { isUnit: unknown }> | null | undefined;
    if (given?.isUnit !== true || typeof given.value !== 'number' || !Array.isArray(given.units))
      return read(unit);
    let step = units.follow(units.start(), unit.skipAutomaticSimplification);
    for (const { unit: entry, prefix, power } of unit.units)
      step = units.follow(units.follow(units.follow(step, entry), prefix), power);
    if (step.value) return withValue(step.value.tree, valueOf(unit, step.value.scaling) as number);
    const result = read(unit);
    // Zero would hide a scale.
    if (step.value === undefined && unit.value !== 0) {
      const scaling = scalingOf(unit);
      const tree = scaling && templateOf(result, writeNumber(valueOf(unit) as number));
      step.value = tree ? { tree, scaling } : false;
    }
    return result;
  };
}
