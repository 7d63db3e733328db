import type { OptionAdvice } from '@openunits/core';
import { common, doubtful, inHeadings, letters, rare } from '../../../definitions/scales.json';
import { wordsOf } from './header.js';

type Spelling = readonly [pattern: string, power: (written: string) => number];

/** The scale words that a heading applies, each with its factor. */
const WORDS = { ...common, ...inHeadings };

/** An abbreviation, such as `Mio.`, may take a full stop. Any other word may take an ending. */
function isAbbreviation(word: string): boolean {
  return word.length <= 3;
}

/**
 * The ways that tables write a power of ten (`10^3`, `'000`, `millions`), each with a function that
 * gives the exponent.
 */
const SPELLINGS: readonly Spelling[] = [
  [
    String.raw`(?:[x×*] ?)?10(?:\^|\*\*)[-+]?\d\d?|1e[-+]?\d\d?`,
    (text) => Number(/-?\d+$/.exec(text)?.[0]),
  ],
  [String.raw`0?[.,]0*1`, (text) => -text.replace(/^0?./, '').length],
  [String.raw`1/10+`, (text) => -zerosIn(text)],
  [
    String.raw`(?:[x×*] ?10*|10*|['’]?000)(?:[.,'’ ]?000)+(?:['’]?s)?|['’]?000(?:['’]?s)?|100s|10*`,
    zerosIn,
  ],
  ...Object.entries(WORDS).map(([word, factor]): Spelling => [
    isAbbreviation(word) ? `${word}\\.?` : `${word}s?`,
    () => Math.round(Math.log10(Number(factor))),
  ]),
];
/** What may stand between a scale and its unit. */
const GAP = String.raw`$|[ _]+(?:of (?:an? )?|de |d')?(?=\D|1/)|(?<=\d)(?=\p{L})(?!e[-+]?\d)`;
const LEADING = SPELLINGS.map(
  ([pattern, power]) => [new RegExp(`^(${pattern})(?:${GAP})`, 'iu'), power] as const,
);

/** Patterns that suggest a scale (a multiplier such as "thousands") anywhere in a heading. */
const HINTS = [
  String.raw`[x×*÷] ?10+(?![\d.,]*[1-9])`, // x10
  String.raw`1?[.,'’]?000(?:[.,'’ ]?000)*s?(?![\d.,])`, // '000s
  String.raw`0[.,]0*1(?!\d)|1/10+`, // 0.01
  String.raw`10(?:\^|\*\*|[⁻²³⁴-⁹])|1e[-+]?\d`, // 10³
  ...[...Object.keys({ ...WORDS, ...rare }), ...doubtful].map((word) =>
    isAbbreviation(word) ? String.raw`${word}(?!\p{L})` : String.raw`${word}\p{L}*`,
  ),
  String.raw`\p{Sc} ?(?:${letters.join('|')})$`, // $M
];
/** After "per", such a number is part of a rate. `t/100` may be either. */
const HINT = new RegExp(
  String.raw`(?<!(?:per|pro|par|je) (?:\d+ ?)?|[\p{L}\d.,/])(?:${HINTS.join('|')})|[×*/] ?10+$`,
  'iu',
);
/** These suggest a scale only where a unit is expected: `M`, `°Cx10`, `100 bags`. */
const HINT_IN_LABEL = new RegExp(
  String.raw`^(?:${letters.join('|')}|mil+\.?)$|[x×*÷] ?10+(?!\d)|^100+(?:s?$| \p{L}{3})`,
  'iu',
);

/** A scale that a heading gives without a readable unit, as in `Coal (000s)`. */
export interface LoneScale {
  readonly written: string;
  /** Such as `1e3`. Undefined if only a person can tell, as for `x10`, which may multiply or divide. */
  readonly factor: string | undefined;
  /** Why a row whose unit lacks this scale is refused, and what would settle it. */
  readonly problem: string;
  readonly option: OptionAdvice;
}

function zerosIn(text: string): number {
  return text.replace(/[^0]/g, '').length;
}

/** The factor that `text` starts with, and what follows: `000 t` is `1e3` and `t`. */
export function splitScale(text: string): readonly [factor: string, rest: string] | undefined {
  const plain = text.replace(
    /(?<=^\W?[x ]*10)[⁻⁰¹²³⁴-⁹]+/,
    (raised) => `^${raised.normalize('NFKC').replace('−', '-')}`,
  );
  for (const [pattern, power] of LEADING) {
    const [whole, scale = ''] = pattern.exec(plain) ?? [];
    if (whole !== undefined) return [`1e${power(scale)}`, plain.slice(whole.length)];
  }
  return undefined;
}

/**
 * Rewrites a leading scale as a plain number: `000 t` becomes `1e3 t`. Outside a heading, `1.000 t`
 * is unchanged, since it may be one tonne.
 */
export function withPlainScale(unit: string, isHeading = false): string {
  const scaled = isHeading || !/^1[.,]0/.test(unit) ? splitScale(unit) : undefined;
  return scaled?.[1] ? scaled.join(' ') : unit;
}

/** The part of `text` that may be a scale. */
export function scaleIn(text: string): string | undefined {
  return (HINT.exec(text) ?? HINT.exec(wordsOf(text)))?.[0];
}

/** Whether `label`, which stands where a unit would, may hold a scale. */
export function mayBeScaled(label: string): boolean {
  return scaleIn(label) !== undefined || HINT_IN_LABEL.test(label);
}

/** The number that `unit` starts with, as `0.5` in `0.5 mm`. */
export function numberBefore(unit: string): string | undefined {
  return /^\d[\d.e-]*(?= )/.exec(unit)?.[0];
}
