import type { Options, Source } from '@openunits/core';
import { escapeXml } from './xml.js';
import { slashed, typeset, withMinusSign, type Style } from './layout.js';
import type { Piece } from './pieces.js';

function asHtml(pieces: readonly Piece[]): string {
  return pieces
    .map(
      ({ text, subscript }) =>
        escapeXml(text) + (subscript && `<sub>${escapeXml(subscript)}</sub>`),
    )
    .join('');
}

const HTML: Style = {
  number: withMinusSign,
  unit: asHtml,
  mark: asHtml,
  power: (base, exponent) => `${base}<sup>${withMinusSign(exponent)}</sup>`,
  times: '&#160;×&#160;',
  dot: '·',
  space: '&#160;',
  quotient: slashed,
};

/**
 * Typesets as an HTML fragment: `kg·m<sup>2</sup>`.
 *
 * @example
 * ```ts
 * toHtml('m^2'); // 'm<sup>2</sup>'
 * ```
 */
export function toHtml(source: Source, options?: Options): string {
  return typeset(source, HTML, options);
}

function asMathml(token: (text: string) => string): (pieces: readonly Piece[]) => string {
  return (pieces) => {
    const parts = pieces.map(({ text, subscript }) =>
      subscript === ''
        ? token(escapeXml(text))
        : `<msub>${token(escapeXml(text))}<mtext>${escapeXml(subscript)}</mtext></msub>`,
    );
    return parts.length === 1 ? parts.join('') : `<mrow>${parts.join('')}</mrow>`;
  };
}

const MATHML: Style = {
  number: (digits) => `<mn>${withMinusSign(digits)}</mn>`,
  unit: asMathml((text) => `<mi mathvariant="normal">${text}</mi>`),
  mark: asMathml((text) => `<mtext>${text}</mtext>`),
  power: (base, exponent) => `<msup>${base}<mn>${withMinusSign(exponent)}</mn></msup>`,
  times: '<mo>×</mo>',
  dot: '<mo>⋅</mo>',
  space: '<mspace width="0.25em"></mspace>',
  quotient: (above, below) => `<mfrac><mrow>${above}</mrow><mrow>${below}</mrow></mfrac>`,
};

/**
 * Typesets as a `<math>` element, with a quotient as a fraction.
 *
 * @example
 * ```ts
 * toMathml('m/s').includes('<mfrac>'); // true
 * ```
 */
export function toMathml(source: Source, options?: Options): string {
  return `<math xmlns="http://www.w3.org/1998/Math/MathML"><mrow>${typeset(source, MATHML, options)}</mrow></math>`;
}
