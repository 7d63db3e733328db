/** A row near the top of a table, as one delimiter cuts it. */
export interface Candidate {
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

export function namesColumn({ header }: Candidate, name: string): boolean {
  const key = headerKey(name);
  return header.some((cell) => headerKey(cell) === key);
}

/** Of the rows `naming` the column, the header is the first that is no title, comment or note. */
export function chooseHeader<Naming extends Candidate>(
  naming: readonly Naming[],
  all: readonly Candidate[],
  name: string,
): Naming | undefined {
  const key = headerKey(name);
  /** Whether `later` is the real header, and `row` only a comment or a note such as `Unit,7,`. */
  const yieldsTo = (row: Candidate, later: Candidate): boolean => {
    if (later.rowsAbove <= row.rowsAbove || holdsNumber(later)) return false;
    const between = all.slice(row.rowsAbove + 1, later.rowsAbove);
    // An exact match beats a later one in another case, which is more likely a data cell.
    if (row.header.includes(name) && !later.header.includes(name)) return false;
    if (isComment(row))
      return between.every((each) => isComment(each) || filled(each) < filled(later));
    const isLabel = headerKey(row.header[0] ?? '') === key;
    return isLabel && (holdsNumber(row) || isPaddedPair(row)) && filled(later) > filled(row);
  };
  const rows = naming.filter((row) => filled(row) > 1);
  return rows.find((row) => !rows.some((later) => yieldsTo(row, later))) ?? naming[0];
}

/** Splits a name into words: `T_std` becomes `T std`, and `AirTempStd` becomes `Air Temp Std`. */
export function wordsOf(name: string): string {
  return name.replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
}
