import { equivalent, OpenUnitsError, type Expression } from '@openunits/core';
import { factorsOf } from '@openunits/core/internal';
import { quote, unlessRefused } from '@openunits/core/toolkit';
import { afterMultipliers, timesPowerOfTen } from './compact.js';
import { treeOf, visibleSpan, type Context, type Reading } from './context.js';
import { NUMBER, type Matching } from './names.js';
import { SIGNS } from './numbers.js';
import { unitsBySymbols, withImperial } from './symbols.js';

/** A text, cut around its first number. */
interface Cut {
  readonly text: string;
  /** The text without its sign, and with {@link NUMBER} for its number. */
  readonly shape: string;
  /** Standard digits with their sign, if the text has a number. */
  readonly digits: string | undefined;
  readonly sign: string;
  /**
   * The index just after the number. Undefined if a word comes before it, which rules out symbols.
   */
  readonly symbolsAt: number | undefined;
}

const LEADING_SIGN = new RegExp(`^[\\s\\p{Cf}]*([${SIGNS}])`, 'u');

function cut(text: string, { numbers }: Context): Cut {
  const [number] = numbers.find(text);
  const head = text.slice(0, number?.start);
  // The sign may stand before a name that comes first, as in the Turkish `-%5`.
  const [signed = '', sign = number?.sign ?? ''] = number?.sign
    ? []
    : (LEADING_SIGN.exec(head) ?? []);
  const before = head.slice(signed.length);
  if (!number)
    return { text, shape: before, digits: undefined, sign, symbolsAt: sign ? undefined : 0 };
  return {
    text,
    shape: before + NUMBER + text.slice(number.end),
    digits: numbers.read({ ...number, sign }, text),
    sign,
    symbolsAt: visibleSpan(before).start === before.length ? number.end : undefined,
  };
}

function byNames({ shape, digits, sign }: Cut, matching: Matching, { names }: Context): Reading[] {
  const meanings = names.meanings(shape, matching);
  if (digits !== undefined) return meanings.map((meaning) => ({ ...meaning, digits }));
  // With no number, it is a bare unit, unless the name implies one, as the Arabic "two metres"
  // does.
  if (meanings.length === 0 && !sign) return names.meanings(`${NUMBER} ${shape}`, matching);
  const minus = sign && sign !== '+' ? '-' : '';
  return meanings.map((meaning) => ({ ...meaning, digits: minus + String(meaning.implied) }));
}

function bySymbols({ text, digits, symbolsAt }: Cut, context: Context): Reading[] {
  if (symbolsAt !== undefined)
    return unitsBySymbols(text, symbolsAt, context).map((unit) => ({ unit, digits }));
  const span = visibleSpan(text);
  const problem = `${quote(text.slice(span.start, span.end))} is not a number with a known unit`;
  throw new OpenUnitsError('unknown-unit', problem, { span });
}

/**
 * Whether a reading as symbols is probably a coincidence: a product of units, or a long symbol with
 * a prefix, as when the German `Grad` is read as gigaradians.
 */
function isChance(tree: Expression): boolean {
  const sides = tree.type === 'quotient' ? [tree.numerator, tree.denominator] : [tree];
  return sides.some((side) => {
    const [unit, another] = factorsOf(side).filter((factor) => factor.type === 'unit');
    return unit && (another ?? (unit.prefixes.length > 0 && unit.symbol.length > 2));
  });
}

/**
 * Refuses a word that only looks like a prefixed unit. In German, `Grad C` is not gigaradians, and
 * `qm` is square metres, not quectometres.
 */
function assertLikely(unit: string, text: string, context: Context): void {
  for (const factor of factorsOf(sampleOf({ unit }, context))) {
    if (factor.type !== 'unit') continue;
    const word = factor.prefixes.join('') + factor.symbol;
    const named = isChance(factor) ? context.names.meanings(`${NUMBER} ${word}`, 'asPrinted') : [];
    if (factor.prefixes.includes('q') || named.some((meaning) => meaning.unit !== word)) {
      const problem = `It is not clear which unit ${quote(word)} stands for`;
      const span = visibleSpan(text);
      throw new OpenUnitsError('ambiguous', problem, { span, reason: 'doubtful' });
    }
  }
}

/**
 * Tries names as printed, then as typed, then symbols, then names in any case. Text that is both a
 * name and a symbol, as the German `J` is (years, joules), gets both readings.
 */
function byNamesOrSymbols(parts: Cut, context: Context): Reading[] {
  const printed = byNames(parts, 'asPrinted', context);
  const named = printed.length > 0 ? printed : byNames(parts, 'asTyped', context);
  if (named.length > 0) {
    const rivals = unlessRefused(() => bySymbols(parts, context)) ?? [];
    return [...named, ...rivals.filter(({ unit }) => !isChance(sampleOf({ unit }, context)))];
  }
  try {
    const readings = bySymbols(parts, context);
    // With `like`, such a unit is refused unless it converts.
    if (!context.like) for (const { unit } of readings) assertLikely(unit, parts.text, context);
    return readings.flatMap((reading) =>
      withImperial(reading.unit, context).map((unit) => ({ ...reading, unit })),
    );
  } catch (error) {
    const recased = byNames(parts, 'inAnyCase', context);
    if (recased.length === 0) throw error;
    return recased;
  }
}

/** The readings in which a word after the number multiplies it, as in `1.5K m` and `1,5 Mio. km`. */
function byCompactNumber(parts: Cut, context: Context): Reading[] {
  const { text, symbolsAt, digits } = parts;
  if (symbolsAt === undefined || digits === undefined) return [];
  const found = afterMultipliers(text.slice(symbolsAt), context.multipliers);
  if (found.length === 0 || byNames(parts, 'asPrinted', context).length > 0) return [];
  return found.flatMap(([rest, power]) => {
    const shorter = { ...parts, text: rest, shape: NUMBER + rest, symbolsAt: 0 };
    const readings = unlessRefused(() => byNamesOrSymbols(shorter, context)) ?? [];
    return readings.map((reading) => ({ ...reading, digits: timesPowerOfTen(digits, power) }));
  });
}

function sampleOf({ unit, digits = '1' }: Reading, context: Context): Expression {
  return treeOf({ unit, digits }, context);
}

/**
 * Drops readings that equal an earlier one. Equal numbers are ignored, so 0 m and 0 mi stay
 * distinct.
 */
function distinct(readings: readonly Reading[], context: Context): Reading[] {
  const isSame = (a: Reading, b: Reading): boolean => {
    const [first, second] = a.digits === b.digits ? [{ unit: a.unit }, { unit: b.unit }] : [a, b];
    const isEquivalent = (): boolean =>
      equivalent(sampleOf(first, context), sampleOf(second, context), context);
    return unlessRefused(isEquivalent) === true;
  };
  return readings.filter((each, at) => !readings.slice(0, at).some((other) => isSame(each, other)));
}

/**
 * All that a text with one number may mean, each meaning once.
 *
 * @throws {@link OpenUnitsError} if it means nothing.
 */
export function readingsOf(text: string, context: Context): Reading[] {
  const parts = cut(text, context);
  const compact = byCompactNumber(parts, context);
  const read = (): Reading[] => byNamesOrSymbols(parts, context);
  return distinct(
    [...compact, ...(compact.length > 0 ? (unlessRefused(read) ?? []) : read())],
    context,
  );
}
