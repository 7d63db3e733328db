import {
  canonical,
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
import { toSides } from '@openunits/core/toolkit';

/** The facts about a case's quantity from which an adapter declares what it cannot hold. */
export interface Quantity {
  /** The number of its canonical form. */
  readonly value: number;
  readonly dimension: Dimension;
  /** The exponents of the units in its canonical form, such as `{ rad: 1, s: -1 }` or `{ dB: 1 }`. */
  readonly baseUnits: Readonly<Record<string, number>>;
  /** The marks that do not cancel, as text: `{currency: USD}`. */
  readonly marks: readonly string[];
  /** The symbols of its units as written, without prefixes. */
  readonly symbols: readonly string[];
}

/** A library's own reading of one of its objects. */
export interface NativeMeasure {
  /** The value in coherent SI, with the radian and the bit as 1, and a temperature in kelvins. */
  readonly si: number;
  /** Only the seven SI letters are compared, and a zero counts as absent. */
  readonly dimension: Dimension;
}

/** An adapter under test. */
export interface Subject<Native> {
  /** Makes the adapter. Some cases bring local definitions in `options`. */
  readonly createAdapter: (options: AdapterOptions) => Adapter<Native>;
  /** Asks the library, never the adapter: a round trip would hide an error made twice. */
  readonly measure: (native: Native) => NativeMeasure;
  /** The code with which a quantity must be refused, or undefined if it must be held. */
  readonly refuses: (quantity: Quantity) => ErrorCode | undefined;
  /** The relative error allowed for the library's rounded constants. The default is 1e-9. */
  readonly tolerance?: number;
}

export function describeQuantity(source: Source, options: Options): Quantity {
  const leaves = (tree: Source): [Expression, number][] => {
    const { above, below } = toSides(tree, options);
    return [
      ...above.map((leaf): [Expression, number] => [leaf, 1]),
      ...below.map((leaf): [Expression, number] => [leaf, -1]),
    ];
  };
  let value = 1;
  const baseUnits: Record<string, number> = {};
  const marks: string[] = [];
  for (const [leaf, sign] of leaves(canonical(source, options))) {
    if (leaf.type === 'number') value = Number(leaf.digits);
    else if (leaf.type === 'unit') baseUnits[leaf.symbol] = sign * leaf.exponent;
    else marks.push(format(leaf, options));
  }
  const symbols = leaves(source).flatMap(([leaf]) => (leaf.type === 'unit' ? [leaf.symbol] : []));
  return { value, dimension: dimension(source, options), baseUnits, marks, symbols };
}
