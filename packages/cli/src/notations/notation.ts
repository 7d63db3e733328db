import type { AstroOptions, AstroSyntax } from '@openunits/astro';
import type { WordsOptions } from '@openunits/catalog';
import { OpenUnitsError, type AdapterOptions, type Expression } from '@openunits/core';
import type { EverydayOptions } from '@openunits/everyday';
import { assertText, escapeControls, quote } from '@openunits/core/toolkit';

/** One side of a translation: a library's strings, or another way to write units. */
export interface Notation {
  readonly read?: (text: string) => Expression;
  /** `text` is the standard text of the tree, if that was the input: errors can then point into it. */
  readonly write: (tree: Expression, text?: string) => string;
  readonly astroSyntax?: AstroSyntax;
  /** Goes straight to an astronomy syntax, which keeps what the tree has no place for. */
  readonly rewrite?: (text: string, target: AstroSyntax) => string;
  readonly validate?: (text: string) => Validation;
}

/** The outcome of --validate, for programs and for people. */
export interface Validation {
  readonly report: object;
  readonly rows: readonly (readonly string[])[];
}

/** What the flags say about reading and writing. */
export type Settings = AdapterOptions & EverydayOptions & AstroOptions & WordsOptions;

/** Lets a library read its own text, and turns its complaint into a refusal. */
export function readNatively<Native>(
  library: string,
  text: string,
  read: (text: string) => Native,
): Native {
  assertText(text);
  try {
    return read(text);
  } catch (cause) {
    const complaint = escapeControls(
      (cause instanceof Error ? cause.message : '').slice(0, 120),
    ).replace(/\.$/, '');
    throw new OpenUnitsError('syntax', `${library} cannot read ${quote(text)}: ${complaint}`, {
      span: { start: 0, end: text.length },
      cause,
    });
  }
}
