import {
  defineAdapter,
  OpenUnitsError,
  type Adapter,
  type AdapterOptions,
  type Expression,
  type NameTable,
  type NativeContent,
  type NativeText,
} from '@openunits/core';
import { withFacts } from '@openunits/core/internal';
import { isRecord, ratioOf } from '@openunits/core/toolkit';
import { isVersion3, originsOf, sameMeaning, type Convert, type RawConverter } from './library.js';
import { survey } from './survey.js';
import { splitText } from './text.js';

/** A value with one of the library's abbreviations: a result of `toBest()`, or a plain pair. */
export type ValueWithUnit =
  | { readonly val: number; readonly unit: string }
  | { readonly value: number; readonly unit: string };

/** The adapter for convert-units, whose `fromNative` also takes a value with an abbreviation. */
export interface ConvertUnitsAdapter<Converter> extends Adapter<Converter> {
  /** Gives the tree for a live converter, a result of `toBest()`, or `{ value, unit }`. */
  readonly fromNative: (native: Converter | ValueWithUnit) => Expression;
}

/** The options of {@link convertUnitsAdapter}. */
export interface ConvertUnitsAdapterOptions extends AdapterOptions {
  /**
   * Units of your own measures, each with its OpenUnits text: `{ mmol: 'mmol' }`.
   * Each must agree with how the library converts it.
   */
  readonly units?: NameTable | undefined;
}

function partsOf(native: Readonly<Record<string, unknown>>): { name: unknown; value: unknown } {
  return {
    name: isRecord(native['origin']) ? native['origin']['abbr'] : native['unit'],
    value: native['val'] ?? native['value'],
  };
}

function inspect(
  native: unknown,
  isForeign: (native: Readonly<Record<string, unknown>>, name: string) => boolean,
): NativeContent | undefined {
  // A mathjs unit's JSON also has `value` and `unit`, but its `t` is the tonne, not the short ton.
  if (!isRecord(native) || 'mathjs' in native) return undefined;
  const { name, value } = partsOf(native);
  if (typeof name !== 'string') return undefined;
  if (isForeign(native, name)) {
    throw new OpenUnitsError(
      'unsupported-unit',
      'The value comes from a converter of another version or configuration, where some names mean something else',
      { reason: 'not-a-quantity' },
    );
  }
  // Version 3 can be configured with a class for big numbers, which print all their digits.
  const printed = isRecord(value) ? (value as { toString(): string }).toString() : value;
  return {
    value:
      typeof printed === 'number' ? printed : ratioOf(typeof printed === 'string' ? printed : NaN),
    terms: [{ prefix: '', name, exponent: 1 }],
  };
}

/**
 * Makes the adapter for convert-units 2 or 3. `toNative` gives a live converter, ready for `.to()`.
 *
 * @param convert - Version 2's export, or the result of version 3's `configureMeasurements`.
 * @example
 * ```ts
 * convertUnitsAdapter(convert).toNative('2 Mg').to('kg'); // 2000
 * ```
 */
export function convertUnitsAdapter<Converter>(
  convert: (value: number) => Converter,
  options?: ConvertUnitsAdapterOptions,
): ConvertUnitsAdapter<Converter> & Required<NativeText<Converter>> {
  const raw = convert as unknown as Convert;
  const origins = originsOf(raw);
  const converters = new Map([...origins.keys()].map((name) => [name, raw(1).from(name)]));
  function isForeign(native: Readonly<Record<string, unknown>>, name: string): boolean {
    const own = converters.get(name);
    if (!own) return false;
    if (isRecord(native['origin'])) return !sameMeaning(native as unknown as RawConverter, own);
    // A result of `toBest` spells its unit out.
    return 'singular' in native && native['singular'] !== own.origin?.unit?.name?.singular;
  }
  const adapter = defineAdapter<Converter>(
    {
      name: 'convert-units',
      ...survey(raw, origins, options?.units ?? {}, options),
      prepare: ([term]) => term && ((value = 1) => raw(value).from(term.name) as Converter),
      inspect: (native) => inspect(native, isForeign),
      // Both call `fromNative` only to throw for an unknown unit or a value that is not finite.
      readText(text): Converter {
        const pair = splitText(text);
        adapter.fromNative(pair);
        return raw(pair.value).from(pair.unit) as Converter;
      },
      writeText(native): string {
        adapter.fromNative(native);
        const { name, value } = partsOf(native as Record<string, unknown>);
        return `${String(value)} ${String(name)}`;
      },
    },
    options,
  ) as ConvertUnitsAdapter<Converter> & Required<NativeText<Converter>>;
  return withFacts(adapter, {
    version: isVersion3(raw(1)) ? 3 : 2,
    names: () => ({
      whole: [...origins.keys()],
      prefixesOf: () => [],
      mayRead: (word) => origins.has(word),
    }),
  });
}
