import { readQuantity, type Quantity } from '../conversion/quantity.js';
import { vocabularyOf } from '../definitions/defaults.js';
import { badOption, OpenUnitsError, quote } from '../errors.js';
import { assertText, isRecord } from '../input.js';
import { canonical } from '../meaning/canonical.js';
import { measureFlat } from '../meaning/measure.js';
import { flatten } from '../meaning/terms.js';
import { toNumber } from '../ratio.js';
import { rescalingBetween } from '../rescaling.js';
import type { Expression } from '../tree.js';
import type { Adapter } from './contract.js';
import { unsharedUnit } from './shared-units.js';

const NUMBERED = /^[\s+-]*\.?\d/;

/** `Type` itself, in a form that the compiler infers nothing from. `NoInfer` needs TypeScript 5.4. */
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * Moves a quantity from one library to another through the tree, and never through a string.
 *
 * @example
 * ```ts
 * const [from, to] = [jsQuantitiesAdapter(Qty), mathjsAdapter(math)];
 * migrate(Qty('20 tempC'), from, to).toString(); // '20 degC'
 * ```
 */
export function migrate<From, To>(
  native: NotInferred<From>,
  from: Adapter<From>,
  to: Adapter<To>,
): To {
  if (![from, to].every((adapter) => isRecord(adapter) && isRecord(adapter.definitions))) {
    throw badOption('migrate takes a quantity and two adapters', 'unsupported-unit');
  }
  const tree = from.fromNative(native);
  const isShared = (each: Expression): boolean => !unsharedUnit(each, from, to);
  const moved = isShared(tree) ? tree : canonical(tree, from);
  const losesKind =
    moved !== tree && measureFlat(flatten(tree), vocabularyOf(from)).kinds.length > 0;
  // The canonical form keeps a local unit that is the reference of a level.
  if (losesKind || !isShared(moved)) {
    throw new OpenUnitsError(
      'unsupported-unit',
      `In base units the quantity would lose its ${losesKind ? 'kind' : 'reference'}: give both adapters the same definitions`,
    );
  }
  // The tree comes from a library's object, not from a person, so it is not checked for typing slips.
  return to.toNative(moved, { literal: true });
}

/**
 * Rewrites a string of one library, such as one from a database, as a string of another.
 *
 * @example
 * ```ts
 * migrateText('20 tempC', jsQuantitiesAdapter(Qty), mathjsAdapter(math)); // '20 degC'
 * ```
 */
export function migrateText<From, To>(text: string, from: Adapter<From>, to: Adapter<To>): string {
  if (!isRecord(from) || !isRecord(to) || !from.readText || !to.readText || !to.writeText)
    throw badOption('Both adapters need `readText` and `writeText`', 'unsupported-unit');
  assertText(text);
  // js-quantities reads an empty text as the number 1.
  if (text.trim() === '')
    throw new OpenUnitsError('syntax', 'The text is empty: expected a quantity');
  const native = from.readText(text);
  const written = to.writeText(migrate(native, from, to));
  // A bare `km` may be written as `1000 m`, but a bare `tempC` must not become 1 °C.
  if (NUMBERED.test(written) && !NUMBERED.test(text)) {
    const { offset } = readQuantity(from.fromNative(native), {
      definitions: from.definitions,
      literal: true,
    });
    if (offset !== 0)
      throw new OpenUnitsError(
        'unsupported-unit',
        `${quote(text)} is a temperature scale with no number: give one, or use migrateUnit`,
        { reason: 'missing-number' },
      );
  }
  return written;
}

/** How to restate a stored column of numbers: new = old × `factor` + `offset`, in `unit`. */
export interface UnitMigration {
  /** The unit, in the text of the library to migrate to. */
  readonly unit: string;
  readonly factor: number;
  readonly offset: number;
}

function isStandard(adapter: unknown): boolean {
  return isRecord(adapter) && adapter['name'] === 'openunits';
}

/** The text for one of `unit`. The standard units `1/s` and `1` already have their number. */
function oneOf(unit: string, adapter: unknown): string {
  return isStandard(adapter) && /^\s*1\s*(?:\/|$)/.test(unit) ? unit : `1 ${unit}`;
}

/**
 * For numbers that are stored in a unit of one library, the unit and arithmetic to use in another.
 *
 * @example
 * ```ts
 * migrateUnit('nmi', jsQuantitiesAdapter(Qty), mathjsAdapter(math)); // { unit: 'm', factor: 1852, offset: 0 }
 * ```
 */
export function migrateUnit<From, To>(
  unit: string,
  from: Adapter<From>,
  to: Adapter<To>,
): UnitMigration {
  assertText(unit);
  const written = migrateText(oneOf(unit, from), from, to).replace(/^\S* ?/, '');
  // A standard unit is never empty, and never starts with a slash.
  const target = isStandard(to) ? written.replace(/^(?=\/|$)/, '1') : written;
  const measure = <Native>(adapter: Adapter<Native>, text: string): Quantity =>
    readQuantity(adapter.fromNative(adapter.readText?.(oneOf(text, adapter).trim()) as Native), {
      definitions: adapter.definitions,
      literal: true,
    });
  const [old, next] = [measure(from, unit), measure(to, target)];
  const { factor, offset } = rescalingBetween(old, next);
  return {
    unit: target,
    factor: toNumber(factor),
    offset: toNumber(offset),
  };
}
