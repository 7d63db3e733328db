import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { UsualUnit } from '../definitions/usual-unit.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import type { Span } from '../errors.js';
import type { Expression } from '../tree.js';
import { parseWith } from './parser.js';
import { validateTree } from './validate-tree.js';

/** Any string. An editor offers the usual units for it, which the `& {}` keeps from merging into `string`. */
export type UnitText = UsualUnit | (string & {});

/** OpenUnits text, or a tree. */
export type Source = UnitText | Expression;

/** Parses text, or validates a tree. For text, `spans` receives the span of each leaf. */
export function resolve(source: Source, vocabulary: Vocabulary, spans?: Span[]): Expression {
  if (typeof source === 'string') return parseWith(source, vocabulary, spans);
  validateTree(source, vocabulary);
  return source;
}

/**
 * Parses text, or makes sure that a tree is one that the parser could have built.
 *
 * @example
 * ```ts
 * toTree('m/s').type; // 'quotient'
 * ```
 */
export function toTree(source: Source, options?: Options): Expression {
  return resolve(source, vocabularyOf(options));
}
