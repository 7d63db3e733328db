/** A row near the top of a table, as one delimiter cuts it. */
export interface Candidate {
  readonly delimiter: string;
  /** How many rows stand above it. */
  readonly rowsAbove: number;
  readonly header: readonly string[];
}

function filled({ header }: Candidate): number {
  return header.filter((cell) => cell.trim() !== '').length;
}

function holdsNumber({ header }: Candidate): boolean {
  return header.some((cell) => /^\s*[-+]?\d[\d.,]*\s*$/.test(cell));
}

/** A label and its value, padded to the table's width: `Unit,Boiler 3,`. */
function isPaddedPair(row: Candidate): boolean {
  return filled(row) === 2 && row.header.length > 2 && row.header.slice(2).join('').trim() === '';
}

function isComment({ header }: Candidate): boolean {
  return /^# /.test(header[0] ?? '');
}

/** Headers are equal whatever their case, their padding or their word separator. */
export function headerKey(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ');
}

/** Of the rows that name the column, the header is the first that is no title, comment or note. */
export function chooseHeader(all: readonly Candidate[], name: string): Candidate | undefined {
  const key = headerKey(name);
  const naming = all.filter(({ header }) => header.some((cell) => headerKey(cell) === key));
  /** Whether `row` is a comment or a note such as `Unit,7,`, given a later row that fits better. */
  const yieldsTo = (row: Candidate, later: Candidate): boolean => {
    if (later.rowsAbove <= row.rowsAbove || holdsNumber(later)) return false;
    const between = all.filter(
      ({ delimiter, rowsAbove }) =>
        delimiter === later.delimiter && rowsAbove > row.rowsAbove && rowsAbove < later.rowsAbove,
    );
    // A cell of data may happen to spell the name, but seldom in the header's own case.
    if (row.header.includes(name) && !later.header.includes(name)) return false;
    if (isComment(row))
      return between.every((each) => isComment(each) || filled(each) < filled(later));
    const isLabel = headerKey(row.header[0] ?? '') === key;
    return isLabel && (holdsNumber(row) || isPaddedPair(row)) && filled(later) > filled(row);
  };
  const rows = naming.filter((row) => filled(row) > 1).sort((a, b) => a.rowsAbove - b.rowsAbove);
  return rows.find((row) => !rows.some((later) => yieldsTo(row, later))) ?? naming[0];
}

/** The unit in the brackets that end a header, as in `Peak (°F)` and `velocity [m / s]`. */
export function unitInHeader(name: string): string | undefined {
  const [, round, square] =
    /\(((?:[^()]|\([^()]*\))+)\)$|\[([^[\]]+)\]$/.exec(name.slice(-200)) ?? [];
  const unit = (round ?? square)?.trim().replace(/^in +(?=\S{2})/, '');
  // A year or a footnote is no unit, and nor is the plural of Item(s).
  return unit && !/^(?:(?:19|20)\d\d|\d\d?|-)$/.test(unit) && !/\p{Ll}{3}\(s\)$/u.test(name)
    ? unit
    : undefined;
}
