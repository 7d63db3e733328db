// The second box: a calculation, and the unit to give it in.
import { fromEveryday } from '@openunits/everyday';
import type { State } from './address.js';
import { attempt, isRefusal } from './attempt.js';
import { byId, element, fill } from './dom.js';
import type { Extras } from './load-extras.js';
import { faultView, noteView } from './views/fault.js';

const boxes = { calc: byId('calc', HTMLInputElement), to: byId('to', HTMLInputElement) };
const result = byId('result', HTMLElement);

/** Shows the result, and returns it as a few sentences for a screen reader. */
export function showConverter(
  state: State,
  extras: Extras | undefined,
  go: (change: Partial<State>) => void,
): string {
  if (!extras) return '';
  const { calc, to } = state;
  for (const box of Object.values(boxes)) box.setAttribute('aria-invalid', 'false');
  if (calc.trim() === '') {
    fill(result, element('p', 'hint', 'Type a quantity, or a calculation with + − * / and ^.'));
    return '';
  }
  const outcome = attempt(() => extras.convert(calc, to.trim() || undefined));
  if (!isRefusal(outcome)) {
    const notes = outcome.assumptions?.map(({ message }) => message) ?? [];
    const total = element('p', 'total', `= ${outcome.text}`);
    fill(result, total, ...notes.map((message) => noteView('Assumed', message)));
    return [`${outcome.text}.`, ...notes].join(' ');
  }
  // The calculator's errors have no span in the target, so parse the target alone to get one.
  const inTarget = outcome.problem.startsWith('In the target') && !to.includes(';');
  const targetFault = inTarget && attempt(() => fromEveryday(to));
  const [field, error] = isRefusal(targetFault)
    ? (['to', targetFault] as const)
    : (['calc', outcome] as const);
  boxes[field].setAttribute('aria-invalid', 'true');
  fill(
    result,
    faultView(state[field], error, (text) => {
      go({ [field]: text });
    }),
  );
  return `Refused. ${error.message}`;
}
