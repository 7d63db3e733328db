import { BoundedCache } from '../cache.js';
import { definitionsOf, vocabularyOf } from '../definitions/defaults.js';
import { perDefinitions } from '../definitions/per-definitions.js';
import { unlessRefused } from '../errors.js';
import { LIMITS } from '../limits.js';
import { readAsMeant } from '../meaning/check.js';
import { toNumber } from '../ratio.js';
import { Rounder } from '../rounding.js';
import { scanNumber } from '../syntax/number.js';
import type { Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import { exactRescaling, exactValueIn } from './convert.js';
import type { ConversionOptions } from './quantity.js';

/** For each target unit, the rounder for each text that follows a number, such as ` km/h`. */
const roundersOf = /* @__PURE__ */ perDefinitions(
  () => new BoundedCache<BoundedCache<Rounder | undefined>>(128),
);

/** Undefined if the units cause an error, or a warning, which the `literal` option may waive. */
function rounderFor(from: string, to: string, options?: ConversionOptions): Rounder | undefined {
  return roundersOf(options)
    .getOrCompute(to, () => new BoundedCache(128))
    .getOrCompute(from, () => {
      const definitions = definitionsOf(options);
      // The placeholder is `1e0` because a plain `1` would merge with a following `.5` or `e3`.
      return unlessRefused(() => new Rounder(exactRescaling(`1e0${from}`, to, { definitions })));
    });
}

/** The text of a quantity. Undefined for a tree with warnings, since its text may hide them. */
function plainText(quantity: Source, options?: ConversionOptions): string | undefined {
  if (typeof quantity === 'string') return quantity;
  return unlessRefused(() => write(readAsMeant(quantity, vocabularyOf(options)).tree));
}

/** The fast path of {@link valueIn}. Undefined where the exact path must answer, or refuse. */
export function roundedIn(
  quantity: Source,
  unit: Source,
  options?: ConversionOptions,
): number | undefined {
  if (typeof unit !== 'string') return undefined;
  const text = plainText(quantity, options);
  if (text === undefined || text.length > LIMITS.length) return undefined;
  const end = scanNumber(text, 0);
  return end > 0 ? rounderFor(text.slice(end), unit, options)?.ofDigits(text, end) : undefined;
}

/**
 * The number of `unit` in `quantity`, computed exactly and rounded once.
 *
 * @example
 * ```ts
 * valueIn('3 ft', 'm'); // 0.9144
 * const units = mathjsAdapter(math);
 * valueIn(units.fromNative(math.unit('8368 J')), 'kcal'); // 2
 * ```
 * @throws {@link OpenUnitsError} with the reason `incompatible` if the units do not convert.
 */
export function valueIn(quantity: Source, unit: Source, options?: ConversionOptions): number {
  return roundedIn(quantity, unit, options) ?? toNumber(exactValueIn(quantity, unit, options));
}
