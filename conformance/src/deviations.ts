import { badOption, isRecord, quote } from '@openunits/core/toolkit';
import type { Subject } from './subject.js';
import type { Mismatch } from './verdict.js';

/** An entry of a subject's `deviations`. */
export interface Excuse {
  readonly reason: string;
  readonly within?: number;
}

function excuseOf(label: string, entry: unknown): Excuse {
  const { reason, within } = isRecord(entry) ? entry : { reason: entry, within: undefined };
  const lacks = (what: string): Error =>
    badOption(`The deviation ${quote(label)} needs ${what}`, 'definitions');
  if (typeof reason !== 'string' || reason.trim() === '') throw lacks('its reason, as text');
  if (within === undefined) return { reason };
  if (typeof within !== 'number' || !Number.isFinite(within) || within <= 0)
    throw lacks('a positive number as `within`, such as 1e-6');
  return { reason, within };
}

export function excusesOf({
  deviations = {},
}: Pick<Subject<unknown>, 'deviations'>): Map<string, Excuse> {
  return new Map(Object.entries(deviations).map(([label, each]) => [label, excuseOf(label, each)]));
}

/** The largest relative error, or undefined if more than a size is wrong. */
export function errorOf(mismatches: readonly Mismatch[]): number | undefined {
  const errors = mismatches.map(({ error }) => error);
  return errors.every((error) => error !== undefined) ? Math.max(...errors) : undefined;
}

/** A bound excuses only a size that is slightly off, never a wrong dimension or a crash. */
export function excuses({ within }: Excuse, mismatches: readonly Mismatch[]): boolean {
  return within === undefined || (errorOf(mismatches) ?? Infinity) <= within;
}
