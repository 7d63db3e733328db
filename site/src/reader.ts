// The first box: one text, our reading of it, and each library's.
import { toWords } from '@openunits/catalog/typeset';
import type { State } from './address.js';
import { attempt, isRefusal } from './attempt.js';
import { button, byId, element, fill } from './dom.js';
import type { Extras } from './load-extras.js';
import { showLocal } from './local.js';
import { isNotation, NOTATIONS, read } from './notations.js';
import { comparisonView } from './views/comparison.js';
import { choices, faultView } from './views/fault.js';
import { readingView } from './views/reading.js';

const box = byId('q', HTMLInputElement);
const answer = byId('answer', HTMLElement);
const libraries = byId('libraries', HTMLElement);

/** Buttons for the other notations that accept the text. The page never switches by itself. */
function otherNotations(
  { q, from, locale }: State,
  extras: Extras | undefined,
  go: (change: Partial<State>) => void,
): HTMLElement[] {
  return Object.keys(NOTATIONS)
    .filter(isNotation)
    .filter((other) => {
      const reading =
        other === from ? undefined : attempt(() => read(q, other, locale, extras?.readers));
      return reading && !isRefusal(reading) && !reading.warnings?.length;
    })
    .map((other) =>
      button(NOTATIONS[other], () => {
        go({ from: other });
      }),
    );
}

/** Shows the answer, and returns it as a few sentences for a screen reader. */
export function showReader(
  state: State,
  extras: Extras | undefined,
  go: (change: Partial<State>) => void,
): string {
  const { q, from, locale } = state;
  const isEmpty = q.trim() === '';
  const reading = isEmpty ? undefined : attempt(() => read(q, from, locale, extras?.readers));
  box.setAttribute('aria-invalid', String(isRefusal(reading)));
  const comparisons = (reading && extras?.compare(q, reading)) ?? [];
  if (extras) fill(libraries, ...comparisons.map(comparisonView));
  const local = extras && showLocal(isRefusal(reading) ? undefined : reading?.tree, state, extras);
  if (!reading) {
    const hint = isEmpty ? 'Type a quantity or a unit, or pick an example.' : 'Loading the reader…';
    fill(answer, element('p', 'hint', hint));
    return '';
  }
  const write = (text: string): void => {
    go({ q: text });
  };
  if (isRefusal(reading)) {
    const others = choices('Or read it as', otherNotations(state, extras, go));
    fill(answer, faultView(q, reading, write, others));
    return `Refused. ${reading.message}`;
  }
  fill(answer, ...readingView(q, reading, extras, write));
  return [
    `${toWords(reading.tree)}.`,
    ...[...(reading.assumptions ?? []), ...(reading.warnings ?? [])].map(({ message }) => message),
    ...comparisons
      .filter(({ alone }) => alone.verdict.kind === 'differs')
      .map(({ library, alone }) => `${library} disagrees: ${alone.verdict.label.toLowerCase()}.`),
    local ? `In the locale: ${local}.` : '',
  ].join(' ');
}
