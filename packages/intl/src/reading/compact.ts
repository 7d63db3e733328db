import type { LocalNumbers } from './numbers.js';

/** The power of ten of each word that compact notation puts after a number: 6 for the German ` Mio.` */
export type Multipliers = ReadonlyMap<string, number>;

/** Sample numbers that make Intl print each plural form. */
const COUNTS = [1, 1.5, 2, 3, 5];

function plainWords(text: string): string {
  return text.replace(/\p{Cf}/gu, '').replace(/\s+/g, ' ');
}

/** Asks Intl for the words from a thousand to a hundred trillion. */
export function multipliersOf(tag: string, numbers: LocalNumbers): Multipliers {
  const multipliers = new Map<string, number>();
  const values = COUNTS.flatMap((count) =>
    Array.from({ length: 12 }, (_, at) => count * 10 ** (at + 3)),
  );
  for (const compactDisplay of ['short', 'long'] as const) {
    const printer = new Intl.NumberFormat(tag, { notation: 'compact', compactDisplay });
    for (const value of values) {
      const printed = plainWords(printer.format(value));
      const [number] = numbers.find(printed);
      // Skip forms with no word after the number, or with one before it, which is not supported.
      if (number?.start !== 0 || number.end === printed.length) continue;
      const power = Math.log10(value / Number(numbers.read(number, printed)));
      multipliers.set(printed.slice(number.end), Math.round(power));
    }
  }
  return multipliers;
}

/** For each multiplier that starts `text`: what follows it, and its power of ten. */
export function afterMultipliers(
  text: string,
  multipliers: Multipliers,
): [rest: string, power: number][] {
  const plain = plainWords(text);
  return [...multipliers].flatMap(([word, power]): [string, number][] => {
    const rest = plain.slice(word.length);
    // A multiplier must be a whole word: not the `k` of `5 km` or the `m` of `5 m/s²`. Chinese,
    // Japanese and Korean ones need no space after them, as in `5万m`.
    const ends = /^ \p{L}$/u.test(word) ? /^[ %°′″]/ : /^[ %°′″/]/;
    const isWord = ends.test(rest) || /[\p{sc=Han}\p{sc=Hang}]$/u.test(word);
    return plain.startsWith(word) && isWord && rest.trim() ? [[rest, power]] : [];
  });
}

/** Standard digits for `digits` times ten to the `power`. */
export function timesPowerOfTen(digits: string, power: number): string {
  const [mantissa = '', exponent = 0] = digits.split('e');
  return `${mantissa}e${Number(exponent) + power}`;
}
