import {
  definitionsOf,
  OpenUnitsError,
  type Expression,
  type ReaderOptions,
} from '@openunits/core';
import {
  assertLike,
  badOption,
  BoundedCache,
  isRecord,
  pointingAt,
  quote,
  readWithinLimits,
  toTree,
  unlessRefused,
} from '@openunits/core/toolkit';
import { localeOf, type LocaleOption } from '../options.js';
import { multipliersOf } from './compact.js';
import { treeOf, visibleSpan, type Context, type Language, type Reading } from './context.js';
import { jointsOf, mixedReadingsOf } from './mixed.js';
import { LocalNames } from './names.js';
import { notesOn } from './notes.js';
import { LocalNumbers } from './numbers.js';
import { readingsOf } from './readings.js';
import { rewrite } from './rewrite.js';

/** The options of {@link fromLocale}. */
export interface FromLocaleOptions extends Omit<LocaleOption, 'literal'>, ReaderOptions {}

const languages = /* @__PURE__ */ new BoundedCache<Language>(32);

function languageOf(tag: string): Language {
  const numbers = new LocalNumbers(tag);
  return {
    numbers,
    multipliers: multipliersOf(tag, numbers),
    names: new LocalNames(tag, numbers),
    joints: jointsOf(tag),
  };
}

/** Refuses a second number, unless it belongs to the unit, as in `m2` and `L/(100 km)`. */
function assertOneNumber(text: string, { numbers }: Context): void {
  const found = numbers
    .find(text)
    .filter(
      ({ start }) => !/(?:[\p{L}^(]|\p{L}\/)$/u.test(text.slice(Math.max(start - 2, 0), start)),
    );
  // Report a misplaced separator first, since that is the clearer error.
  for (const number of found) numbers.read(number, text);
  const [, second] = found;
  if (!second) return;
  const problem = `${quote(text.trim())} has several numbers. Give one, or one for each unit from the largest to the smallest`;
  throw new OpenUnitsError('syntax', problem, { span: { start: second.start, end: second.end } });
}

function allReadingsOf(text: string, context: Context): Reading[] {
  try {
    return readingsOf(text, context);
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    const mixed = mixedReadingsOf(text, context);
    if (mixed.length > 0) return mixed;
    assertOneNumber(text, context);
    throw error;
  }
}

/** The readings that convert to `like`. If there are none, throws the error for the first. */
function fitting(readings: readonly Reading[], text: string, context: Context): readonly Reading[] {
  const { like } = context;
  const [first] = readings;
  if (!like || !first) return readings;
  const fits = (reading: Reading): true =>
    assertLike(treeOf(reading, context), like, context, text);
  const keep = (list: readonly Reading[]): Reading[] =>
    list.filter((reading) => unlessRefused(() => fits(reading)));
  const exact = keep(readings);
  // Where a temperature is asked for, `20 C` is not 20 coulombs.
  const degrees = readings.filter(({ unit }) => unit === 'C' || unit === 'F');
  const kept =
    exact.length > 0 ? exact : keep(degrees.map((each) => ({ ...each, unit: `deg${each.unit}` })));
  if (kept.length === 0) fits(first);
  return kept;
}

function likeOf({ like, definitions }: FromLocaleOptions): Expression | undefined {
  try {
    return like === undefined ? undefined : toTree(like, { definitions });
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    throw badOption(`In the \`like\` option: ${error.problem}`, error.code);
  }
}

/**
 * Reads a quantity as `Intl.NumberFormat` or `formatQuantity` prints it in a locale, or as a person
 * types it there. It serves as `read` in `quantitySchema`.
 *
 * @remarks
 * - **Numbers** have the locale's digits or ASCII ones, and its decimal sign and grouping. Spaces may
 *   group thousands in any locale, and scientific and compact notation are read (`1,5E3`, `1,5 Mio.`).
 *   A separator in the wrong place is refused: `1.5 m` in German.
 * - **Names** are those of Intl's units and of any one per another, long, short or narrow, in every
 *   plural form. Intl is asked for them at the first call in a locale. Spaces around the number, the
 *   points of abbreviations, case and accents may differ, but not the case of `s` or `mm`.
 * - **Symbols** are the standard ones, typed or typeset: `kW/(K m)`, `kW/(K·m)`, `m²`, `Δ°C`, `t CO₂`,
 *   `EUR/kWh`. Money needs its code, not a sign such as `$`.
 *   A rare unit printed in plain letters, such as `gr` for the grain, is read only if `like` has it.
 *   Without `like`, a word that only looks like a prefixed unit is refused: the German `qm`, `Grad C`.
 * - **Mixed units** go from large to small, and are added up in the smallest: `5 ft 3 in` is `63 in`.
 *   What may be one quantity said twice, as `1 lb 450 g`, is refused.
 * - **Two meanings** are refused as `ambiguous`, with a suggestion for each, unless only one converts to
 *   `like`. In German `5 J` is joules or years; in English `5m` is metres, minutes or months; in
 *   British English `5 gal` is US or imperial.
 * - **A number alone** stays a plain number: it does not take the unit of `like`.
 *
 * @example
 * ```ts
 * format(fromLocale('1.500 m', { locale: 'de' })); // '1500 m'
 * format(fromLocale('2 pouces', { locale: 'fr' })); // '2 in'
 * format(fromLocale('5 J', { locale: 'de', like: 'kWh' })); // '5 J'
 * ```
 * @throws {@link OpenUnitsError} with the span of the fault, and a message fit for the person who typed.
 */
export function fromLocale(text: string, options: FromLocaleOptions = {}): Expression {
  const given: unknown = options;
  if (!isRecord(given)) throw badOption('Expected options, such as { locale: "de" }');
  const language = languages.getOrCompute(String(localeOf(options.locale)), languageOf);
  const context = { ...language, definitions: definitionsOf(options), like: likeOf(options) };
  return readWithinLimits(text, () => {
    const span = visibleSpan(text);
    if (span.start === span.end)
      throw new OpenUnitsError('syntax', 'Expected a number and a unit', { reason: 'empty' });
    const all = allReadingsOf(text, context);
    const readings = pointingAt(span, () => fitting(all, text, context));
    const [only, another] = readings;
    if (only && !another) {
      const tree = pointingAt(span, () => treeOf(only, context));
      const read = (other: string): readonly Reading[] =>
        fitting(allReadingsOf(other, context), other, context);
      options.onNotes?.(notesOn(text, only, read, context));
      return tree;
    }
    const suggestions = readings.map((reading) => rewrite(reading, context));
    const problem = `${quote(text.slice(span.start, span.end))} has more than one meaning`;
    throw new OpenUnitsError('ambiguous', problem, { span, suggestions });
  });
}
