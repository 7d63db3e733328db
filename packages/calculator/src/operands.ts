import {
  definitionsOf,
  equivalent,
  OpenUnitsError,
  safeParse,
  type Expression,
  type Span,
} from '@openunits/core';
import type { Temperature } from '@openunits/core/internal';
import { restated } from '@openunits/core/internal';
import { toSides, unlessRefused } from '@openunits/core/toolkit';
import {
  explainEveryday,
  fromEveryday,
  type Assumption,
  type EverydayOptions,
  type Explanation,
} from '@openunits/everyday';
import { temperatureOf } from './temperature.js';

export interface Operand {
  readonly tree: Expression;
  readonly temperature: Temperature;
  /** With spans in the whole text. */
  readonly assumptions: readonly Assumption[];
}

/** Each different pair of words around a `_` costs a whole reading. */
const MOST_JOINED_NAMES = 128;

/** Turns each `_` that stands for a space into one. Those of `delta_degC` and `bar_g` stay. */
export function withSpaces(text: string, options: EverydayOptions): string {
  if (!text.includes('_')) return text;
  const reads = (piece: string): boolean => {
    try {
      return !!fromEveryday(piece, options);
    } catch (error) {
      if (!(error instanceof OpenUnitsError)) throw error;
      // A fault in the word before the underscore says nothing against the underscore.
      return (error.span?.end ?? 0) <= piece.indexOf('_');
    }
  };
  const isUnit = (word: string): boolean =>
    /^\p{L}{3}/u.test(word) &&
    !!unlessRefused(() => fromEveryday(word, { definitions: options.definitions }));
  const verdicts = new Map<string, boolean>();
  const isOneName = (before: string, after: string): boolean => {
    const name = `${before}_${after}`;
    const verdict =
      verdicts.get(name) ??
      (!!definitionsOf(options).unit(name) || (!isUnit(after) && reads(name)));
    verdicts.set(name, verdict);
    if (verdicts.size > MOST_JOINED_NAMES)
      throw new OpenUnitsError('limit', 'Too many different words are joined by "_". Use spaces');
    return verdict;
  };
  return text.replace(
    /\{[^}]*\}|_(?<=([\p{L}\p{Sc}]{0,64})_)(?=([\p{L}\d]{0,64}))/gu,
    (found, before?: string, after?: string) =>
      found === '_' && !(before && after && isOneName(before, after)) ? ' ' : found,
  );
}

/** Reads `5 V/2 A` as `5 V/(2 A)`. The everyday reader refuses it as a possible pair of ratings. */
function readDivision(written: string, options: EverydayOptions): Explanation | undefined {
  const at = /^[^/]*[^\d\s./]\d?\s*\/(?=\s*\d)/.exec(written)?.[0].length;
  // The slash of `in-1/2 in` may be part of a fraction.
  if (at === undefined || /\p{L}[-−]\d\/$/u.test(written.slice(0, at))) return undefined;
  const divisor = written.slice(at).replace(/^[^/]*/, (upToSlash) => `(${upToSlash})`);
  const reading = unlessRefused(() => explainEveryday(written.slice(0, at) + divisor, options));
  const back = (index: number): number =>
    index - (index > at + divisor.indexOf(')') ? 2 : index > at ? 1 : 0);
  return (
    reading && {
      tree: reading.tree,
      assumptions: reading.assumptions.map((each) => ({
        ...each,
        span: { start: back(each.span.start), end: back(each.span.end) },
      })),
    }
  );
}

/**
 * Reads one operand. A standard symbol whose other meanings are all marks is accepted, as `pc`
 * (parsec or `{piece}`) is: the check of dimensions catches a wrong choice.
 */
function readSpelling(written: string, options: EverydayOptions): Explanation {
  try {
    return explainEveryday(written, options);
  } catch (error) {
    const division = readDivision(written, options);
    if (division) return division;
    const { tree } = safeParse(written, options);
    const readings =
      error instanceof OpenUnitsError && error.code === 'ambiguous' ? error.suggestions : [];
    // The everyday reader refuses unusual products written with a space, so try again with `*`.
    const signed =
      tree &&
      readings.length === 0 &&
      /^[^ ]*(?: [^ ]+){1,2}$/.test(written.trim()) &&
      unlessRefused(() => fromEveryday(written.trim().replace(/ (?=\S+$)/, '*'), options));
    if (tree && signed && equivalent(signed, tree, options)) return { tree, assumptions: [] };
    const [unmarked, another] = readings.filter((reading) => !reading.includes('{'));
    if (tree && unmarked && !another && equivalent(fromEveryday(unmarked, options), tree, options))
      return { tree, assumptions: [] };
    throw error;
  }
}

/** Reads the quantity at `span` of `text`, and makes any error point into `text`. */
export function readOperand(text: string, span: Span, options: EverydayOptions): Operand {
  const written = text.slice(span.start, span.end);
  const shifted = ({ start, end }: Span): Span => ({
    start: span.start + start,
    end: span.start + end,
  });
  // Programmers read m/s*kg from left to right, and engineers with all of s*kg below the line.
  if (/\/[^/]*(?<!\*)\*(?!\*)/.test(written.replace(/\{[^}]*\}|\([^()]*\)/g, ''))) {
    throw new OpenUnitsError(
      'ambiguous',
      'A * after a / may multiply or divide: use parentheses, or put the product first',
      { span },
    );
  }
  try {
    const { tree, assumptions: own } = readSpelling(written, options);
    const assumptions = own.map((each) => ({ ...each, span: shifted(each.span) }));
    return { tree, assumptions, temperature: temperatureOf(tree, written, options) };
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    throw restated(cause, {
      span: cause.span ? shifted(cause.span) : span,
      suggestions: cause.suggestions.map(
        (reading) => text.slice(0, span.start) + reading + text.slice(span.end),
      ),
    });
  }
}

/**
 * Whether `span` is one quantity, as `5 kg m-2` is, and not a subtraction. Throws for `7 ft-9 in`,
 * which may be either.
 */
export function isOneQuantity(text: string, span: Span, options: EverydayOptions): boolean {
  const written = text.slice(span.start, span.end).replaceAll('−', '-');
  const tree = unlessRefused(() => fromEveryday(written, options));
  if (!tree || !/^[^-]*\p{L}\s*-\s*\d[\d\s./¼½¾]*\p{L}|^[\d\s]+-[\d\s/]+$/u.test(written))
    return !!tree;
  const { above, below } = toSides(tree, options);
  if (
    below.some(({ type }) => type === 'unit') ||
    above.some((factor) => factor.type === 'unit' && factor.exponent < 0)
  )
    return true;
  throw new OpenUnitsError(
    'ambiguous',
    'The hyphen may subtract, or join the parts of one quantity',
    {
      span,
      suggestions: [' - ', ' '].map(
        (sign) =>
          text.slice(0, span.start) + written.replace(/\s*-\s*/, sign) + text.slice(span.end),
      ),
    },
  );
}
