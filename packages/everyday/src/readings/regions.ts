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

/** Settles a regional unit by the `region` option, or notes what else it may be. */
export function addAssumed(item: Item, named: () => readonly string[], words: Dictionary): void {
  const [option, another] = item.options;
  if (!option || another) return;
  const key = [...option.sides.above, ...option.sides.below]
    .map((factor) => (factor.type === 'unit' ? factor.prefixes.join('') + factor.symbol : ''))
    .find((each) => RULES.assumed.has(each));
  if (!key) return;
  const { others = [], ...regional } = RULES.assumed.get(key) ?? {};
  const swapped = (text: string): Option => ({
    sides:
      replaceUnits(option.sides, words, (_, each) =>
        each === key ? { text, prefix: '' } : undefined,
      ) ?? option.sides,
  });
  const { region } = words.options;
  const local = region && regional[region];
  if (local) item.options = [swapped(local)];
  else
    item.rivals.push(
      ...[...new Set([...Object.values<string>(regional), ...others])]
        .filter((text) => text !== key)
        .map(swapped),
    );
  // In `imperial miles per gallon`, the region that is named may reach to this unit too.
  for (const [name, text] of Object.entries<string>(regional))
    if (text !== (local ?? key) && named().includes(name)) item.options.push(swapped(text));
  item.regional = Object.keys(regional).length > 0;
}
