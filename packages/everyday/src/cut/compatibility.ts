import type { Span } from '@openunits/core';

/**
 * Full-width and mathematical forms such as `ｋｇ`, and the litre, ohm, kelvin and ångström signs.
 */
const FORMS = /[\uff01-\uff5e\uffe0-\uffe6\ufe6a\u2113\u2126\u212a\u212b\u{1d400}-\u{1d7ff}]/u;
/** Whole units in one character, such as `㎡`, `㎧` and `㌕`. */
const SQUARED = /[\u32cc-\u32ce\u3300-\u3357\u3371-\u337a\u3380-\u33df\u33ff]/u;
const COMPATIBLE = new RegExp(`${FORMS.source}|${SQUARED.source}`, 'u');
const MARK_OR_CHARACTER = /\{[^{}]*\}|./gsu;

/** A text in plain characters. */
export interface Spelt {
  readonly text: string;
  /** Maps a span of the plain text back to the text as typed. */
  readonly locate: (span: Span) => Span;
}

function spell(character: string, next: string): string {
  const plain = character.normalize('NFKC');
  if (!SQUARED.test(character)) return plain;
  const raised = plain.replace('2', '²').replace('3', '³');
  // `kg/㎧` divides by the whole speed, but `㎧²` is an acceleration.
  return raised.includes('∕') && next !== '²' ? `(${raised})` : raised;
}

/** Spells out Unicode's compatibility characters; undefined if `text` has none. */
export function spellOut(text: string): Spelt | undefined {
  if (!COMPATIBLE.test(text)) return undefined;
  const origins: Span[] = [];
  const plain = text.replace(MARK_OR_CHARACTER, (found, start: number) => {
    const end = start + found.length;
    const isCompatible = !found.startsWith('{') && COMPATIBLE.test(found);
    const spelt = isCompatible ? spell(found, text.charAt(end)) : found;
    for (let count = spelt.length; count > 0; count--) origins.push({ start, end });
    return spelt;
  });
  const locate = ({ start, end }: Span): Span => {
    const from = origins[start]?.start ?? text.length;
    return { start: from, end: Math.max(from, origins[end - 1]?.end ?? text.length) };
  };
  return { text: plain, locate };
}
