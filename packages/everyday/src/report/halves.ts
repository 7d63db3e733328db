import type { ReaderNotes } from '@openunits/core';
import { stem, WORDS } from '../data.js';
import type { Item } from '../readings/items.js';

/** Words that say how many, besides the numerals and the scales. */
const AMOUNT = /^(?:an?|half|quarter) /i;

function isNumberWord(word: string): boolean {
  return WORDS.numerals.has(stem(word)) || WORDS.scales.has(stem(word));
}

/** Which halves of a quantity are written. The tree cannot tell, since a unit such as `fortnight` brings a number. */
export function halvesOf(
  text: string,
  items: readonly Item[],
): Pick<ReaderNotes, 'hasNumber' | 'hasUnit'> {
  const [first = ''] = text.trim().split(/[\s-]/, 1);
  return {
    hasNumber:
      items.some(({ kind, below }) => kind === 'number' && !below) ||
      isNumberWord(first) ||
      AMOUNT.test(text.trim()),
    hasUnit: items.some(
      ({ kind, word }) =>
        kind === 'unit' && !isNumberWord(word) && !Object.hasOwn(WORDS.counts, stem(word)),
    ),
  };
}
