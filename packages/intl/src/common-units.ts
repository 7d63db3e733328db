import {
  check,
  format,
  partsOf,
  type ConversionOptions,
  type Source,
  type UnitNode,
} from '@openunits/core';
import {
  convertible,
  exactSize,
  invertSides,
  joinSides,
  sidesToTree,
  subtract,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { marksIn, menuOf, SYSTEMS, unitsOn, withMarks } from './menus.js';
import { choiceOf, type MeasurementSystem } from './options.js';

/** The options of {@link commonUnits}. */
export interface CommonUnitsOptions extends ConversionOptions {
  /** Offer only the units of this system, and those that all systems share, such as `h` and `kWh`. */
  readonly system?: MeasurementSystem | undefined;
}

/**
 * Swaps the first unit that has a menu for each unit on it: EUR/kg gives EUR/g, EUR/lb and so on.
 */
function withOneUnitVaried(sides: Sides, options?: CommonUnitsOptions): string[] {
  const { above, below } = sides;
  for (const [side, factors] of [above, below].entries())
    for (const [index, factor] of factors.entries()) {
      if (factor.type !== 'unit') continue;
      const unit: UnitNode = { ...factor, exponent: Math.abs(factor.exponent) };
      const menu = menuOf({ above: [unit], below: [] }, options);
      if (!menu) continue;
      return unitsOn(menu, options?.system).map((entry) => {
        const replacement = factor.exponent < 0 ? invertSides(toSides(entry)) : toSides(entry);
        const varied = joinSides([
          { above: factors.slice(0, index), below: [] },
          replacement,
          { above: factors.slice(index + 1), below: side === 0 ? below : above },
        ]);
        return format(sidesToTree(side === 0 ? varied : invertSides(varied), options), options);
      });
    }
  return [];
}

/**
 * The units that people use for a kind of quantity, as standard text for a menu, smallest first.
 * Every one converts from `like`, and keeps its marks.
 *
 * Where kinds share a dimension, the spelling of `like` decides: `N m` gets torques and `J`
 * energies, `L/km` fuel consumptions and `m^2` areas, `degC` temperatures and `delta_degC` their
 * differences. For a kind with no list, the first unit that has one varies: `{currency: EUR}/kg` gets
 * a price for each unit of mass. Failing that, the menu holds the unit of `like` alone.
 *
 * @example
 * ```ts
 * commonUnits('m/s'); // ['ft/min', 'km/h', 'ft/s', 'mi/h', 'kn', 'm/s']
 * commonUnits('kg', { system: 'UK' }); // ['oz', 'lb', 'stone', 'ton_UK']
 * ```
 * @param like - A unit or a quantity of the kind.
 */
export function commonUnits(like: Source, options?: CommonUnitsOptions): string[] {
  const system = choiceOf('system', options?.system, SYSTEMS);
  const { unit } = partsOf(like, options);
  const sides = toSides(unit, options);
  const menu = menuOf(sides, options);
  const offered = menu
    ? unitsOn(menu, system).map((entry) => withMarks(entry, marksIn(sides), options))
    : withOneUnitVaried(sides, options);
  const units = offered.filter(
    (entry) => convertible(unit, entry, options) && check(entry, options).length === 0,
  );
  if (units.length === 0) return [unit];
  return units.sort((a, b) =>
    Number(subtract(exactSize(a, options), exactSize(b, options)).numerator),
  );
}
