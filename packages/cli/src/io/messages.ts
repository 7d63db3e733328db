import type { OpenUnitsError, Span } from '@openunits/core';
import { escapeControls } from '@openunits/core/toolkit';
import { errorMessage } from '../advice.js';

const CONTEXT = 40;

/** Columns that `text` takes on a terminal: none for a combining mark, two for East Asian text. */
function widthOf(text: string): number {
  return text
    .replace(/\p{M}/gu, '')
    .replace(
      /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu,
      '  ',
    ).length;
}

/** Two lines that show `input` with carets under `span`; empty if there is no span. */
export function pointAt(input: string, span: Span | undefined): string {
  if (!span) return '';
  const from = Math.max(0, span.start - CONTEXT);
  const end = Math.min(span.end, span.start + CONTEXT);
  const before = (from > 0 ? '...' : '') + escapeControls(input.slice(from, span.start));
  const fault = escapeControls(input.slice(span.start, end));
  const after =
    escapeControls(input.slice(end, end + CONTEXT)) + (input.length > end + CONTEXT ? '...' : '');
  return `  ${before}${fault}${after}\n  ${' '.repeat(widthOf(before))}${'^'.repeat(Math.max(1, widthOf(fault)))}\n`;
}

export function describeError(error: OpenUnitsError, input: string, place = ''): string {
  return `${place}error (${error.code}): ${errorMessage(error)}\n${pointAt(input, error.span)}`;
}

export function errorAsJson(error: OpenUnitsError): object {
  const { code, reason, span, suggestions } = error;
  return { code, reason, message: errorMessage(error), span, suggestions };
}

/** One line of JSON. `JSON.stringify` alone lets some terminal controls through. */
export function jsonLine(value: unknown): string {
  return `${escapeControls(JSON.stringify(value))}\n`;
}

/** A count with its noun: `1 row`, `2 rows`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Joins lines for the terminal, with any control characters in them escaped. */
export function printableLines(lines: readonly string[]): string {
  return lines.map((line) => `${escapeControls(line)}\n`).join('');
}

/** Lays out rows in columns, with any control characters in them spelt out. */
export function tabulate(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(escapeControls));
  const widths = (cells[0] ?? []).map((_, column) =>
    Math.max(...cells.map((row) => widthOf(row[column] ?? ''))),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)));
  return cells.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
