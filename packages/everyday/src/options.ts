import type { Dimension, ReaderOptions } from '@openunits/core';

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
