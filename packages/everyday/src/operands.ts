import { dimension, formatDimension, OpenUnitsError, type Span } from '@openunits/core';
import { pointingAt, raiseSides, sidesToTree, toSides, type Sides } from '@openunits/core/toolkit';
import type { Choices } from './choices.js';
import type { Cursor } from './cursor.js';
import { SPELLINGS, type Sense } from './lexicon.js';
import type { EverydayOptions } from './options.js';
import { nameAt, variantAt, withVariantAfter } from './phrases.js';
import type { Token } from './tokens.js';
import type { Words } from './words.js';

/** What one reading of a text works with. */
export interface Reading {
  readonly cursor: Cursor;
  readonly words: Words;
  readonly choices: Choices;
  readonly options: EverydayOptions;
  /** Whether a standard symbol may have its other meaning, such as Celsius for `C`. */
  readonly alternatives: boolean;
}

/** What has been read so far, on which the meaning of the next word depends. */
export interface Setting {
  readonly dividing: boolean;
  /** The dimension of the unit before this one, with no slash between. */
  readonly previous: string | undefined;
  /** Whether a mass or an amount stands above the line. */
  readonly measuresSubstance: boolean;
  /** Whether a unit stands below the line already. */
  readonly hasDivisor: boolean;
}

export const AMOUNTS: readonly (string | undefined)[] = ['M', 'N'];

export function userMark(text: string): Sides {
  return { above: [{ type: 'user', text }], below: [] };
}

export function dimensionOf(sides: Sides, options: EverydayOptions): string {
  return formatDimension(dimension(sidesToTree(sides, options), options));
}

/** Takes the exponent at the cursor, in digits or as a word, if there is one. */
export function takePower(cursor: Cursor): number {
  const token = cursor.peek();
  const ahead = token?.kind === 'link' ? 1 : 0;
  const spelt = SPELLINGS.powersAfter.get(cursor.word(ahead));
  if (token?.kind !== 'power' && spelt === undefined) return 1;
  cursor.index += ahead + 1;
  const [above, below = 1] = token?.text.split('/') ?? [];
  return spelt ?? Number(above) / Number(below);
}

/** Other things that a symbol may be where it stands, which make it ambiguous. */
function rivals(
  { text }: Token,
  exponent: number,
  setting: Setting,
  { cursor, alternatives }: Reading,
): Sense[] {
  const alternative = SPELLINGS.alternatives.get(text);
  const found: string[] = [];
  // Btu/lb F is per degree, not per farad.
  const isDegree = /^[CF]$/.test(text) && setting.dividing && setting.hasDivisor;
  if (alternative !== undefined && (alternatives || isDegree)) found.push(alternative);
  // kg N/ha is nitrogen, but J/kg K is per kelvin.
  const followsAmount =
    text === 'K'
      ? AMOUNTS.includes(setting.previous) && !setting.dividing
      : setting.measuresSubstance || AMOUNTS.includes(setting.previous);
  const standsApart = cursor.peek(-2)?.kind !== 'times';
  if (
    SPELLINGS.elements.has(text) &&
    exponent === 1 &&
    setting.previous !== undefined &&
    followsAmount &&
    standsApart &&
    !(isDegree && text === 'F')
  )
    found.push(`{chem: ${text}}`);
  return found.map((each) => ({ text: each }));
}

/** Whether a word that is also a symbol stands as plain English: `in kg`, `hours a day`. */
function isPlainEnglish(cursor: Cursor): boolean {
  const [before, next] = [cursor.peek(-1), cursor.peek(1)];
  if (next?.kind !== 'word' || !next.spaced || /^(?:per|lbf?|ozf)$/.test(next.text)) return false;
  if (cursor.peek()?.text === 'a') return true;
  return (
    cursor.word() === 'in' &&
    cursor.peek(2)?.kind !== 'power' &&
    (!before || (before.kind === 'word' && before.text.length > 3))
  );
}

function unknownWord(token: Token, span: Span, { cursor, options }: Reading): Sides {
  if (options.unknown === 'mark') return userMark(token.text);
  throw cursor.fault('unknown-unit', span, (found) => `${found} is not a unit`);
}

function choose(
  senses: readonly Sense[],
  span: Span,
  { choices, words }: Reading,
): Sides | undefined {
  const sense = choices.pick(senses, span);
  return sense && pointingAt(span, () => words.sides(sense));
}

/** Takes one unit, by its symbol or its name, with its exponent. */
function takeUnit(token: Token, setting: Setting, reading: Reading): Sides {
  const { cursor, words } = reading;
  const english = isPlainEnglish(cursor);
  const phrase =
    words.own(token.text).length > 0
      ? undefined
      : (nameAt(cursor, words) ?? variantAt(cursor, words));
  cursor.index += phrase?.tokenCount ?? 1;
  const ahead = cursor.peek()?.kind === 'power' ? Number(cursor.peek()?.text) || 1 : 1;
  const inCompound = SPELLINGS.onlyInCompounds.has(token.text) && (cursor.index > 1 || ahead < 0);
  const plain = inCompound
    ? [{ text: SPELLINGS.symbols.get(token.text) ?? '' }]
    : words.single(token.text, ahead);
  const alone = SPELLINGS.onlyInCompounds.has(token.text) && !inCompound && plain.length === 1;
  const senses = withVariantAfter(phrase?.senses ?? (english || alone ? [] : plain), cursor, words);
  const exponent = takePower(cursor);
  const span = cursor.spanFrom(token);

  const raised = words.readings(`${token.text}^${exponent}`);
  if (raised)
    return (
      choose(
        raised.map((text) => ({ text })),
        span,
        reading,
      ) ?? userMark('')
    );
  const run = senses.length === 0 && !english ? words.standard(token.text, exponent) : undefined;
  if (run) return { above: run, below: [] };
  if (senses.length === 0 && exponent < 0 && /^[kcm]ms$/.test(token.text))
    return toSides(`${token.text.slice(0, -1)} s^${exponent}`);
  const all =
    phrase || words.own(token.text).length > 0
      ? senses
      : [...senses, ...rivals(token, exponent, setting, reading)];
  const qualifies =
    SPELLINGS.qualifiers.has(token.text) && (cursor.index > 1 || cursor.peek() !== undefined);
  const sides =
    choose(all, span, reading) ??
    (qualifies ? userMark(token.text) : unknownWord(token, span, reading));
  return pointingAt(span, () => raiseSides(sides, exponent));
}

/** A temperature after `Δ` or `delta`. A lone difference is written in K. */
function asDifference(sides: Sides, span: Span, { options, cursor }: Reading): Sides {
  const [unit, another] = [...sides.above, ...sides.below];
  if (unit?.type !== 'unit' || another || dimensionOf(sides, options) !== 'Θ') {
    throw cursor.fault('syntax', span, (found) => `${found} is not a difference of temperatures`);
  }
  return toSides({ degC: 'K', degF: '5 K/9' }[unit.symbol] ?? unit, options);
}

/** Takes a unit with the words that go before it: `square`, `cu.`, `Δ`. */
export function takeWord(setting: Setting, reading: Reading): Sides {
  const { cursor } = reading;
  const first = cursor.peek();
  const isDelta = cursor.word() === 'δ' || cursor.word() === 'delta';
  const power = SPELLINGS.powersBefore.get(cursor.word());
  const modifies =
    (isDelta || power !== undefined) &&
    [cursor.word(1), cursor.peek(1)?.kind === 'link' ? cursor.word(2) : ''].join('') !== '';
  if (modifies) {
    cursor.index++;
    cursor.skipLink();
  }
  const token = cursor.peek();
  if (!first || !token) throw cursor.unexpected();
  const sides = takeUnit(token, setting, reading);
  if (!modifies) return sides;
  const span = cursor.spanFrom(first);
  if (power === undefined) return asDifference(sides, span, reading);
  if (sides.above.some((factor) => factor.type === 'unit' && factor.exponent !== 1)) {
    throw new OpenUnitsError('ambiguous', 'A power is given both in words and in digits', { span });
  }
  return raiseSides(sides, power);
}
