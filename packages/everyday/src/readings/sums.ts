import type { Ratio } from '@openunits/core';
import {
  add,
  divide,
  exactSize,
  isTemperaturePoint,
  multiply,
  sidesToTree,
  toNumber,
  writeNumber,
} from '@openunits/core/toolkit';
import { readNumber } from '../cut/numbers.js';
import { RULES } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import type { Sense } from '../words/lexicon.js';

const COUNT = String.raw`\d+(?:[ -]\d+\/\d+| ?[¼½¾]|\/\d+|[.,]\d+)?|[¼½¾]`;
/** A number, its word, and what joins it to the next. Only the last number may lack a word. */
const PART = new RegExp(
  String.raw`(${COUNT})( ?)(\p{L}+|''|[°'"′″]|$)\.?( ?- ?|,? (?:and )?|)`,
  'guy',
);
const MOST_PARTS = 6;
/** People leave the last unit out only of their own height. */
const TALLEST = 8;

interface Part {
  readonly amount: Ratio;
  readonly size: Ratio;
  readonly text: string;
  readonly dimension: string;
}

/** Spells out a clock's `1:30:15` and the `PT1H30M` of ISO 8601. */
function spelledOut(text: string): string {
  const { clock, iso } = RULES.sums;
  const [, fields, word] = /^(\d+(?::[0-5]\d){1,2}(?:\.\d+)?) ?(\p{L}*)$/u.exec(text) ?? [];
  if (fields && (word || fields.split(':').length > 2))
    return fields.replace(':', `${word === '' ? clock : word} `).replace(':', `${iso.M} `);
  if (!/^P(?:\d+D)?T(?:[\d.]+[HMS]){1,3}$/.test(text)) return text;
  return text
    .replace(/[PT]/g, '')
    .replace(/[DHMS]/g, (letter) => ` ${iso[letter as keyof typeof iso]} `)
    .trim();
}

/** The first way to go on from `parts` in which each part counts what is left over from the one before. */
function extend(
  parts: readonly Part[],
  matches: readonly RegExpMatchArray[],
  words: Dictionary,
): readonly Part[] | undefined {
  const [last, before] = [parts.at(-1), matches[parts.length - 1]];
  const [, digits, gap, word = ''] = matches[parts.length] ?? [];
  if (digits === undefined) return parts;
  const [number, otherNumber] = readNumber(digits.replace(/^0+(?=\d)/, ''), words.options);
  const remainder = RULES.remainders.get(last?.text ?? '');
  const follows = before?.[4] === '' && /\p{L}/u.test(before[3] ?? '');
  // A digit that is glued to a symbol is a power, unless the rest is glued too.
  const isPower =
    follows && (word ? gap !== '' : /^[23]$/.test(digits) || (digits === '4' && before[2] !== ''));
  // In `1200 ft 2` the power has come loose.
  const isLoose =
    !word && /^[23]$/.test(digits) && last?.dimension === 'L' && Number(before?.[1]) > TALLEST;
  const known = words.single(word);
  const listed = RULES.sumWords
    .get(word)
    // A second meaning needs a neighbour that speaks for it: `2h 3m` and `3m2s`, but not `2y 3m` or `1m55`.
    ?.filter(
      (_, at) =>
        at === 0 ||
        (last ? RULES.sums.leading.includes(last.text) : gap === '' && !!matches[1]?.[3]),
    );
  const candidates: readonly Sense[] = word
    ? (listed?.map((text) => ({ text })) ?? (known.length === 1 ? known : []))
    : remainder
      ? [{ text: remainder }]
      : [];
  if (!number || otherNumber || isPower || isLoose) return undefined;
  for (const sense of candidates) {
    const sides = words.sides(sense);
    const unit = sidesToTree(sides, words.options);
    if (unit.type !== 'unit' || isTemperaturePoint(unit, words.options)) continue;
    const size = exactSize(unit, words.options);
    const part = {
      size,
      amount: multiply(exactSize(number.text), size),
      text: unit.prefixes.join('') + unit.symbol + (unit.exponent === 1 ? '' : `^${unit.exponent}`),
      dimension: words.dimension(sides),
    };
    const fits =
      !last ||
      (part.dimension === last.dimension &&
        [part.amount, size].every((each) => toNumber(each) < toNumber(last.size)) &&
        // With nothing between them, units of two systems may be a power and a second quantity.
        (before?.[4] !== '' || Number.isInteger(toNumber(divide(last.size, size)))) &&
        // Between other units a hyphen makes a range or a difference.
        (!before?.[4]?.includes('-') ||
          (RULES.sums.hyphenated.includes(last.text) && part.text === remainder)));
    const all = fits && extend([...parts, part], matches, words);
    if (all) return all;
  }
  return undefined;
}

/** Reads `5 ft 3 in` or `1h5m` as standard text in its smallest unit; undefined if the text is no sum. */
export function readSum(text: string, words: Dictionary): string | undefined {
  const signed = text.trim();
  if (!/^-?(?:\d.*[^\d.,e].*[\d¼½¾]|P.*[HMS])/s.test(signed.slice(0, 99))) return undefined;
  const unsigned = spelledOut(signed.replace(/^-/, ''));
  const matches = unsigned.length < 99 ? [...unsigned.matchAll(PART)] : [];
  const isWhole = matches.map(([found]) => found).join('') === unsigned && !matches.at(-1)?.[4];
  const parts =
    isWhole && matches.length > (signed.includes('T') ? 0 : 1) && matches.length <= MOST_PARTS
      ? extend([], matches, words)
      : undefined;
  const last = parts?.at(-1);
  if (!parts || !last || (parts.length === 1 && unsigned === signed)) return undefined;
  const value = toNumber(divide(parts.map(({ amount }) => amount).reduce(add), last.size));
  return `${writeNumber(signed.startsWith('-') ? -value : value)} ${last.text}`;
}
