/**
 * Tables whose columns are separated by spaces. Each piece keeps its padding, less one character
 * that counts as the delimiter.
 */

const WORD = /[ \t]*(?:"[^"]*"(?![^ \t])|(?:^# +)?[^ \t]+)/gy;
const PHRASE = /[ \t]*(?:"[^"]*"(?![^ \t])|(?:^# +)?[^ \t]+(?: [^ \t]+)*)/gy;

type Span = readonly [start: number, end: number];

/**
 * Splits a line at each run of spaces at least as long as `gap`. With a gap of two, `New York` is
 * one cell.
 */
export function cutAtBlanks(line: string, gap: string): string[] {
  const cells = line.match(gap.length > 1 ? PHRASE : WORD) ?? [line];
  return cells.map((cell, index) => (index === 0 ? cell : cell.slice(1)));
}

function spansOf(pieces: readonly string[]): Span[] {
  let end = -1;
  return pieces.map((piece) => {
    end += piece.length + 1;
    return [end - piece.trimStart().length, end];
  });
}

/** Whether a line is padded, so that its cells stand at fixed places. */
export function isPadded(pieces: readonly string[]): boolean {
  return pieces.some((piece) => piece.startsWith(' '));
}

/** Whether the cell at `column` stands at least partly under its name. */
export function standsUnder(
  header: readonly string[],
  pieces: readonly string[],
  column: number,
): boolean {
  const [name, cell] = [header, pieces].map((each) => spansOf(each.slice(0, column + 1))[column]);
  return !!name && !!cell && cell[0] < name[1] && name[0] < cell[1];
}

/**
 * The pieces of a row that leaves some cells blank, with one for each name of the header.
 * Undefined unless each cell stands under one name of its own.
 */
export function placeUnder(
  header: readonly string[],
  pieces: readonly string[],
): string[] | undefined {
  if (!isPadded(header)) return undefined;
  const [names, cells] = [spansOf(header), spansOf(pieces)];
  const line = pieces.join(' ').padEnd(names.at(-1)?.[1] ?? 0);
  const placed: string[] = [];
  let [from, next] = [0, 0];
  for (const [index, [nameStart, nameEnd]] of names.entries()) {
    const [start, end] = cells[next] ?? [Infinity, Infinity];
    const isUnder = start < nameEnd;
    if (isUnder && (end <= nameStart || end > (names[index + 1]?.[0] ?? Infinity)))
      return undefined;
    const to = isUnder ? end : Math.min(nameEnd, start - 1);
    if (to < from) return undefined;
    placed.push(line.slice(from, to));
    from = to + 1;
    if (isUnder) next++;
  }
  return next === cells.length ? placed : undefined;
}
