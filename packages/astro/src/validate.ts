import { dialectOf, type AstroSyntax } from './dialects.js';
import { everyTerm, spellingOf } from './expression.js';
import { pitfallsIn } from './headers.js';
import type { AstroOptions } from './options.js';
import { parseExpression } from './parser.js';
import { assertCertain } from './read.js';
import { allowsPrefix, vocabularyOf } from './symbols.js';

/** The three checks that the Unity library makes of a unit, with the symbols that fail each. */
export interface AstroValidation {
  /** Whether the syntax knows every unit and function. */
  readonly recognised: boolean;
  /** Whether every one is known and none is deprecated. */
  readonly recommended: boolean;
  /** Whether every known unit may have its prefix. An unknown unit has no constraints. */
  readonly constraints: boolean;
  readonly unrecognised: readonly string[];
  readonly deprecated: readonly string[];
  readonly badlyPrefixed: readonly string[];
}

/**
 * Checks a unit's vocabulary against its syntax. Symbols are judged as written, even when
 * `lenient` is set.
 *
 * @example
 * ```ts
 * validateAstro('merg/s', 'fits').badlyPrefixed; // ['merg']
 * ```
 *
 * @throws `OpenUnitsError` (`syntax`) for a fault of grammar.
 */
export function validateAstro(
  text: string,
  syntax: AstroSyntax,
  options?: AstroOptions,
): AstroValidation {
  const dialect = dialectOf(syntax);
  const expression = parseExpression(text, dialect, options?.lenient);
  if (options?.lenient) assertCertain({ terms: pitfallsIn(expression) });
  const vocabulary = vocabularyOf(syntax);
  const unrecognised = new Set<string>();
  const deprecated = new Set<string>();
  const badlyPrefixed = new Set<string>();
  for (const term of everyTerm(expression)) {
    if (term.type === 'function') {
      if (!dialect.functions.includes(term.name)) unrecognised.add(term.name);
      continue;
    }
    const split = term.quoted === undefined ? vocabulary.split(term.symbol) : undefined;
    if (!split) unrecognised.add(spellingOf(term));
    if (split?.unit.flags.includes('d')) deprecated.add(term.symbol);
    if (split && !allowsPrefix(split)) badlyPrefixed.add(term.symbol);
  }
  return {
    recognised: unrecognised.size === 0,
    recommended: unrecognised.size + deprecated.size === 0,
    constraints: badlyPrefixed.size === 0,
    unrecognised: [...unrecognised],
    deprecated: [...deprecated],
    badlyPrefixed: [...badlyPrefixed],
  };
}
