import {
  defineAdapter,
  definitionsOf,
  type Adapter,
  type AdapterOptions,
  type NativeContent,
  type NativeTerm,
  type NativeText,
} from '@openunits/core';
import { withFacts } from '@openunits/core/internal';
import { isRecord } from '@openunits/core/toolkit';
import { prepareQuantity } from './build.js';
import { CoreRules } from './core-rules.js';
import { libraryFacts } from './facts.js';
import { survey, type RawQty, type RawQuantity } from './library.js';
import { mendedPrototype } from './methods.js';
import { prefixTable, READ_ONLY_UNITS, TEMPERATURE_POINTS, UNITS } from './names.js';
import { readQuantity, writeQuantity } from './text.js';
import { fromTokens, type Quantity } from './tokens.js';

/** The part of js-quantities' `Qty` function that the adapter needs. */
export interface QtyFunction<Native> {
  (value: number, unit: string): Native;
  getUnits(): readonly string[];
  getAliases(name: string): readonly string[];
}

function isQuantity(native: unknown): native is Quantity {
  return (
    isRecord(native) &&
    typeof native['scalar'] === 'number' &&
    Array.isArray(native['numerator']) &&
    Array.isArray(native['denominator'])
  );
}

/**
 * Makes the adapter for js-quantities.
 *
 * @example
 * ```ts
 * const units = jsQuantitiesAdapter(Qty);
 * units.toNative('20 degC').toString(); // '20 tempC'
 * ```
 */
export function jsQuantitiesAdapter<Native>(
  Qty: QtyFunction<Native>,
  options?: AdapterOptions,
): Adapter<Native> & Required<NativeText<Native>> {
  const raw = Qty as unknown as RawQty;
  const { aliases, present } = survey(raw);
  const prefixes = prefixTable();
  const rules = new CoreRules((quantity) => adapter.fromNative(quantity as Native), {
    definitions: definitionsOf(options),
  });
  const prototype = mendedPrototype(raw, rules);

  /** The library caches and reparses by printed name, so a kilotonne must not pass for `kt`. */
  function takesPrefix(name: string, prefix: string): boolean {
    const printed = `${prefixes[prefix] ?? ''}${Qty.getAliases(name)[0] ?? ''}`;
    // It also reads mc as micro, which turns the millicandela into a microday.
    return !aliases.has(printed) && !(printed.startsWith('mc') && aliases.has(printed.slice(2)));
  }

  function prepare(
    terms: readonly NativeTerm[],
    size: () => number,
  ): ((value: number | undefined) => Native) | undefined {
    const build = prepareQuantity(raw, prototype, terms, size);
    return build && ((scalar = 1) => build(scalar) as Native);
  }

  function inspect(native: unknown): NativeContent | undefined {
    return isQuantity(native) ? { value: native.scalar, terms: fromTokens(native) } : undefined;
  }

  const adapter = defineAdapter<Native>(
    {
      name: 'js-quantities',
      units: present(UNITS),
      readOnlyUnits: present(READ_ONLY_UNITS),
      temperaturePoints: TEMPERATURE_POINTS,
      prefixes,
      takesPrefix,
      prepare,
      inspect,
      readText: (text) => readQuantity(raw, text) as Native,
      writeText(native): string {
        // Refuses what is not a quantity of this library.
        const content = inspect(native);
        if (!content) adapter.fromNative(native);
        return writeQuantity(raw, native as RawQuantity, content?.terms ?? []);
      },
    },
    options,
  ) as Adapter<Native> & Required<NativeText<Native>>;
  return withFacts(adapter, libraryFacts(raw, aliases));
}
