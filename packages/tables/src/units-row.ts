import { OpenUnitsError } from '@openunits/core';
import { quote } from '@openunits/core/toolkit';
import { cellText } from './cells.js';
import { isBlank } from './layout.js';
import type { Row } from './rows.js';
import { scaleIn, splitScale } from './scales.js';
import { misalignment, type Table } from './table.js';

/** Campbell loggers write a row of units and one that says `Avg` or `Max`. */
const MOST_SUBHEADINGS = 3;
/** Under a row of units, at least this share of the numbers must have no unit of their own. */
const BARE_SHARE = 0.9;
/** A number, a date or a time, with no unit. */
const VALUE = /^[-+−]?[.,]?\d(?:[\d.,'/: T+-]*[\d.Z])?(?:[eE][-+]?\d+)?$/;
/** A cell that starts with a number, after any currency. */
const QUANTITY = /^(?:\P{L}*|[A-Z]{1,3}\$ ?-?|[A-Z]{3} -?)\d/u;

/** How a row of units may start. ERDDAP's starts with the unit of its times. */
const FIRST_OF_UNITS = /^(?:#|\W*(?:units?|unités?|einheit(?:en)?|UTC)\W*$)/i;

/** A row between the header and the data. */
export interface Subheading {
  readonly line: number;
  /** Its cell in the column. */
  readonly cell: string;
  /** That cell without brackets or a leading `#`: `kg` for `[kg]`. */
  readonly label: string;
}

/** What tells a row of units from a row of data. */
export interface Clues {
  /** Whether a label is a unit that converts to the target. */
  readonly fits: (label: string) => boolean;
  readonly isMissing: (cell: string) => boolean;
  /** The `unitsRow` option. */
  readonly isUnitsRow: boolean | undefined;
}

function isValue(piece: string | undefined): boolean {
  const text = cellText(piece);
  // `000` is a scale (thousands), not a value.
  return VALUE.test(text) && text !== '000';
}

function labelOf(cell: string): string {
  return cell
    .replace(/^# ?/, '')
    .replace(/^\((.*)\)$|^\[(.*)\]$/, '$1$2')
    .replace(/^(?:in|en) (?=\S)/, '')
    .trim();
}

/** Whether `row` has a word or nothing in another column where the `later` rows have numbers. */
function standsOut({ pieces }: Row, later: readonly Row[], column: number): boolean {
  const holdsValues = (at: number): boolean =>
    later.filter((row) => isValue(row.pieces[at])).length > later.length / 2;
  return pieces.some((piece, at) => at !== column && !isValue(piece) && holdsValues(at));
}

/** Whether `row` looks like a heading: it has no number, and the numbers below it have no units. */
function isHeading(row: Row, later: readonly Row[], column: number, clues: Clues): boolean {
  const cell = cellText(row.pieces[column]);
  const label = labelOf(cell);
  const numbers = later
    .map(({ pieces }) => cellText(pieces[column]))
    .filter((each) => QUANTITY.test(each));
  const others = row.pieces.toSpliced(column, 1).map(cellText);
  const isCalledSo = column > 0 && FIRST_OF_UNITS.test(others[0] ?? '');
  // In a row labelled "units", `1` or `1e-3` is the unit of a ratio, not data.
  const isData = (each: string): boolean => isValue(each) && !(isCalledSo && splitScale(each));
  if (isData(cell) || others.some((each) => isData(each) && each !== '1')) return false;
  if (isValue(cell)) return standsOut(row, later, column);
  if (numbers.filter(isValue).length < BARE_SHARE * numbers.length) return false;
  if (clues.isMissing(cell)) return true;
  const isScaled = (splitScale(label)?.[0] ?? '1e0') !== '1e0' || scaleIn(label) !== undefined;
  const isApart = isCalledSo || (!others.includes('1') && standsOut(row, later, column));
  const mayBeData = QUANTITY.test(cell) && label === cell && !/^\W?000/.test(cell);
  if (!mayBeData) return isApart || isScaled || clues.fits(label);
  if (numbers.length === 0) return false;
  if (isApart || !isScaled) return isApart;
  if (others.length > 0 && others.every((each) => each === '')) return true;
  throw new OpenUnitsError(
    'ambiguous',
    `${quote(cell)} on line ${row.line} may be a value, or the scale and unit of the column`,
    { option: { name: 'unitsRow', values: [true, false] } },
  );
}

/** The rows under the header that hold no data. An empty row among them has an empty cell. */
export function findSubheadings(table: Table, clues: Clues): Subheading[] {
  const { column, below } = table;
  const most = clues.isUnitsRow === false ? 0 : MOST_SUBHEADINGS;
  const found: Subheading[] = [];
  for (const [index, row] of below.slice(0, most).entries()) {
    const cell = cellText(row.pieces[column]);
    const later = below.slice(index + 1).filter((each) => !isBlank(each));
    // Once the unit is known, `100 g` is a value.
    if (QUANTITY.test(cell) && found.some(({ label }) => clues.fits(label))) break;
    const isNamed = clues.isUnitsRow === true && index === 0;
    if (misalignment(row, column, table) || !(isNamed || isHeading(row, later, column, clues)))
      break;
    found.push({ line: row.line, cell, label: clues.isMissing(cell) ? '' : labelOf(cell) });
  }
  // Drop final rows with nothing in the column, since they may be data.
  return found.slice(0, found.findLastIndex(({ label }) => label !== '') + 1);
}
