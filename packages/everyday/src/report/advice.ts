import {
  canonical,
  definitionsOf,
  equivalent,
  format,
  OpenUnitsError,
  safeParse,
  type Expression,
  type Factor,
  type Options,
} from '@openunits/core';
import { convertible, soundSuggestions, toSides, unlessRefused } from '@openunits/core/toolkit';
import { normalize } from '../cut/tokens.js';
import { EXTENDED, WORDS } from '../data.js';

type Read = (text: string) => Expression;

/** Each suggestion is read several times over, so their number is bounded. */
const MOST_SUGGESTIONS = 8;
const LONGEST_RANGE = 200;

/** Ways to write standard text, from the plainest to those that leave no doubt: `gal (US)`, `megatesla`. */
function* spellingsOf(standard: string, options: Options): Generator<string> {
  yield standard;
  const definitions = definitionsOf(options);
  const { above, below } = toSides(standard, options);
  const spell = (factor: Factor, explicitly: boolean): string => {
    if (factor.type !== 'unit' || !explicitly) return format(factor, options);
    const { prefixes, symbol, exponent } = factor;
    const [tag] = WORDS.variants.get(symbol)?.[symbol]?.split(' ') ?? [];
    const name = [
      ...prefixes.map((prefix) => definitions.prefix(prefix)?.name),
      definitions.unit(symbol)?.name,
    ].join('');
    return (
      (tag ? `${prefixes.join('')}${symbol} (${tag})` : name) +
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

/** A way to write a reading that `read` takes to mean just that. */
function unmistakably(standard: string, read: Read, options: Options): string[] {
  for (const text of spellingsOf(standard, options))
    if (unlessRefused(() => equivalent(read(text), standard, options))) return [text];
  return [];
}

/** A range of tons or dollars is still a range, so an ambiguous end takes its first reading. */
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
    // An end with only a number shares the unit of the other.
    const around = (number: string, other: string): string =>
      /^[-\d.,/^⁻⁰¹²³⁴-⁹ ]+$/.test(number)
        ? other.replace(/-?[\d.](?:[\d.,/]*\d)?(?:\^-?\d+|[⁻⁰¹²³⁴-⁹]+)?/, number.trim())
        : number;
    // In "5 m -1" the hyphen is a minus.
    if (sign === ' -' && !/[^\d.,]/.test(high)) continue;
    // In 1-1/2 it joins a fraction on.
    if (/^\d+$/.test(low) && /^\d\d?\/\d/.test(high)) continue;
    const [first, second] = [around(low, high), around(high, low)].map((end) =>
      likeliest(end, read),
    );
    if (first && second && convertible(first, second, options))
      return [first, second].map((end) => format(end, options));
  }
  return undefined;
}

/** Gives a refusal of `text` suggestions that `read` accepts. Any other value is returned as it is. */
export function withAdvice(error: unknown, text: string, read: Read, options: Options): unknown {
  if (!(error instanceof OpenUnitsError) || /^(?:limit|bad-option)$/.test(error.reason))
    return error;
  const { code, problem, reason, span = { start: 0, end: text.length } } = error;
  const respelt = (texts: readonly string[]): string[] =>
    [...new Set(texts.slice(0, MOST_SUGGESTIONS))].flatMap((each) =>
      safeParse(each, options).success
        ? unmistakably(each, read, options)
        : soundSuggestions([each], read),
    );
  const ends = endsOfRange(text, read, options);
  if (ends)
    return new OpenUnitsError('syntax', 'This is a range, and one quantity is needed', {
      reason: 'range',
      span: { start: 0, end: text.length },
      suggestions: respelt(ends),
    });
  const word = reason === 'unknown-unit' ? text.slice(span.start, span.end) : '';
  const nearMatches = /^\p{L}{5,}$/u.test(word)
    ? (safeParse(word, options).error?.suggestions ?? [])
    : [];
  const hints = (WORDS.hints.get(word) ?? []).map(
    (hint) => EXTENDED.find(({ unit }) => unit === hint)?.name ?? hint,
  );
  const mended = [...hints, ...nearMatches].map(
    (fix) => text.slice(0, span.start) + fix + text.slice(span.end),
  );
  return new OpenUnitsError(code, problem, {
    reason,
    span,
    suggestions: [...respelt(error.suggestions), ...soundSuggestions(mended, read)],
  });
}
