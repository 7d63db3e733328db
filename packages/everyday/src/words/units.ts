import type { Span } from '@openunits/core';
import { distinctBy, mapOf } from '@openunits/core/internal';
import { joinSides, pointingAt, raiseSides, type Sides } from '@openunits/core/toolkit';
import type { Cursor } from '../cut/cursor.js';
import type { Token } from '../cut/tokens.js';
import { RULES, stem, WORDS } from '../data.js';
import type { Dictionary } from './dictionary.js';
import { senses, type Sense } from './lexicon.js';
import { takeRaisedName } from './names.js';
import { isPowerWord, POWERS_BEFORE, takePower, type Power } from './powers.js';
import { qualified, QUALIFIERS, replaceUnits, splitGlued, takeEnclosed } from './qualifiers.js';
import { runsOf } from './runs.js';

const ONLY_QUALIFIED = mapOf(WORDS.onlyQualified);
const MOST_MODIFIERS = 5;

/** A unit with its qualifiers and its power: `square US survey feet`. */
export interface UnitPhrase extends Span, Power {
  /** The name or symbol, as written. */
  readonly word: string;
  /** Each meaning, without the power. */
  readonly meanings: readonly Sides[];
  /** Readings as several units, of which only the last takes the power. */
  readonly runs: readonly Sides[];
  /**
   * Whether a qualifier or the caller has fixed the meaning, so that context rules skip it:
   * `US gallon`.
   */
  readonly settled: boolean;
  /** Whether the power stands in words before the unit. */
  readonly leadingPower: boolean;
}

interface Stated {
  word: string;
  meanings: readonly Sense[];
  tags: string[];
  power: number | undefined;
  scale: Sides | undefined;
}

/** Takes a unit's name or symbol, after any powers, prefixes and qualifiers in words. */
function takeStated(cursor: Cursor, words: Dictionary): Stated {
  const stated: Stated = { word: '', meanings: [], tags: [], power: undefined, scale: undefined };
  for (let count = 0; ; count++) {
    const token = cursor.peek();
    if (!token) return stated;
    const enclosed = count === 0 && token.kind === 'open' && takeEnclosed(cursor, words);
    if (enclosed) {
      stated.tags.push(...enclosed);
      continue;
    }
    const isOwn = words.own(token.text).length > 0;
    const name = isOwn
      ? undefined
      : cursor.attempt(() => takeRaisedName(cursor, stated.power, words));
    if (name)
      return {
        ...stated,
        word: cursor.text.slice(token.start, cursor.peek(-1)?.end),
        meanings: name,
      };
    const modifies =
      !isOwn &&
      count < MOST_MODIFIERS &&
      cursor.attempt(() => {
        const [prefix = '', rest] = words.prefixOf(cursor.word()) ?? [];
        const power = stated.power === undefined ? cursor.take(POWERS_BEFORE) : undefined;
        const tag =
          power === undefined && !isSymbol(cursor, words) ? cursor.take(QUALIFIERS) : undefined;
        if (power === undefined && tag === undefined && (rest !== '' || !cursor.skip('word')))
          return false;
        cursor.skip('link');
        // A prefix as a word of its own needs a power or a qualifier after it: `kilo cubic feet`.
        const isScale = power === undefined && tag === undefined;
        if (
          !cursor.is(0, 'word') ||
          cursor.word() === 'per' ||
          (isScale && !(isPowerWord(cursor) ?? cursor.phrases(QUALIFIERS)[0]))
        )
          return false;
        if (tag !== undefined) stated.tags.push(...(tag ? [tag] : []));
        else if (isScale) stated.scale = words.sides({ text: '1', prefix });
        else stated.power = power;
        return true;
      });
    if (modifies) continue;
    cursor.index++;
    const [rest = token.text, tag] =
      words.single(token.text).length > 0 ? [] : (splitGlued(token.text) ?? []);
    const glued = tag !== undefined && qualified(words.single(rest), [tag], words).length > 0;
    return {
      ...stated,
      word: token.text,
      meanings: words.single(glued ? rest : token.text),
      tags: glued ? [...stated.tags, tag] : stated.tags,
    };
  }
}

/**
 * Whether a qualifier is really a symbol, since it has a power: the `us` of `ft us-1` is
 * microseconds.
 */
function isSymbol(cursor: Cursor, words: Dictionary): boolean {
  return cursor.is(1, 'power') && words.standard(cursor.peek()?.text ?? '').length === 1;
}

/** The meanings of a word that fit its qualifiers. */
function resolve({ word, meanings }: Stated, tags: readonly string[], words: Dictionary): Sides[] {
  if (tags.length === 0) return meanings.map((sense) => words.sides(sense));
  const family = ONLY_QUALIFIED.get(stem(word));
  // Go back to all the meanings of the name, since a qualifier wins over an option: `long ton` with
  // `ton: 'short'`.
  const all = words.lexicon.names.get(stem(word)) ?? [];
  const found = qualified(
    all.length > 0 && (meanings.length === 1) !== (all.length === 1) && meanings.length > 0
      ? senses(all)
      : [...meanings, ...senses(family ? [family] : [])],
    tags,
    words,
  );
  return distinctBy(found, JSON.stringify);
}

/** Whether a number or a bracket starts a qualifier of the next unit: `15 °C calorie`, `(US) ton`. */
export function startsQualified(cursor: Cursor, words: Dictionary): boolean {
  const { index } = cursor;
  if (!cursor.is(0, 'open') && !(cursor.is(0, 'number') && cursor.phrases(QUALIFIERS)[0]))
    return false;
  if (words.standard(cursor.peek(1)?.text ?? '').length === 1 && cursor.is(2, 'close'))
    return false;
  const stated = takeStated(cursor, words);
  // `2000 lb ton-1` is a quotient.
  const fits =
    stated.tags.length > 0 &&
    !cursor.is(0, 'power') &&
    resolve(stated, stated.tags, words).length > 0;
  cursor.index = index;
  return fits;
}

/** Takes the qualifiers after a unit, as in `gal (UK)`, but not one that starts the next unit. */
function takeQualifiers(cursor: Cursor, stated: Stated, words: Dictionary): void {
  const addIfFitting = (tags?: readonly string[]): boolean => {
    const fits = !!tags && resolve(stated, [...stated.tags, ...tags], words).length > 0;
    if (fits) stated.tags.push(...tags);
    return fits;
  };
  const takeBare = (): boolean => {
    cursor.skip('link', 'pause');
    const { index } = cursor;
    const token = cursor.peek();
    if (!token || cursor.phrases(QUALIFIERS).length === 0 || isSymbol(cursor, words)) return false;
    const next = takeStated(cursor, words);
    const beginsNext =
      cursor.index > index + 1 &&
      resolve(next, next.tags, words).length > 0 &&
      !/^(?:mass|force)$/.test(token.text.toLowerCase());
    cursor.index = index;
    let tag = beginsNext ? undefined : cursor.take(QUALIFIERS);
    if (tag === '') tag = cursor.take(QUALIFIERS);
    return !!tag && addIfFitting([tag]);
  };
  for (let count = 0; count < MOST_MODIFIERS; count++) {
    if (
      !cursor.peek() ||
      !(cursor.attempt(() => addIfFitting(takeEnclosed(cursor, words))) ?? cursor.attempt(takeBare))
    )
      return;
  }
}

/** Takes one unit with the words and the exponent that belong to it. `leads` says that it is the first. */
export function takeUnit(
  cursor: Cursor,
  first: Token,
  leads: boolean,
  words: Dictionary,
): UnitPhrase {
  // In `2 m cord` and `ft-cord`, `cord` is the thing measured and not the unit of firewood.
  const back = cursor.is(-1, 'link') ? -2 : -1;
  const followsUnit =
    !leads &&
    (first.spaced || back === -2) &&
    cursor.is(back, 'word', 'power') &&
    cursor.word(back) !== 'per' &&
    !WORDS.scales.has(cursor.word(back));
  const isDelta =
    /^(?:δ|delta)$/.test(cursor.word()) &&
    !!cursor.attempt(() => {
      cursor.skip('word');
      cursor.skip('link');
      return cursor.is(0, 'word');
    });
  const { index } = cursor;
  let stated = takeStated(cursor, words);
  takeQualifiers(cursor, stated, words);
  if (stated.tags.length > 0 && resolve(stated, stated.tags, words).length === 0) {
    // A word that qualifies nothing here may still be a label, or a unit itself.
    cursor.index = index + 1;
    const word = cursor.peek(-1)?.text ?? '';
    stated = { word, meanings: words.single(word), tags: [], power: undefined, scale: undefined };
  }
  if (
    followsUnit &&
    stated.tags.length === 0 &&
    WORDS.nouns.includes(stem(stated.word)) &&
    words.own(stated.word).length === 0
  )
    stated = { ...stated, meanings: [] };
  const written = takePower(cursor);
  if (written.power !== 1) takeQualifiers(cursor, stated, words);
  const span = cursor.spanFrom(first);
  const { word, tags, scale } = stated;
  if (stated.power !== undefined && written.power !== 1)
    throw cursor.fault('ambiguous', span, 'In # a power is given twice');
  const power = stated.power ?? written.power;
  const settled =
    tags.some((tag) => !RULES.neutral.includes(tag)) ||
    words.own(word).length > 0 ||
    word.includes('_') ||
    isDelta;
  const leadingPower = stated.power !== undefined;
  const phrase = (
    meanings: readonly Sides[],
    runs: readonly Sides[] = [],
    own = power,
  ): UnitPhrase => {
    const { start, end } = span;
    return {
      start,
      end,
      word,
      power: own,
      glued: written.glued,
      settled,
      leadingPower,
      meanings,
      runs,
    };
  };

  return pointingAt(span, () => {
    if (isDelta) {
      const [unit = userMark('')] = resolve(stated, tags, words);
      const difference =
        replaceUnits(unit, words, (_, key) => {
          const text = RULES.differences.get(key);
          return text === undefined ? undefined : { text };
        }) ?? unit;
      if (words.dimension(difference) === 'Θ') return phrase([difference]);
      throw cursor.fault('syntax', span, '# is not a difference of temperatures');
    }
    // Some symbols are ambiguous only with a power or a final dot, and are listed in that form.
    const endsInPoint = cursor.peek()?.text === '.' && !cursor.peek(1) && power === 1;
    const doubtful =
      settled || (power === 1 && !endsInPoint)
        ? []
        : words.readings(word + (endsInPoint ? '.' : `^${power}`));
    if (doubtful.length > 0)
      return phrase(
        doubtful.map((sense) => words.sides(sense)),
        [],
        1,
      );
    const meanings = resolve(stated, tags, words);
    // The prefix of `kilocubic foot` is not raised.
    if (scale)
      return phrase(
        meanings.map((sides) => joinSides([scale, raiseSides(sides, power)])),
        [],
        1,
      );
    if (settled || leadingPower || tags.length > 0) return phrase(meanings);
    const { runs, only } = runsOf(word, power, meanings.length > 0, leads, words);
    return phrase(only ? [] : meanings, runs);
  });
}

export function userMark(text: string): Sides {
  return { above: [{ type: 'user', text }], below: [] };
}
