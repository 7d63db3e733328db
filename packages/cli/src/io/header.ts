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

/** Whether `row` is a comment or a note such as `Unit,7,`, given a later row that fits better. */
function yieldsTo(row: Candidate, later: Candidate): boolean {
  if (later.rowsAbove <= row.rowsAbove || holdsNumber(later)) return false;
  return (
    /^# /.test(row.header[0] ?? '') ||
    ((holdsNumber(row) || isPaddedPair(row)) && filled(later) > filled(row))
  );
}

/** Of the rows that name a column, the header is the first that is no title, comment or note. */
export function chooseHeader(naming: readonly Candidate[]): Candidate | undefined {
  const rows = naming.filter((row) => filled(row) > 1).sort((a, b) => a.rowsAbove - b.rowsAbove);
  return rows.find((row) => !rows.some((later) => yieldsTo(row, later))) ?? naming[0];
}
