// The second box: a calculation, and the unit to give it in.
import { fromEveryday } from '@openunits/everyday';
import type { State } from './address.js';
import { attempt, isRefusal } from './attempt.js';
import { byId, element, fill } from './dom.js';
import type { Extras } from './load-extras.js';
import { faultView, noteView } from './views/fault.js';

/** What a conversion lacks, for each option of the calculator. The page offers none of them. */
const LACKS: Readonly<Record<string, string>> = {
  angle: 'It depends on whether a radian or a whole turn counts as 1.',
  atmosphere: 'It depends on the pressure of the air.',
  reciprocal: 'One is the reciprocal of the other, so try dividing 1 by the quantity.',
};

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
  // The calculator repeats a fault of the target, but without its span. Read the target alone for that.
  const targetFault = !to.includes(';') && attempt(() => fromEveryday(to));
  const [field, error] =
    isRefusal(targetFault) && outcome.problem.includes(targetFault.problem)
      ? (['to', targetFault] as const)
      : (['calc', outcome] as const);
  boxes[field].setAttribute('aria-invalid', 'true');
  const lack = error.option && LACKS[error.option.name];
  const write = (text: string): void => {
    go({ [field]: text });
  };
  fill(result, faultView(state[field], error, write, !!lack && element('p', '', lack)));
  return `Refused. ${lack ? `${error.problem}. ${lack}` : error.message}`;
}
