import { toWords } from '@openunits/catalog/typeset';
import { valueIn } from '@openunits/core';
import { assertText, badOption, isRecord, quote, unlessRefused } from '@openunits/core/toolkit';
import type { Judgement } from './judgement.js';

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

/** The instruction, after the other choice if there is one. */
function choices(judgement: Judgement, text: string | undefined): string {
  const { ifTemperature, missing } = judgement;
  const plain = instruction(judgement);
  const otherwise = plain.charAt(0).toLowerCase() + plain.slice(1);
  if (ifTemperature !== undefined) {
    const verb = ifTemperature === text ? 'keep' : 'write';
    return `If a temperature was meant, ${verb} ${JSON.stringify(ifTemperature)}; if a difference, ${otherwise}`;
  }
  if (missing === undefined) return plain;
  const names = missing.map((name) => JSON.stringify(name)).join(' and ');
  return `Add ${names} to mathjs with mathjsAdapter(math, { missing: 'define' }), or ${otherwise}`;
}

function assertJudgement(judgement: unknown): void {
  if (!isRecord(judgement) || !('status' in judgement))
    throw badOption('Expected a judgement, such as one that `differences` lists');
}

/**
 * What to do about a string: `Write "m/s" and divide the result by 0.5144.` Given its `text`, the
 * advice says "keep" for a choice that needs no edit.
 *
 * @example
 * ```ts
 * const migration = { from: convertUnitsAdapter(convert), to: mathjsAdapter(math) };
 * const ton = differences(migration).find(({ name }) => name === 't');
 * ton && adviceOn(ton); // 'Write "ton".'
 * ```
 */
export function adviceOn(judgement: Judgement, text?: string): string {
  assertJudgement(judgement);
  const { note } = judgement;
  return note === undefined ? choices(judgement, text) : `${choices(judgement, text)} ${note}`;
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
  // Enough digits to show the difference: 1.000021, not 1.
  const digits = Math.max(4, 2 - Math.floor(Math.log10(Math.abs(ratio - 1))));
  return ` (${Number(ratio.toPrecision(digits))} times as much)`;
}

function clash(meaning: string, misreading: string | undefined, target: string): string {
  if (misreading === undefined) return '';
  if (misreading === meaning) return `, but ${target} has a wrong size for it`;
  return `, but ${target} would read it as ${inWords(misreading)}${proportion(meaning, misreading)}`;
}

/**
 * What to tell a person about `text`: what it means, what `target` makes of it, and the advice.
 *
 * @example
 * ```ts
 * const migration = { from: convertUnitsAdapter(convert), to: mathjsAdapter(math) };
 * const ton = differences(migration).find(({ name }) => name === 't');
 * ton && describeJudgement('t', ton, 'mathjs').includes('short ton'); // true
 * ```
 */
export function describeJudgement(text: string, judgement: Judgement, target: string): string {
  assertJudgement(judgement);
  for (const each of [text, target]) assertText(each, Infinity);
  const { status, meaning, misreading, note, reason } = judgement;
  if (reason !== undefined) return `${reason}.`;
  if (meaning === undefined) return `${quote(text)}; ${adviceOn(judgement)}`;
  if (status === 'same' && note === undefined) return `${quote(text)} means ${meaning}; keep it.`;
  return `${quote(text)} means ${inWords(meaning)}${clash(meaning, misreading, target)}. ${adviceOn(judgement, text)}`;
}
