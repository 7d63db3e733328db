import { toWords } from '@openunits/catalog';
import { valueIn } from '@openunits/core';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import type { Judgement } from './judge.js';

/**
 * The arithmetic that a program needs when the target lacks its unit: "multiply the number by
 * 1852".
 */
function arithmetic({ factor = 1, offset = 0, use }: Judgement): string[] {
  const shift = Math.abs(offset);
  // An input is converted to the new unit. A result is converted back to the old one.
  if (use !== 'result')
    return [
      ...(factor === 1 ? [] : [`multiply the number by ${factor}`]),
      ...(offset > 0 ? [`add ${shift} to the number`] : []),
      ...(offset < 0 ? [`subtract ${shift} from the number`] : []),
    ];
  return [
    ...(offset > 0 ? [`subtract ${shift} from the result`] : []),
    ...(offset < 0 ? [`add ${shift} to the result`] : []),
    ...(factor === 1 ? [] : [`divide the result by ${factor}`]),
  ];
}

function instruction(judgement: Judgement): string {
  const { status, write = '', factor, offset = 0, use, error } = judgement;
  if (error) return `${error.problem}.`;
  if (status === 'same') return 'Keep it.';
  // Unlike `quote`, JSON.stringify never shortens what is to be copied.
  // A bare unit that stands for one of itself, as in Qty('nmi'), has no number to multiply.
  if (use === 'quantity' && factor !== undefined)
    return `Write ${JSON.stringify(`${factor + offset} ${write}`.trim())}.`;
  const start = write === '' ? 'Use a plain number' : `Write ${JSON.stringify(write)}`;
  const steps = arithmetic(judgement).join(', then ');
  return steps === '' ? `${start}.` : `${start} and ${steps}.`;
}

/** What to do about a literal: `Write "m/s" and divide the result by 0.5144.` */
export function advice(judgement: Judgement): string {
  return [instruction(judgement), judgement.note ?? []].flat().join(' ');
}

/** A unit in words. `"t" means ton_US, but t in mathjs` would be hard to follow. */
function inWords(meaning: string): string {
  return unlessRefused(() => toWords(meaning)) ?? meaning;
}

/**
 * How far off a misreading is: " (1.102 times as much)". Two different units may both be called
 * "year".
 */
function proportion(meaning: string, misreading: string): string {
  const ratio = unlessRefused(() => valueIn(misreading, meaning));
  if (ratio === undefined || ratio === 1) return '';
  const digits = Math.max(4, 2 - Math.floor(Math.log10(Math.abs(ratio - 1))));
  return ` (${Number(ratio.toPrecision(digits))} times as much)`;
}

/** What to tell a person about a literal. */
export function describeLiteral(text: string, judgement: Judgement, target: string): string {
  const { status, meaning, misreading, note } = judgement;
  const start = `${status}: ${quote(text)}`;
  if (meaning === undefined) return `${start}; ${advice(judgement)}`;
  if (status === 'same' && note === undefined) return `${start} means ${meaning}; keep it.`;
  const clash =
    misreading === undefined
      ? ''
      : misreading === meaning
        ? `, but ${target} has a wrong size for it`
        : `, but ${target} would read it as ${inWords(misreading)}${proportion(meaning, misreading)}`;
  return `${start} means ${inWords(meaning)}${clash}. ${advice(judgement)}`;
}
