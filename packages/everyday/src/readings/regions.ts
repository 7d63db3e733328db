import { RULES, stem } from '../data.js';
import type { Dictionary } from '../words/dictionary.js';
import { QUALIFIERS, replaceUnits } from '../words/qualifiers.js';
import type { Item, Option } from './items.js';

/** The tags of the qualifiers and marks in `text`, among them any region. The `British` of a name is none. */
export function regionsIn(text: string, items: readonly Item[]): string[] {
  const said = items.flatMap(({ kind, start, end, word }) =>
    text
      .slice(start, end)
      .replace(kind === 'mark' ? '' : word, ' ')
      .split(/\P{L}+/u),
  );
  return [...new Set(said.flatMap((word) => QUALIFIERS.get(stem(word)) ?? []))];
}

/** What one meaning is in the caller's region, or else what it may also be. */
function localized(option: Option, words: Dictionary, named: () => readonly string[]): Option[] {
  const key = [...option.sides.above, ...option.sides.below]
    .map((factor) => (factor.type === 'unit' ? factor.prefixes.join('') + factor.symbol : ''))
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
    // In `imperial miles per gallon`, the region that is named may reach to this unit too.
    ...Object.entries<string>(regional)
      .filter(([name, text]) => text !== (local ?? key) && named().includes(name))
      .map(([, text]) => swapped(text)),
  ];
}

/** Settles each regional meaning of a word, even one that only a field would choose: the pint of `PT`. */
export function addAssumed(item: Item, named: () => readonly string[], words: Dictionary): void {
  const localize = (options: readonly Option[]): Option[] =>
    options.flatMap((option) => localized(option, words, named));
  [item.options, item.rivals] = [localize(item.options), localize(item.rivals)];
}
