import { badOption, unlessRefused } from '../errors.js';
import { subtract, toNumber, type Ratio } from '../ratio.js';
import { sidesOf } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import { countIn } from './convert.js';
import { quantityOf } from './parts.js';
import { readTarget, type ConversionOptions, type Quantity } from './quantity.js';
import { writePlainly } from '../syntax/write-plainly.js';

/** An end of the range that a schema allows. */
export interface Bound {
  /** In the schema's unit. */
  readonly count: Ratio;
  /** As a message shows it. */
  readonly text: string;
}

export function exceeds(a: Ratio, b: Ratio): boolean {
  return subtract(a, b).numerator > 0n;
}

/** Reads the `min` or `max` option. A number with no unit counts in `target`, even if it is given as text. */
export function readBound(
  name: 'min' | 'max',
  bound: number | Source | undefined,
  target: Quantity,
  options: ConversionOptions,
): Bound | undefined {
  if (bound === undefined || bound === (name === 'min' ? -Infinity : Infinity)) return undefined;
  const given = typeof bound === 'number' ? String(bound) : bound;
  const quantity = readTarget(given, options, name);
  const isBare = sidesOf(quantity.tree).above.every(({ type }) => type === 'number');
  if (isBare && quantity.terms.length === 0) {
    const tree = quantityOf(toNumber(quantity.value), target.tree, options);
    return { count: quantity.value, text: writePlainly(tree, options) };
  }
  const count = unlessRefused(() => countIn(quantity, target, options));
  if (!count) throw badOption(`The \`${name}\` option does not convert to \`unit\``);
  return { count, text: writePlainly(quantity.tree, options) };
}
