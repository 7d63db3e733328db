import { quote } from '@openunits/core/toolkit';
import type { Judgement } from './judge.js';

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
