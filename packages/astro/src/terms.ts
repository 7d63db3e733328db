import type { Span } from '@openunits/core';
import { dialectOf, type AstroSyntax, type Dialect } from './dialects.js';
import type { AstroExpression, UnitTerm } from './expression.js';
import type { AstroOptions } from './options.js';
import { readAstro } from './read.js';
import { vocabularyOf } from './symbols.js';

/** One symbol of an astronomy unit, cut into a prefix and a unit. */
export interface ParsedUnit {
  /** Tells a unit from a function. */
  readonly type: 'unit';
  /** The symbol of the prefix, or the empty string. */
  readonly prefix: string;
  /** The rest of the symbol, without any quotes. */
  readonly unit: string;
  /** The power of the prefixed unit, which is negative for a divisor. */
  readonly power: number;
  /** Whether the unit is on the syntax's list, whatever its prefix. */
  readonly known: boolean;
  /** Whether it stood in VOUnits' quotes. */
  readonly quoted: boolean;
  /** The unit without its prefix, as OpenUnits text. Absent if the symbol is unknown or ambiguous. */
  readonly means?: string;
  /** Where the symbol stands in the text. */
  readonly span: Span | undefined;
}

/** A function of a unit. The brackets of CDS are the function `log`. */
export interface ParsedFunction {
  /** Tells a function from a unit. */
  readonly type: 'function';
  /** The name as written. */
  readonly name: string;
  /** What the function is applied to. */
  readonly operand: ParsedAstro;
  /** 1, or -1 for a divisor. */
  readonly power: number;
  /** Whether the syntax has this function. */
  readonly known: boolean;
  /** Where the function and its operand stand in the text. */
  readonly span: Span | undefined;
}

/** An astronomy unit as a scale times terms. */
export interface ParsedAstro {
  /** The leading number, if there is one: the digits of `mantissa` times ten to the `decades`. */
  readonly scale?: { readonly mantissa: string; readonly decades: number };
  /** The factors in the order written. */
  readonly terms: readonly (ParsedUnit | ParsedFunction)[];
}

function describeUnit(
  { symbol, quoted, meaning, power, span }: UnitTerm,
  dialect: Dialect,
): ParsedUnit {
  const vocabulary = vocabularyOf(dialect.name);
  const split = meaning ?? vocabulary.split(symbol);
  const prefix =
    quoted === undefined ? (split?.prefix ?? vocabulary.leadingPrefix(symbol)) : symbol;
  const unit = quoted ?? symbol.slice(prefix.length);
  return {
    type: 'unit',
    prefix,
    unit,
    power,
    known: quoted === undefined && vocabulary.known.has(unit),
    quoted: quoted !== undefined,
    ...(meaning && { means: meaning.unit.means }),
    span,
  };
}

function describe({ scale, terms }: AstroExpression, dialect: Dialect): ParsedAstro {
  return {
    ...(scale && { scale }),
    terms: terms.map((term) =>
      term.type === 'unit'
        ? describeUnit(term, dialect)
        : {
            ...term,
            operand: describe(term.operand, dialect),
            known: dialect.functions.includes(term.name),
            span: term.span,
          },
    ),
  };
}

/**
 * Gives the terms of any string that the grammar allows, unknown units and functions included.
 * An unknown symbol loses one prefix, as in the Unity library: `furlong` is a femto-`urlong`.
 *
 * @example
 * ```ts
 * const { terms } = parseAstro('km/wibble', 'fits');
 * terms.map(({ power, known }) => [power, known]); // [[1, true], [-1, false]]
 * ```
 *
 * @throws `OpenUnitsError` (`syntax`) for a fault of grammar.
 */
export function parseAstro(text: string, syntax: AstroSyntax, options?: AstroOptions): ParsedAstro {
  const dialect = dialectOf(syntax);
  return describe(readAstro(text, dialect, options?.lenient), dialect);
}
