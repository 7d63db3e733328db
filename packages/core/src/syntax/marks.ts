import type { Vocabulary } from '../definitions/vocabulary.js';
import { faultAt, OpenUnitsError, quote } from '../errors.js';
import type { Mark } from '../tree.js';

const LABELS = { chemical: 'chem: ', currency: 'currency: ', user: '' } as const;

/** The mark that `body`, the text between the braces, stands for. */
export function classifyMark(body: string): Mark {
  if (body.startsWith(LABELS.currency)) {
    return { type: 'currency', text: body.slice(LABELS.currency.length) };
  }
  if (body.startsWith(LABELS.chemical) && body !== LABELS.chemical) {
    return { type: 'chemical', text: body.slice(LABELS.chemical.length) };
  }
  return { type: 'user', text: body };
}

export function markText(mark: Mark): string {
  return `{${LABELS[mark.type]}${mark.text}}`;
}

/** Reads the mark that lies between `start` and `end`, braces included. */
export function readMark(text: string, start: number, end: number, vocabulary: Vocabulary): Mark {
  const mark = classifyMark(text.slice(start + 1, end - 1));
  if (mark.type !== 'currency' || vocabulary.currencies.has(mark.text)) return mark;
  const code = mark.text.trim().toUpperCase();
  const fixes = vocabulary.currencies.has(code) ? [markText({ ...mark, text: code })] : [];
  const problem = `${quote(mark.text)} is not an ISO 4217 currency code`;
  throw new OpenUnitsError('unknown-unit', problem, {
    ...faultAt(text, start, end, fixes),
    reason: 'unknown-currency',
  });
}
