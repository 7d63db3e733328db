// Chooses units for the quantities that CLDR has no preferences for.
import { format, valueIn, type ConversionOptions, type UnitNode } from '@openunits/core';
import { unitsIn } from '@openunits/core/internal';
import { convertible, sidesToTree, toSides, type Sides } from '@openunits/core/toolkit';
import { steps } from '../../../definitions/intl-menus.json';
import { marksIn, unitsOn, withMarks, type Menu } from './menus.js';
import type { MeasurementSystem } from './options.js';

function symbolsIn(units: readonly string[], options?: ConversionOptions): string[] {
  return units.flatMap((unit) => unitsIn(toSides(unit, options)).map(({ symbol }) => symbol));
}

/** How many times larger or smaller than a unit its counterpart may be: an inch is 25.4 mm. */
const LARGEST_JUMP = 30;

/**
 * `unit`, or its counterpart in `system` if it belongs to another. That is the usual unit (`N m` for
 * `lbf ft`), unless their sizes lie far apart, and then the nearest (`lb/acre` for `kg/ha`).
 */
export function inSystem(
  unit: string,
  menu: Menu,
  system: MeasurementSystem,
  options?: ConversionOptions,
): string {
  const [native, listed] = [symbolsIn(unitsOn(menu, system)), symbolsIn(unitsOn(menu))];
  const isForeign = (symbol: string): boolean =>
    listed.includes(symbol) && !native.includes(symbol);
  if (!symbolsIn([unit], options).some(isForeign)) return unit;
  const counterparts = unitsOn(menu, system)
    .map((each) => withMarks(each, marksIn(toSides(unit, options)), options))
    .filter((each) => convertible(unit, each, options));
  const jump = (to: string): number =>
    Math.max(valueIn(unit, to, options), valueIn(to, unit, options));
  const [usual = unit] = counterparts;
  if (jump(usual) <= LARGEST_JUMP) return usual;
  return counterparts.sort((a, b) => jump(a) - jump(b))[0] ?? unit;
}

/**
 * The series of prefixed forms that has `unit` (B, KiB, MiB… for `KiB`), or else its bare symbol.
 */
function stepsFor(unit: UnitNode, options?: ConversionOptions): readonly string[] {
  const word = format(unit, options);
  return (
    steps.find((words) => words.includes(word)) ??
    steps.find((words) => words.includes(unit.symbol)) ??
    []
  );
}

/** `sides` with its first unit under each usual prefix, smallest first. */
function withEachPrefix(sides: Sides, options?: ConversionOptions): string[] {
  const index = sides.above.findIndex((factor) => factor.type === 'unit' && factor.exponent > 0);
  const first = sides.above[index];
  if (first?.type !== 'unit' || first.exponent !== 1) return [];
  return stepsFor(first, options).map((word) => {
    const above = [...sides.above];
    above.splice(index, 1, ...toSides(word).above);
    return format(sidesToTree({ ...sides, above }, options), options);
  });
}

/**
 * `unit` under its usual prefixes, largest first. A unit on a menu moves only to others on that
 * menu, so that `0.5 mm/h` of rain does not become `500 um/h`.
 */
export function usualPrefixes(unit: string, menu?: Menu, options?: ConversionOptions): string[] {
  const sides = toSides(unit, options);
  const listed = menu ? unitsOn(menu).map((each) => withMarks(each, marksIn(sides), options)) : [];
  // Keep only those that convert: the `W` of `dB W` is a reference level, and its prefix is fixed.
  const prefixed = withEachPrefix(sides, options).filter((each) =>
    convertible(unit, each, options),
  );
  const usual = listed.includes(unit) ? prefixed.filter((each) => listed.includes(each)) : prefixed;
  const stays = usual.length === 0 || (listed.includes(unit) && !usual.includes(unit));
  return stays ? [unit] : usual.reverse();
}
