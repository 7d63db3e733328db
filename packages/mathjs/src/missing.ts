import { safeParse, type Definitions, type NameTable } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { entryFor, type PrefixEntry, type UnitClass } from './internals.js';
import { AXES, sizeOf } from './sizes.js';

/** The name under which each unit would be added. mathjs allows only letters and digits: `galUK`. */
export function teachableNames({ units }: Definitions): NameTable {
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
 * Adds the units whose names the instance cannot read yet, with the prefixes that it cannot read
 * either. `createUnit` would also make the instance print other results in them.
 */
export function defineMissing(Unit: UnitClass, definitions: Definitions): void {
  const options = { definitions };
  const missing = Object.entries(teachableNames(definitions)).filter(
    ([name]) => !entryFor(Unit, name),
  );
  const added = missing.flatMap(([name, symbol]) => {
    const size = unlessRefused(() => sizeOf(symbol, options));
    if (!size || [...size.powers.keys()].some((key) => !AXES.includes(key))) return [];
    const prefixes: Record<string, PrefixEntry | undefined> = { ...Unit.PREFIXES['NONE'] };
    const dimensions = AXES.map((axis) => size.powers.get(axis) ?? 0);
    const offset = definitions.unit(symbol)?.offset ?? 0;
    Unit.UNITS[name] = { name, value: size.value, offset, dimensions, prefixes, taught: true };
    return [{ name, symbol, prefixes }];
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
  // Only creating a unit makes every version forget which words it could not read.
  Unit.createUnitSingle('openunitsPassing', new Unit());
  delete Unit.UNITS['openunitsPassing'];
}
