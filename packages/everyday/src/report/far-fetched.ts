// An unlikely reading still makes a text ambiguous, but it is left out of the suggestions.
import type { Options } from '@openunits/core';
import { quantityName, toSides } from '@openunits/core/toolkit';
import { fullSymbol, WORDS } from '../data.js';

/** A reading in standard text, and how it must be typed to be read so. */
export interface Offer {
  readonly standard: string;
  readonly typed: string;
}

/** Whether hardly anyone who wrote `text` meant this by it. */
export function isFarFetched({ standard, typed }: Offer, text: string, options: Options): boolean {
  const { above, below } = toSides(standard, options);
  const factors = [...above, ...below];
  const number = above[0]?.type === 'number' ? Number(above[0].digits) : NaN;

  // 12 500 kg as twelve times 500 kg.
  const [, count, size] = /(?<![\d.,])(\d+)\s(\d{3})(?!\d)/.exec(text) ?? [];
  if (number === Number(count) * Number(size)) return true;

  // 120/80 mmHg as a fraction.
  if (number >= 10 && below.length === 1 && below[0]?.type === 'number') return true;

  // BARS as billions of ARS.
  const isInsideWord = (code: string): boolean => new RegExp(`\\p{Lu}${code}`, 'u').test(text);
  if (factors.some((factor) => factor.type === 'currency' && isInsideWord(factor.text)))
    return true;

  // Literal readings that nobody means: `dH` as the decihenry, `K/uL` as kelvins per microlitre.
  if (typed.replace(',', '.') === standard) return false;
  const hasOddPrefix = factors.some(
    (factor) =>
      factor.type === 'unit' &&
      factor.prefixes.some(
        (prefix) => !/^[kmu]$/.test(prefix) && !WORDS.prefixes.get(factor.symbol)?.includes(prefix),
      ) &&
      !typed.includes(fullSymbol(factor)),
  );
  const isNameless =
    !typed.includes('(US)') && !standard.includes('{') && !quantityName(standard, options);
  return hasOddPrefix || (isNameless && text.includes(standard.replace(/^[-\d.e]+ |\^.*/g, '')));
}
