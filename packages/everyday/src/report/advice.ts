import {
  canonical,
  check,
  definitionsOf,
  format,
  OpenUnitsError,
  safeParse,
  type Expression,
  type Factor,
  type Options,
  type Span,
} from '@openunits/core';
import { firstToReadBack, fullName, restated, soundSuggestions } from '@openunits/core/internal';
import { convertible, toSides, unlessRefused, writePlainly } from '@openunits/core/toolkit';
import { normalize } from '../cut/look-alikes.js';
import { EXTENDED, WORDS } from '../data.js';
import type { EverydayOptions } from '../options.js';
import type { Dictionary } from '../words/dictionary.js';
import { isFarFetched } from './far-fetched.js';
import { nearUnits } from './near-units.js';

type Read = (text: string) => Expression;

/** Each suggestion is read several times over, so their number is bounded. */
const MOST_SUGGESTIONS = 8;
const MOST_GUESSED_WORDS = 4;
const LONGEST_RANGE = 200;

/** Ways to write standard text, from the plainest to those that leave no doubt: `gal (US)`, `megatesla`. */
function* spellingsOf(standard: string, options: Options): Generator<string> {
  yield standard;
  const { above, below } = toSides(standard, options);
  const spell = (factor: Factor, explicitly: boolean): string => {
    if (factor.type !== 'unit' || !explicitly) return format(factor, options);
    const { symbol, exponent } = factor;
    const [tag] = WORDS.variants.get(symbol)?.[symbol]?.split(' ') ?? [];
    const name = fullName(factor, definitionsOf(options));
    return (
      (tag ? `${writePlainly({ ...factor, exponent: 1 }, options)} (${tag})` : name) +
      (exponent === 1 ? '' : `^${exponent}`)
    );
  };
  const units = [...above, ...below].filter(({ type }) => type === 'unit');
  for (const chosen of [
    [],
    ...units
      .slice(0, 4)
      .reverse()
      .map((unit) => [unit]),
    units,
  ]) {
    for (const sign of [' ', '*']) {
      const side = (factors: readonly Factor[]): string =>
        factors
          .map(
            (factor, at) =>
              (at === 0 ? '' : factors[at - 1]?.type === 'unit' ? sign : ' ') +
              spell(factor, chosen.includes(factor)),
          )
          .join('');
      yield (
        side(above) +
        (below.length > 1 ? `/(${side(below)})` : below.length > 0 ? `/${side(below)}` : '')
      );
    }
  }
  yield format(canonical(standard, options), options);
}

/**
 * The plainest spelling of `standard` that `read` reads back with the same meaning; empty if there
 * is none.
 */
function unmistakably(standard: string, read: Read, options: EverydayOptions): string[] {
  const localized = (text: string): string =>
    text.replace(/(?<=\d)\.(?=\d)/, options.decimal ?? '.');
  const spellings = spellingsOf(standard, options);
  const found = firstToReadBack(spellings, standard, (text) => [read(localized(text))], options);
  return found === undefined ? [] : [localized(found)];
}

/**
 * Reads one end of a range. `5-7 tons` is a range whichever ton is meant, so an ambiguous end takes
 * its first reading.
 */
function likeliest(text: string, read: Read): Expression | undefined {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    const [first] = error.code === 'ambiguous' && !/\d.*-/.test(text) ? error.suggestions : [];
    return first === undefined ? undefined : unlessRefused(() => read(first));
  }
}

/** The two ends of `10-20 °C` or `5 to 7 kg`, as standard text. */
function endsOfRange(text: string, read: Read, options: Options): string[] | undefined {
  const plain = normalize(text)
    .trim()
    .replace(/^(?:from|between) /i, '');
  const cuts =
    plain.length < LONGEST_RANGE
      ? [
          ...plain.matchAll(
            /(?<=\d.*?[^\se]|\d) ?(?:-|\.\.\.?|[~…]| to | and | or ) ?(?=[-\p{Sc}]?\.?\d)/gu,
          ),
        ]
      : [];
  for (const { 0: sign, index } of cuts.slice(0, 3)) {
    const [low, high] = [plain.slice(0, index), plain.slice(index + sign.length)];
    // In `10-20 °C`, the 10 takes the unit of the other end.
    const around = (number: string, other: string): string =>
      /^[-\d.,/^⁻⁰¹²³⁴-⁹ ]+$/.test(number)
        ? other.replace(/-?[\d.](?:[\d.,/]*\d)?(?:\^-?\d+|[⁻⁰¹²³⁴-⁹]+)?/, number.trim())
        : number;
    // In "5 m -1" the hyphen is a minus.
    if (sign === ' -' && !/[^\d.,]/.test(high)) continue;
    // In `1-1/2` the hyphen joins a whole number and a fraction.
    if (/^\d+$/.test(low) && /^\d\d?\/\d/.test(high)) continue;
    const [first, second] = [around(low, high), around(high, low)].map((end) =>
      likeliest(end, read),
    );
    if (first && second && convertible(first, second, options))
      return [first, second].map((end) => format(end, options));
  }
  return undefined;
}

/**
 * Respells the suggestions of a refusal so that `read` accepts them. Unlikely ones are dropped,
 * unless there are no others.
 */
function offersFor(
  { suggestions, reason }: OpenUnitsError,
  text: string,
  read: Read,
  options: EverydayOptions,
): string[] {
  const offers = [...new Set(suggestions.slice(0, MOST_SUGGESTIONS))].flatMap((standard) =>
    safeParse(standard, options).success
      ? unmistakably(standard, read, options).map((typed) => ({
          typed,
          isLikely: reason === 'assumption' || !isFarFetched({ standard, typed }, text, options),
        }))
      : soundSuggestions([standard], read).map((typed) => ({ typed, isLikely: true })),
  );
  const likely = offers.filter(({ isLikely }) => isLikely);
  return (likely.length > 0 ? likely : offers).map(({ typed }) => typed);
}

/**
 * Corrections of a text with an unknown word (`5 metrs`), or with a unit of the wrong dimension
 * (`8 oz` for a volume).
 */
function mendedTexts(
  { reason, span }: OpenUnitsError,
  text: string,
  read: Read,
  words: Dictionary,
): string[] {
  const { options } = words;
  const mend = ({ start, end }: Span, fixes: readonly string[], isGuess = false): string[] =>
    [...new Set(fixes)].slice(0, MOST_SUGGESTIONS).flatMap((fix) => {
      const mended = text.slice(0, start) + fix + text.slice(end);
      const tree = unlessRefused(() => read(mended));
      // Drop a guess that is read back as another unit: in a field of volumes, `T` is a tablespoon
      // and not the tesla.
      if (tree) return isGuess && !format(tree, options).includes(fix) ? [] : [mended];
      // With `strict`, "5 gal" must say whose gallons.
      const isStandard = options.strict && unlessRefused(() => check(mended, options).length === 0);
      return [
        ...(isStandard ? unmistakably(mended, read, options) : []),
        ...(isGuess && !isStandard ? [] : soundSuggestions([mended], read)),
      ];
    });
  const guess = (place: Span): string[] => {
    if (!words.hasExpectation) return [];
    const word = text.slice(place.start, place.end);
    const [sense] = words.single(word);
    for (const fixes of nearUnits(word, sense && (sense.prefix ?? '') + sense.text, options)) {
      const mended = mend(
        place,
        fixes.filter((fix) => fix !== word),
        true,
      );
      if (mended.length > 0) return mended;
    }
    return [];
  };
  if (reason === 'incompatible')
    return [...text.matchAll(/[\p{L}°]+/gu)]
      .slice(0, MOST_GUESSED_WORDS)
      .flatMap(({ 0: word, index }) => guess({ start: index, end: index + word.length }));
  if (reason !== 'unknown-unit' || !span) return [];
  const word = text.slice(span.start, span.end);
  const hints = (WORDS.hints.get(word) ?? []).map(
    (hint) => EXTENDED.find(({ unit }) => unit === hint)?.name ?? hint,
  );
  const nearMatches = /^\p{L}{5,}$/u.test(word)
    ? (safeParse(word, options).error?.suggestions ?? [])
    : [];
  const mended = mend(span, [...hints, ...nearMatches]);
  return mended.length > 0 ? mended : guess(span);
}

/** Gives a refusal of `text` suggestions that `read` accepts. Any other value is returned as it is. */
export function withAdvice(error: unknown, text: string, read: Read, words: Dictionary): unknown {
  if (!(error instanceof OpenUnitsError) || /^(?:limit|bad-option)$/.test(error.reason))
    return error;
  const { options } = words;
  const whole = { start: 0, end: text.length };
  const ends = endsOfRange(text, read, options);
  if (ends)
    return new OpenUnitsError('syntax', 'This is a range, and one quantity is needed', {
      reason: 'range',
      span: whole,
      suggestions: [...new Set(ends)].flatMap((end) => unmistakably(end, read, options)),
    });
  const suggestions = new Set([
    ...offersFor(error, text, read, options),
    ...mendedTexts(error, text, read, words),
  ]);
  return restated(error, {
    span: error.span ?? whole,
    suggestions: [...suggestions],
    cause: undefined,
  });
}
