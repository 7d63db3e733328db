import type { ConversionAssumption } from '@openunits/calculator';
import { OpenUnitsError, type OptionAdvice } from '@openunits/core';

/** What a cell became. */
export interface CellResult {
  /** The new cell. A number is written in the table's own style, such as `1.500,5`. */
  readonly output: string;
  readonly assumptions?: readonly ConversionAssumption[] | undefined;
  /** A converted number in plain digits, such as `1500.5`. */
  readonly digits?: string;
  /** The unit that a converted number was in, as the table writes it. */
  readonly source?: string;
}

/** Why a cell has no result. */
export interface CellRefusal {
  readonly error: OpenUnitsError;
  /** The text that the error's span points into: the cell, or its unit. */
  readonly text: string;
}

/** Something that was taken for granted, and that a person should check. */
export interface TableNote {
  /** A stable label. Later releases may add new ones. */
  readonly kind:
    | 'assumed-point'
    | 'differences'
    | 'joined-rows'
    | 'missing-value'
    | 'not-a-scale'
    | 'remark'
    | 'scale-in-title'
    | 'short-row'
    | 'unit-column'
    | 'written-sign';
  readonly message: string;
  /** The option that would settle it. */
  readonly option?: OptionAdvice;
}

/** A row of the new table. */
export interface TableRow {
  /** The line of the input that it starts on, from 1. */
  readonly line: number;
  /** The row as it was written, with the new cell and without a line end. */
  readonly text: string;
  /** The cell that was read. Undefined in a title, a heading or an empty row. */
  readonly input: string | undefined;
  /** Undefined if there was nothing to convert, as in `NA`. */
  readonly outcome: CellResult | CellRefusal | undefined;
  readonly notes?: readonly TableNote[] | undefined;
}

/** The next rows of the new table, and any notes on the table as a whole. */
export interface TableBatch {
  readonly rows: readonly TableRow[];
  readonly notes: readonly TableNote[];
}

/** The result of `work`, or its refusal of `text`. */
export function orRefusal<Value>(text: string, work: () => Value): Value | CellRefusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof OpenUnitsError) return { error, text };
    throw error;
  }
}
