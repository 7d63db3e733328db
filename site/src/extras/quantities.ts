import { catalogOf } from '@openunits/catalog/names';
import { dimension, type Expression } from '@openunits/core';
import { toSides } from '@openunits/core/toolkit';

/**
 * What `tree` may measure. A single unit is looked up by symbol, since its dimension can mislead:
 * `rpm` is not a frequency.
 */
export function quantitiesOf(tree: Expression): readonly string[] {
  const { above, below } = toSides(tree);
  const [unit, ...others] = [...above, ...below].filter(({ type }) => type !== 'number');
  const isLone = unit?.type === 'unit' && unit.exponent === 1 && others.length + below.length === 0;
  const catalog = catalogOf();
  return (
    (isLone ? catalog.unit(unit.symbol) : catalog.dimension(dimension(tree)))?.quantities ?? []
  );
}
