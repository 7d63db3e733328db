import type { Adapter, Expression, OpenUnitsError } from '@openunits/core';

export type TextAdapter = Required<Adapter<unknown>>;

/** An adapter for any kind of object, which also reads and writes its library's own text. */
export interface AnyTextAdapter extends Pick<
  Adapter<unknown>,
  'name' | 'definitions' | 'toNative'
> {
  readonly fromNative: (native: never) => Expression;
  readonly readText: (text: string) => unknown;
  readonly writeText: (native: never) => string;
}

/** A string may be a whole quantity, the unit of a number given, or the unit of a result. */
export type Use = 'quantity' | 'unit' | 'result';

/**
 * What the target does with an unedited string. `same`: reads the same quantity. `changed`:
 * silently reads another. `rewrite`: rejects it, but has another spelling. `refused`: there is no
 * replacement to offer.
 */
export type Status = 'same' | 'changed' | 'rewrite' | 'refused';

/** The fields of an `OpenUnitsError`, as plain data. */
export type Refusal = Pick<
  OpenUnitsError,
  'code' | 'reason' | 'message' | 'problem' | 'span' | 'suggestions'
>;

/** What becomes of one string of the source library in the target. */
export interface Judgement {
  readonly status: Status;
  /** What the source library means by it, in OpenUnits text. */
  readonly meaning?: string;
  /** What the target would read it as. Equal to `meaning` if only the target's size is wrong. */
  readonly misreading?: string;
  /** The string to write in the target. */
  readonly write?: string;
  /** For a unit that the target lacks: a number in `write` is the old one × `factor` + `offset`. */
  readonly factor?: number;
  readonly offset?: number;
  /** Set with `factor`. For a `result`, the arithmetic must be applied in reverse. */
  readonly use?: Use;
  /**
   * What to write if the program meant a temperature by what the source reads as a difference, as
   * with `degC` of js-quantities. `write` is then for a difference, and a person must choose.
   */
  readonly ifTemperature?: string;
  /** With `factor`: the units that mathjs lacks, as its adapter's `missing: 'define'` adds them. */
  readonly missing?: readonly string[];
  /** A warning that holds even after the edit. */
  readonly note?: string;
  /** Set where the program's own unit, or one part of a compound, decides the status. */
  readonly reason?: string;
  /** Why it is `refused`. */
  readonly error?: Refusal;
}

export function refusalOf(error: OpenUnitsError): Refusal {
  const { code, reason, message, problem, span, suggestions } = error;
  return { code, reason, message, problem, span, suggestions };
}
