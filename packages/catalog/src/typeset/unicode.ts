import type { Options, Source } from '@openunits/core';
import { slashed, typeset, withMinusSign, type Style } from './layout.js';
import { piecesAsText } from './pieces.js';

function superscript(exponent: string): string {
  // Unicode has no raised decimal point.
  if (!/^-?\d+$/.test(exponent)) return `^${withMinusSign(exponent)}`;
  return exponent.replace(/./g, (character) =>
    '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt('-0123456789'.indexOf(character)),
  );
}

const UNICODE: Style = {
  number: withMinusSign,
  unit: piecesAsText,
  mark: piecesAsText,
  power: (base, exponent) => base + superscript(exponent),
  times: ' × ',
  dot: '·',
  space: ' ',
  quotient: slashed,
};

/**
 * Typesets as plain text: `15 × 10⁵ kW/(K·m)`.
 *
 * @example
 * ```ts
 * toUnicode('kg m^2'); // 'kg·m²'
 * ```
 */
export function toUnicode(source: Source, options?: Options): string {
  return typeset(source, UNICODE, options);
}
