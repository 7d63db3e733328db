import { groupBy } from '@openunits/core/internal';
import { adviceOn, describeJudgement, type Difference } from '@openunits/migrate';

const WIDTH = 100;

/** The items after `start`, parted by commas, in indented lines. */
function wrapped(start: string, items: readonly string[]): string[] {
  const lines: string[] = [];
  let line = start;
  items.forEach((item, at) => {
    if (line.trim() !== '' && line.length + item.length + 2 > WIDTH) {
      lines.push(line);
      line = ' '.repeat(start.trim() === '' ? start.length : 3);
    }
    line += ` ${item}${at < items.length - 1 ? ',' : ''}`;
  });
  return items.length === 0 ? [] : [...lines, line];
}

const namesOf = (rows: readonly Difference[]): string[] => rows.map(({ name }) => name);

/** A sentence for each misread name. Prefixed forms such as `mdegC` are listed under `degC`. */
function misreadLines(rows: readonly Difference[], target: string): string[] {
  const names = new Set(namesOf(rows));
  return rows
    .filter(({ stem }) => stem === undefined || !names.has(stem))
    .flatMap((row) => [
      `  ${row.status}: ${describeJudgement(row.name, row, target)}`,
      ...wrapped(
        '    Likewise with a prefix:',
        namesOf(rows.filter(({ stem }) => stem === row.name)),
      ),
    ]);
}

/** One line for all the names that become the same thing. */
function rewriteLines(rows: readonly Difference[]): string[] {
  const groups = groupBy(rows.map((row) => [adviceOn(row), row.name]));
  return [...groups].map(([sentence, names]) => `  ${names.join(', ')}: ${sentence}`);
}

function section(title: string, count: number, lines: readonly string[]): string[] {
  return count === 0 ? [] : [`${title} (${count}):`, ...lines, ''];
}

/** The list for a person: first what would go wrong silently, then what would throw. */
export function describeDifferences(rows: readonly Difference[], target: string): string[] {
  const misread = rows.filter(({ misreading }) => misreading !== undefined);
  const unread = rows.filter(({ misreading }) => misreading === undefined);
  const rewrite = unread.filter(({ status, stem }) => status === 'rewrite' && stem === undefined);
  const refused = unread.filter(({ status }) => status === 'refused');
  const prefixed = unread.length - rewrite.length - refused.length;
  return [
    ...section(
      `Names that ${target} would silently misread`,
      misread.length,
      misreadLines(misread, target),
    ),
    ...section(
      `Names that ${target} rejects, and what to write`,
      rewrite.length,
      rewriteLines(rewrite),
    ),
    ...section(
      `Names with no counterpart in ${target}`,
      refused.length,
      wrapped(' ', namesOf(refused)),
    ),
    `${misread.length} misread, ${rewrite.length + prefixed} to rewrite, ${refused.length} with no counterpart.`,
    ...(prefixed > 0
      ? [`Of those to rewrite, ${prefixed} have a prefix, and only --json lists them.`]
      : []),
  ];
}
