// Judges a string as `Translator` does, but allows for the units that the program defines itself.
import { format, OpenUnitsError } from '@openunits/core';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import { refusalOf, type Judgement, type Use } from '../judgement.js';
import type { Translator } from '../migration.js';
import { mayBeUnit } from './candidates.js';
import { ownUnitIn } from './own-units.js';

/** The verdict on a string that is not known to reach the library. */
export interface Suspicion {
  /** Whether it would change meaning with no error. If not, the target throws. */
  readonly isSilent: boolean;
  readonly judgement: Judgement;
}

export const NUMBER = /^[-+]?\s*\.?\d[\d.]*(?:e[-+]?\d+)?\s*/i;

function isMisread({ status, misreading }: Judgement): boolean {
  return status === 'changed' || (status === 'refused' && misreading !== undefined);
}

function refusal(reason: string): Judgement {
  return {
    status: 'refused',
    reason,
    error: refusalOf(new OpenUnitsError('unsupported-unit', reason)),
  };
}

/** Most strings are no units, and the stack traces of their errors would take longer than parsing. */
function withoutStackTraces<Result>(work: () => Result): Result {
  const { stackTraceLimit } = Error;
  // Unlike an assignment, this does not throw where Error is frozen.
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return work();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

export class Verdicts {
  private readonly read = new Map<string, boolean>();
  /** The `file:line` at which the program defines each of its own units. */
  readonly ownUnits = new Map<string, string>();

  constructor(private readonly translator: Translator) {}

  /** Whether the source library, as it is published, reads `text`. */
  readonly isUnit = (text: string): boolean => {
    const reads =
      this.read.get(text) ??
      (mayBeUnit(text) && withoutStackTraces(() => this.translator.reads(text)));
    this.read.set(text, reads);
    return reads;
  };

  ofLiteral(text: string, use: Use): Judgement {
    const defined = ownUnitIn(text, this.ownUnits);
    if (defined === undefined) return this.translator.judge(text, use);
    const target = this.translator.to;
    const quantity = NUMBER.test(text) ? text : `1 ${text}`;
    const reading = unlessRefused(() => format(target.fromNative(target.readText(quantity))));
    const misreading = quantity === text ? reading : reading?.replace(/^1 /, '');
    const own = `${quote(text)} depends on the program's own unit (${defined})`;
    if (misreading === undefined)
      return refusal(`${own}. Define it in ${target.name}, or convert to a unit that it has`);
    const check = `${target.name} reads it as ${misreading}: check that the two agree`;
    return { ...refusal(`${own}. ${check}`), misreading };
  }

  /** Judges an untraced string. Undefined if it is not a unit, or keeps its meaning. */
  ofUntraced(text: string): Suspicion | undefined {
    const isOwn = this.ownUnits.has(text.replace(NUMBER, ''));
    const isKnown = this.isUnit(text);
    if (!isOwn && !isKnown) return this.ofCompound(text, 'holds');
    const judgement = this.ofLiteral(text, NUMBER.test(text) ? 'quantity' : 'unit');
    if (judgement.status === 'same') return undefined;
    const byParts = isKnown
      ? undefined
      : this.ofCompound(text, "is the program's own unit, and holds");
    return byParts ?? { isSilent: isMisread(judgement), judgement };
  }

  /**
   * Judges a compound by its parts. convert-units has no `t/ha`, but a program that uses that label
   * probably means the library's `t`.
   */
  private ofCompound(text: string, verb: string): Suspicion | undefined {
    const parts = text
      .replace(NUMBER, '')
      .split(/\s*[/*·⋅]\s*/)
      .map((part) => part.replace(/\^-?\d+$/, ''));
    if (!parts.every(this.isUnit)) return undefined;
    const part = parts.find((each) => isMisread(this.translator.judge(each, 'unit')));
    if (part === undefined) return undefined;
    const { meaning = part, misreading = part } = this.translator.judge(part, 'unit');
    const clash = `${quote(part)}, which means ${meaning}, but which ${this.translator.to.name} reads as ${misreading}`;
    return { isSilent: true, judgement: refusal(`${quote(text)} ${verb} ${clash}`) };
  }
}
