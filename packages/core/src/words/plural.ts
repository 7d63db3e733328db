import type { Definitions } from '../definitions/vocabulary.js';
import type { UnitNode } from '../tree.js';

/**
 * Splits a unit's English name after its noun: `inch of water` into `inch` and ` of water`.
 *
 * @internal
 */
export function splitAfterNoun(name: string): readonly [head: string, tail: string] {
  const [, head = name, tail = ''] =
    /^(.*?)((?:-force| of | per | at | percent$| \(|(?<=degrees?) ).*)$/.exec(name) ?? [];
  return [head, tail];
}

/** Nouns without a plural form, and those that look like a plural already: `siemens`, `apples`. */
const UNCHANGING = /(?:hertz|lux|(?:horse|candle)power|percent|mille|[^su]s)$/;

/**
 * The usual plural of a unit's English name: `US survey feet`, `boxes`, `inches of water`.
 *
 * @internal
 */
export function pluralizeEnglish(name: string): string {
  const [head, tail] = splitAfterNoun(name);
  if (UNCHANGING.test(head)) return name;
  if (head.endsWith('foot')) return head.replace(/foot$/, 'feet') + tail;
  if (head.endsWith('radius')) return head.replace(/us$/, 'i') + tail;
  if (/[^aeiou]y$/.test(head)) return head.replace(/y$/, 'ies') + tail;
  return head + (/(?:[sxz]|[cs]h)$/.test(head) ? 'es' : 's') + tail;
}

/** A unit's English name with those of its prefixes: `kilometer`, or `kilometers`. */
export function fullName(
  { prefixes, symbol }: Pick<UnitNode, 'prefixes' | 'symbol'>,
  definitions: Definitions,
  isPlural = false,
): string {
  const { name = symbol, plural } = definitions.unit(symbol) ?? {};
  const noun = isPlural ? (plural ?? pluralizeEnglish(name)) : name;
  return prefixes.map((each) => definitions.prefix(each)?.name).join('') + noun;
}
