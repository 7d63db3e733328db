import type { Catalog, QuantityEntry, UnitEntry } from '@openunits/catalog/names';
import { dimension, type Options, type Source } from '@openunits/core';
import { reduce, unitsIn } from '@openunits/core/internal';
import { convertible, toSides, unlessRefused } from '@openunits/core/toolkit';

/**
 * Whether `source` measures `quantity`, given that their dimensions agree. That alone is not
 * enough: `bit/s` has the dimension of a frequency.
 */
export function measures(
  source: Source,
  quantity: string,
  catalog: Catalog,
  options: Options,
): boolean {
  const isCommon = catalog.quantities.some(({ names }) => names.en === quantity);
  const examples = (isCommon ? catalog.units : catalog.otherUnits).filter(({ quantities }) =>
    quantities.includes(quantity),
  );
  const fits = (): boolean => {
    const { unit: base } = reduce(source, options);
    // If the quantity's own unit has no `kind`, compare in base units, so that `var` counts as a
    // power although it does not convert to `W`.
    if (examples.length > 0)
      return examples.some(({ symbol }) =>
        convertible(reduce(symbol, options).hasKind ? source : base, symbol, options),
      );
    const units = unitsIn(toSides(base, options));
    return units.every((unit) => Object.keys(dimension(unit, options)).length > 0);
  };
  return unlessRefused(fits) ?? false;
}

/** Those of `units` that measure a quantity. */
export function unitsMeasuring(
  { names, dimension: letters }: QuantityEntry,
  units: readonly UnitEntry[],
  catalog: Catalog,
  options: Options,
): UnitEntry[] {
  return units.filter(
    (unit) =>
      unit.dimension === letters &&
      (unit.quantities.includes(names.en) || measures(unit.symbol, names.en, catalog, options)),
  );
}
