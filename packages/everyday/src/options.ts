import type { Dimension, ReaderOptions } from '@openunits/core';

/** What settles the readings that {@link fromEveryday} would otherwise refuse as `ambiguous`. */
export interface EverydayOptions extends ReaderOptions {
  /** Whose gallons, pints, cups and tons are meant. Without this, US measures are assumed. */
  readonly region?: 'US' | 'UK' | undefined;
  /** Refuse, as `ambiguous`, any reading that rests on an assumption. */
  readonly strict?: boolean | undefined;
  /** Which ton a bare `ton` is. */
  readonly ton?: 'metric' | 'short' | 'long' | undefined;
  /** The ISO 4217 code that `$` and `dollar` stand for. */
  readonly dollar?: string | undefined;
  /** The decimal sign. The other sign, and a space, then group digits. */
  readonly decimal?: '.' | ',' | undefined;
  /** The dimension that the text must have, such as `'Θ'`, which lets `C` be Celsius. */
  readonly dimension?: Dimension | string | undefined;
  /** What your own data means by a word, as OpenUnits text: `{ MT: 't' }`. */
  readonly spellings?: Readonly<Record<string, string>> | undefined;
  /** With `'mark'`, a word that is no unit becomes a user mark instead of being refused. */
  readonly unknown?: 'refuse' | 'mark' | undefined;
}
