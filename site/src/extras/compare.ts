import type { Expression, OpenUnitsError } from '@openunits/core';
import { attempt, isRefusal } from '../attempt.js';
import type { Comparison, Outcome, Verdict } from '../load-extras.js';
import type { Reading } from '../notations.js';
import { difference } from './difference.js';
import { LIBRARIES, type Library } from './libraries.js';

function refused(note: string): Outcome {
  return { verdict: { kind: 'refused', label: 'Refused' }, note };
}

function against(meant: Expression, found: Expression): Verdict {
  const label = difference(found, meant);
  return label === undefined ? { kind: 'same', label: 'Same value' } : { kind: 'differs', label };
}

/** The library's own words, without the list of every unit that convert-units appends. */
function complaint(error: OpenUnitsError): string {
  const message = error.cause instanceof Error ? error.cause.message : error.problem;
  return message.replace(/, use one of.*/s, '').replace(/^(.{100}).+/su, '$1…');
}

function alone(library: Library, text: string): Outcome {
  let meaning: Expression | OpenUnitsError;
  try {
    meaning = library.alone(text);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.code === 'limit'
      ? { verdict: { kind: 'unjudged', label: 'Not tried' }, note: error.problem }
      : refused(complaint(error));
  }
  const verdict: Verdict = { kind: 'unjudged', label: 'Accepted' };
  return isRefusal(meaning) ? { verdict, note: meaning.problem } : { verdict, meaning };
}

function through(library: Library, reading: Reading | OpenUnitsError): Outcome {
  if (isRefusal(reading)) return refused('The text never reaches the library.');
  // Only standard text is checked for likely typos, such as `kkm`. Other readers have done their
  // own checks, so their trees are taken literally.
  const held = attempt(() => library.through(reading.tree, reading.warnings === undefined));
  return isRefusal(held)
    ? refused(held.problem)
    : { ...held, verdict: against(reading.tree, held.meaning) };
}

/** What each library makes of `text` on its own, and what it gets from our reading of it. */
export function compare(text: string, reading: Reading | OpenUnitsError): Comparison[] {
  const tried = Object.values(LIBRARIES).map((library) => ({ library, own: alone(library, text) }));
  const verdictOn = ({ meaning, verdict }: Outcome): Verdict => {
    if (!meaning) return verdict;
    if (!isRefusal(reading)) return against(reading.tree, meaning);
    // With no reading of ours, the libraries can still contradict one another.
    const rivals = tried
      .filter(
        ({ own }) => own.meaning && own.meaning !== meaning && difference(own.meaning, meaning),
      )
      .map(({ library }) => library.name);
    return rivals.length > 0 ? { kind: 'differs', label: `Unlike ${rivals.join(', ')}` } : verdict;
  };
  return tried.map(({ library, own }) => ({
    library: library.name,
    version: library.version,
    call: library.call(text),
    alone: { ...own, verdict: verdictOn(own) },
    through: through(library, reading),
  }));
}
