import { OpenUnitsError } from '@openunits/core';
import { assertText, quote } from '@openunits/core/toolkit';
import type { Dialect } from './dialects.js';
import { everyUnit, type AstroExpression, type UnitTerm } from './expression.js';
import { headerReader, saysNoUnit } from './headers.js';
import { parseExpression } from './parser.js';
import { commonMeaning, vocabularyOf, type Vocabulary } from './symbols.js';

/** A message if digits parsed as a power may be something else, as in the CDS constant `mu0`. */
function doubtAboutDigits(
  { symbol, span }: UnitTerm,
  text: string,
  vocabulary: Vocabulary,
): string | undefined {
  if (!span) return undefined;
  const constant = text[span.end] === '0' && vocabulary.numberedConstant(symbol);
  if (constant) return `${quote(`${symbol}0`)} may stand for ${constant}, or end in a power`;
  const around = text.slice(Math.max(0, span.start - 1), span.end + 1);
  return /^\de[-+\d]$/.test(around) && vocabulary.meaning(symbol)
    ? '"e" may belong to the number, or be the elementary charge'
    : undefined;
}

function readStrictly(term: UnitTerm, vocabulary: Vocabulary, { title }: Dialect): UnitTerm {
  const { symbol } = term;
  const meaning = vocabulary.meaning(symbol);
  if (meaning || !vocabulary.reading(symbol)) return { ...term, meaning };
  const doubt = `${quote(symbol)} is no unit of ${title}, and commonly means ${commonMeaning(symbol) ?? ''}`;
  return { ...term, doubt };
}

function mapUnits(
  { scale, terms }: AstroExpression,
  read: (term: UnitTerm) => UnitTerm,
): AstroExpression {
  return {
    scale,
    terms: terms.map((term) =>
      term.type === 'unit' ? read(term) : { ...term, operand: mapUnits(term.operand, read) },
    ),
  };
}

/** Parses, and marks each symbol as known, ambiguous or unknown. Only a syntax error throws. */
export function readAstro(text: string, dialect: Dialect, lenient = false): AstroExpression {
  assertText(text);
  if (lenient && saysNoUnit(text)) return { terms: [] };
  const expression = parseExpression(text, dialect, lenient);
  const vocabulary = vocabularyOf(dialect.name);
  const readHeader = lenient ? headerReader(expression, vocabulary) : undefined;
  return mapUnits(expression, (term) => {
    if (term.quoted !== undefined) return term;
    const doubt = doubtAboutDigits(term, text, vocabulary);
    if (doubt !== undefined) return { ...term, doubt };
    return readHeader?.(term) ?? readStrictly(term, vocabulary, dialect);
  });
}

/** Refuses an expression in which a symbol may mean several things. */
export function assertCertain(expression: AstroExpression): AstroExpression {
  for (const { doubt, span } of everyUnit(expression)) {
    if (doubt !== undefined) throw new OpenUnitsError('ambiguous', doubt, { span });
  }
  return expression;
}
