import type { Options, Source } from '@openunits/core';
import { slashed, typeset, type Style } from './layout.js';
import type { Piece } from './pieces.js';

const TEXT_COMMANDS: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
  '"': 'texttt{\\char34}',
  µ: 'textmu',
  '°': 'textdegree',
  Å: 'AA',
  '‰': 'textperthousand',
};
const MATH_COMMANDS: Readonly<Record<string, string>> = {
  Ω: '\\Omega{}',
  Δ: '\\Delta{}',
  '☉': '\\odot',
  '′': '{}^{\\prime}',
  '″': '{}^{\\prime\\prime}',
};

/** Upright text in math mode, in which no character is a command. */
function text(content: string): string {
  const escaped = content.replace(/[{}$&#%_]|[\\^~<>|"µ°Å‰]|-(?=-)/g, (character) => {
    const command = TEXT_COMMANDS[character];
    if (character === '-') return '-{}';
    return command === undefined ? `\\${character}` : `\\${command}{}`;
  });
  return `\\textrm{${escaped}}`;
}

function symbol(content: string): string {
  return content.replace(
    /([A-Za-z0-9]+)|([ΩΔ☉′″])|[^A-Za-z0-9ΩΔ☉′″]+/g,
    (run, plain?: string, sign?: string) => {
      if (plain !== undefined) return `\\mathrm{${run}}`;
      return sign === undefined ? text(run) : (MATH_COMMANDS[sign] ?? '');
    },
  );
}

function withSubscripts(set: (content: string) => string): (pieces: readonly Piece[]) => string {
  return (pieces) =>
    pieces
      .map((piece) => set(piece.text) + (piece.subscript && `_{${symbol(piece.subscript)}}`))
      .join('');
}

export const LATEX: Style = {
  number: (digits) => digits,
  unit: withSubscripts(symbol),
  mark: withSubscripts(text),
  // Braces avoid LaTeX's "double superscript" error after a prime.
  power: (base, exponent) => `${base.includes('^') ? `{${base}}` : base}^{${exponent}}`,
  times: ' \\times ',
  dot: '\\,',
  space: '\\,',
  quotient: slashed,
};

/**
 * Typesets for LaTeX's math mode, with no package needed: `5\,\mathrm{km}/\mathrm{h}`.
 *
 * @example
 * ```ts
 * console.log(toLatex('m^2')); // \mathrm{m}^{2}
 * ```
 */
export function toLatex(source: Source, options?: Options): string {
  return typeset(source, LATEX, options);
}
