import type { Expression } from '@openunits/core';
import type { EverydayOptions } from './options.js';
import { explainRecurring } from './recurring.js';
import type { Explanation } from './report/assumptions.js';

/**
 * Like {@link fromEveryday}, but also says what was assumed.
 *
 * @example
 * ```ts
 * explainEveryday('5 gallons').assumptions[0].alternatives; // ['gal_UK']
 * ```
 */
export function explainEveryday(text: string, options?: EverydayOptions): Explanation {
  return explainRecurring(text, options);
}

/**
 * Reads a unit or quantity as people write it, such as `kg m-2 s-1`, `miles per hour` or
 * `gCO₂eq/kWh`, into the tree that its standard spelling has.
 *
 * @example
 * ```ts
 * format(fromEveryday(`5'7"`)); // '67 in'
 * ```
 * @throws `OpenUnitsError`: `ambiguous`, with the readings as its
 * `suggestions`, unless an option settles the text; `unknown-unit` for a word that is no unit.
 */
export function fromEveryday(text: string, options?: EverydayOptions): Expression {
  return explainEveryday(text, options).tree;
}
