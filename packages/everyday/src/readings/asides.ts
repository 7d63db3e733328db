import { OpenUnitsError, type Span } from '@openunits/core';
import { faultAt, toSides, type Sides } from '@openunits/core/toolkit';
import type { Cursor } from '../cut/cursor.js';
import { RULES, stem, WORDS } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { takeName } from '../words/names.js';
import { isPowerWord } from '../words/powers.js';
import { userMark } from '../words/units.js';
import { isMoney, type Item, type Run } from './items.js';
import { isIn } from './patterns.js';

const MOST_WORDS_BEFORE_MONEY = 6;

/** Whether the words at the cursor lead to a currency, as in `international $` and `million USD`. */
export function isMoneyAhead(cursor: Cursor, words: Dictionary): boolean {
  for (
    let ahead = 0;
    ahead < MOST_WORDS_BEFORE_MONEY && cursor.is(ahead, 'word', 'link');
    ahead++
  ) {
    if (words.isMoney(cursor.peek(ahead)?.text ?? '')) return true;
  }
  return false;
}

function startsName(cursor: Cursor, words: Dictionary): boolean {
  const { index } = cursor;
  const name = takeName(cursor, words);
  cursor.index = index;
  return name !== undefined;
}

/** Takes a word that stands for a number: `two`, `million`, or the `m` of `£5m`. */
export function scaleAt(cursor: Cursor, words: Dictionary, run: Run): string | undefined {
  const afterMoney = run.money && !run.unit;
  const [word = '', next] = [cursor.peek()?.text, cursor.peek(1)];
  // Only a first numeral multiplies: `two hundred`, but not `hundred two`.
  const numeral = run.number ? undefined : WORDS.numerals.get(cursor.word());
  const scale = WORDS.magnitudes.get(word) ?? WORDS.scales.get(cursor.word()) ?? numeral;
  if (
    scale === undefined ||
    words.own(word).length > 0 ||
    next?.kind === 'power' ||
    startsName(cursor, words)
  )
    return undefined;
  const beforeMoney =
    !!next?.spaced && words.isMoney(next.text) && !RULES.notBeforeMoney.includes(word);
  // A scale that is also a unit's symbol counts as a scale only beside money (`£5m`) or, in lower
  // case, before another word.
  const isSymbol = WORDS.magnitudes.has(word) || words.single(word).length > 0;
  const counts =
    !WORDS.magnitudes.has(word) && word === word.toLowerCase() && next?.kind === 'word';
  return (!isSymbol ||
    counts ||
    ((afterMoney || beforeMoney) && (WORDS.magnitudes.has(word) || word === word.toLowerCase()))) &&
    cursor.skip('word')
    ? scale
    : undefined;
}

/**
 * Takes the label after an underscore, as in `MWh_th` and `USD_2010`. Undefined if the underscore
 * stands for a space, as in `miles_per_hour`.
 */
export function takeSubscript(
  cursor: Cursor,
  unit: Item | undefined,
  words: Dictionary,
): Sides | undefined {
  const [owner, token] = [cursor.peek(-2), cursor.peek()];
  if (!owner || !token || !cursor.is(0, 'word', 'number')) return undefined;
  const { text } = token;
  const isSpace =
    // NO_UNITS and NO_DATA say nothing of nitric oxide.
    (!unit && /^\{chem: \p{L}+\}$/u.test(owner.text)) ||
    (text.length > 3 && words.named(stem(text)).length > 0) ||
    isPowerWord(cursor) !== undefined ||
    /^(?:per|of|delta)$/.test(cursor.word()) ||
    [owner.text, text].some((each) => WORDS.scales.has(stem(each))) ||
    startsName(cursor, words);
  if (isSpace) return undefined;
  cursor.index++;
  if (WORDS.elements.has(text) && unit && words.isAmount(unit.word))
    return toSides(`{chem: ${text}}`);
  // Read as labels, the `ha` of `kg_ha`, the `2` of `m_2` and the `wine` of `gal_wine` would be
  // left out of the value.
  const isUnit =
    token.kind === 'number'
      ? text.length === 1
      : [...words.exact(text), ...words.named(stem(text))].some(
          (sense) => !sense.text.includes('{'),
        );
  const differs = words
    .single(owner.text)
    .some((sense) => words.definitions.unit(`${sense.text}_UK`));
  if (words.suffixOf(owner.text + text) || !(isUnit || differs)) return userMark(text);
  throw cursor.fault('ambiguous', token, '# may be a qualifier, or part of the unit');
}

/** Refuses `(500) EUR`, since accountants write negative amounts in parentheses. */
export function assertNoLedger(
  text: string,
  inner: readonly Item[],
  { start, end }: Span,
  afterMoney: boolean,
  words: Dictionary,
): void {
  const hasDigits = inner.some(
    ({ kind, word, below }) => kind === 'number' && !below && /^\d[\d., ]*$/.test(word),
  );
  const isEntry =
    inner.every(({ kind }) => kind === 'number') ||
    inner.some((item) => isMoney(item) || isIn('ledger', item, words));
  const isAll = start === text.search(/\S/) || afterMoney;
  if (
    !isAll ||
    text[start] !== '(' ||
    !hasDigits ||
    !isEntry ||
    /[\^*⁰-⁹²³]|\d\/\d/.test(text.slice(start, end))
  )
    return;
  const fix = `-${text.slice(start + 1, end - 1).trim()}`.replace(/^-(\D+)/, '$1 -');
  throw new OpenUnitsError(
    'ambiguous',
    'A number in parentheses may be negative, as in a ledger',
    faultAt(text, start, end, [fix, fix.replace('-', '')]),
  );
}
