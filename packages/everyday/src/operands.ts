import { OpenUnitsError, type Span } from '@openunits/core';
import { joinSides, pointingAt, raiseSides, toSides, type Sides } from '@openunits/core/toolkit';
import type { Cursor } from './cursor.js';
import { dimensionOf } from './dimensions.js';
import { SPELLINGS, type Sense } from './lexicon.js';
import { nameAt, suffixedAt, variantAt, withVariantAfter } from './phrases.js';
import { userMark, type Reading, type Setting } from './reading.js';
import { rivals } from './rivals.js';
import type { Token } from './tokens.js';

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

/** On its own, a word in capitals (`PCK`) or a capitalised spelling (`Gsm`, `Mgs`) is no product. */
function isAbbreviation(word: string, { words }: Reading): boolean {
  return (
    /^[A-Z]+$/.test(word) ||
    (/^[A-Z][a-z]{2,}$/.test(word) && words.single(word.toLowerCase()).length > 0)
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

/** With a power, `gm-2` and `kgs-1` are two units rather than a gram or a plural. */
function splitBeforePower(
  token: Token,
  exponent: number,
  senses: readonly Sense[],
  { cursor, choices, words, options }: Reading,
): Sides | undefined {
  const [head, tail] = (exponent !== 1 && words.split(token.text)) || [];
  if (!head || !tail) return undefined;
  const tailDimension = dimensionOf(tail, options);
  // hrs-1 is per hour.
  if (dimensionOf(head, options) === tailDimension) return undefined;
  const leads = cursor.words()[0] === token.text;
  const sure =
    senses.length === 0 || exponent < -1 || (exponent < 0 && leads && tailDimension === 'T');
  const span = cursor.spanFrom(token);
  if (!sure && !choices.pick([true, false], span)) return undefined;
  return pointingAt(span, () => joinSides([head, raiseSides(tail, exponent)]));
}

/** Takes one unit, by its symbol or its name, with its exponent. */
function takeUnit(token: Token, setting: Setting, reading: Reading): Sides {
  const { cursor, words } = reading;
  const english = isPlainEnglish(cursor);
  const phrase =
    words.own(token.text).length > 0
      ? undefined
      : (nameAt(cursor, words) ?? variantAt(cursor, words) ?? suffixedAt(cursor, words));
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

  // Some symbols are doubtful only with a power or a final point: Nm3, and the T. of a recipe.
  const endsInPoint = cursor.peek()?.text === '.' && !cursor.peek(1) && exponent === 1;
  const doubtful =
    words.own(token.text).length === 0 &&
    words.readings(token.text + (endsInPoint ? '.' : `^${exponent}`));
  if (doubtful)
    return (
      choose(
        doubtful.map((text) => ({ text })),
        span,
        reading,
      ) ?? userMark('')
    );
  const settled = phrase !== undefined || words.own(token.text).length > 0;
  const isCode =
    exponent === 1 && cursor.words().length === 1 && isAbbreviation(token.text, reading);
  const run =
    senses.length === 0 && !english && !isCode ? words.standard(token.text, exponent) : undefined;
  const others =
    settled || (senses.length === 0 && !run && !SPELLINGS.elements.has(token.text))
      ? []
      : rivals(token, exponent, setting, reading);
  // mg/L As is arsenic, whatever else its letters spell.
  if (run && !others.some(({ text }) => text.startsWith('{'))) return { above: run, below: [] };
  const split = settled ? undefined : splitBeforePower(token, exponent, senses, reading);
  if (split) return split;
  const all = [...senses, ...others];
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
  const letter =
    isDelta && modifies && /^[CF]$/.test(token.text) && SPELLINGS.alternatives.get(token.text);
  if (letter) cursor.index++;
  const sides = letter ? toSides(letter) : takeUnit(token, setting, reading);
  if (!modifies) return sides;
  const span = cursor.spanFrom(first);
  if (power === undefined) return asDifference(sides, span, reading);
  if (sides.above.some((factor) => factor.type === 'unit' && factor.exponent !== 1)) {
    throw new OpenUnitsError('ambiguous', 'A power is given both in words and in digits', { span });
  }
  // In "ampere square hours", it is the ampere that is squared.
  if (
    setting.previous !== undefined &&
    !setting.belowLine &&
    dimensionOf(sides, reading.options) === 'T'
  )
    throw cursor.fault(
      'ambiguous',
      span,
      (found) => `The power in ${found} may belong to the unit before it`,
    );
  return raiseSides(sides, power);
}
