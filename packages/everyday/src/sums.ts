import { dimension, formatDimension, type Expression, type Ratio } from '@openunits/core';
import {
  add,
  exactSize,
  isTemperaturePoint,
  multiply,
  raise,
  ratioOf,
  sidesToTree,
  toNumber,
  writeNumber,
} from '@openunits/core/toolkit';
import { SPELLINGS } from './lexicon.js';
import { readNumber } from './numbers.js';
import type { EverydayOptions } from './options.js';
import type { Words } from './words.js';

/** A number and one word. If the number is glued to the word before, it is glued to its own too. */
const PART =
  /(?:(?<!\p{L})(\d+(?:[.,]\d+| \d+\/\d+| ?[¼½¾])?) ?|(\d+))(\p{L}+|[°'"′″])\.?(?:,? (?:and )?)?/guy;
const ANGLES = new Map([
  ['ft', 'arcmin'],
  ['in', 'arcsec'],
]);
const MOST_PARTS = 6;

interface Part {
  readonly count: Ratio;
  readonly unit: Expression;
  readonly size: Ratio;
}

function readPart(
  [, spaced, glued, word = '']: RegExpMatchArray,
  isAngle: boolean,
  words: Words,
  options: EverydayOptions,
): Part | undefined {
  const special = SPELLINGS.inSums.get(word);
  const [sense, rival] =
    special === undefined
      ? words.single(word)
      : [{ text: (isAngle && ANGLES.get(special)) || special }];
  const [number, otherNumber] = readNumber(spaced ?? glued ?? '', options);
  if (!sense || rival || !number || otherNumber) return undefined;
  const unit = sidesToTree(words.sides(sense), options);
  if (unit.type !== 'unit' || isTemperaturePoint(unit, options)) return undefined;
  return { count: exactSize(number.text), unit, size: exactSize(unit, options) };
}

/** Reads `5 ft 3 in` or `8lbs 6oz` as a sum in its smallest unit; undefined if the text is no sum. */
export function readSum(
  text: string,
  words: Words,
  options: EverydayOptions,
): Expression | undefined {
  const unsigned = text.trim().replace(/^-/, '');
  const matches = [...unsigned.matchAll(PART)];
  if (
    matches.length < 2 ||
    matches.length > MOST_PARTS ||
    matches.map(([found]) => found).join('') !== unsigned
  )
    return undefined;
  const isAngle = /^(?:°|deg)/.test(matches[0]?.[3] ?? '');

  let last: Part | undefined;
  let total = ratioOf(0);
  for (const match of matches) {
    const part = readPart(match, isAngle, words, options);
    if (!part) return undefined;
    const amount = multiply(part.count, part.size);
    if (last) {
      // Each part counts what is left over from the one before.
      const isRemainder =
        toNumber(amount) < toNumber(last.size) && toNumber(part.size) < toNumber(last.size);
      if (
        !isRemainder ||
        formatDimension(dimension(part.unit, options)) !==
          formatDimension(dimension(last.unit, options))
      )
        return undefined;
    }
    total = add(total, amount);
    last = part;
  }
  if (last?.unit.type !== 'unit') return undefined;
  const value = toNumber(multiply(total, raise(last.size, -1)));
  return {
    type: 'product',
    factors: [
      { type: 'number', digits: writeNumber(text.trim().startsWith('-') ? -value : value) },
      last.unit,
    ],
  };
}
