import type { ReaderNotes } from '@openunits/core';
import { stem, WORDS } from '../data.js';
import type { Item, Option } from '../readings/items.js';

/** Words that give an amount and are in neither table of number words: `a cup`, `half an hour`. */
const AMOUNT = /^(?:an?|half|quarter) /i;

/** Whether a word only makes the number larger, as `dozen` and the `M` of `5 M` do, and `basis point` does not. */
function multiplies(pick: Option | undefined): boolean {
  const [factor, another] = pick?.sides.above ?? [];
  return factor?.type === 'number' && !another && Number(factor.digits) > 1;
}

/**
 * Whether the text has a number and whether it has a unit. The tree cannot tell: a bare `fortnight`
 * becomes `14 d`.
 */
export function writtenParts(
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
