import { SPELLINGS, stem } from './lexicon.js';
import type { Reading } from './reading.js';

/**
 * The number that the word at the cursor stands for, if any: `million`, or the `m` of `£5m`.
 * `afterMoney` says whether a currency stands since the last slash.
 */
export function scaleAt({ cursor, words }: Reading, afterMoney: boolean): string | undefined {
  const [word = '', next] = [cursor.peek()?.text, cursor.peek(1)];
  if (words.own(word).length > 0 || next?.kind === 'power') return undefined;
  const besideMoney = afterMoney || (!!next?.spaced && words.isMoney(next.text));
  // A T before money is Tausend as well as trillion.
  if (SPELLINGS.magnitudes.has(word))
    return besideMoney && (afterMoney || word !== 'T') ? SPELLINGS.magnitudes.get(word) : undefined;
  // On its own, mn is also the French minute.
  if (word.toLowerCase() === 'mn' && (word !== 'mn' || !(besideMoney || next?.kind === 'word')))
    return undefined;
  return SPELLINGS.scales.get(stem(word));
}
