import type { Dimension, ReaderOptions } from '@openunits/core';
import { badOption } from '@openunits/core/toolkit';
import { RULES } from './data.js';

/**
 * The options of {@link fromEveryday}. Most choose a meaning for text that would otherwise be
 * `ambiguous`.
 */
export interface EverydayOptions extends ReaderOptions {
  /**
   * Whether gallons, pints, cups and tons are US or imperial. Without this, US volumes are assumed.
   */
  readonly region?: 'US' | 'UK' | undefined;
  /**
   * Refuse as `ambiguous` any text that needs an assumption, such as `5 gallons` with no `region`.
   */
  readonly strict?: boolean | undefined;
  /** What `ton` means: 1000 kg, 2000 lb or 2240 lb. */
  readonly ton?: 'metric' | 'short' | 'long' | undefined;
  /** The ISO 4217 code that `$` and `dollar` stand for. */
  readonly dollar?: string | undefined;
  /** The decimal sign. With `','`, `1.500,5` and `1 500,5` are both 1500.5. */
  readonly decimal?: '.' | ',' | undefined;
  /** The dimension that the text must have, such as `'Θ'`, which lets `C` be Celsius. */
  readonly dimension?: Dimension | string | undefined;
  /** What your own data means by a word, as OpenUnits text: `{ MT: 't' }`. */
  readonly spellings?: Readonly<Record<string, string>> | undefined;
  /**
   * With `'mark'`, an unknown word is kept as a label and not refused: `5 drums` is `5 {drums}`.
   */
  readonly unknown?: 'refuse' | 'mark' | undefined;
}

/** Each cache belongs to one set of `definitions`, and `onNotes` changes no answer. */
type OptionName = Exclude<keyof EverydayOptions, 'definitions' | 'onNotes'>;

/** Says what an option should be, if its value is wrong. */
type Check = (options: EverydayOptions) => string | false | undefined;

/**
 * Every option that can change an answer, and so belongs in the key of a cache. The compiler asks
 * for a row for each. One with no check here is checked where it is used.
 */
export const OPTIONS: Readonly<Record<OptionName, Check | undefined>> = {
  ton: ({ ton }) => ton !== undefined && !RULES.tons.has(ton) && 'metric, short or long',
  region: ({ region }) => ![undefined, 'US', 'UK'].includes(region) && 'US or UK',
  decimal: ({ decimal }) => decimal && !['.', ','].includes(decimal) && '"." or ","',
  unknown: ({ unknown }) => unknown && !['refuse', 'mark'].includes(unknown) && 'refuse or mark',
  spellings: ({ spellings }) =>
    spellings &&
    (typeof spellings !== 'object' || spellings instanceof Map) &&
    "a plain object, such as { MT: 't' }",
  strict: undefined,
  dollar: undefined,
  dimension: undefined,
  like: undefined,
};

const NAMES = Object.keys(OPTIONS) as OptionName[];

export function assertOptions(options: EverydayOptions): void {
  for (const name of NAMES) {
    const expected = OPTIONS[name]?.(options);
    if (expected) throw badOption(`The \`${name}\` option is ${expected}`);
  }
}

/** A text that differs wherever the options do. Empty if none is given. */
export function cacheKeyOf(options: EverydayOptions): string {
  let key = '';
  for (const name of NAMES)
    if (options[name] !== undefined) key += name + JSON.stringify(options[name]);
  return key;
}
