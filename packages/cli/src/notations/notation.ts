import type { AstroOptions, AstroSyntax, PortableOption } from '@openunits/astro';
import type { WordsOptions } from '@openunits/catalog';
import type { Expression } from '@openunits/core';
import type { EverydayOptions, Explanation } from '@openunits/everyday';
import type { MathjsAdapterOptions } from '@openunits/mathjs';

/** One side of a translation: a library's strings, or another way to write units. */
export interface Notation {
  /** For a library's own text, the name of its adapter. */
  readonly library?: string;
  readonly read?: (text: string) => Expression;
  /** Like `read`, for a notation in which a reading may rest on assumptions. */
  readonly explain?: (text: string) => Explanation;
  /** `text` is the standard text of the tree, if that was the input: errors can then point into it. */
  readonly write: (tree: Expression, text?: string) => string;
  /** Whether it is written as standard text. */
  readonly isStandard?: boolean;
  readonly astroSyntax?: AstroSyntax;
  /**
   * Translates directly to an astronomy syntax, keeping what a tree cannot hold, such as `log(Hz)`.
   */
  readonly rewrite?: (text: string, target: AstroSyntax) => string;
  /** Writes LaTeX directly from the text, for what a tree cannot hold, such as `log(Hz)`. */
  readonly latex?: (text: string) => string;
  readonly validate?: (text: string) => Validation;
}

/** The outcome of --validate, for programs and for people. */
export interface Validation {
  readonly report: object;
  readonly rows: readonly (readonly string[])[];
}

/** What the flags say about reading and writing. */
export type Settings = Omit<MathjsAdapterOptions, 'units' | 'number'> &
  EverydayOptions &
  AstroOptions &
  PortableOption &
  WordsOptions;
