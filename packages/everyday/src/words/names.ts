import type { Cursor } from '../cut/cursor.js';
import { RULES, WORDS } from '../data.js';
import type { Dictionary } from './dictionary.js';
import type { Sense } from './lexicon.js';

/** Takes the longest name of two or more words: `nautical miles`, `kilowatt hours`, `mm[Hg]`. */
export function takeName(cursor: Cursor, words: Dictionary): readonly Sense[] | undefined {
  const first = cursor.word();
  const [prefix, rest = ''] = words.prefixOf(first) ?? [];
  if (!prefix && first && !words.lexicon.names.begins(first)) return undefined;
  const find = (
    prefix: string | undefined,
    word?: string,
    skipped = 0,
  ): (readonly [readonly Sense[], number])[] =>
    cursor
      .phrases(words.lexicon.names, word)
      .map(([texts, count]) => [words.settle(texts, prefix), count + skipped]);
  let found = find(undefined);
  if (rest) found = [...found, ...find(prefix, rest)];
  else if (prefix && !/^(?:per|kilo)$/.test(cursor.word(1))) {
    const skipped = cursor.is(1, 'link') ? 2 : 1;
    const symbol = cursor.peek(skipped)?.text ?? '';
    const prefixed = WORDS.elements.has(symbol) ? [] : words.prefixedSymbol(first + symbol);
    cursor.index += skipped;
    found = [
      ...found,
      ...find(prefix, undefined, skipped),
      ...(prefixed.length > 0 ? [[prefixed, skipped + 1] as const] : []),
    ];
    cursor.index -= skipped;
  }
  const [meanings, count = 0] =
    found
      .sort((a, b) => b[1] - a[1])
      .find(([, length]) => {
        const divides = Array.from({ length }, (_, at) => at).some(
          (at) => at > 0 && (cursor.word(at) === 'per' || cursor.is(at, 'slash')),
        );
        const isInverse = cursor.is(length, 'power') && cursor.peek(length)?.text.startsWith('-');
        // A name that contains "per" does not match if its denominator continues, as in
        // `pounds per square inch second`. And a leading `lb mol-1` is a quotient, not the
        // pound-mole.
        if (divides)
          return (
            !cursor.is(length, 'word', 'link', 'times', 'power') ||
            cursor.word(length) === 'per' ||
            isLabel(cursor, length)
          );
        return (
          length > 1 &&
          !(
            isInverse &&
            cursor.index < 2 &&
            RULES.tails.includes(cursor.peek(length - 1)?.text ?? '')
          )
        );
      }) ?? [];
  cursor.index += count;
  return meanings;
}

/** Takes a name, unless the power before it belongs to its first word: `cubic foot pound-force`. */
export function takeRaisedName(
  cursor: Cursor,
  power: number | undefined,
  words: Dictionary,
): readonly Sense[] | undefined {
  const isLength = (meanings: readonly Sense[]): boolean =>
    meanings.some((sense) => words.dimension(words.sides(sense)) === 'L');
  const raisesFirst = (power ?? 1) > 1 && isLength(words.single(cursor.peek()?.text ?? ''));
  const name = takeName(cursor, words);
  return name && raisesFirst && !isLength(name) ? undefined : name;
}

function isLabel(cursor: Cursor, ahead: number): boolean {
  return ['gauge', 'absolute'].some((list) => RULES.lists.get(list)?.includes(cursor.word(ahead)));
}
