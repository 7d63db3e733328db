import type { Span } from '@openunits/core';
import { pointingAt } from '@openunits/core/toolkit';
import type { Cursor } from '../cut/cursor.js';
import { TEN } from '../cut/look-alikes.js';
import { raiseNumber, readNumber } from '../cut/numbers.js';
import { UNKNOWN_NUMBER, type Token } from '../cut/tokens.js';
import { WORDS } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { takePower } from '../words/powers.js';
import { userMark } from '../words/units.js';
import { isMoneyAhead } from './asides.js';
import type { Item, Option, Run } from './items.js';

export const YEAR = /^(?:19|20)\d\d$/;
/** Money has two decimals at most, so the point of `€25.000` may group thousands. */
export const GROUPED_MONEY = /^-?[1-9]\d{0,2}\.\d\d0$/;

/**
 * A number after which a final digit may be inches or a decimal, and not a power: `5ft2`, `6V3`.
 */
export const SMALL_COUNT = /^[1-8]$/;

/** `11/2 cups` has lost the space of `1 1/2`. */
const CLOSED_UP = /^([1-9]\d?)(1[/⁄][2348]|2[/⁄]3|3[/⁄]4|[357][/⁄]8)$/;

const PACKS = /^[1-9]\d{0,2}$/;

/** The parts from which the item for a number is made. */
interface Amount {
  readonly kind: Item['kind'];
  readonly span: Span;
  readonly options: Option[];
  readonly more?: Partial<Item>;
}

function mayBeGroupedMoney(cursor: Cursor, run: Run, words: Dictionary): boolean {
  const isLast = run.money ? !cursor.peek() : !cursor.peek(1) && isMoneyAhead(cursor, words);
  return isLast && !words.options.decimal;
}

/** Whether the token that lies `ahead` is the sign of `2 x 60 g` or `60 g x 2`. */
export function isPackSign(cursor: Cursor, ahead = 0): boolean {
  const [before, sign, after] = [-1, 0, 1].map((offset) => cursor.peek(ahead + offset));
  if (!/^[xX×*]$/.test(sign?.text ?? '') || after?.kind !== 'number') return false;
  return before?.kind === 'number'
    ? PACKS.test(before.text) && /^[^-]/.test(after.text)
    : PACKS.test(after.text) && !cursor.peek(ahead + 2) && cursor.is(-cursor.index, 'number');
}

/**
 * Takes the number at the cursor. Beside a currency it may be a base year: `2010 USD`. `below` is
 * true in the denominator.
 */
export function takeNumber(
  cursor: Cursor,
  token: Token,
  run: Run,
  below: boolean,
  words: Dictionary,
): Amount {
  // The hyphen of `10^5-10^6` or `EUR-500` makes a range or is a minus, and never multiplies.
  const followsHyphen = cursor.peek(-1)?.text === '-';
  const followsPackSign = !below && isPackSign(cursor, -1);
  cursor.index++;
  if (token === UNKNOWN_NUMBER)
    return { kind: 'number', span: token, options: [{ sides: { above: [], below: [] } }] };
  const { power } = takePower(cursor);
  const span = cursor.spanFrom(token);
  const mayBeYear = YEAR.test(token.text) && (run.money || isMoneyAhead(cursor, words));
  const year = mayBeYear ? [{ sides: userMark(token.text) }] : [];
  // `2010 USD` is an amount or a base year; `constant 2010 USD` can only have the year.
  if (mayBeYear && (WORDS.labels.has(cursor.word(-2)) || run.unit || run.number))
    return { kind: 'mark', span, options: year };
  const goesOn =
    token.text === '10'
      ? power !== 1
      : token.text === '1' && cursor.is(0, 'slash') && cursor.is(1, 'word');
  const packed = followsPackSign && power === 1 && !goesOn;
  if ((!packed && (run.unit || (run.number && !goesOn))) || (followsHyphen && !mayBeYear))
    throw cursor.fault('syntax', span, 'The number # is out of place');
  // In `20^0 C` and `10⁰ N` the zero stands for a degree sign.
  const mayBeDegrees = !run.number && /^⁰(?: ?[A-Z]|\/s)?$/.test(cursor.text.slice(token.end));
  if (power === 0 && (!TEN.test(token.text) || mayBeDegrees))
    throw cursor.fault('ambiguous', span, '# may be a power, or degrees');
  // USD05 is a base year, cut short.
  if (/^0\d$/.test(token.text) && run.money)
    throw cursor.fault('ambiguous', span, '# may be a sum or a year');
  const [next] = cursor.is(0, 'slash') ? words.single(cursor.peek(1)?.text ?? '') : [];
  const perVolume =
    !!next && (words.dimension(words.sides(next)) === 'L3' || cursor.peek(2)?.text === '3');
  const readings = readNumber(token.text, words.options, perVolume || below);
  // `2 x 106 kg` may have lost the superscript of 10⁶.
  if (packed && cursor.peek() && /^10[2-9]$/.test(token.text))
    readings.push({ text: token.text.replace('10', '1e') });
  if (GROUPED_MONEY.test(token.text) && mayBeGroupedMoney(cursor, run, words))
    readings.push(...readNumber(token.text, { decimal: ',' }));
  if (readings.length === 0) throw cursor.fault('syntax', span, '# is not a number');
  const [, divisor] =
    readings[1]?.opensDenominator && cursor.peek() ? readings[1].text.split('/') : [];
  if (divisor && CLOSED_UP.test(token.text))
    readings.push(...readNumber(token.text.replace(CLOSED_UP, '$1 $2'), words.options));
  // In `120/80 mmHg` and `50/60 Hz` the first number is a value of its own.
  else if (divisor && /^-?\d\d/.test(token.text))
    readings.push({ text: token.text.replace(/[/⁄].*/, '') });
  const options = readings
    .filter(({ opensDenominator }) => !opensDenominator)
    .map(({ text }) => ({ sides: pointingAt(span, () => raiseNumber(text, power)) }));
  // Before a unit, the point of `3.10^8` may multiply. Alone, `1.10^5` is compound growth.
  const [, factor] = (power !== 1 && cursor.peek() && /^(-?\d+)\.10$/.exec(token.text)) || [];
  if (factor && Number.isInteger(power))
    options.unshift({ sides: pointingAt(span, () => raiseNumber(`${factor}e${power}`, 1)) });
  return {
    kind: 'number',
    span,
    options: [...options, ...year],
    more: { word: token.text, mayDivide: divisor !== undefined, packed },
  };
}
