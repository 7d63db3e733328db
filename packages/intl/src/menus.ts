// A menu lists the usual units for one kind of quantity. Finding a unit's menu takes more than its
// dimension: `N m` is a torque and `J` an energy.
import {
  dimension,
  format,
  formatDimension,
  type ConversionOptions,
  type Factor,
} from '@openunits/core';
import { unitsIn } from '@openunits/core/internal';
import { convertible, joinSides, sidesToTree, toSides, type Sides } from '@openunits/core/toolkit';
import { menus } from '../../../definitions/intl-menus.json';
import type { MeasurementSystem } from './options.js';

/** The units that people use for one kind of quantity. Its schema describes the lists. */
export type Menu = { readonly name: string } & {
  readonly [List in MeasurementSystem | 'customary' | 'all' | 'also']?: readonly string[];
};

export const SYSTEMS: readonly MeasurementSystem[] = ['metric', 'US', 'UK'];

/** The units that a menu has for one system, or for all. The usual one is first. */
export function unitsOn(menu: Menu, system?: MeasurementSystem): string[] {
  const own = (system ? [system] : SYSTEMS).flatMap((each) => menu[each] ?? []);
  const customary = system === 'metric' ? [] : (menu.customary ?? []);
  return [...new Set([...own, ...customary, ...(menu.all ?? [])])];
}

/** The marks of `sides`, each on its own side of the line. */
export function marksIn({ above, below }: Sides): Sides {
  const isMark = ({ type }: Factor): boolean => type !== 'unit' && type !== 'number';
  return { above: above.filter(isMark), below: below.filter(isMark) };
}

/** Standard text for `unit` with `marks`: `t {chem: CO2}`. */
export function withMarks(unit: string, marks: Sides, options?: ConversionOptions): string {
  return format(sidesToTree(joinSides([toSides(unit), marks]), options), options);
}

/**
 * Three keys for matching a unit, from strict to loose: its units, those without prefixes, and the
 * dimension of each. `mi/h` and `km/s` share the last key. `L/km` and `m^2` share none.
 */
function descriptions(sides: Sides, options?: ConversionOptions): string[] {
  const units = unitsIn(sides);
  return [
    units.map((unit) => format(unit, options)),
    units.map(({ symbol, exponent }) => `${symbol}^${exponent}`),
    units.map((unit) => formatDimension(dimension(unit, options))),
  ].map((parts) => parts.sort().join());
}

/** The menu for the kind of quantity that `sides` measures, whatever its marks. */
export function menuOf(sides: Sides, options?: ConversionOptions): Menu | undefined {
  const marks = marksIn(sides);
  // A mark over a unit, such as `{currency: USD}/h`, has no menu: it is not a frequency.
  const hasMarks = marks.above.length + marks.below.length > 0;
  if (hasMarks && unitsIn(sides).every(({ exponent }) => exponent < 0)) return undefined;
  const tree = sidesToTree(sides, options);
  const spellings = (menus as readonly Menu[]).flatMap((menu) => {
    const units = unitsOn(menu);
    if (!convertible(tree, withMarks(units[0] ?? '1', marks, options), options)) return [];
    return [...units, ...(menu.also ?? [])].map((unit) => ({
      menu,
      described: descriptions(toSides(unit)),
    }));
  });
  return descriptions(sides, options)
    .map((own, level) => spellings.find(({ described }) => described[level] === own)?.menu)
    .find(Boolean);
}
