// The first box's quantity, as a reader in the chosen locale would see it.
import type { Expression } from '@openunits/core';
import type { State } from './address.js';
import { attempt, isRefusal } from './attempt.js';
import { byId, element, fill, row } from './dom.js';
import type { Extras } from './load-extras.js';

const local = byId('local', HTMLElement);

/** Shows the texts, and returns the last one for a screen reader. */
export function showLocal(
  tree: Expression | undefined,
  { locale, usage }: State,
  { formatQuantity }: Extras,
): string {
  if (!tree) {
    fill(local, element('p', 'hint', 'This shows the quantity in the first box.'));
    return '';
  }
  const texts = Object.entries({
    'As it is': { locale },
    'Their unit': { locale, usage },
    'In words': { locale, usage, unitDisplay: 'long' },
  } as const).map(([title, options]) => {
    const text = attempt(() => formatQuantity(tree, options));
    const shown = isRefusal(text)
      ? element('span', 'hint', `Refused. ${text.problem}.`)
      : Object.assign(element('bdi', '', text), { lang: locale });
    return { title, shown };
  });
  fill(local, element('dl', 'facts', ...texts.map(({ title, shown }) => row(title, shown))));
  return texts.at(-1)?.shown.textContent ?? '';
}
