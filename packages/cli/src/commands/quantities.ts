import type { Catalog } from '@openunits/catalog';
import { dimension, type Options, type Source } from '@openunits/core';
import { convertible, reduce, toSides, unlessRefused } from '@openunits/core/toolkit';

/** Whether `source` measures a quantity that has its dimension. `bit/s` has that of a frequency, and is none. */
export function measures(
  source: Source,
  quantity: string,
  catalog: Catalog,
  options: Options,
): boolean {
  const examples = catalog.units.filter(({ quantities }) => quantities.includes(quantity));
  const fits = (): boolean => {
    if (examples.length > 0)
      return examples.some(({ symbol }) => convertible(source, symbol, options));
    const { above, below } = toSides(reduce(source, options).unit, options);
    return [...above, ...below].every(
      (factor) => factor.type !== 'unit' || Object.keys(dimension(factor, options)).length > 0,
    );
  };
  return unlessRefused(fits) ?? false;
}
