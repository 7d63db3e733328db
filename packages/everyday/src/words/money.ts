import { WORDS } from '../data.js';
import { senses, type Sense } from './lexicon.js';

interface Symbols {
  isCurrency(word: string): boolean;
  exact(word: string): Sense[];
}

/** A currency, perhaps with a scale glued on: `EUR`, `kEUR`, `M€`. */
export function moneyOf(word: string, words: Symbols): Sense[] {
  const currency = (text: string): Sense[] =>
    words.isCurrency(text)
      ? senses([`{currency: ${text}}`])
      : /\p{Sc}|^[A-Z]{3}$/u.test(text)
        ? words.exact(text).filter((sense) => sense.text.startsWith('{currency'))
        : [];
  const scaled = Object.entries(WORDS.moneyScales).flatMap(([letters, scale]) =>
    word.startsWith(letters)
      ? senses(currency(word.slice(letters.length)).map(({ text }) => `${scale} ${text}`))
      : [],
  );
  return currency(word).length > 0 ? currency(word) : scaled;
}
