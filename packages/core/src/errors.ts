/** Why something was refused. Programs branch on this, never on the message. */
export type ErrorCode =
  | 'syntax'
  | 'unknown-unit'
  | 'ambiguous'
  | 'unsupported-mark'
  | 'unsupported-unit'
  | 'out-of-range'
  | 'limit'
  | 'definitions';

/**
 * A finer label under the {@link ErrorCode}. An error with nothing finer to say repeats its code.
 * A label never changes, but later releases may add new ones.
 */
export type ErrorReason =
  | ErrorCode
  | 'above-maximum'
  | 'assumption'
  | 'bad-library'
  | 'bad-option'
  | 'below-absolute-zero'
  | 'below-minimum'
  | 'division-by-zero'
  | 'doubtful'
  | 'empty'
  | 'encoding'
  | 'incompatible'
  | 'logarithmic'
  | 'malformed-tree'
  | 'missing-number'
  | 'missing-unit'
  | 'not-a-quantity'
  | 'not-text'
  | 'point-or-interval'
  | 'range'
  | 'unknown-currency'
  | 'unmapped-unit';

/** A range of the input, in the indices that `String.prototype.slice` takes. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An option of the call that would settle a refusal. A front end words it for its own user. */
export interface OptionAdvice {
  /** As a program writes it, such as `angle`. */
  readonly name: string;
  /**
   * Values to choose from, or an example. Empty if only the caller can know the value. `undefined`
   * stands for leaving the option out.
   */
  readonly values: readonly unknown[];
}

/** The position, suggested fixes and cause of an error. */
export interface ErrorDetails {
  /** The default is the reason of a `cause` with the same code, or else the code. */
  readonly reason?: ErrorReason | undefined;
  readonly span?: Span | undefined;
  readonly suggestions?: readonly string[] | undefined;
  readonly option?: OptionAdvice | undefined;
  readonly cause?: unknown;
}

/** The one error that every OpenUnits package throws. */
export class OpenUnitsError extends Error {
  static {
    // Node prints an error under the name of its class, which bundlers and minifiers change.
    Object.defineProperty(this, 'name', { value: 'OpenUnitsError' });
    // `instanceof` also takes the errors of another copy of core. A subclass keeps the usual test.
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof OpenUnitsError, error: Error): boolean {
        return (
          Object.prototype.isPrototypeOf.call(this.prototype, error) ||
          (this === OpenUnitsError &&
            error instanceof Error &&
            error.name === 'OpenUnitsError' &&
            'problem' in error)
        );
      },
    });
  }

  override readonly name = 'OpenUnitsError';
  readonly code: ErrorCode;
  readonly reason: ErrorReason;
  /** The message without the place, the suggestions and the option. */
  readonly problem: string;
  /** Where the fault lies. Absent when the input was not text. */
  readonly span: Span | undefined;
  /** Texts to write in place of the whole input. */
  readonly suggestions: readonly string[];
  /** The option that would settle the refusal, such as `{ name: 'reciprocal', values: [true] }`. */
  readonly option?: OptionAdvice | undefined;

  /** `problem` is a sentence without its full stop; the `details` are appended. */
  constructor(code: ErrorCode, problem: string, details: ErrorDetails = {}) {
    const { reason, cause } = details;
    super(describeFault(problem, details), cause === undefined ? {} : { cause });
    this.code = code;
    this.reason =
      reason ?? (cause instanceof OpenUnitsError && cause.code === code ? cause.reason : code);
    this.problem = problem;
    this.span = details.span;
    this.suggestions = details.suggestions ?? [];
    this.option = details.option;
  }
}

/**
 * The same refusal, for another text or in other words. The span and the suggestions of `cause`
 * belong to its own text, so they are dropped; all else stays unless `changes` gives it.
 * `cause: undefined` leaves out an original that would only repeat the message.
 */
export function restated(
  cause: OpenUnitsError,
  { problem = cause.problem, ...changes }: ErrorDetails & { readonly problem?: string } = {},
): OpenUnitsError {
  const { code, reason, option } = cause;
  return new OpenUnitsError(code, problem, { cause, reason, option, ...changes });
}

/**
 * The error for an option or argument that the program, not its user, got wrong.
 *
 * @example
 * ```ts
 * badOption('The `system` option must be "US" or "UK"').reason; // 'bad-option'
 * ```
 */
export function badOption(problem: string, code: ErrorCode = 'syntax'): OpenUnitsError {
  return new OpenUnitsError(code, problem, { reason: 'bad-option' });
}

export function divisionByZero(span?: Span): OpenUnitsError {
  return new OpenUnitsError('out-of-range', 'Division by zero', {
    reason: 'division-by-zero',
    span,
  });
}

function describeOption({ name, values }: OptionAdvice): string {
  const choices = values.map((value) => (typeof value === 'string' ? quote(value) : String(value)));
  return ` Pass the option \`${name}\`${choices.length > 0 ? ` as ${choices.join(' or ')}` : ''}.`;
}

export function describeFault(
  problem: string,
  { span, suggestions = [], option }: ErrorDetails,
): string {
  const place = span ? ` (column ${span.start + 1})` : '';
  const advice = suggestions.length > 0 ? ` Write ${suggestions.map(quote).join(' or ')}.` : '';
  return `${problem}${place}.${advice}${option ? describeOption(option) : ''}`;
}

/**
 * Escapes control characters, which could command a terminal or reorder a line, as `\u001b`.
 *
 * @example
 * ```ts
 * escapeControls('a\nb').length; // 8
 * ```
 */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Makes a user's text fit for a message: shortened, escaped and in quotes.
 *
 * @example
 * ```ts
 * quote('5 kms'); // '"5 kms"'
 * ```
 */
export function quote(text: string): string {
  return `"${escapeControls(text.length > 80 ? `${text.slice(0, 77)}...` : text)}"`;
}

/**
 * Error details for a span of `text`, with a suggestion for each replacement of that span.
 *
 * @example
 * ```ts
 * faultAt('5 kms', 2, 5, ['km']); // { span: { start: 2, end: 5 }, suggestions: ['5 km'] }
 * ```
 */
export function faultAt(
  text: string,
  start: number,
  end: number,
  replacements: readonly string[] = [],
): ErrorDetails {
  return {
    span: { start, end },
    suggestions: replacements.map((fix) => text.slice(0, start) + fix + text.slice(end)),
  };
}

/**
 * The result of `work`, or undefined if it throws an `OpenUnitsError`. Any other error passes.
 *
 * @example
 * ```ts
 * unlessRefused(() => valueIn('5 kg', 'm')); // undefined
 * ```
 */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OpenUnitsError) return undefined;
    throw error;
  }
}
