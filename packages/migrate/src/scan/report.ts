// What a scan takes and gives.
import type { Judgement } from '../judgement.js';
import type { Migration } from '../migration.js';

/** The options of {@link scan}. */
export interface ScanOptions extends Migration {
  /** What the advice on printing calls the target, if not by the adapter's name. */
  readonly targetName?: string | undefined;
  /** What the caller could not list, such as a locked folder. It makes the scan incomplete. */
  readonly unread?: readonly Unread[] | undefined;
}

/** A place in a program. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A string in the program, and what becomes of it. */
export interface Finding extends Place, Judgement {
  readonly text: string;
  /** The text without its number: `t` for `5 t`. */
  readonly unit: string;
  /** Set for a traced string whose status is not `same`. */
  readonly fix?: Fix;
}

/**
 * How a traced string gets fixed. `edit`: put `replacement`, which is `write` with any escapes, in
 * place of `text.slice(start, end)` of its file. No later scan edits that again, so it may be a
 * synonym of the finding's `write`. `manual`: a person must decide. `done`: only the target reads
 * it, as `meaning`, so it seems to be fixed already.
 */
export type Fix =
  | {
      readonly kind: 'edit';
      readonly write: string;
      readonly start: number;
      readonly end: number;
      readonly replacement: string;
    }
  | { readonly kind: 'manual'; readonly reason: string }
  | { readonly kind: 'done'; readonly meaning: string };

/** A place where the library may get a unit that the scan cannot read, as in `q.to(name)`. */
export interface Unjudged extends Place {
  readonly reason: string;
  /** Set if the code is written for another major version of the library: that version. */
  readonly writtenFor?: number;
}

/** A file that could not be read or parsed. */
export interface Unread {
  readonly file: string;
  readonly reason: string;
}

/** A way in which the port would differ although its strings are right. It is said once. */
export interface Note {
  /**
   * `conversion`: units or numbers that the target does not convert as the source does. `printing`
   * and `member`: text, or a field or method such as `.scalar`, that differs in the target.
   * `rounding`: a result that moves because a library rounds a constant.
   */
  readonly kind: 'conversion' | 'printing' | 'member' | 'rounding';
  /**
   * An `error` is sure to break the port. A `warning` may change what it gives. Either makes the
   * scan incomplete, which `info` does not.
   */
  readonly severity: 'error' | 'warning' | 'info';
  /** Whole sentences for a person, with the advice. */
  readonly message: string;
  readonly places: readonly [Place, ...Place[]];
}

/** The result of {@link scan}. */
export interface ScanReport {
  /**
   * Whether every unit that can reach the library was seen, and no note is an error or a warning.
   * If so, no string is a suspect, and a port that follows the advice gives the same results.
   */
  readonly complete: boolean;
  /** How many files were scanned. */
  readonly files: number;
  /** Strings that are traced to the library. */
  readonly literals: readonly Finding[];
  /** Strings that are not traced, and would silently change meaning. */
  readonly suspects: readonly Finding[];
  /** Strings that are not traced, and that the target would reject. */
  readonly throwing: readonly Finding[];
  readonly unjudged: readonly Unjudged[];
  readonly unread: readonly Unread[];
  /** The gravest first. */
  readonly notes: readonly Note[];
  /** A message, if no file imports the library. */
  readonly notImported?: string;
}
