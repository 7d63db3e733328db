import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { faultAt, OpenUnitsError, quote } from '../errors.js';
import { assertText, isRecord } from '../input.js';
import { checkExponent } from '../syntax/number.js';
import { resolve, type Source } from '../syntax/resolve.js';
import { measureFlat, type Measure } from './measure.js';
import { flatten, mergeTerms } from './terms.js';

/** A letter of a dimension: the seven of the SI, `Ch` for a chemical and `C` for a currency. */
export type DimensionSymbol = 'M' | 'L' | 'T' | 'I' | 'Θ' | 'N' | 'J' | 'Ch' | 'C';

/** The non-zero exponents of a dimension, such as `{ L: 1, T: -2 }`. */
export type Dimension = Readonly<Partial<Record<DimensionSymbol, number>>>;

const SYMBOLS: readonly string[] = ['M', 'L', 'T', 'I', 'Θ', 'N', 'J', 'Ch', 'C'];
const MARK_SYMBOLS = { chemical: 'Ch', currency: 'C', user: '' } as const;

function collect(powers: readonly { key: string; exponent: number }[]): Dimension {
  const merged = mergeTerms(powers.filter(({ key }) => SYMBOLS.includes(key)));
  merged.sort((a, b) => SYMBOLS.indexOf(a.key) - SYMBOLS.indexOf(b.key));
  return Object.fromEntries(merged.map(({ key, exponent }) => [key, exponent]));
}

export function dimensionOf({ base }: Measure, vocabulary: Vocabulary): Dimension {
  return collect(
    base.map(({ factor, exponent }) => ({
      key:
        factor.type === 'unit'
          ? (vocabulary.unit(factor.symbol)?.dimension ?? '')
          : MARK_SYMBOLS[factor.type],
      exponent,
    })),
  );
}

/**
 * The dimension of an expression. Angles, information, levels and user marks count as nothing.
 *
 * @example
 * ```ts
 * dimension('9.8 m/s^2'); // { L: 1, T: -2 }
 * ```
 */
export function dimension(source: Source, options?: Options): Dimension {
  const vocabulary = vocabularyOf(options);
  return dimensionOf(measureFlat(flatten(resolve(source, vocabulary)), vocabulary), vocabulary);
}

/**
 * Writes a dimension as the specification does: `MLT-3Θ-1`, or `1` for none.
 *
 * @example
 * ```ts
 * formatDimension(dimension('W/(m K)')); // 'MLT-3Θ-1'
 * ```
 */
export function formatDimension(powers: Dimension): string {
  const entries: [string, unknown][] = isRecord(powers) ? Object.entries(powers) : [['', 0]];
  const known = entries.map(([key, exponent]) => {
    if (SYMBOLS.includes(key) && typeof exponent === 'number') return { key, exponent };
    throw new OpenUnitsError('syntax', `A dimension holds numbers under ${SYMBOLS.join(', ')}`);
  });
  const parts = Object.entries(collect(known)).map(([key, exponent]) =>
    exponent === 1 ? key : `${key}${exponent}`,
  );
  return parts.join('') || '1';
}

/**
 * Reads a dimension such as `T-2L`, with its letters in any order.
 *
 * @example
 * ```ts
 * parseDimension('LT-2'); // { L: 1, T: -2 }
 * ```
 */
export function parseDimension(text: string): Dimension {
  assertText(text);
  if (text === '1') return {};
  const pattern = /(Ch|[MLTIΘNJC])(-?\d+(?:\.\d+)?(?:e-\d+)?)?/y;
  const powers = [];
  do {
    const start = pattern.lastIndex;
    const [, key, exponent = '1'] = pattern.exec(text) ?? [];
    if (key === undefined) {
      const problem = `The dimension ${quote(text)} needs one of ${SYMBOLS.join(', ')}`;
      throw new OpenUnitsError(
        'syntax',
        problem,
        faultAt(text, start, Math.min(start + 1, text.length)),
      );
    }
    powers.push({
      key,
      exponent: checkExponent(Number(exponent), { start, end: pattern.lastIndex }),
    });
  } while (pattern.lastIndex < text.length);
  return collect(powers);
}
