import {
  invertSides,
  joinSides,
  prefixSides,
  raiseSides,
  unlessRefused,
  type Sides,
} from '@openunits/core/toolkit';
import { Cursor, Phrases } from '../cut/cursor.js';
import { normalize } from '../cut/look-alikes.js';
import { cut } from '../cut/tokens.js';
import { fullSymbol, RULES, WORDS } from '../data.js';
import { SIZES, type Dictionary } from './dictionary.js';
import type { Sense } from './lexicon.js';

/** The tag of each qualifying word, such as `UK` for `imperial`. Filler words have an empty tag. */
export const QUALIFIERS = new Phrases<string>([
  ...WORDS.fillers.map((phrase) => [phrase, ''] as const),
  ...Object.entries(WORDS.qualifiers).flatMap(([tag, phrases]) =>
    phrases.map((phrase) => [phrase, tag] as const),
  ),
]);

/** The tags of each variant, so that a redundant qualifier is accepted: `short ton (US)`. */
const OWN_TAGS = new Map([...WORDS.variants.values()].flatMap((family) => Object.entries(family)));

/** The variant of `unit` that has all of `tags`. */
function variantOf(unit: string, tags: readonly string[]): string | undefined {
  const variants = Object.entries(WORDS.variants.get(unit) ?? { [unit]: OWN_TAGS.get(unit) ?? '' });
  return variants.find(([, own]) => tags.every((tag) => own.split(' ').includes(tag)))?.[0];
}

/** Replaces each unit for which `replacement` gives a meaning; undefined if it gives none. */
export function replaceUnits(
  sides: Sides,
  words: Dictionary,
  replacement: (symbol: string, key: string) => Sense | undefined,
): Sides | undefined {
  let changes = 0;
  const side = (factors: Sides['above']): Sides =>
    joinSides(
      factors.map((factor) => {
        const sense = factor.type === 'unit' && replacement(factor.symbol, fullSymbol(factor));
        if (!sense) return { above: [factor], below: [] };
        changes++;
        const prefix = sense.prefix === '' ? undefined : factor.prefixes[0];
        const unit = words.sides(sense);
        return raiseSides(
          prefix ? prefixSides(unit, prefix, words.options) : unit,
          factor.exponent,
        );
      }),
    );
  const [above, below] = [side(sides.above), side(sides.below)];
  return changes > 0 ? joinSides([above, invertSides(below)]) : undefined;
}

/**
 * The variants of `meanings` that have `tags`: `gal` with `UK` gives `gal_UK`. Empty if none has
 * them.
 */
export function qualified(
  meanings: readonly Sense[],
  tags: readonly string[],
  words: Dictionary,
): Sides[] {
  return meanings.flatMap((sense) => {
    const text = variantOf(sense.text, tags);
    if (text !== undefined)
      return text.split('|').map((each) => words.sides({ ...sense, text: each }));
    // An imperial jigger is not one and a half imperial ounces.
    if (SIZES.has(sense.text)) return [];
    // In miles per gallon, it is the gallon that differs by country.
    const sides = words.sides(sense);
    const isCompound = sides.above.length + sides.below.length > 1;
    const replaced = replaceUnits(sides, words, (symbol) => {
      const variant =
        isCompound && !RULES.assumed.has(symbol) ? undefined : variantOf(symbol, tags);
      return variant === undefined || variant.includes('|') ? undefined : { text: variant };
    });
    return replaced ?? [];
  });
}

/** Takes consecutive qualifiers, with at most one level of brackets among them. */
function takeTags(cursor: Cursor, isInner = false): string[] {
  const tags: string[] = [];
  const takeInner = (): string[] | false => {
    const inner = !isInner && cursor.skip('open') && takeTags(cursor, true);
    return cursor.skip('close') && inner;
  };
  for (;;) {
    const found = cursor.take(QUALIFIERS) ?? cursor.attempt(takeInner);
    if (found === undefined) return tags;
    tags.push(...[found].flat().filter(Boolean));
    cursor.skip('link', 'pause');
  }
}

/** Takes qualifiers that fill a pair of brackets or braces. */
export function takeEnclosed(cursor: Cursor, words: Dictionary): string[] | undefined {
  return cursor.attempt(() => {
    const body = cursor.peek()?.text.slice(1, -1) ?? '';
    const tokens =
      cursor.skip('mark') && body.length < 64 && unlessRefused(() => cut(normalize(body), words));
    const inner = tokens ? new Cursor(body, tokens) : cursor;
    if (!tokens && !(!body && cursor.skip('open'))) return undefined;
    const tags = takeTags(inner);
    return tags.length > 0 && (tokens ? !inner.peek() : cursor.skip('close')) && tags;
  });
}

/** A symbol with a qualifier glued to either end: `USgal`, `calIT`. */
export function splitGlued(word: string): readonly [rest: string, tag: string] | undefined {
  const glued = WORDS.gluedQualifiers.find(
    (each) => word.length > each.length && (word.startsWith(each) || word.endsWith(each)),
  );
  const tag = glued && QUALIFIERS.get(glued.toLowerCase());
  return tag
    ? [word.startsWith(glued) ? word.slice(glued.length) : word.slice(0, -glued.length), tag]
    : undefined;
}
