import { OpenUnitsError, type ErrorCode } from '@openunits/core';
import { isRecord, quote } from '@openunits/core/toolkit';
import conversion from '../cases/conversion.json';
import customary from '../cases/customary.json';
import definitions from '../cases/definitions.json';
import doubtful from '../cases/doubtful.json';
import grammar from '../cases/grammar.json';
import kinds from '../cases/kinds.json';
import marks from '../cases/marks.json';
import numbers from '../cases/numbers.json';
import symbols from '../cases/symbols.json';
import temperature from '../cases/temperature.json';

/** One case, as `cases.schema.json` describes it. It needs `in`, or both `ast` and `out`. */
export interface Case {
  readonly description?: string;
  /** The text to parse. */
  readonly in?: string;
  /** The tree, in Polish notation. */
  readonly ast?: string;
  /** The text that is generated from the tree. */
  readonly out?: string;
  readonly canonical?: string;
  readonly dimension?: string;
  /** The code with which parsing is refused. */
  readonly error?: ErrorCode;
  /** The codes of the warnings that `check` gives. */
  readonly warnings?: readonly string[];
  /**
   * A quantity of the same size but another kind, which this must not become: `5 Hz` for `5 Bq`.
   */
  readonly differsFrom?: string;
  /** A unit to convert to. The case then needs `value` or `reason`. */
  readonly to?: string;
  /** The number of `to` in the quantity, rounded to the nearest double. */
  readonly value?: number;
  /** The reason with which the conversion to `to` is refused. */
  readonly reason?: string;
  /** If true, an adapter may either convert the case or refuse it, whatever its `refuses` says. */
  readonly optional?: boolean;
  /** The bytes of `in` in ISO-Latin-1, in hexadecimal. */
  readonly latin1?: string;
  /** A local definitions file to read with. */
  readonly definitions?: object;
}

const TEXT_FIELDS = [
  'description',
  'in',
  'ast',
  'out',
  'canonical',
  'dimension',
  'error',
  'differsFrom',
  'latin1',
  'to',
  'reason',
];

function isValidField(field: string, value: unknown): boolean {
  if (field === 'warnings') return Array.isArray(value);
  if (field === 'definitions') return isRecord(value);
  if (field === 'value') return typeof value === 'number';
  if (field === 'optional') return typeof value === 'boolean';
  return TEXT_FIELDS.includes(field) && typeof value === 'string';
}

function faultOf(entry: unknown): string | undefined {
  if (!isRecord(entry)) return 'is not an object';
  // A misspelt field would otherwise be a check that is silently skipped.
  for (const [field, value] of Object.entries(entry))
    if (!isValidField(field, value)) return `has an unknown or invalid field ${quote(field)}`;
  if (Number('value' in entry) + Number('reason' in entry) !== Number('to' in entry))
    return 'needs "to" together with one of "value" and "reason"';
  return 'in' in entry || ('ast' in entry && 'out' in entry)
    ? undefined
    : 'needs "in", or both "ast" and "out"';
}

/** Checks that the JSON value of a case file is a list of cases, and returns it. */
export function readCases(json: unknown): readonly Case[] {
  if (!Array.isArray(json) || json.length === 0)
    throw new OpenUnitsError('syntax', 'A case file is a JSON array of at least one case');
  json.forEach((entry, index) => {
    const fault = faultOf(entry);
    if (fault) throw new OpenUnitsError('syntax', `Case ${index + 1} ${fault}`);
  });
  return json as Case[];
}

/**
 * The suite's own cases, of every topic.
 *
 * @example
 * ```ts
 * standardCases().some((each) => each.error === 'ambiguous'); // true
 * ```
 */
export function standardCases(): readonly Case[] {
  return readCases(
    [
      grammar,
      numbers,
      symbols,
      marks,
      temperature,
      kinds,
      customary,
      doubtful,
      definitions,
      conversion,
    ].flat(),
  );
}
