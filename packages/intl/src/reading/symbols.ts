import { check, definitionsOf, format, OpenUnitsError } from '@openunits/core';
import { restated } from '@openunits/core/internal';
import { faultAt, quote, unlessRefused } from '@openunits/core/toolkit';
import { visibleSpan, type Context } from './context.js';
import type { LocalNumbers } from './numbers.js';
import { toStandard, variantsOf } from './typeset.js';

/** Rewrites local numbers inside a unit: the German `L/(1.000 km)` becomes `L/(1000 km)`. */
function withStandardNumbers(symbols: string, numbers: LocalNumbers): string {
  let standard = '';
  let done = 0;
  for (const number of numbers.find(symbols)) {
    // These digits are a power, or part of a word.
    if (/[\p{L}^]/u.test(symbols.charAt(number.start - 1))) continue;
    standard += symbols.slice(done, number.start) + numbers.read(number, symbols);
    done = number.end;
  }
  return standard + symbols.slice(done);
}

/** Normalises spaces and numbers, except inside a mark's braces. */
function tidy(symbols: string, numbers: LocalNumbers): string {
  const tidied = symbols.replace(
    /(\{[^{}]*\})|[^{]+/g,
    (stretch, mark?: string) =>
      mark ?? withStandardNumbers(stretch.replace(/\p{Cf}/gu, '').replace(/\s/g, ' '), numbers),
  );
  // In `L/100 km`, all that follows the slash divides.
  return tidied.replace(/(?<=\p{L} ?)\/ ?([\d.]+) ?(\p{L}+)$/u, '/($1 $2)');
}

const hasMil = (unit: string): boolean => /\bmil\b(?![^{]*\})/.test(unit);

/**
 * Standard text for `symbols`. Throws if the parser refuses it or warns. It is checked with a `2`
 * in front, so that a stray number in the unit draws a warning.
 */
function clearUnit(symbols: string, context: Context): string {
  const unit = toStandard(tidy(symbols, context.numbers), context);
  const [doubt] = check(`2 ${unit}`, context);
  // In Danish a `mil` is a mile and in Spanish a thousand, so 0.001 in is read only if `like` has it.
  const isMil = hasMil(unit) && !(context.like && hasMil(format(context.like, context)));
  if (!doubt && !isMil) return unit;
  const problem = `It is not clear which unit ${quote(symbols)} stands for`;
  throw new OpenUnitsError('ambiguous', problem, { ...doubt, reason: 'doubtful' });
}

/**
 * The standard texts for the symbols that stand in `text` from `from` on.
 *
 * @throws {@link OpenUnitsError} that points at the symbols, if there is none.
 */
export function unitsBySymbols(text: string, from: number, context: Context): string[] {
  const { start, end } = visibleSpan(text, from);
  const written = text.slice(start, end);
  try {
    const units = variantsOf(written, context.like, context).flatMap(
      (variant) => unlessRefused(() => clearUnit(variant, context)) ?? [],
    );
    return units.length > 0 ? units : [clearUnit(written, context)];
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    // Keep only suggestions that leave our `2` alone and have no decimal point, which varies by
    // locale.
    const fixes = error.suggestions.flatMap((fix) => /^2 ([\p{L}%{][^.]*)$/u.exec(fix)?.[1] ?? []);
    throw restated(error, { ...faultAt(text, start, end, fixes), cause: undefined });
  }
}

/** Where a locale has to say `US gallons`, a plain `gal` or `pt` may as well be imperial. */
export function withImperial(unit: string, context: Context): string[] {
  const imperial = unit.replace(/\{[^{}]*\}|\w+/g, (word) =>
    definitionsOf(context).unit(`${word}_UK`) ? `${word}_UK` : word,
  );
  const isInDoubt = imperial !== unit && context.names.spell(2, 'gallon').includes('US');
  return isInDoubt ? [unit, imperial] : [unit];
}
