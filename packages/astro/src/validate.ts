import { dialectOf, type AstroSyntax } from './dialects.js';
import type { AstroExpression, AstroTerm } from './expression.js';
import type { AstroOptions } from './options.js';
import { parseAstro } from './parser.js';
import { allowsPrefix, vocabularyOf } from './symbols.js';

/** Unity's three answers about a unit, with the symbols at fault. */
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

const FUNCTIONS = ['log', 'ln', 'exp', 'sqrt'];
const OGIP_FUNCTIONS = [
  ...FUNCTIONS,
  ...['sin', 'cos', 'tan'].flatMap((name) => [name, `a${name}`, `${name}h`]),
];

function everyTerm({ terms }: AstroExpression): AstroTerm[] {
  return terms.flatMap((term) =>
    term.type === 'function' ? [term, ...everyTerm(term.operand)] : [term],
  );
}

/**
 * Checks a unit's vocabulary against its syntax.
 *
 * @throws `OpenUnitsError` (`syntax`) for a fault of grammar.
 */
export function validateAstro(
  text: string,
  syntax: AstroSyntax,
  options?: AstroOptions,
): AstroValidation {
  const expression = parseAstro(text, dialectOf(syntax), options?.lenient);
  const vocabulary = vocabularyOf(syntax);
  const [unrecognised, deprecated, badlyPrefixed] = [
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
  ];
  for (const term of everyTerm(expression)) {
    if (term.type === 'function') {
      if (!(syntax === 'ogip' ? OGIP_FUNCTIONS : FUNCTIONS).includes(term.name))
        unrecognised.add(term.name);
      continue;
    }
    const split = term.quoted === undefined ? vocabulary.split(term.symbol) : undefined;
    if (!split)
      unrecognised.add(term.quoted === undefined ? term.symbol : `${term.symbol}'${term.quoted}'`);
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
