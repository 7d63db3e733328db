import {
  canonical,
  definitionsOf,
  dimension,
  format,
  type Adapter,
  type AdapterOptions,
  type Dimension,
  type ErrorCode,
  type Expression,
  type Options,
  type Source,
} from '@openunits/core';
import { reduce } from '@openunits/core/internal';
import { perDefinitions, toNumber, toSides } from '@openunits/core/toolkit';

/** What `refuses` is told about a case's quantity. */
export interface Quantity {
  /** Its number in base units, with a logarithmic unit as 1. */
  readonly value: number;
  readonly dimension: Dimension;
  /** The exponents of its base units, such as `{ rad: 1, s: -1 }` or `{ dB: 1 }`. */
  readonly baseUnits: Readonly<Record<string, number>>;
  /** The marks that do not cancel, as text: `{currency: USD}`. */
  readonly marks: readonly string[];
  /** The symbols of its units as written, without prefixes. */
  readonly symbols: readonly string[];
  /**
   * The kinds that its units bring along and that do not cancel, as the definitions name them:
   * `['activity']` for `Bq`, `Ci` and `Bq/kg`. The runner always gives it.
   */
  readonly kinds?: readonly string[];
}

/** A library's own reading of one of its objects. */
export interface NativeMeasure {
  /** The value in coherent SI, with the radian and the bit as 1, and a temperature in kelvins. */
  readonly si: number;
  /** Only the seven SI letters are compared, and a zero counts as absent. */
  readonly dimension: Dimension;
}

/** A library's own names for units, and its own way to use one. */
export interface NativeUnits<Native> {
  /** Every unit name, as the library lists them. Add prefixed names to check the prefixes too. */
  readonly names: readonly string[];
  /** Makes the object for `value` of the unit `name`, without the adapter. */
  readonly make: (value: number, name: string) => Native;
  /** The relative error allowed for these names. The default is the subject's `tolerance`. */
  readonly tolerance?: number;
}

/** A known deviation with a limit on its size. */
export interface BoundedDeviation {
  readonly reason: string;
  /** The largest relative error that is excused, such as 1e-7. Any other fault still fails. */
  readonly within: number;
}

/** An adapter under test. */
export interface Subject<Native> {
  /** Makes the adapter. Some cases bring local definitions in `options`. */
  readonly createAdapter: (options: AdapterOptions) => Adapter<Native>;
  /**
   * The SI value and dimension of an object, by the library's own methods. Do not use the adapter:
   * the same error in both directions would cancel out.
   */
  readonly measure: (native: Native) => NativeMeasure;
  /**
   * The error code that the adapter must throw for a quantity, or undefined if it must convert it.
   * This applies to the cases. In the check of every defined unit, any right value or refusal
   * passes.
   */
  readonly refuses: (quantity: Quantity) => ErrorCode | undefined;
  /** The relative error allowed for the library's rounded constants. The default is 1e-9. */
  readonly tolerance?: number;
  /** If given, `fromNative` is checked against `measure` for each of the library's unit names. */
  readonly nativeUnits?: NativeUnits<Native>;
  /**
   * Known deviations, from the text of a case as the report quotes it (`68 league`, `native sqft`)
   * to the reason, best with a bound. Each is reported instead of failing, and fails once it no
   * longer deviates. The entry for a unit also covers it under a prefix and in a product.
   */
  readonly deviations?: Readonly<Record<string, string | BoundedDeviation>>;
}

/** The factors of an expression, each with 1 if it is above the line and -1 if below. */
function leaves(source: Source, options: Options): [Expression, number][] {
  const { above, below } = toSides(source, options);
  return [
    ...above.map((leaf): [Expression, number] => [leaf, 1]),
    ...below.map((leaf): [Expression, number] => [leaf, -1]),
  ];
}

/** A unit with no kind of its own has those of its definition, as the curie has the becquerel's. */
function kindsOf(source: Source, options: Options): string[] {
  const powers = new Map<string, number>();
  const gather = (text: Source, outer: number): void => {
    for (const [leaf, sign] of leaves(text, options)) {
      if (leaf.type !== 'unit') continue;
      const { kind, definition } = definitionsOf(options).unit(leaf.symbol) ?? {};
      const power = outer * sign * leaf.exponent;
      if (kind !== undefined) powers.set(kind, (powers.get(kind) ?? 0) + power);
      else if (definition !== undefined) gather(definition, power);
    }
  };
  gather(source, 1);
  return [...powers].flatMap(([kind, power]) => (power === 0 ? [] : [kind]));
}

/** A run describes most texts several times: as it sends them, and as they come back. */
const described = /* @__PURE__ */ perDefinitions(() => new Map<string, Quantity>());
const MOST_DESCRIBED = 20_000;

export function describeQuantity(source: Source, options: Options): Quantity {
  if (typeof source !== 'string') return describeAnew(source, options);
  const known = described(options);
  if (known.size > MOST_DESCRIBED) known.clear();
  const quantity = known.get(source) ?? describeAnew(source, options);
  known.set(source, quantity);
  return quantity;
}

function describeAnew(source: Source, options: Options): Quantity {
  // Unlike `canonical`, this reduces the reference of a level too, as a library's own measure does.
  const reduced = reduce(source, options);
  const value = toNumber(reduced.value);
  const baseUnits: Record<string, number> = {};
  const marks: string[] = [];
  for (const [leaf, sign] of leaves(canonical(reduced.unit, options), options)) {
    if (leaf.type === 'unit') baseUnits[leaf.symbol] = sign * leaf.exponent;
    else if (leaf.type !== 'number') marks.push(format(leaf, options));
  }
  const symbols = leaves(source, options).flatMap(([leaf]) =>
    leaf.type === 'unit' ? [leaf.symbol] : [],
  );
  const kinds = kindsOf(source, options);
  return { value, dimension: dimension(source, options), baseUnits, marks, symbols, kinds };
}
