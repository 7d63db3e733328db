import { Phrases, type Cursor } from '../cut/cursor.js';
import { WORDS } from '../data.js';

export const POWERS_BEFORE = new Phrases(Object.entries(WORDS.powers.before));
const POWERS_AFTER = new Phrases(Object.entries(WORDS.powers.after));

/** An exponent, and whether it was only digits glued to the word. */
export interface Power {
  readonly power: number;
  readonly glued: boolean;
}

export function isPowerWord(cursor: Cursor): number | undefined {
  return cursor.phrases(POWERS_BEFORE)[0]?.[0];
}

/** Takes the exponent at the cursor, in digits or in words, if there is one. */
export function takePower(cursor: Cursor): Power {
  const token = cursor.peek();
  if (token && cursor.skip('power')) {
    const [above, below = 1] = token.text.split('/');
    return {
      power: Number(above) / Number(below),
      glued: /[-\d‐-—−]/.test(cursor.text.charAt(token.start)),
    };
  }
  const power = cursor.attempt(() => {
    cursor.skip('link');
    const spelt = cursor.take(POWERS_AFTER);
    const digits = cursor.peek()?.text ?? '';
    // The table has 0 for `to the power`, after which the exponent is in digits.
    return spelt === 0 ? /^-?\d+$/.test(digits) && cursor.skip('number') && Number(digits) : spelt;
  });
  return { power: power ?? 1, glued: false };
}
