import { vocabularyOf } from '../definitions/defaults.js';
import {
  badOption,
  describeFault,
  OpenUnitsError,
  type ErrorCode,
  type ErrorReason,
  type Span,
} from '../errors.js';
import { assertText, isRecord } from '../input.js';
import { toNumber } from '../ratio.js';
import type { Expression } from '../tree.js';
import { Field, type QuantitySchemaOptions } from './field.js';
import { settleLike } from './like.js';
import type { QuantityAssumption, ReaderNotes, ReaderOptions } from './reader.js';

/** The options of {@link quantitySchema} with those of its reader, such as `region` or `locale`. */
export type QuantitySchemaOptionsWith<Own> = Omit<QuantitySchemaOptions, 'read'> & {
  readonly read: (text: string, options: Own) => Expression;
} & Omit<NonNullable<Own>, keyof ReaderOptions | keyof QuantitySchemaOptions>;

/** Why a {@link QuantitySchema} refused a value. The message is fit to show beside a form's field. */
export interface QuantityIssue {
  readonly message: string;
  readonly code: ErrorCode;
  readonly reason: ErrorReason;
  readonly span: Span | undefined;
  readonly suggestions: readonly string[];
}

/** A {@link https://standardschema.dev | Standard Schema} from text to a number. */
export interface QuantitySchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'openunits';
    readonly validate: (value: unknown) =>
      | {
          readonly value: number;
          /** What the reader assumed. Absent if it assumed nothing. */
          readonly assumptions?: readonly QuantityAssumption[];
          readonly issues?: undefined;
        }
      | { readonly issues: readonly QuantityIssue[]; readonly assumptions?: undefined };
    readonly types?: { readonly input: string; readonly output: number };
  };
}

/** Every other option is the reader's. */
const SCHEMA_OPTIONS = ['unit', 'min', 'max', 'read', 'literal', 'definitions'];

function issueOf(thrown: unknown): QuantityIssue {
  const { code, reason, problem, span, suggestions } =
    thrown instanceof OpenUnitsError
      ? thrown
      : new OpenUnitsError('syntax', 'The text cannot be read as a quantity');
  const fault = reason === 'empty' ? 'A number and a unit are needed' : problem;
  return { message: describeFault(fault, { suggestions }), code, reason, span, suggestions };
}

function fieldOf(options: QuantitySchemaOptions): Field {
  const { read, unit } = options;
  if (!read) return new Field(options, (text) => ({ source: settleLike(text, unit, options) }));
  const own = Object.entries(options).filter(([name]) => !SCHEMA_OPTIONS.includes(name));
  const passed = { ...Object.fromEntries(own), definitions: vocabularyOf(options), like: unit };
  const field = new Field(options, (text) => {
    let notes: ReaderNotes | undefined;
    const source = read(text, { ...passed, onNotes: (given) => (notes = given) });
    return { source, notes };
  });
  try {
    // A trial call makes a bad reader option throw now, instead of showing as the user's error.
    if (own.length > 0) read('1', passed);
  } catch (error) {
    if (error instanceof OpenUnitsError && error.reason === 'bad-option') throw error;
  }
  return field;
}

/**
 * Makes a Standard Schema that takes text such as `3 ft` to a number in `unit`, for a form library
 * or a web framework. It never throws on bad input; bad options throw here, at once. Options that
 * the schema does not know go to `read`.
 *
 * @example
 * ```ts
 * const volume = quantitySchema({ unit: 'mL', read: fromEveryday, region: 'UK' });
 * volume['~standard'].validate('1 pint'); // { value: 568.26125 }
 * ```
 */
export function quantitySchema<Own = ReaderOptions>(
  options: QuantitySchemaOptionsWith<Own>,
): QuantitySchema;
/**
 * Makes a Standard Schema that reads the standard syntax, or whose reader needs no options.
 *
 * @example
 * ```ts
 * const height = quantitySchema({ unit: 'm', min: 0, max: '9 ft' });
 * height['~standard'].validate('6 ft'); // { value: 1.8288 }
 * ```
 */
export function quantitySchema(options: QuantitySchemaOptions): QuantitySchema;
export function quantitySchema(options: QuantitySchemaOptions): QuantitySchema {
  if (!isRecord(options) || !['function', 'undefined'].includes(typeof options.read))
    throw badOption('Expected options with a `unit`, and a function for any `read`');
  const field = fieldOf(options);
  return {
    '~standard': {
      version: 1,
      vendor: 'openunits',
      validate(input) {
        try {
          const text = typeof input === 'number' ? String(input) : input;
          assertText(text);
          const { count, assumptions } = field.accept(text);
          return { value: toNumber(count), ...(assumptions.length > 0 && { assumptions }) };
        } catch (error) {
          return { issues: [issueOf(error)] };
        }
      },
    },
  };
}
