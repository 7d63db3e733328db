import {
  canonical,
  definitionsOf,
  equivalent,
  format,
  OpenUnitsError,
  safeParse,
  type Expression,
  type Factor,
  type Options,
} from '@openunits/core';
import { soundSuggestions, toSides, unlessRefused } from '@openunits/core/toolkit';

type Read = (text: string) => Expression;

/** Standard text with each unit by its name, which no other reading can take over: `megatesla`. */
function inNames(standard: string, options: Options): string {
  const definitions = definitionsOf(options);
  const spell = (factor: Factor): string => {
    if (factor.type !== 'unit') return format(factor, options);
    const prefixes = factor.prefixes.map((symbol) => definitions.prefix(symbol)?.name).join('');
    return `${prefixes}${definitions.unit(factor.symbol)?.name ?? ''}${factor.exponent === 1 ? '' : `^${factor.exponent}`}`;
  };
  const side = (factors: readonly Factor[]): string =>
    factors
      .map(
        (factor, index) =>
          (index === 0 ? '' : factors[index - 1]?.type === 'unit' ? '*' : ' ') + spell(factor),
      )
      .join('');
  const { above, below } = toSides(standard, options);
  return (
    side(above) + (below.length > 0 ? `/(${side(below)})`.replace(/^\/\(([^ *]+)\)$/, '/$1') : '')
  );
}

/** A way to write a reading that `read` takes to mean just that. */
function unmistakably(standard: string, read: Read, options: Options): string[] {
  const spellings = [
    (): string => standard,
    (): string => inNames(standard, options),
    (): string => format(canonical(standard, options), options),
  ];
  for (const spell of spellings) {
    const text = unlessRefused(spell);
    if (text !== undefined && unlessRefused(() => equivalent(read(text), standard, options)))
      return [text];
  }
  return [];
}

/** Gives a refusal of `text` suggestions that `read` accepts. Any other value is returned as it is. */
export function withAdvice(error: unknown, text: string, read: Read, options: Options): unknown {
  if (!(error instanceof OpenUnitsError) || !error.span) return error;
  const { code, problem, reason, span } = error;
  const word = reason === 'unknown-unit' ? text.slice(span.start, span.end) : '';
  const nearMatches = /^\p{L}{5,}$/u.test(word)
    ? (safeParse(word, options).error?.suggestions ?? [])
    : [];
  const mended = nearMatches.map((fix) => text.slice(0, span.start) + fix + text.slice(span.end));
  const suggestions = [
    ...error.suggestions.flatMap((each) => unmistakably(each, read, options)),
    ...soundSuggestions(mended, read),
  ];
  return new OpenUnitsError(code, problem, { reason, span, suggestions });
}
