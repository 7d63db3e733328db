import { quote } from '@openunits/core/toolkit';
import type { Judgement, Status } from './judge.js';

/** How many of each thing a scan met. */
export type Counts = Record<Status | 'files' | 'unjudged' | 'unread', number>;

function advice({ write = '', factor, offset = 0 }: Judgement): string {
  // Unlike `quote`, this never shortens what is to be copied.
  const text = write === '' ? 'use a plain number' : `write ${JSON.stringify(write)}`;
  if (factor === undefined) return `${text}.`;
  const shift = offset === 0 ? '' : ` ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`;
  return `${text}, in which a number is the old one * ${factor}${shift}.`;
}

/** What to tell a person about a literal. */
export function describeLiteral(text: string, judgement: Judgement, target: string): string {
  const { status, meaning, misreading, note, error } = judgement;
  const start = meaning === undefined ? quote(text) : `${quote(text)} means ${meaning}`;
  const clash = misreading === undefined ? '' : `, but ${misreading} in ${target}`;
  const end = error ? `${error.problem}.` : status === 'same' ? 'keep it.' : advice(judgement);
  return `${status}: ${start}${clash}; ${end}${note === undefined ? '' : ` ${note}`}`;
}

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
