// The first script: it keeps the boxes, the address and the answers in step.
import { fromHash, record, type State } from './address.js';
import { showConverter } from './converter.js';
import { button, byId, code, element, fill } from './dom.js';
import { EXAMPLES } from './examples.js';
import { loadExtras, type Extras } from './load-extras.js';
import { isUsage, LOCALES, USAGES } from './locales.js';
import { isNotation, NOTATIONS } from './notations.js';
import { showReader } from './reader.js';
import { choices } from './views/fault.js';

const fields = {
  q: byId('q', HTMLInputElement),
  from: byId('from', HTMLSelectElement),
  locale: byId('locale', HTMLSelectElement),
  usage: byId('usage', HTMLSelectElement),
  calc: byId('calc', HTMLInputElement),
  to: byId('to', HTMLInputElement),
};
const NAMES = ['q', 'from', 'locale', 'usage', 'calc', 'to'] as const;

/** A screen reader speaks when the typing pauses, and not at every letter. */
const PAUSE_MS = 500;

let extras: Extras | undefined;
let announcement: number | undefined;
/** A run of keystrokes is one step for the back button. */
let isTyping = false;

function current(): State {
  const from = isNotation(fields.from.value) ? fields.from.value : 'everyday';
  const usage = isUsage(fields.usage.value) ? fields.usage.value : 'default';
  const { q, locale, calc, to } = fields;
  return { q: q.value, from, locale: locale.value, usage, calc: calc.value, to: to.value };
}

function setFields(state: State): void {
  for (const name of NAMES) fields[name].value = state[name];
  isTyping = false;
}

function showAll(): void {
  showReader(current(), extras, mend);
  showConverter(current(), extras, mend);
}

function changed(name: keyof State): void {
  record(current(), isTyping ? 'same' : 'new');
  const show = name === 'calc' || name === 'to' ? showConverter : showReader;
  const summary = show(current(), extras, mend);
  window.clearTimeout(announcement);
  announcement = window.setTimeout(() => {
    fill(byId('status', HTMLElement), summary);
  }, PAUSE_MS);
}

/** Applies a suggestion. Its button vanishes, so the focus moves to the field that it changed. */
function mend(change: Partial<State>): void {
  const name = NAMES.find((each) => each in change) ?? 'q';
  setFields({ ...current(), ...change });
  changed(name);
  fields[name].focus();
}

function followAddress(): void {
  setFields(fromHash(location.hash));
  showAll();
}

async function addExtras(): Promise<void> {
  try {
    extras = await loadExtras();
  } catch {
    for (const id of ['libraries', 'local', 'result'])
      fill(byId(id, HTMLElement), element('p', 'hint', 'This part did not load. Reload the page.'));
    return;
  }
  showAll();
  performance.mark('libraries');
}

fill(fields.from, ...Object.entries(NOTATIONS).map(([name, title]) => new Option(title, name)));
const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
fill(fields.locale, ...LOCALES.map((tag) => new Option(languages.of(tag), tag)));
fill(fields.usage, ...Object.entries(USAGES).map(([name, title]) => new Option(title, name)));
fill(
  byId('examples', HTMLElement),
  ...Object.entries(EXAMPLES).map(([title, examples]) =>
    choices(
      title,
      examples.map(({ q, from = 'everyday' }) =>
        button(code(q), () => {
          setFields({ ...current(), q, from });
          changed('q');
        }),
      ),
    ),
  ),
);
for (const name of NAMES) {
  fields[name].addEventListener('input', () => {
    changed(name);
    isTyping = true;
  });
  fields[name].addEventListener('change', () => {
    isTyping = false;
  });
}
window.addEventListener('hashchange', followAddress);
followAddress();
performance.mark('first answer');
// The browser paints the answer while it fetches the libraries.
window.setTimeout(() => void addExtras());
