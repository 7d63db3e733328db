import { roleInMixedUnits, type MixedPart } from '@openunits/core/internal';
import {
  add,
  divide,
  exactSize,
  isTemperaturePoint,
  multiply,
  sidesToTree,
  toNumber,
  toSides,
  writeNumber,
} from '@openunits/core/toolkit';
import { readNumber } from '../cut/numbers.js';
import { fullSymbol, RULES } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import type { Sense } from '../words/lexicon.js';
import { newItem, type Item, type Option } from './items.js';

const COUNT = String.raw`\d+(?:[ -]\d+\/\d+| ?[¼½¾]|\/\d+|[.,]\d+)?|[¼½¾]`;
/**
 * A number, its word, and what joins it to the next. Only the last number may lack a word. A hyphen
 * beside a space subtracts, except in the `5' - 6"` of drawings.
 */
const PART = new RegExp(
  String.raw`(${COUNT})( ?)(\p{L}+|''|[°'"′″]|$)\.?(-|(?<=['′]) - |,? (?:and )?|)`,
  'guy',
);
const MOST_PARTS = 6;
/** The most feet in a person's height, the one case in which inches go unnamed: `6 ft 2`. */
const TALLEST = 8;

/**
 * Which sizes to use: a region's, or with `others` the alternatives, such as a month of 30 days.
 */
type Region = 'US' | 'UK' | 'others';

/** A part whose `unit` is what `text` means in the region. */
interface Part extends MixedPart {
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

/**
 * Whether `part` adds to `last`, as `3 in` does to `5 ft`. `joint` is the text between them, and
 * `word` the unit of `part` as written.
 */
function continues(
  last: Part,
  part: Part,
  joint: string,
  word: string,
  { options }: Dictionary,
): boolean {
  const role = roleInMixedUnits(last, part, options);
  // A hyphen adds only in pairs such as `5 ft-3 in`. Elsewhere it makes a range or a difference.
  if (joint.includes('-'))
    return (
      role === 'remainder' &&
      RULES.sums.hyphenated.includes(last.text) &&
      part.text === RULES.remainders.get(last.text)
    );
  // With nothing between them, units of two systems may be a power and a second quantity.
  const step = divide(exactSize(last.unit, options), exactSize(part.unit, options));
  if (joint === '' && !Number.isInteger(toNumber(step))) return false;
  // Too large a number speaks against a unit that was guessed: `1 h 75`, and `2' 30"` as inches.
  return role === 'remainder' || (role === 'excess' && word !== '' && !RULES.sumWords.has(word));
}

/**
 * Whether digits attached to the previous symbol are its power, as in `5 m2 s`, or the next number,
 * as in `5ft2in`.
 */
function startsPower(before: RegExpMatchArray, digits: string, gap: string, word: string): boolean {
  const follows = before[4] === '' && /\p{L}/u.test(before[3] ?? '');
  return (
    follows && (word ? gap !== '' : /^[23]$/.test(digits) || (digits === '4' && before[2] !== ''))
  );
}

/** The parts of `text`; none unless they make up all of it. */
function partsIn(text: string): RegExpMatchArray[] {
  const matches = text.length < 99 ? [...text.matchAll(PART)] : [];
  const isWhole = matches.map(([found]) => found).join('') === text && !matches.at(-1)?.[4];
  return isWhole ? matches : [];
}

/**
 * Reads the remaining `matches` as ever smaller parts of a sum, trying each meaning of their words.
 * Undefined if none works.
 */
function extend(
  parts: readonly Part[],
  matches: readonly RegExpMatchArray[],
  words: Dictionary,
  region: Region,
): readonly Part[] | undefined {
  const [last, before] = [parts.at(-1), matches[parts.length - 1]];
  const [, digits, gap = '', word = ''] = matches[parts.length] ?? [];
  if (digits === undefined) return parts;
  const [number, otherNumber] = readNumber(digits.replace(/^0+(?=\d)/, ''), words.options);
  const remainder = RULES.remainders.get(last?.text ?? '');
  const isPower = !!before && startsPower(before, digits, gap, word);
  // In `1200 ft 2` the 2 is probably a power, and not inches.
  const isLoose =
    !word && /^[23]$/.test(digits) && last?.dimension === 'L' && Number(before?.[1]) > TALLEST;
  const known = words.single(word);
  const listed = RULES.sumWords
    .get(word)
    // `m` is minutes only beside another unit of time: `2h 3m` and `3m2s`, but not `2y 3m` or
    // `1m55`.
    ?.filter(
      (_, at) =>
        at === 0 ||
        (last
          ? RULES.sums.leading.includes(last.text)
          : gap === '' && /\p{L}/u.test(matches[1]?.[3] ?? '')),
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
    const text = fullSymbol(unit) + (unit.exponent === 1 ? '' : `^${unit.exponent}`);
    const [local = text] = [RULES.assumed.get(text)?.[region] ?? []].flat();
    const count = exactSize(number.text);
    const part = { count, unit: local, text, dimension: words.dimension(sides) };
    const fits = !last || continues(last, part, before?.[4] ?? '', word, words);
    const all = fits && extend([...parts, part], matches, words, region);
    if (all) return all;
  }
  return undefined;
}

/** The sum as standard text in its smallest unit. */
function sumOf(text: string, words: Dictionary, region: Region): string | undefined {
  const signed = text.trim();
  if (!/^-?(?:\d.*[^\d.,e].*[\d¼½¾]|P.*[HMS])/s.test(signed.slice(0, 99))) return undefined;
  const unsigned = spelledOut(signed.replace(/^-/, ''));
  const matches = partsIn(unsigned);
  const parts =
    matches.length > (signed.includes('T') ? 0 : 1) && matches.length <= MOST_PARTS
      ? extend([], matches, words, region)
      : undefined;
  const last = parts?.at(-1);
  if (!parts || !last || (parts.length === 1 && unsigned === signed)) return undefined;
  const unit = last.unit.replace(/^\d+ /, '');
  const amounts = parts.map((part) => multiply(part.count, exactSize(part.unit, words.options)));
  const value = toNumber(divide(amounts.reduce(add), exactSize(unit, words.options)));
  return `${writeNumber(signed.startsWith('-') ? -value : value)} ${unit}`;
}

/**
 * Whether `rest` would be a sum with a number before it: ` ft 3 in` and ` ft-2`, but not ` m2` or
 * ` s-1`.
 */
export function mayFinishSum(rest: string, words: Dictionary): boolean {
  // Any digit will do, since only the pattern is tested.
  const [first, second] = partsIn(`0${rest.trimEnd()}`);
  if (!first || !second) return false;
  const [, digits = '', gap = '', word = ''] = second;
  if (!first[4]?.includes('-')) return !startsPower(first, digits, gap, word);
  return words.single(first[3] ?? '').some(({ text }) => RULES.sums.hyphenated.includes(text));
}

/** Reads `5 ft 3 in` or `1h5m` as one item; undefined if the text is no sum. */
export function readSum(text: string, words: Dictionary): Item | undefined {
  const { region } = words.options;
  const sum = sumOf(text, words, region ?? 'US');
  if (sum === undefined) return undefined;
  const optionOf = (standard: string): Option => ({ sides: toSides(standard, words.options) });
  const british = region ? sum : (sumOf(text, words, 'UK') ?? sum);
  const other = sumOf(text, words, 'others');
  const rivals = [british, other === sumOf(text, words, 'US') ? sum : (other ?? sum)];
  const variants = rivals.filter((rival) => rival !== sum).map(optionOf);
  return newItem('unit', { start: 0, end: text.length }, text, [
    { ...optionOf(sum), variants, regional: british !== sum },
  ]);
}
