import {
  definitionsOf,
  OpenUnitsError,
  parse,
  type Expression,
  type LikeOption,
  type UnitNode,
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
import { readingsOf, treeOf, visibleSpan, type Context, type Reading } from './meanings.js';
import { jointsOf, mixedReadingsOf } from './mixed.js';
import { LocalNames } from './names.js';
import { LocalNumbers } from './numbers.js';

/** The options of {@link fromLocale}. */
export interface FromLocaleOptions extends Omit<LocaleOption, 'literal'>, LikeOption {}

interface Language {
  readonly numbers: LocalNumbers;
  readonly names: LocalNames;
  readonly joints: readonly string[];
}

const languages = new BoundedCache<Language>(32);

function languageOf(tag: string): Language {
  const numbers = new LocalNumbers(tag);
  return { numbers, names: new LocalNames(tag, numbers), joints: jointsOf(tag) };
}

function allReadingsOf(text: string, context: Context & Language): Reading[] {
  try {
    return readingsOf(text, context);
  } catch (error) {
    if (!(error instanceof OpenUnitsError)) throw error;
    const mixed = mixedReadingsOf(text, context.joints, context);
    if (mixed.length > 0) return mixed;
    const [, second, ...others] = context.numbers.find(text);
    // A digit that is no number of its own, as in `m2`, has a better message already.
    if (
      !second ||
      (error.span?.start === context.numbers.find(text)[0]?.start && error.code === 'syntax') ||
      /[^\s\p{Cf}]/u.test(text.charAt(second.start - 1))
    )
      throw error;
    for (const number of [second, ...others]) context.numbers.read(number, text);
    throw new OpenUnitsError(
      'syntax',
      `${quote(text.trim())} has several numbers. Give one, or one for each unit from the largest to the smallest`,
      { span: { start: second.start, end: second.end } },
    );
  }
}

/** A text that means `reading` and nothing else, if the unit has a name. */
function spell({ digits, unit, id }: Reading, context: Context): string {
  if (id) return context.names.spell(Number(digits ?? 1), id);
  const number = digits === undefined ? '' : `${context.numbers.write(Number(digits))} `;
  const tree = parse(unit, context);
  const nameOf = ({ prefixes, symbol }: UnitNode): string => {
    const definitions = definitionsOf(context);
    const parts = [
      ...prefixes.map((prefix) => definitions.prefix(prefix)),
      definitions.unit(symbol),
    ];
    return parts.map((part) => part?.name).join('');
  };
  const spellings = tree.type === 'unit' && tree.exponent === 1 ? [unit, nameOf(tree)] : [unit];
  const isClear = (spelling: string): boolean =>
    unlessRefused(() => readingsOf(number + spelling, context))?.length === 1;
  return number + (spellings.find(isClear) ?? unit);
}

/** The readings that convert to `like`. With none, the first is refused. */
function fitting(readings: readonly Reading[], text: string, context: Context): readonly Reading[] {
  const { like } = context;
  if (!like) return readings;
  const fits = (reading: Reading): true =>
    assertLike(treeOf(reading, context), like, context, text);
  const kept = readings.filter((reading) => unlessRefused(() => fits(reading)));
  if (kept.length === 0 && readings[0]) fits(readings[0]);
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
 * - **Numbers** have the locale's digits or ASCII ones, and its decimal sign and grouping. A space may
 *   part thousands anywhere. A separator in the wrong place is refused: `1.5 m` in German.
 * - **Names** are those of Intl's units and of any one per another, long, short or narrow, in every
 *   plural form. Intl is asked for them at the first call in a locale. Spaces around the number, the
 *   points of abbreviations, case and accents may differ, but not the case of `s` or `mm`.
 * - **Symbols** are the standard ones, typed or typeset: `kW/(K m)`, `kW/(K·m)`, `m²`, `Δ°C`, `t CO₂`,
 *   `EUR/kWh`. A rare unit that is typeset in plain letters, as the grain is `gr`, needs a `like` that has it.
 * - **Mixed units** go from large to small, and are added up in the smallest: `5 ft 3 in` is `63 in`.
 * - **Two meanings** are refused as `ambiguous`, with a suggestion for each, unless only one converts to
 *   `like`. In German `5 J` is joules or years; in English `5m` is metres, minutes or months; in
 *   British English `5 gal` is US or imperial.
 * - **A number alone** stays a plain number: `like` does not lend it a unit.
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
  if (!isRecord(options as unknown)) throw badOption('Expected options, such as { locale: "de" }');
  const language = languages.getOrCompute(String(localeOf(options.locale)), languageOf);
  const context = { ...language, definitions: definitionsOf(options), like: likeOf(options) };
  return readWithinLimits(text, () => {
    const span = visibleSpan(text);
    if (span.start === span.end)
      throw new OpenUnitsError('syntax', 'Expected a number and a unit', { reason: 'empty' });
    const all = allReadingsOf(text, context);
    const readings = pointingAt(span, () => fitting(all, text, context));
    const [only, another] = readings;
    if (only && !another) return pointingAt(span, () => treeOf(only, context));
    const suggestions = readings.map((reading) => spell(reading, context));
    const problem = `${quote(text.slice(span.start, span.end))} has more than one meaning`;
    throw new OpenUnitsError('ambiguous', problem, { span, suggestions });
  });
}
