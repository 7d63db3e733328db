import { equivalent, type AssumedReading, type ReaderNotes } from '@openunits/core';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import { treeOf, visibleSpan, type Context, type Reading } from './context.js';

/**
 * Reports an assumption for text in capitals whose lower case is another unit, so that a form can
 * ask: `500 ML` is read as megalitres, but probably means millilitres.
 */
export function notesOnCapitals(
  text: string,
  taken: Reading,
  read: (text: string) => readonly Reading[],
  context: Context,
): ReaderNotes {
  const notes = { assumed: [], hasNumber: true, hasUnit: false };
  const lower = text.toLowerCase();
  if (text !== text.toUpperCase() || text === lower) return notes;
  const [rival] = unlessRefused(() => read(lower)) ?? [];
  if (!rival || equivalent(treeOf(rival, context), treeOf(taken, context), context)) return notes;
  const assuming = (reading: Reading, other: Reading): AssumedReading => ({
    tree: treeOf(reading, context),
    assumption: {
      span: visibleSpan(text),
      taken: reading.unit,
      alternatives: [other.unit],
      message: `${quote(text.trim())} was read as ${reading.unit}, not ${other.unit}.`,
    },
  });
  return { ...notes, assumed: [[assuming(taken, rival), assuming(rival, taken)]] };
}
