import {
  definitionsOf,
  dimension,
  formatDimension,
  type Definitions,
  type Factor,
  type Options,
  type Source,
  type UnitNode,
} from '@openunits/core';
import { rowOf } from '@openunits/core/internal';
import { badOption, toSides } from '@openunits/core/toolkit';
import { wordsOfPrefix, wordsOfUnit, type Language } from './data.js';
import { GRAMMARS, type Grammar } from './grammars.js';
import { markPieces, piecesAsText } from './pieces.js';
import { toUnicode } from './unicode.js';

/** The options of {@link toWords}. */
export interface WordsOptions extends Options {
  /** The default is English. */
  readonly lang?: Language | undefined;
}

interface Speaker {
  readonly lang: Language;
  readonly grammar: Grammar;
  readonly definitions: Definitions;
}

function sayUnit(
  { prefixes, symbol, exponent }: UnitNode,
  { plural, endsNumerator }: { plural: boolean; endsNumerator: boolean },
  { lang, grammar, definitions }: Speaker,
): string {
  const words = wordsOfUnit(symbol);
  const translated = words?.[lang];
  const unit = translated === undefined ? definitions.unit(symbol) : undefined;
  const singular = translated ?? unit?.name ?? symbol;
  const counted = plural ? (unit?.plural ?? grammar.pluralize(singular)) : singular;
  const prefix = prefixes
    .map((each) => wordsOfPrefix(each)?.[lang] ?? definitions.prefix(each)?.name ?? each)
    .join('');
  const idiom = lang === 'en' ? rowOf(words?.prefixed ?? {}, prefixes.join(' ')) : undefined;
  const name = idiom ?? grammar.prefix(prefix, counted);
  // Without brackets, "revolution per minute squared" would square only the minute.
  const isQuotient = name.includes(` ${grammar.per} `);
  if (exponent === 1) return isQuotient && !endsNumerator ? `(${name})` : name;
  const noun = {
    name: isQuotient ? `(${name})` : name,
    isQuotient,
    plural,
    feminine: words?.feminine ?? false,
    isLength: formatDimension(dimension(symbol, { definitions })) === 'L',
  };
  return grammar.raise(noun, String(exponent).replace('.', grammar.decimalSign));
}

function sayFactors(factors: readonly Factor[], isBelow: boolean, speaker: Speaker): string {
  const { grammar } = speaker;
  const count = factors.reduce(
    (product, factor) => product * (factor.type === 'number' ? Number(factor.digits) : 1),
    1,
  );
  const last = factors.findLast(({ type }) => type === 'unit');
  const words = factors.map((factor, index) => {
    const before = factors[index - 1];
    if (factor.type === 'unit')
      return sayUnit(
        factor,
        {
          plural: grammar.isPlural(count) && (grammar.pluralizesAll || factor === last),
          endsNumerator: !isBelow && factor === last,
        },
        speaker,
      );
    if (factor.type === 'number')
      return (
        (before ? `${grammar.times} ` : '') + toUnicode(factor).replace('.', grammar.decimalSign)
      );
    const text = piecesAsText(markPieces(factor));
    if (factor.type === 'user') return text.slice(1, -1);
    return factor.type === 'chemical' && before?.type === 'unit' ? grammar.of(text) : text;
  });
  return words.filter((word) => word !== '').join(' ');
}

/**
 * Says an expression in words: `kW/(K m)` is "kilowatt per kelvin metre".
 *
 * @example
 * ```ts
 * toWords('3 ft', { lang: 'fr' }); // '3 pieds'
 * ```
 */
export function toWords(source: Source, options?: WordsOptions): string {
  const lang = options?.lang ?? 'en';
  if (!Object.hasOwn(GRAMMARS, lang)) throw badOption('The `lang` option is en or fr');
  const speaker = { lang, grammar: GRAMMARS[lang], definitions: definitionsOf(options) };
  const { above, below } = toSides(source, options);
  // In words a negative power is always "per".
  const isInverse = (factor: Factor): factor is UnitNode =>
    factor.type === 'unit' && factor.exponent < 0;
  const side = (own: readonly Factor[], other: readonly Factor[]): string =>
    sayFactors(
      [
        ...own.filter((factor) => !isInverse(factor)),
        ...other.filter(isInverse).map((unit) => ({ ...unit, exponent: -unit.exponent })),
      ],
      own === below,
      speaker,
    );
  const [top, bottom] = [side(above, below), side(below, above)];
  return bottom === '' ? top : `${top} ${speaker.grammar.per} ${bottom}`.trimStart();
}
