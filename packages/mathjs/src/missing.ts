import {
  safeParse,
  type Definitions,
  type NameTable,
  type Ratio,
  type UnitDefinition,
} from '@openunits/core';
import { exactSize, multiply, ratioOf, unlessRefused } from '@openunits/core/toolkit';
import {
  entryFor,
  isBigNumber,
  isFraction,
  type Component,
  type PrefixEntry,
  type RawUnit,
  type UnitClass,
  type UnitEntry,
} from './internals.js';
import { AXES, sizeOf } from './sizes.js';
import { valueMaker } from './values.js';

/** The name under which each unit would be added. mathjs allows only letters and digits: `galUK`. */
export function teachableNames(units: readonly UnitDefinition[]): NameTable {
  // A reactive power is imaginary in mathjs, which a second, real unit for it would contradict.
  const linear = units.filter(({ logarithmic, kind }) => !logarithmic && kind !== 'reactive power');
  return Object.fromEntries(
    linear.flatMap(({ symbol, name }) => {
      const word = [symbol.replaceAll('_', ''), name].find((each) => /^[a-z][a-z\d]*$/i.test(each));
      return word === undefined ? [] : [[word, symbol]];
    }),
  );
}

/**
 * Makes the instance scale a BigNumber or a Fraction by the exact size of an added unit. It would
 * start from the double, in which a knot is 1852.0000000000002 m/h and, as a Fraction, a dalton is 0.
 */
function scaleExactly(Unit: UnitClass, sizes: ReadonlyMap<UnitEntry, Ratio>): void {
  for (const method of ['_normalize', '_denormalize'] as const) {
    const scale = Reflect.get(Unit.prototype, method);
    Unit.prototype[method] = function (this: RawUnit, value) {
      if (!this.units.some(({ unit }) => sizes.has(unit))) return scale.call(this, value);
      const type = isFraction(value) ? 'Fraction' : isBigNumber(value) ? 'BigNumber' : 'number';
      const toValue = valueMaker(Unit, type);
      if (!toValue) return scale.call(this, value);
      const units = this.units.map((part): Component => {
        const { unit, prefix, power } = part;
        const size = sizes.get(unit);
        if (!size) return part;
        const exact = toValue(multiply(size, ratioOf(String(prefix.value))));
        return { unit: { ...unit, value: exact }, prefix: { name: '', value: 1 }, power };
      });
      return scale.call({ units }, value);
    };
  }
}

/** The definitions that each added unit came from. */
export const taughtFrom = new WeakMap<UnitEntry, Definitions>();

/** The units that can be added: those that the instance cannot read, and has the dimensions for. */
function missingFrom(
  Unit: UnitClass,
  definitions: Definitions,
  wanted: readonly UnitDefinition[],
): { name: string; symbol: string; size: ReturnType<typeof sizeOf> }[] {
  return Object.entries(teachableNames(wanted)).flatMap(([name, symbol]) => {
    const size = !entryFor(Unit, name) && unlessRefused(() => sizeOf(symbol, { definitions }));
    const fits = size && [...size.powers.keys()].every((key) => AXES.includes(key));
    return fits ? [{ name, symbol, size }] : [];
  });
}

/** The names under which `defineMissing` would add the units of `text`: `nmi` for `nmi/h`. */
export function definableIn(text: string, Unit: UnitClass, definitions: Definitions): string[] {
  const units = (text.match(/\p{L}\w*/gu) ?? []).flatMap((word) => {
    const { tree } = safeParse(word, { definitions });
    return (tree?.type === 'unit' ? definitions.unit(tree.symbol) : undefined) ?? [];
  });
  return missingFrom(Unit, definitions, units).map(({ name }) => name);
}

/**
 * Adds the `wanted` units whose names the instance cannot read yet, with the prefixes that it cannot
 * read either. `createUnit` would also make the instance print other results in them.
 */
export function defineMissing(
  Unit: UnitClass,
  definitions: Definitions,
  wanted: readonly UnitDefinition[] = definitions.units,
): UnitEntry[] {
  const options = { definitions };
  const exactSizes = new Map<UnitEntry, Ratio>();
  const added = missingFrom(Unit, definitions, wanted).map(({ name, symbol, size }) => {
    const prefixes: Record<string, PrefixEntry | undefined> = { ...Unit.PREFIXES['NONE'] };
    const dimensions = AXES.map((axis) => size.powers.get(axis) ?? 0);
    const { offset = 0, difference = false } = definitions.unit(symbol) ?? {};
    const { value } = size;
    const entry = { name, value, offset, dimensions, prefixes, taught: true, difference };
    taughtFrom.set(entry, definitions);
    Unit.UNITS[name] = entry;
    exactSizes.set(entry, exactSize(symbol, options));
    return { name, symbol, prefixes };
  });
  for (const { name, symbol, prefixes } of added) {
    for (const prefix of Object.values(Unit.PREFIXES['SHORT'] ?? {})) {
      const word = prefix.name + name;
      if (prefix.name && definitions.unit(symbol)?.prefixes !== 'none') {
        const { tree } = safeParse(prefix.name + symbol, options);
        if (tree?.type === 'unit' && tree.symbol === symbol && !entryFor(Unit, word))
          prefixes[prefix.name] = prefix;
      }
    }
  }
  if (added.length > 0) scaleExactly(Unit, exactSizes);
  // mathjs caches failed look-ups, and creating a unit is what clears that cache in every version.
  Unit.createUnitSingle('openunitsPassing', new Unit());
  delete Unit.UNITS['openunitsPassing'];
  return [...exactSizes.keys()];
}
