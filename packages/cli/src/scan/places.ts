// A finding that is said once, with the places where it holds.
import type { Place } from '@openunits/migrate';

/** How many places of a finding are named, unless all are asked for. */
const MOST_PLACES = 4;

export type Group<T> = readonly [T, ...T[]];

function lineOf({ file, line }: Place): string {
  return `${file}:${line}`;
}

/**
 * `sentence` at the first place, then a count with the first few places. With `all`, each place
 * has a line instead, which ends in its `detail`.
 */
export function describeGroup<T extends Place>(
  group: Group<T>,
  sentence: string,
  all: boolean,
  detail: (item: T) => string = () => '',
): string[] {
  const heading = `${lineOf(group[0])}: ${sentence}`;
  if (group.length === 1) return [heading];
  const count = `  ${group.length} places:`;
  if (all)
    return [heading, count, ...group.map((at) => `    ${lineOf(at)}:${at.column}${detail(at)}`)];
  const shown = [...new Set(group.map(lineOf))].slice(0, MOST_PLACES);
  const hidden = group.filter((place) => !shown.includes(lineOf(place))).length;
  const more = hidden > 0 ? ` and ${hidden} more (see --all)` : '';
  return [heading, `${count} ${shown.join(', ')}${more}`];
}
