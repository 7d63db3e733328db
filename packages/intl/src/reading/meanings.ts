import {
  check,
  definitionsOf,
  equivalent,
  format,
  OpenUnitsError,
  parse,
  quantityOf,
  type Expression,
  type Options,
  type Span,
} from '@openunits/core';
import { faultAt, quote, unlessRefused } from '@openunits/core/toolkit';
import { NUMBER, type LocalNames, type Meaning } from './names.js';
import { SIGNS, type LocalNumbers, type WrittenNumber } from './numbers.js';
import { factorsOf, standardTexts } from './symbols.js';

/** What one call reads with. */
export interface Context extends Options {
  readonly numbers: LocalNumbers;
  readonly names: LocalNames;
  readonly like: Expression | undefined;
}

/** A number and a unit that a text may stand for. */
export interface Reading extends Meaning {
  /** Standard digits. A unit alone has none. */
  readonly digits: string | undefined;
}

const LEADING_SIGN = new RegExp(`^[\\s\\p{Cf}]*([${SIGNS}])`, 'u');

/** The part of `text` from `start` on, without the spaces and marks of direction around it. */
export function visibleSpan(text: string, start = 0): Span {
  const isBlank = (at: number): boolean => /[\s\p{Cf}]/u.test(text.charAt(at));
  let end = text.length;
  while (start < end && isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return { start, end };
}

/** The tree of a reading. */
export function treeOf({ digits, unit }: Reading, options: Options): Expression {
  if (digits === undefined) return parse(unit, options);
  // A number in the unit, as in the Scandinavian mile, is multiplied in.
  if (/^\d/.test(unit)) return quantityOf(Number(digits), unit, options);
  return parse(`${digits} ${unit}`, options);
}

/** Whether two units stand side by side. The letters of a name such as `fl oz` can do so by chance. */
function hasProduct(tree: Expression): boolean {
  const sides = tree.type === 'quotient' ? [tree.numerator, tree.denominator] : [tree];
  return sides.some((side) => factorsOf(side).filter(({ type }) => type === 'unit').length > 1);
}

/** Gives the numbers among symbols, as in `L/(1.000 km)`, their standard digits. */
function withStandardNumbers(symbols: string, numbers: LocalNumbers): string {
  return symbols.replace(/\{[^{}]*\}|[^{]+/g, (stretch) => {
    if (stretch.startsWith('{')) return stretch;
    let standard = '';
    let done = 0;
    for (const number of numbers.find(stretch)) {
      // These digits are a power, or part of a word.
      if (/[\p{L}^]/u.test(stretch.charAt(number.start - 1))) continue;
      standard += stretch.slice(done, number.start) + numbers.read(number, stretch);
      done = number.end;
    }
    return standard + stretch.slice(done);
  });
}

/** Reads the text after a number as symbols. A refusal points at them. */
function symbolMeanings(
  text: string,
  number: WrittenNumber | undefined,
  context: Context,
): Meaning[] {
  const { start, end } = visibleSpan(text, number?.end);
  const symbols = text.slice(start, end).replace(/\{[^{}]*\}|[\s\p{Cf}]/gu, (found) => {
    if (found.startsWith('{')) return found;
    return /\s/.test(found) ? ' ' : '';
  });
  const meanings: Meaning[] = [];
  let fault: OpenUnitsError | undefined;
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof OpenUnitsError)) throw error;
      fault ??= error;
    }
  };
  attempt(() => {
    const plain = withStandardNumbers(symbols, context.numbers);
    for (const unit of standardTexts(plain, context.like, context)) {
      attempt(() => {
        // The number in front makes the check refuse any other number above the line.
        const [doubt] = check(`2 ${unit}`, context);
        if (doubt) {
          const problem = `${quote(symbols)} is not a unit, or not one beyond doubt`;
          throw new OpenUnitsError('ambiguous', problem, { ...doubt, reason: 'doubtful' });
        }
        meanings.push({ unit });
      });
    }
  });
  if (!fault || meanings.length > 0) return meanings;
  const gap = number?.end === start ? ' ' : '';
  const fixes = fault.suggestions.filter((fix) => /^2 \D*$|^2 [^\d.]*\^/.test(fix));
  throw new OpenUnitsError(fault.code, fault.problem, {
    ...faultAt(
      text,
      start,
      end,
      fixes.map((fix) => gap + fix.slice(2)),
    ),
    reason: fault.reason,
  });
}

/** Where a locale has to say `US gal`, a plain `gal` or `pt` may as well be imperial. */
function imperialRivals({ unit }: Meaning, context: Context): Meaning[] {
  const imperial = unit.replace(/\w+/g, (word) =>
    definitionsOf(context).unit(`${word}_UK`) ? `${word}_UK` : word,
  );
  return imperial !== unit && context.names.spell(2, 'gallon').includes('US')
    ? [{ unit: imperial }]
    : [];
}

/**
 * All that a text with one number may mean, by the locale's names and by symbols, each meaning once.
 *
 * @throws {@link OpenUnitsError} if it means nothing.
 */
export function readingsOf(text: string, context: Context): Reading[] {
  const { numbers, names } = context;
  const [number] = numbers.find(text);
  const head = text.slice(0, number?.start);
  // The sign may stand before a name that comes first, as in the Turkish `-%5`.
  const [signed = '', sign = ''] = number?.sign ? [] : (LEADING_SIGN.exec(head) ?? []);
  const before = head.slice(signed.length);
  const shape = number ? before + NUMBER + text.slice(number.end) : before;
  const digits = number && numbers.read({ ...number, sign: number.sign || sign }, text);

  const named = (matching: 'asPrinted' | 'asTyped' | 'inAnyCase'): Meaning[] => {
    const found = names.meanings(shape, matching);
    return number || sign || found.length > 0
      ? found
      : names.meanings(`${NUMBER} ${shape}`, matching);
  };
  let meanings = named('asPrinted');
  if (meanings.length === 0) meanings = named('asTyped');
  const bySymbols = (): Meaning[] => {
    if (number ? visibleSpan(head).start === head.length : !sign)
      return symbolMeanings(text, number, context);
    const span = visibleSpan(text);
    const problem = `${quote(text.slice(span.start, span.end))} is not a number with a known unit`;
    throw new OpenUnitsError('unknown-unit', problem, { span });
  };
  if (meanings.length > 0) {
    const rivals = unlessRefused(bySymbols) ?? [];
    meanings.push(...rivals.filter(({ unit }) => !hasProduct(parse(`1 ${unit}`, context))));
  } else {
    try {
      meanings = bySymbols().flatMap((meaning) => [meaning, ...imperialRivals(meaning, context)]);
    } catch (error) {
      meanings = named('inAnyCase');
      if (meanings.length === 0) throw error;
    }
  }

  const sizeOf = ({ implied = 1, unit }: Meaning): string =>
    format(treeOf({ digits: String(implied), unit }, context), context);
  const isSame = (a: Meaning, b: Meaning): boolean =>
    (a.unit === b.unit && a.implied === b.implied) ||
    unlessRefused(() => equivalent(sizeOf(a), sizeOf(b), context)) === true;
  return meanings
    .filter((meaning, at) => !meanings.slice(0, at).some((other) => isSame(meaning, other)))
    .map((meaning) => ({
      ...meaning,
      digits:
        meaning.implied === undefined
          ? digits
          : `${/[^+]/.test(sign) ? '-' : ''}${meaning.implied}`,
    }));
}
