import {
  definitionsOf,
  type Expression,
  type Factor,
  type Options,
  type UnitDefinition,
} from '@openunits/core';
import { differenceUnitOf, type Temperature } from '@openunits/core/internal';
import { sidesToTree, temperatureRole, toSides, type Sides } from '@openunits/core/toolkit';

function definitionOf(factor: Factor, options: Options): UnitDefinition | undefined {
  return factor.type === 'unit' ? definitionsOf(options).unit(factor.symbol) : undefined;
}

/** What an operand is. Degrees among other units, as in `degC/min`, count as differences. */
export function temperatureOf(tree: Expression, written: string, options: Options): Temperature {
  if (temperatureRole(tree, options) === 'point') return 'point';
  // `ΔK` and `Δ°R` have no unit of their own, so only the text says what they are.
  if (/[Δ∆]|delta/i.test(written)) return 'difference';
  const { above, below } = toSides(tree, options);
  const units = [...above, ...below].flatMap((factor) => definitionOf(factor, options) ?? []);
  return units.some(({ offset, difference }) => offset !== 0 || difference)
    ? 'difference'
    : 'either';
}

/** The same units, with `delta_degC` for a `degC` that would otherwise be read as a point. */
export function asDifference(units: Sides, options: Options): Sides {
  const role = temperatureRole(sidesToTree(units, options), options);
  if (role !== 'point' && role !== 'marked') return units;
  const replaced = (factor: Factor): Factor => {
    const scale = definitionOf(factor, options);
    if (factor.type !== 'unit' || !scale?.offset) return factor;
    const symbol = differenceUnitOf(scale, definitionsOf(options))?.symbol ?? 'K';
    return { ...factor, prefixes: [], symbol };
  };
  return { above: units.above.map(replaced), below: units.below.map(replaced) };
}
