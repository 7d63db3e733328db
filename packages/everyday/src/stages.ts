import {
  check,
  equivalent,
  OpenUnitsError,
  parse,
  safeParse,
  type Expression,
  type ReaderNotes,
} from '@openunits/core';
import { faultAt, quote, readWithinLimits } from '@openunits/core/toolkit';
import { Cursor } from './cut/cursor.js';
import { cut, normalize, UNKNOWN_NUMBER, type Token } from './cut/tokens.js';
import { WORDS } from './data.js';
import { assertExpected, Judge, type Reading } from './judge/choose.js';
import { assertPlausible } from './judge/plausible.js';
import type { EverydayOptions } from './options.js';
import { applyContext } from './readings/context.js';
import type { Item } from './readings/items.js';
import { layOut } from './readings/layout.js';
import { mayFinishSum, readSum } from './readings/sums.js';
import { withAdvice } from './report/advice.js';
import { assumedReadings, takenOf, type Explanation } from './report/assumptions.js';
import { halvesOf } from './report/halves.js';
import { Dictionary } from './words/dictionary.js';

/** Single letters with points and spaces, such as `s. d.`, are an abbreviation and no product. */
const INITIALS = /^(?:\p{L}\. ?){2,}$/u;

/** The tree for a text that is read as a whole: a spelling of the caller's, or no unit at all. */
function readWhole(text: string, words: Dictionary): Expression | undefined {
  const { options } = words;
  const trimmed = text.trim();
  if (trimmed === '')
    throw new OpenUnitsError('syntax', 'Expected a unit, but the text is empty', {
      reason: 'empty',
    });
  const standard = words.own(trimmed)[0]?.text ?? WORDS.texts.get(trimmed);
  if (standard !== undefined) return parse(standard, options);
  if (
    !WORDS.notUnits.has(trimmed.toLowerCase()) &&
    !(INITIALS.test(trimmed) && !words.isUnit(trimmed))
  )
    return undefined;
  if (options.unknown === 'mark') return { type: 'user', text: trimmed };
  throw new OpenUnitsError(
    'unknown-unit',
    `${quote(trimmed)} is not a unit`,
    faultAt(text, 0, text.length),
  );
}

/** Standard text keeps its own tree, nested denominators and all, if it was read with its own meaning. */
function asWritten(text: string, tree: Expression, options: EverydayOptions): Expression {
  // Only a group or a number below the line can be read into another shape.
  const standard =
    /\/\s*[(\d]/.test(text) && /^[ -~]*$/.test(text) && safeParse(text, options).tree;
  return standard && check(standard, options).length === 0 && equivalent(standard, tree, options)
    ? standard
    : tree;
}

/** The numbers and words of the text, each with its plausible readings. */
function itemsOf(text: string, tokens: readonly Token[], words: Dictionary): Item[] {
  const items = layOut(new Cursor(text, tokens), words);
  applyContext(text, items, words);
  assertPlausible(text, items, words);
  return items;
}

/** The stages: cut the text, look its words up and lay them out, add the readings, judge them, report. */
function explain(
  text: string,
  words: Dictionary,
  onNotes?: (notes: ReaderNotes) => void,
): Explanation {
  const whole = readWhole(text, words);
  if (whole) {
    assertExpected(whole, text, words);
    return { tree: whole, assumptions: [] };
  }
  const plain = normalize(text);
  const sum = readSum(plain, words);
  const items = sum ? [sum] : itemsOf(text, cut(plain, words), words);
  const judge = new Judge(text, items, words);
  const reading = judge.choose();
  const assumed = assumedReadings(text, items, reading, judge, words);
  const tree = asWritten(text, reading.tree, words.options);
  onNotes?.({
    assumed,
    ...(sum ? { hasNumber: true, hasUnit: true } : halvesOf(text, items, reading.picks)),
  });
  return { tree, assumptions: takenOf(assumed) };
}

/** The stages in full, with advice on a refusal. */
export function explainPlainly(text: string, options?: EverydayOptions): Explanation {
  return readWithinLimits(text, () => {
    const words = new Dictionary(options ?? {});
    try {
      return explain(text, words, options?.onNotes);
    } catch (error) {
      throw withAdvice(error, text, (each) => explain(each, words).tree, words);
    }
  });
}

/** A word that cannot go on with the number before it, as `e5` would. */
const STARTS_WITH_WORD = /^(?![eE]\P{L}) ?[\p{L}%°‰\p{Sc}]/u;

/**
 * Reads `rest` as the text after a number that has no digits and no value, so that nothing in the
 * result can come from one. Undefined if a stage needs the number, as in `5 ft 3 in` or `240 mL/cup`.
 */
export function explainAfterAnyNumber(
  rest: string,
  options: EverydayOptions | undefined,
): (Pick<Explanation, 'assumptions'> & Pick<Reading, 'sides'>) | undefined {
  const words = new Dictionary(options ?? {});
  const plain = normalize(rest);
  if (!STARTS_WITH_WORD.test(plain) || mayFinishSum(plain, words)) return undefined;
  const items = itemsOf(rest, [UNKNOWN_NUMBER, ...cut(plain, words)], words);
  const judge = new Judge(rest, items, words);
  const reading = judge.choose();
  const assumptions = takenOf(assumedReadings(rest, items, reading, judge, words));
  // Sides cannot hold a nested denominator.
  const written = asWritten(rest, reading.tree, words.options);
  const keepsShape =
    written === reading.tree || JSON.stringify(written) === JSON.stringify(reading.tree);
  return keepsShape && !words.hasWeighedNumber ? { sides: reading.sides, assumptions } : undefined;
}
