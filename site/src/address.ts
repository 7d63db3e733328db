import { isUsage, LOCALES, type Usage } from './locales.js';
import { isNotation, type Notation } from './notations.js';

/** The page's whole state, which is kept in the URL's hash. */
export interface State {
  readonly q: string;
  readonly from: Notation;
  readonly locale: string;
  readonly usage: Usage;
  readonly calc: string;
  readonly to: string;
}

const START: State = {
  q: '2 t',
  from: 'everyday',
  locale: 'en-US',
  usage: 'default',
  calc: '60 mi/h * 30 min',
  to: 'km',
};

/** Takes any hash: a broken escape stays as it was written, and an unknown key is passed over. */
export function fromHash(hash: string): State {
  // Keep `+` as a plus sign, as in `1e+3`. `URLSearchParams` would make it a space.
  const given = new URLSearchParams(hash.replace(/^#/, '').replaceAll('+', '%2B'));
  const from = given.get('from') ?? '';
  const usage = given.get('usage') ?? '';
  return {
    q: given.get('q') ?? START.q,
    from: isNotation(from) ? from : START.from,
    locale: LOCALES.find((each) => each === given.get('locale')) ?? START.locale,
    usage: isUsage(usage) ? usage : START.usage,
    calc: given.get('calc') ?? START.calc,
    to: given.get('to') ?? (given.has('calc') ? '' : START.to),
  };
}

function toHash({ q, from, locale, usage, calc, to }: State): string {
  const given = new URLSearchParams({
    q,
    ...(from !== START.from && { from }),
    ...(locale !== START.locale && { locale }),
    ...(usage !== START.usage && { usage }),
    ...((calc !== START.calc || to !== START.to) && { calc, to }),
  });
  return `#${given.toString().replaceAll('+', '%20')}`;
}

let retry: number | undefined;

/** Writes the address, as a new step for the back button or over the current one. */
export function record(state: State, step: 'new' | 'same'): void {
  window.clearTimeout(retry);
  const hash = toHash(state);
  if (hash === location.hash) return;
  try {
    history[step === 'new' ? 'pushState' : 'replaceState'](null, '', hash);
  } catch {
    // Safari refuses when a fast typist has changed the address too often.
    retry = window.setTimeout(record, 1000, state, step);
  }
}
