import { OpenUnitsError, type NameTable } from '@openunits/core';
import type { Quantity } from './tokens.js';

/** A quantity with the fields that js-quantities keeps for itself, and the methods that we use. */
export interface RawQuantity extends Quantity {
  readonly baseScalar: number;
  readonly signature: number;
  readonly _isBase?: boolean;
  /** The memo of `units`. */
  readonly _units?: string;
  units(): string;
  kind(): string | undefined;
  isTemperature(): unknown;
  isDegrees(): unknown;
  isUnitless(): boolean;
  compareTo(other: unknown): number | undefined;
  isCompatible(other: unknown): boolean;
  isInverse(other: unknown): boolean;
  to(unit: unknown): RawQuantity;
  toBase(): RawQuantity;
  toPrec(step: unknown): RawQuantity;
  add(other: unknown): RawQuantity;
  sub(other: unknown): RawQuantity;
  mul(other: unknown): RawQuantity;
  div(other: unknown): RawQuantity;
  inverse(): RawQuantity;
}

export interface RawQty {
  /** Given tokens, Qty skips its parser, which misreads exponents and slashes. */
  (parts: Quantity | string): RawQuantity;
  readonly prototype: RawQuantity;
  getUnits(): readonly string[];
  getAliases(name: string): readonly string[];
}

/** The units that the caller's version of the library has. */
export interface Survey {
  /** Every spelling of every unit. */
  readonly aliases: ReadonlySet<string>;
  /** The rows of a table that this version has. */
  readonly present: (table: NameTable) => NameTable;
}

/** Finds the library's names, and refuses a library that does not behave. */
export function survey(Qty: RawQty): Survey {
  try {
    const names = new Set(Qty.getUnits());
    const aliases = new Set([...names].flatMap((name) => Qty.getAliases(name)));
    const { numerator, denominator } = Qty('km/s');
    const { baseScalar } = Qty({ scalar: 68, numerator: ['<temp-F>'], denominator: ['<1>'] });
    if (
      String([numerator, denominator]) !== '<kilo>,<meter>,<second>' ||
      !(Math.abs(baseScalar - 293.15) < 1e-6)
    )
      throw new Error('It does not hold km/s and 68 tempF as expected');
    // Before 1.8 a ppt is 1e-9, which is neither of the things that people mean by it.
    if (Qty('ppt').baseScalar > 1e-10) names.delete('ppt');
    return {
      aliases,
      present: (table) =>
        Object.fromEntries(Object.entries(table).filter(([name]) => names.has(name))),
    };
  } catch (cause) {
    const problem = 'Expected the Qty function of js-quantities 1.7.6 or 1.8';
    throw new OpenUnitsError('unsupported-unit', problem, { cause, reason: 'bad-library' });
  }
}
