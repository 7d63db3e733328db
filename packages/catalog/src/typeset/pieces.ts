import type { Mark, UnitNode } from '@openunits/core';
import { escapeControls } from '@openunits/core/toolkit';
import { signsOfPrefix, signsOfUnit } from './data.js';

/** A run of upright text, and the subscript after it, which may be empty. */
export interface Piece {
  readonly text: string;
  readonly subscript: string;
}

/** A formula whose digits count atoms. Those of HFC134a and PM10 do not. */
const FORMULA = /^(?!H?C?FC|PM)(?:[A-Z][a-z]?\d{0,3}|[([]|[)\]]\d{0,3})+(?:e|-[A-Z])?$/;

function split(text: string, pattern: RegExp): Piece[] {
  const parts = text.split(pattern);
  return parts.flatMap((part, index) =>
    index % 2 === 0 && (part !== '' || index === 0)
      ? [{ text: part, subscript: parts[index + 1]?.replace('_', '').normalize('NFKD') ?? '' }]
      : [],
  );
}

/** A unit's printed symbol, with its prefixes. */
export function unitPieces({ prefixes, symbol, exponent }: UnitNode): Piece[] {
  const facts = signsOfUnit(symbol);
  // A sign such as ″ would not be recognised with a prefix or an exponent.
  const spelt = /^[°′″]$/.test(facts?.printed ?? '') && (prefixes.length > 0 || exponent !== 1);
  const printed = spelt ? symbol : (facts?.printed ?? symbol);
  return split(
    prefixes.map((prefix) => signsOfPrefix(prefix)?.printed ?? prefix).join('') + printed,
    /(?<=.)(_.+|[₀-₉]+)/,
  );
}

/** A mark's text. A user mark keeps its braces, so that `{m}` cannot pass for the metre. */
export function markPieces(mark: Mark): Piece[] {
  const text = escapeControls(mark.text);
  if (mark.type === 'chemical' && FORMULA.test(text)) return split(text, /(\d+)/);
  return [{ text: mark.type === 'user' ? `{${text}}` : text, subscript: '' }];
}

/** Pieces as plain text, with subscript digits where Unicode has them. */
export function piecesAsText(pieces: readonly Piece[]): string {
  const lowered = (subscript: string): string =>
    /^\d*$|^☉$/.test(subscript)
      ? subscript.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'.charAt(Number(digit)))
      : `_${subscript}`;
  return pieces.map(({ text, subscript }) => text + lowered(subscript)).join('');
}
