import {
  definitionsOf,
  equivalent,
  OpenUnitsError,
  safeParse,
  type Expression,
  type Span,
} from '@openunits/core';
import { isTemperaturePoint, toSides, unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday, type EverydayOptions } from '@openunits/everyday';

/**
 * How a quantity stands to the temperature scales. A plain `K` is either a point or an interval, as
 * its use asks. Kelvins that were worked out are one of the two, and it is unknown which.
 */
export type Temperature = 'point' | 'interval' | 'either' | 'unknown';

export interface Operand {
  readonly tree: Expression;
  readonly temperature: Temperature;
}

/** Turns each `_` that stands for a space into one. Those of `gal_UK` and `MWh_th` stay. */
export function withSpaces(text: string, options: EverydayOptions): string {
  return text.replace(
    /\{[^}]*\}|_(?<=(\p{L}{0,64})_)(?=([\p{L}\d]{0,64}))/gu,
    (found, before?: string, after?: string) => {
      if (found !== '_') return found;
      if (!before || !after) return ' ';
      const isYear = /^(?:19|20)\d\d$/.test(after) && /^[A-Z]{3}$/.test(before);
      const isQualifier =
        /^\p{L}/u.test(after) &&
        unlessRefused(() => fromEveryday(after, { definitions: options.definitions })) ===
          undefined;
      return isYear || isQualifier || safeParse(`${before}_${after}`, options).success ? '_' : ' ';
    },
  );
}

/** A standard symbol whose only rivals are marks, as `pc` has `{piece}`, is safe here: its dimension is checked. */
function readSpelling(written: string, options: EverydayOptions): Expression {
  try {
    return fromEveryday(written, options);
  } catch (error) {
    const { tree } = safeParse(written, options);
    const readings =
      error instanceof OpenUnitsError && error.code === 'ambiguous' ? error.suggestions : [];
    const [unmarked, another] = readings.filter((reading) => !reading.includes('{'));
    if (tree && unmarked && !another && equivalent(fromEveryday(unmarked, options), tree, options))
      return tree;
    throw error;
  }
}

/** Reads the quantity at `span` of `text`, and makes any error point into `text`. */
export function readOperand(text: string, span: Span, options: EverydayOptions): Operand {
  const written = text.slice(span.start, span.end);
  // Programmers read m/s*kg from left to right, and engineers with all of s*kg below the line.
  if (/\/[^/]*(?<!\*)\*(?!\*)/.test(written.replace(/\{[^}]*\}|\([^()]*\)/g, ''))) {
    throw new OpenUnitsError(
      'ambiguous',
      'A * after a / may multiply or divide: use parentheses, or put the product first',
      { span },
    );
  }
  try {
    const tree = readSpelling(written, options);
    if (isTemperaturePoint(tree, options)) return { tree, temperature: 'point' };
    const { above, below } = toSides(tree, options);
    const hasDegrees = [...above, ...below].some(
      (factor) => factor.type === 'unit' && definitionsOf(options).unit(factor.symbol)?.offset,
    );
    return { tree, temperature: hasDegrees || /[Δ∆]|delta/i.test(written) ? 'interval' : 'either' };
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    const { start, end } = cause.span ?? { start: 0, end: written.length };
    throw new OpenUnitsError(cause.code, cause.problem, {
      span: { start: span.start + start, end: span.start + end },
      suggestions: cause.suggestions.map(
        (reading) => text.slice(0, span.start) + reading + text.slice(span.end),
      ),
      cause,
    });
  }
}
