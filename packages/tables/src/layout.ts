import { isPadded, placeUnder } from './aligned.js';
import { cellText } from './cells.js';
import { chooseHeader, namesColumn, type Candidate } from './header.js';
import type { Cut, Row } from './rows.js';

/** A cell often holds a comma, and seldom one of the others, so the comma comes last. */
const DELIMITERS = ['\t', ';', '|', ','];
const BY_BLANKS: readonly Cut[] = [
  { delimiter: ' ', aligned: true },
  { delimiter: '  ', aligned: true },
];

/** What the caller says of a table. */
export interface LayoutHints {
  readonly delimiter?: string | undefined;
  readonly decimal?: string | undefined;
}

/** One way to read the start of a file: how lines are cut, and which one is the header. */
export interface Layout extends Candidate, Cut {
  /** The header as it is written. */
  readonly headerPieces: readonly string[];
  /** Titles and notes. */
  readonly above: readonly Row[];
  /** The first rows under the header. */
  readonly below: readonly Row[];
  /** How many of them have the cells that the header calls for. */
  readonly fit: number;
}

export function isBlank({ pieces }: Row): boolean {
  return pieces.every((piece) => cellText(piece) === '');
}

/** `row`, with a piece for each cell that it leaves blank in an aligned table. */
export function completed(row: Row, { aligned, headerPieces }: Omit<Layout, 'fit'>): Row {
  const isShort = aligned && row.pieces.length < headerPieces.length;
  const pieces =
    isShort && !isBlank(row) && !row.raw.includes('\t') && placeUnder(headerPieces, row.pieces);
  return pieces ? { ...row, pieces } : row;
}

function fitOf(row: Row, { header, aligned }: Omit<Layout, 'fit'>): number {
  const { length } = row.pieces;
  if (isBlank(row)) return 0;
  if (length === header.length) return 1;
  if (aligned || header.length === 1 || length === 1) return 0;
  // Some programs leave out the last cells when they are empty, and some end a row in a delimiter.
  return row.pieces.slice(header.length).join('').trim() === '' ? 0.5 : 0;
}

function layoutAt(cut: Cut, rows: readonly Row[], rowsAbove: number): Layout {
  const headerPieces = rows[rowsAbove]?.pieces ?? [];
  const start = {
    ...cut,
    rowsAbove,
    headerPieces,
    header: headerPieces.map(cellText),
    above: rows.slice(0, rowsAbove),
    below: [],
  };
  const below = rows.slice(rowsAbove + 1).map((row) => completed(row, start));
  return { ...start, below, fit: below.reduce((sum, row) => sum + fitOf(row, start), 0) };
}

/**
 * The layouts that fit over half as many rows as the best, so that a few bad rows change nothing.
 */
function fitting(layouts: readonly Layout[]): Layout[] {
  const best = Math.max(...layouts.map(({ fit }) => fit));
  return layouts.filter(({ fit }) => fit === best || fit > best / 2);
}

/** The one that fits most rows, or of several the first with the fewest columns. */
function bestOf(layouts: readonly Layout[]): Layout[] {
  return layouts.toSorted((a, b) => b.fit - a.fit || a.header.length - b.header.length).slice(0, 1);
}

/** Whether the rows are numbers such as `1,5` under a name such as `Mass, kg`, and not two columns. */
function cutsNumbers({ delimiter, headerPieces, below }: Layout, hints: LayoutHints): boolean {
  return (
    delimiter === ',' &&
    headerPieces.length === 2 &&
    (hints.decimal === ',' || isPadded(headerPieces)) &&
    below.some(({ raw }) => raw.includes(',')) &&
    below.every(({ raw }) => /^(?:-?\d+(?:,\d+)?)?$/.test(raw))
  );
}

/**
 * Tries each delimiter, with each row that names the column as the header, and picks what fits the
 * rows below. The result's header may lack the name, so the caller must check for it.
 *
 * @param firstRows - Splits the start of the file into rows with a given delimiter.
 */
export function chooseLayout(
  firstRows: (cut: Cut) => Row[],
  name: string,
  hints: LayoutHints,
): Layout | undefined {
  const { delimiter: given } = hints;
  const delimited: Cut[] = (given === undefined ? DELIMITERS : [given]).map((delimiter) => ({
    delimiter,
  }));
  const cuts = given === undefined || given === ' ' ? [...BY_BLANKS, ...delimited] : delimited;
  const readings = cuts.map((cut) => ({ cut, rows: firstRows(cut) }));
  const named = readings.flatMap(({ cut, rows }) => {
    const all = rows.map(({ pieces }, rowsAbove) => ({ header: pieces.map(cellText), rowsAbove }));
    const naming = all
      .filter((row) => namesColumn(row, name))
      .map(({ rowsAbove }) => layoutAt(cut, rows, rowsAbove));
    const wide = naming.filter(({ header }) => header.length > 1);
    // A note above the table may name the column too, but the rows do not fit it.
    const likely = wide.filter((each, at) => fitting(wide.slice(at))[0] === each);
    return chooseHeader(likely, all, name) ?? (cut.aligned ? [] : naming.slice(0, 1));
  });
  const isDelimited = ({ delimiter, header }: Layout): boolean =>
    header.length > 1 && !delimiter.startsWith(' ');
  // Any title splits at spaces, so a layout by spaces must also fit a row below. One that splits at
  // each single space must give no empty names.
  const byBlanks = named.filter(
    ({ delimiter, header, fit, aligned }) =>
      delimiter.startsWith(' ') &&
      header.length > 1 &&
      (aligned ? fit > 0 || given === ' ' : !header.slice(1, -1).includes('')),
  );
  // For a table of one column, pick an output delimiter that none of its cells contains.
  const usual = hints.decimal === ',' ? [';', ','] : [',', ';'];
  const single = [...usual, '\t', given].flatMap((each) =>
    named.filter(({ delimiter, header }) => delimiter === each && header.length === 1),
  );
  const others = named.some(isDelimited) ? [] : bestOf(single);
  const [found] = fitting([...named.filter(isDelimited), ...bestOf(byBlanks), ...others]);
  if (!found)
    return likeliest(
      readings.flatMap(({ cut, rows }) => rows.map((_, at) => layoutAt(cut, rows, at))),
    );
  if (found.header.length === 1) return found;
  const rivals = readings.map(({ cut, rows }) => layoutAt(cut, rows, found.rowsAbove));
  if (given === undefined && cutsNumbers(found, hints))
    return rivals.find(({ header }) => header.length === 1) ?? found;
  const rivalsThatFit = rivals.filter((each) => isDelimited(each) && each.fit > 0);
  return fitting([...rivalsThatFit, found])[0] ?? found;
}

/** When no layout has the column, the one whose column names the error message lists. */
function likeliest(layouts: readonly Layout[]): Layout | undefined {
  const wide = layouts.filter(({ header }) => header.length > 1);
  const [delimited] = bestOf(wide.filter(({ aligned }) => !aligned));
  return fitting([...(delimited ? [delimited] : []), ...bestOf(wide)])[0] ?? layouts[0];
}
