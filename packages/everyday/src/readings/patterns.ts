import { BoundedCache, raiseSides } from '@openunits/core/toolkit';
import { fullSymbol, RULES, type Rule } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { isMoney, type Item } from './items.js';

type Test = (item: Item, words: Dictionary) => boolean;

/** The compiled test for each list of patterns in the data files. */
const compiled = new BoundedCache<Test, readonly string[]>();

function expressionOf(pattern: string): RegExp | undefined {
  const [, source, flags = ''] = /^!?\/(.+)\/(i?)$/.exec(pattern) ?? [];
  return source ? new RegExp(source, `u${flags}`) : undefined;
}

/** The regular expressions that `rules` and the named lists test words with. */
export function expressionsIn(rules: readonly Rule[]): RegExp[] {
  return [...rules.flatMap((rule): unknown[] => Object.values(rule)), ...RULES.lists.values()]
    .flat()
    .flatMap((pattern) => (typeof pattern === 'string' && expressionOf(pattern)) || []);
}

/** The test for one pattern. `definitions/everyday-rules.schema.json` lists the forms. */
function compile(pattern: string): Test {
  const rest = pattern.slice(1);
  const [symbol = '', power = '1'] = rest.split('^');
  const hasPower = (item: Item): boolean => power === '*' || Math.abs(item.power) === Number(power);
  if (pattern === '*') return ({ kind, options }) => kind === 'unit' && options.length > 0;
  if (pattern === '?') return ({ kind, options }) => kind === 'unit' && options.length === 0;
  if (pattern === '#') return ({ kind }) => kind === 'number';
  if (pattern === '^') return (item) => item.power !== 1;
  if (pattern === '^-') return (item) => item.power < 0;
  if (pattern === '|') return ({ options }) => options.length > 1;
  if (pattern === '¤') return isMoney;
  if (pattern.startsWith('@')) return testOf(RULES.lists.get(rest) ?? []);
  const expression = expressionOf(pattern);
  if (expression) return ({ word }) => expression.test(word);
  if (pattern.startsWith('=')) {
    return (item) => {
      const unit =
        item.base?.above.length === 1 && item.base.below.length === 0
          ? item.base.above[0]
          : undefined;
      return (
        unit?.type === 'unit' &&
        hasPower(item) &&
        (unit.symbol === symbol || fullSymbol(unit) === symbol)
      );
    };
  }
  if (!pattern.startsWith('~')) return ({ word }) => word === pattern;
  return (item, words) => {
    if (!item.base || item.kind !== 'unit') return false;
    const own =
      power === '*' || Math.abs(item.power) === 1
        ? item.base
        : raiseSides(item.base, Math.abs(item.power));
    return (
      words.dimension(own) === words.dimension(words.sides({ text: power === '*' ? symbol : rest }))
    );
  };
}

function testOf(patterns: readonly string[]): Test {
  let test = compiled.get(patterns);
  if (!test) {
    const isWord = (pattern: string): boolean => /^[^-*?#^|¤@/=~!]/.test(pattern);
    const literal = new Set(patterns.filter(isWord));
    const wanted = patterns
      .filter((pattern) => !isWord(pattern) && !pattern.startsWith('!'))
      .map(compile);
    const vetoes = patterns
      .filter((pattern) => pattern.startsWith('!'))
      .map((pattern) => compile(pattern.slice(1)));
    test = (item, words) =>
      (literal.has(item.word) || wanted.some((each) => each(item, words))) &&
      !vetoes.some((each) => each(item, words));
    compiled.set(patterns, test);
  }
  return test;
}

/** Whether `item` fits one of `patterns`, and none of those that start with `!`. */
export function matches(
  item: Item | undefined,
  patterns: readonly string[],
  words: Dictionary,
): boolean {
  return !!item && testOf(patterns)(item, words);
}

/** Whether `item` fits the patterns of a named list. */
export function isIn(list: string, item: Item | undefined, words: Dictionary): boolean {
  return matches(item, RULES.lists.get(list) ?? [], words);
}
