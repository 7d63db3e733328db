import { equivalent, siValue, type Expression } from '@openunits/core';
import { convertible, isTemperaturePoint, unlessRefused } from '@openunits/core/toolkit';

/** How many times as much `found` is as `meant`, or undefined if they measure different things. */
export function sizeRatio(found: Expression, meant: Expression): number | undefined {
  return unlessRefused(() => {
    if (equivalent(found, meant)) return 1;
    return convertible(found, meant) ? siValue(found) / siValue(meant) : undefined;
  });
}

const rounded = (value: number): string =>
  value.toLocaleString('en', {
    maximumSignificantDigits: 3,
    notation: value < 1e9 ? 'standard' : 'scientific',
  });

/** How `found` differs from `meant`, judged by value and never by text. Undefined if it does not. */
export function difference(found: Expression, meant: Expression): string | undefined {
  if (unlessRefused(() => equivalent(found, meant))) return undefined;
  // A percentage of a temperature would depend on its scale.
  const pair = [found, meant];
  if (
    pair.some((tree) => isTemperaturePoint(tree)) &&
    pair.every((tree) => unlessRefused(() => convertible(tree, 'K')))
  )
    return 'Another temperature';
  const ratio = sizeRatio(found, meant);
  if (ratio === undefined) return 'Another quantity';
  if (!(ratio > 0 && ratio < Infinity)) return 'Another value';
  if (ratio >= 2) return `${rounded(ratio)} times too large`;
  if (ratio <= 0.5) return `${rounded(1 / ratio)} times too small`;
  return `${rounded(Math.abs(ratio - 1) * 100)}% too ${ratio > 1 ? 'large' : 'small'}`;
}
