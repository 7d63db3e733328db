import {
  defineAdapter,
  definitionsOf,
  OpenUnitsError,
  type Adapter,
  type AdapterOptions,
  type NativeContent,
  type NativeTerm,
} from '@openunits/core';
import { isRecord } from '@openunits/core/toolkit';
import {
  MISSING_PREFIXES,
  OWN_PREFIXES,
  READ_ONLY_UNITS,
  TEMPERATURE_POINTS,
  UNITS,
} from './names.js';
import { fromTokens, toTokens, type Quantity } from './tokens.js';

/** The part of js-quantities' `Qty` function that the adapter needs. */
export interface QtyFunction<Native> {
  (value: number, unit: string): Native;
  getUnits(): readonly string[];
  getAliases(name: string): readonly string[];
}

interface RawQuantity extends Quantity {
  readonly baseScalar: number;
  toBase(): Quantity;
}

/** Dimensions are packed into one base-20 number, so past this they run into each other. */
const LARGEST_TOTAL_EXPONENT = 9;
/** A power is a repeated token, so this bounds the work before the totals are known. */
const LARGEST_EXPONENT = 27;
/** Well above the rounding of the library's constants, and well below any clash of names. */
const TOLERANCE = 2e-3;

/** Whether the library's reading of `unit` has sound dimensions and the expected SI size. */
function isSound(unit: RawQuantity, size: number): boolean {
  const base = unit.toBase();
  const totals = new Map<string, number>();
  for (const { name, exponent } of fromTokens(base, () => false))
    totals.set(name, (totals.get(name) ?? 0) + exponent);
  if ([...totals.values()].some((total) => Math.abs(total) > LARGEST_TOTAL_EXPONENT)) return false;
  // The size differs if other code has poisoned the cache: after a kilotonne, a knot is a mass.
  return Math.abs((base.scalar * 8 ** (totals.get('byte') ?? 0)) / size - 1) < TOLERANCE;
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
): Adapter<Native> {
  if (typeof (Qty as Partial<QtyFunction<Native>> | undefined)?.getAliases !== 'function') {
    throw new OpenUnitsError('unsupported-unit', 'Expected the Qty function of js-quantities');
  }
  // Given tokens, Qty skips its parser, which misreads exponents and slashes.
  const fromParts = Qty as unknown as (parts: Quantity) => RawQuantity;
  const usual = definitionsOf().prefixes.filter(({ name }) => !MISSING_PREFIXES.includes(name));
  const prefixes: Readonly<Record<string, string>> = {
    ...Object.fromEntries(usual.map(({ name, symbol }) => [name, symbol])),
    ...OWN_PREFIXES,
  };
  const aliases = new Set(Qty.getUnits().flatMap((name) => Qty.getAliases(name)));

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
    if (
      terms.some(
        ({ exponent }) => !Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_EXPONENT,
      )
    )
      return undefined;
    const [numerator, denominator] = [toTokens(terms, 1), toTokens(terms, -1)];
    const isPoint = Object.hasOwn(TEMPERATURE_POINTS, terms[0]?.name ?? '');
    try {
      if (!isPoint && !isSound(fromParts({ scalar: 1, numerator, denominator }), size()))
        return undefined;
    } catch {
      // The unit's scale alone overflows, which base units avoid.
      return undefined;
    }
    return (scalar = 1) => {
      const quantity = fromParts({
        scalar,
        numerator: numerator.slice(),
        denominator: denominator.slice(),
      });
      const { baseScalar } = quantity;
      if (Number.isFinite(baseScalar) && (baseScalar !== 0 || scalar === 0 || isPoint))
        return quantity as Native;
      throw new OpenUnitsError(
        'out-of-range',
        'The value is too large or too small for js-quantities',
      );
    };
  }

  function inspect(native: unknown): NativeContent | undefined {
    if (!isRecord(native) || typeof native['scalar'] !== 'number') return undefined;
    if (!Array.isArray(native['numerator']) || !Array.isArray(native['denominator']))
      return undefined;
    const quantity = native as unknown as Quantity;
    return {
      value: quantity.scalar,
      terms: fromTokens(quantity, (name) => Object.hasOwn(prefixes, name)),
    };
  }

  return defineAdapter<Native>(
    {
      name: 'js-quantities',
      units: UNITS,
      readOnlyUnits: READ_ONLY_UNITS,
      temperaturePoints: TEMPERATURE_POINTS,
      prefixes,
      takesPrefix,
      prepare,
      inspect,
    },
    options,
  );
}
