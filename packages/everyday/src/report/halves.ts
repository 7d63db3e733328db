import type { ReaderNotes } from '@openunits/core';
import { stem, WORDS } from '../data.js';
import type { Item, Option } from '../readings/items.js';

/** Words that say how many, besides the numerals and the scales. */
const AMOUNT = /^(?:an?|half|quarter) /i;

/** Whether a word only makes the number larger, as `dozen` and the `M` of `5 M` do, and `basis point` does not. */
function multiplies(pick: Option | undefined): boolean {
  const [factor, another] = pick?.sides.above ?? [];
  return factor?.type === 'number' && !another && Number(factor.digits) > 1;
}

/** Which halves of a quantity are written. The tree cannot tell, since a unit such as `fortnight` brings a number. */
export function halvesOf(
  text: string,
  items: readonly Item[],
  picks: readonly Option[],
): Pick<ReaderNotes, 'hasNumber' | 'hasUnit'> {
  const [first = ''] = text.trim().split(/[\s-]/, 1);
  return {
    hasNumber:
      items.some(({ kind, below }) => kind === 'number' && !below) ||
      [WORDS.numerals, WORDS.scales].some((table) => table.has(stem(first))) ||
      AMOUNT.test(text.trim()),
    hasUnit: items.some(
      ({ kind, word }, at) =>
        kind === 'unit' && !multiplies(picks[at]) && !Object.hasOwn(WORDS.counts, stem(word)),
    ),
  };
}
