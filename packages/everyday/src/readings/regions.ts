import { unitsIn } from '@openunits/core/internal';
import { fullSymbol, RULES, stem } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { QUALIFIERS, replaceUnits } from '../words/qualifiers.js';
import type { Item, Option } from './items.js';

/**
 * The qualifiers that `text` has, such as `UK` for `imperial gallon`. The `British` of
 * `British thermal unit` is part of a name, and does not count.
 */
export function regionsIn(text: string, items: readonly Item[]): string[] {
  const said = items.flatMap(({ kind, start, end, word }) => {
    const written = text.slice(start, end);
    return (kind === 'mark' ? written : written.replace(word, ' ')).split(/\P{L}+/u);
  });
  return [...new Set(said.flatMap((word) => QUALIFIERS.get(stem(word)) ?? []))];
}

/**
 * Gives a unit such as `gal` its size for the `region` option. Without that option, lists the other
 * sizes as its `variants`.
 */
function localized(option: Option, words: Dictionary, named: () => readonly string[]): Option[] {
  const key = unitsIn(option.sides)
    .map(fullSymbol)
    .find((each) => RULES.assumed.has(each));
  if (!key) return [option];
  const { others = [], ...regional } = RULES.assumed.get(key) ?? {};
  const swapped = (text: string): Option => ({
    ...option,
    sides:
      replaceUnits(option.sides, words, (_, each) =>
        each === key ? { text, prefix: '' } : undefined,
      ) ?? option.sides,
  });
  const { region } = words.options;
  const local = region && regional[region];
  const variants = [...new Set([...Object.values<string>(regional), ...others])]
    .filter((text) => text !== key)
    .map(swapped);
  return [
    local ? swapped(local) : { ...option, variants, regional: Object.keys(regional).length > 0 },
    // In `imperial miles per gallon`, `imperial` may apply to the gallon too.
    ...Object.entries<string>(regional)
      .filter(([name, text]) => text !== (local ?? key) && named().includes(name))
      .map(([, text]) => swapped(text)),
  ];
}

/**
 * Applies the `region` option to every meaning of a word, including rarer ones such as the pint of
 * `PT`.
 */
export function addAssumed(item: Item, named: () => readonly string[], words: Dictionary): void {
  const localize = (options: readonly Option[]): Option[] =>
    options.flatMap((option) => localized(option, words, named));
  [item.options, item.rivals] = [localize(item.options), localize(item.rivals)];
}
