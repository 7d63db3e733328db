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
import { normalize } from './cut/look-alikes.js';
import { cut, UNKNOWN_NUMBER, type Token } from './cut/tokens.js';
import { WORDS } from './data.js';
import { assertExpected, Chooser, type Reading } from './judge/choose.js';
import { assertPlausible } from './judge/plausible.js';
import type { EverydayOptions } from './options.js';
import { applyContext } from './readings/context.js';
import type { Item } from './readings/items.js';
import { layOut } from './readings/layout.js';
import { mayFinishSum, readSum } from './readings/sums.js';
import { withAdvice } from './report/advice.js';
import { assumedReadings, takenOf, type Explanation } from './report/assumptions.js';
import { writtenParts } from './report/written-parts.js';
import { Dictionary } from './words/dictionary.js';

/** Single letters with points and spaces, such as `s. d.`, are an abbreviation and no product. */
const INITIALS = /^(?:\p{L}\. ?){2,}$/u;
/** Only a hyphen joins `5 ft-3 in`. Typesetters also put a dash in `5'–6"`, but never a minus sign. */
const SIGN_IN_SUM = /(?<=\d.*)−|(?<=\p{L}\.?)[‒–—]/u;
const MINUS_IN_FRACTION = /(?<=(?<![\d.])\d{1,4})−(?=\d\d?[/⁄]\d)/;

/** Refuses a minus sign where a hyphen would add the parts of one quantity. */
function assertNoSubtraction(text: string, isSum: boolean): void {
  const at = text.search(isSum ? SIGN_IN_SUM : MINUS_IN_FRACTION);
  if (at >= 0)
    throw new OpenUnitsError(
      'ambiguous',
      `${quote(text.charAt(at))} may subtract, or join the parts of one quantity`,
      faultAt(text, at, at + 1, [' ']),
    );
}

/**
 * Handles text that is looked up whole: an entry of `spellings`, a fixed phrase, or a known
 * non-unit such as `n/a`. Undefined for any other text.
 */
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

/**
 * If `text` is standard syntax with the same meaning as `tree`, returns the standard parser's tree,
 * which keeps nesting such as `kg/(m/s)`.
 */
function asWritten(text: string, tree: Expression, options: EverydayOptions): Expression {
  // The two trees can differ only if a bracket or a number follows a slash.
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

/**
 * Runs the stages: tokenize, look up the words, list their readings, choose one, state its
 * assumptions.
 */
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
  assertNoSubtraction(text, !!sum);
  const items = sum ? [sum] : itemsOf(text, cut(plain, words), words);
  const chooser = new Chooser(text, items, words);
  const reading = chooser.choose();
  const assumed = assumedReadings(text, items, reading, chooser, words);
  const tree = asWritten(text, reading.tree, words.options);
  onNotes?.({
    assumed,
    ...(sum ? { hasNumber: true, hasUnit: true } : writtenParts(text, items, reading.picks)),
  });
  return { tree, assumptions: takenOf(assumed) };
}

/** Reads `text` without the cache, and adds suggestions to a refusal. */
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

/** The start of a word, but not an exponent such as the `e5` of `2e5`. */
const STARTS_WITH_WORD = /^(?![eE]\P{L}) ?[\p{L}%°‰\p{Sc}]/u;

/** What a unit means, without the number before it. */
type UnitReading = Explanation & Pick<Reading, 'sides'>;

/** Runs the stages on the text after a number. A placeholder stands for the number. */
function readAfterNumber(rest: string, words: Dictionary): UnitReading {
  const items = itemsOf(rest, [UNKNOWN_NUMBER, ...cut(normalize(rest), words)], words);
  const chooser = new Chooser(rest, items, words);
  const reading = chooser.choose();
  return {
    ...reading,
    assumptions: takenOf(assumedReadings(rest, items, reading, chooser, words)),
  };
}

/** `error` with its suggestions, if it is about one word and so holds after every number. */
function refusalOfWord(
  error: unknown,
  rest: string,
  words: Dictionary,
): OpenUnitsError | undefined {
  if (!(error instanceof OpenUnitsError)) throw error;
  // An error that starts at 0 is about the whole text, and would quote the number.
  const isAboutWord = error.code !== 'syntax' && (error.span?.start ?? 0) > 0;
  const isApartFromNumber =
    !words.dependsOnNumber &&
    // No digit follows, which could end a range such as `5 to 7 kg`.
    /^ \D+$/.test(rest) &&
    // No suggestion has a factor, such as `28 lb`, to multiply into the number.
    error.suggestions.every((each) => STARTS_WITH_WORD.test(each)) &&
    // With `strict`, the guesses at an unknown word may have one too.
    !(error.code === 'unknown-unit' && words.options.strict);
  if (!isAboutWord || !isApartFromNumber) return undefined;
  const read = (each: string): Expression => readAfterNumber(` ${each.trimStart()}`, words).tree;
  return withAdvice(error, rest, read, words) as OpenUnitsError;
}

/**
 * Reads the text after a number, such as ` kg/m2`, for the cache. Returns the refusal of a unit
 * such as ` tons`, and undefined if the number matters, as in `5 ft 3 in` or `240 mL/cup`.
 */
export function explainAfterAnyNumber(
  rest: string,
  options: EverydayOptions | undefined,
): UnitReading | OpenUnitsError | undefined {
  const words = new Dictionary(options ?? {});
  const plain = normalize(rest);
  if (!STARTS_WITH_WORD.test(plain) || mayFinishSum(plain, words)) return undefined;
  try {
    const reading = readAfterNumber(rest, words);
    // The cache stores a flat numerator and denominator, which cannot hold `kg/(m/s)`.
    const written = asWritten(rest, reading.tree, words.options);
    const keepsShape =
      written === reading.tree || JSON.stringify(written) === JSON.stringify(reading.tree);
    return keepsShape && !words.dependsOnNumber ? reading : undefined;
  } catch (error) {
    return refusalOfWord(error, rest, words);
  }
}
