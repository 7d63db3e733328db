import { vocabularyOf, type Options } from '../definitions/defaults.js';
import {
  badOption,
  describeFault,
  OpenUnitsError,
  quote,
  unlessRefused,
  type ErrorCode,
  type ErrorReason,
  type Span,
} from '../errors.js';
import { assertText, isRecord } from '../input.js';
import { ratioOf, subtract, toNumber, type Ratio } from '../ratio.js';
import { leadingFactors } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import { countIn } from './convert.js';
import { settleLike, type LikeOption } from './like.js';
import { readQuantity, readTarget, textOf, type ConversionOptions } from './quantity.js';

/** The options of {@link quantitySchema}. */
export interface QuantitySchemaOptions extends ConversionOptions {
  /** The unit of the number that the schema gives. */
  readonly unit: Source;
  /** The least value allowed: a number in `unit`, or a quantity such as `'1 ft'`. */
  readonly min?: number | Source | undefined;
  /** The greatest value allowed. */
  readonly max?: number | Source | undefined;
  /** Reads the text, such as `fromEveryday`. The default reads the standard syntax. */
  readonly read?: ((text: string, options: Options & LikeOption) => Expression) | undefined;
}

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
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: number; readonly issues?: undefined }
      | { readonly issues: readonly QuantityIssue[] };
    readonly types?: { readonly input: string; readonly output: number };
  };
}

function issueOf(thrown: unknown): QuantityIssue {
  const { code, reason, problem, span, suggestions } =
    thrown instanceof OpenUnitsError
      ? thrown
      : new OpenUnitsError('syntax', 'The text cannot be read as a quantity');
  return { message: describeFault(problem, { suggestions }), code, reason, span, suggestions };
}

/**
 * Makes a Standard Schema that takes text such as `3 ft` to a number in `unit`, for a form library
 * or a web framework. It never throws on bad input; bad options throw here, at once.
 *
 * @example
 * ```ts
 * const height = quantitySchema({ unit: 'm', min: 0, max: '9 ft' });
 * height['~standard'].validate('6 ft'); // { value: 1.8288 }
 * ```
 */
export function quantitySchema(options: QuantitySchemaOptions): QuantitySchema {
  if (!isRecord(options) || !['function', 'undefined'].includes(typeof options.read))
    throw badOption('Expected options with a `unit`, and a function for any `read`');
  const { read, unit } = options;
  const target = readTarget(unit, options, 'unit');
  const boundOf = (name: 'min' | 'max'): readonly [Ratio, string] | undefined => {
    const bound = options[name];
    if (bound === undefined || bound === (name === 'min' ? -Infinity : Infinity)) return undefined;
    if (typeof bound === 'number' && Number.isFinite(bound))
      return [ratioOf(bound), `${bound} ${textOf(target)}`];
    const quantity = readTarget(bound as Source, options, name);
    const count = unlessRefused(() => countIn(quantity, target, options));
    if (!count) throw badOption(`The \`${name}\` option does not convert to \`unit\``);
    return [count, textOf(quantity)];
  };
  const [min, max] = [boundOf('min'), boundOf('max')];
  const exceeds = (a: Ratio, b: Ratio): boolean => subtract(a, b).numerator > 0n;
  if (min && max && exceeds(min[0], max[0])) throw badOption('The `min` option is above `max`');

  function valueOf(input: unknown): number {
    const text = typeof input === 'number' ? String(input) : input;
    assertText(text);
    const refuse = (code: ErrorCode, reason: ErrorReason, problem: string): OpenUnitsError =>
      new OpenUnitsError(code, `${quote(text.trim())} ${problem}`, { reason });
    const source = read
      ? read(text, { definitions: vocabularyOf(options), like: unit })
      : settleLike(text, unit, options);
    const quantity = { ...readQuantity(source, options), source: text };
    // Typed into a field for percentages, 5 is no more 500 % than it is 5 km.
    if (quantity.terms.length === 0 && target.terms.length > 0)
      throw refuse('unsupported-unit', 'missing-unit', `needs a unit, such as ${textOf(target)}`);
    const value = countIn(quantity, target, options);
    if (!leadingFactors(quantity.tree).some(({ type }) => type === 'number'))
      throw refuse('syntax', 'missing-number', 'needs a number');
    if (min && exceeds(min[0], value))
      throw refuse('out-of-range', 'below-minimum', `is less than ${min[1]}`);
    if (max && exceeds(value, max[0]))
      throw refuse('out-of-range', 'above-maximum', `is more than ${max[1]}`);
    return toNumber(value);
  }

  return {
    '~standard': {
      version: 1,
      vendor: 'openunits',
      validate(input) {
        try {
          return { value: valueOf(input) };
        } catch (error) {
          return { issues: [issueOf(error)] };
        }
      },
    },
  };
}
