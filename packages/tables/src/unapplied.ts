import { quote } from '@openunits/core/toolkit';
import { cellText } from './cells.js';
import { wordsOf } from './header.js';
import type { TableNote } from './results.js';
import { scaleIn } from './scales.js';
import type { Table } from './table.js';

/** Warns of a scale in a title or a footer, such as "Output, in thousands". It may be another column's. */
export function noteOnScale(text: string, where: string): TableNote | undefined {
  const scale = text
    .match(/\b(?:in|en) [^\s,;|]+(?:,000)*|\([^()]*\)/gi)
    ?.find((each) => scaleIn(each));
  if (scale === undefined) return undefined;
  return {
    kind: 'scale-in-title',
    message: `${quote(scale)} ${where} may be a scale, and was not applied.`,
    option: { name: 'unit', values: [] },
  };
}

/** Warns of a column such as `Unit` whose cells, by `fits`, could be the unit of the values. */
export function noteOnUnitColumn(
  { header, column, below }: Table,
  fits: (cell: string) => boolean,
): TableNote | undefined {
  const name = header.find(
    (each, at) =>
      at !== column &&
      /\b(?:units?|uom|einheit|unité)(?!\p{L})/iu.test(wordsOf(each)) &&
      [...new Set(below.map(({ pieces }) => cellText(pieces[at])))].some(
        (cell) => /\p{L}|%/u.test(cell) && fits(cell),
      ),
  );
  if (name === undefined) return undefined;
  return {
    kind: 'unit-column',
    message: `The column ${quote(name)} may hold each row's unit, and was not read.`,
    option: { name: 'unitColumn', values: [name] },
  };
}
