import { escapeControls, quote } from '@openunits/core/toolkit';
import type { TableRow } from '@openunits/tables';
import { noteMessage } from '../advice.js';
import { withFlag } from '../assumptions.js';
import { EXIT_REFUSED, Failure } from '../failure.js';
import { errorAsJson, jsonLine } from './messages.js';
import type { Report } from './report.js';

const BEYOND_LATIN1 = /[\u{100}-\u{10ffff}]/u;

export function reportRow({ line, outcome, notes }: TableRow, report: Report): void {
  if (outcome && 'error' in outcome) report.refuse(line, outcome.text, outcome.error);
  else if (outcome) {
    report.accept();
    if (outcome.source !== undefined) report.tally(outcome.source);
    if (outcome.assumptions) report.assume(outcome.assumptions);
  }
  if (notes) for (const note of notes) report.note(noteMessage(note));
}

/** A line for --json. Only a row of data has one. */
export function rowAsJson({ line, input, outcome = { output: '' } }: TableRow): string {
  if (input === undefined) return '';
  if ('error' in outcome) return jsonLine({ line, input, error: errorAsJson(outcome.error) });
  const { output, digits, source, assumptions } = outcome;
  const value = digits === undefined ? undefined : Number(digits);
  return jsonLine({ line, input, output, value, source, assumptions: assumptions?.map(withFlag) });
}

export function rowAsText({ line, text }: TableRow, latin1: boolean, onTerminal: boolean): string {
  const foreign = latin1 && BEYOND_LATIN1.exec(text)?.[0];
  if (foreign)
    throw new Failure(
      `Line ${line} holds ${quote(foreign)}, which ISO-Latin-1 lacks. Leave out --encoding to write UTF-8.`,
      EXIT_REFUSED,
    );
  return `${onTerminal ? text.replace(/[^\t\n]+/g, escapeControls) : text}\n`;
}
