import { equivalent, type AssumedReading, type ReaderNotes } from '@openunits/core';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import { rivals } from '../../../../definitions/intl-sizes.json';
import { treeOf, visibleSpan, type Context, type Reading } from './context.js';

type Read = (text: string) => readonly Reading[];

/**
 * Another likely meaning of `text`. `500 ML` is read as megalitres, but probably means millilitres,
 * and the German `1 Pfund` is read as 453.6 g, but may mean 500 g.
 */
function rivalOf(text: string, taken: Reading, read: Read): Reading | undefined {
  const lower = text.toLowerCase();
  const rival = rivals.find(
    ({ unit, names }) => unit === taken.unit && names.some((name) => lower.includes(name)),
  );
  if (rival) return { digits: taken.digits, unit: rival.mayBe };
  const isInCapitals = text === text.toUpperCase() && text !== lower;
  return isInCapitals ? unlessRefused(() => read(lower))?.[0] : undefined;
}

/** Reports an assumption if `text` has another likely meaning, so that a form can say so or ask. */
export function notesOn(text: string, taken: Reading, read: Read, context: Context): ReaderNotes {
  const notes = { assumed: [], hasNumber: true, hasUnit: false };
  const rival = rivalOf(text, taken, read);
  if (!rival || equivalent(treeOf(rival, context), treeOf(taken, context), context)) return notes;
  const assuming = (reading: Reading, other: Reading): AssumedReading => ({
    tree: treeOf(reading, context),
    assumption: {
      span: visibleSpan(text),
      taken: reading.unit,
      alternatives: [other.unit],
      message: `The unit of ${quote(text.trim())} is taken for ${reading.unit}, but may be ${other.unit}.`,
    },
  });
  return { ...notes, assumed: [[assuming(taken, rival), assuming(rival, taken)]] };
}
