import { WORDS } from '../data.js';

const anyOf = (words: Iterable<string>): string => [...words].join('|');
const NUMERAL = anyOf(WORDS.numerals.keys());
const ARTICLE = String.raw`(?:of )?an? |of (?=\p{L})`;
const IN_WORDS = new RegExp(
  String.raw`(?:(${NUMERAL}|\d{1,4})[ -]and[ -])?(?:(${NUMERAL}|an?)[ -])?(${anyOf(WORDS.fractions.keys())})s?[ -](${ARTICLE})?(?=(\p{L}+))`,
  'iuy',
);
const IN_DIGITS = /(\d\/[2-48]|[¼½¾⅓⅔⅛]) (?:of )?an? (?=\p{L}{2})/uy;
const AROUND_NAME = new RegExp(
  String.raw`(an?|${NUMERAL}|\d{1,4}) (\p{L}+)( and an? (half|third|quarter)\s*$)?`,
  'iuy',
);
const INVERSE = /^(?:(?:\^|\*\*) ?[({]?)?(?:-\d|⁻)/;

/** A number that was written in words, as digits, and how many characters the words took. */
export interface NumberInWords {
  readonly text: string;
  readonly length: number;
  /** Where the unit ends, if more of the number follows it, as in `an hour and a half`. */
  readonly restEnd?: number;
}

const valueOf = (word: string): string =>
  WORDS.numerals.get(word.toLowerCase()) ?? (/^\d/.test(word) ? word : '1');

/** The fraction of `half a cup`, `two and a quarter miles` or `3/4 of an inch`, if one starts at `index`. */
export function fractionAt(
  text: string,
  index: number,
  isUnit: (word: string) => boolean,
): NumberInWords | undefined {
  IN_DIGITS.lastIndex = IN_WORDS.lastIndex = index;
  const [written, digits] = IN_DIGITS.exec(text) ?? [];
  if (written && digits) return { text: digits, length: written.length - 1 };
  const [spelling, whole, count = '', part = '', article, next = ''] = IN_WORDS.exec(text) ?? [];
  const below = WORDS.fractions.get(part.toLowerCase());
  if (!spelling || !below || Number(valueOf(count)) >= below) return undefined;
  // Not fractions: `quarters per year` has the unit of time, and `a third day` an ordinal.
  const isFraction =
    below === 2 ||
    !!(article ?? whole) ||
    (/^quarter$/i.test(part) ? isUnit(next) : WORDS.numerals.has(count.toLowerCase()));
  if (!isFraction) return undefined;
  return {
    // The whole part, even 0, makes `0 1/10 km` a fraction of a kilometre, and not one per 10 km.
    text: `${whole ? valueOf(whole) : 0} ${valueOf(count)}/${below}`,
    length: spelling.trimEnd().length,
  };
}

/**
 * The number of `a cup` or `an hour and a half`, if one starts at `index`. A name must follow,
 * since among symbols `a` is the year.
 */
export function countAt(
  text: string,
  index: number,
  isName: (word: string) => boolean,
): NumberInWords | undefined {
  AROUND_NAME.lastIndex = index;
  const [spelling, count = '', name = '', tail, part = ''] = AROUND_NAME.exec(text) ?? [];
  // A capital `A` is the ampere, as in `A hour`.
  if (!spelling || (!tail && !/^(?:a|[aA][nN])$/.test(count))) return undefined;
  // `A watt-1` is amperes per watt.
  if (INVERSE.test(text.slice(index + spelling.length))) return undefined;
  const word = name.toLowerCase();
  const isScale = word.length > 3 && WORDS.scales.has(word);
  if (!isName(name) && !isScale && !/^(?:square|cubic)$/.test(word)) return undefined;
  if (!tail) return { text: '1', length: count.length };
  return {
    text: `${valueOf(count)} 1/${WORDS.fractions.get(part.toLowerCase()) ?? ''}`,
    length: count.length,
    restEnd: index + spelling.length - tail.length,
  };
}
