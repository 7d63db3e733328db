import type { Status } from './judge.js';

/** How many of each thing a scan met. */
export type Counts = Record<Status | 'files' | 'unjudged' | 'unread', number>;

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeCounts(counts: Counts): string {
  const { files, same, changed, rewrite, refused, unjudged, unread } = counts;
  return [
    `${counted(same + changed + rewrite + refused, 'literal')} in ${counted(files, 'file')}: ${same} same, ${changed} changed, ${rewrite} to rewrite, ${refused} refused.`,
    `${counted(unjudged, 'call')} could not be judged${unjudged > 0 ? '; see --json' : ''}.`,
    ...(unread > 0 ? [`${counted(unread, 'file')} could not be read.`] : []),
  ].join('\n');
}
