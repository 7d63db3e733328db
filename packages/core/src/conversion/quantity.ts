import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { OpenUnitsError, restated } from '../errors.js';
import { readAsMeant, type LiteralOption } from '../meaning/check.js';
import { innerNumberOf, unitsOf, type Units } from '../meaning/level.js';
import { flatten, scaleOf } from '../meaning/terms.js';
import { ONE, type Ratio } from '../ratio.js';
import type { Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import type { Expression } from '../tree.js';

/** What the functions that convert accept. */
export interface ConversionOptions extends Options, LiteralOption {}

/** One side of a conversion. Its measure is that of its units alone. */
export interface Quantity extends Units {
  readonly source: Source;
  readonly tree: Expression;
  /** The product of its numbers. */
  readonly value: Ratio;
  /** For a point on a temperature scale, how far the scale's zero lies above absolute zero. */
  readonly offset: number;
}

export function readQuantity(source: Source, options?: ConversionOptions): Quantity {
  const vocabulary = vocabularyOf(options);
  const { tree } = readAsMeant(source, vocabulary, options?.literal);
  const { value = ONE, terms } = flatten(tree);
  const offset = scaleOf({ terms }, vocabulary)?.offset ?? 0;
  const units = unitsOf(terms, vocabulary, innerNumberOf(tree, vocabulary));
  return { ...units, source, tree, value, offset };
}

export function textOf({ source }: Quantity): string {
  return typeof source === 'string' ? source.trim() : write(source);
}

/** Reads a target unit. Its errors have no span, since spans point into the quantity's text. */
export function readTarget(unit: Source, options?: ConversionOptions, option?: string): Quantity {
  try {
    return readQuantity(unit, options);
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    const problem = `In the ${option ? `\`${option}\` option` : 'target'}: ${cause.message.slice(0, -1)}`;
    throw restated(cause, {
      problem,
      reason: option ? 'bad-option' : cause.reason,
      cause: undefined,
    });
  }
}
