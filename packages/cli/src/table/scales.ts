import { wordsOf } from './header.js';

/** The ways in which tables write a power of ten before a unit, with its exponent. */
const SPELLINGS: readonly (readonly [pattern: string, power: number])[] = [
  [
    String.raw`(?:[x×*] ?1|1|['’])?[.,'’ ]?000[.,'’ ]?000(?:['’]?s)?|millions?|millionen|mio\.?|mln\.?`,
    6,
  ],
  [
    String.raw`(?:[x×*] ?1|1|['’])?[.,'’ ]?000(?:['’]?s)?|thousands?|tausend|tsd\.?|ths\.?|milliers?`,
    3,
  ],
  [String.raw`billions?|milliarden|milliards?|mrd\.?|bn`, 9],
  ['hundreds?|100', 2],
  ['10', 1],
  ['1', 0],
  ['tenths?|0?[.,]1|1/10', -1],
  ['hundredths?|0?[.,]01|1/100', -2],
  ['thousandths?|0?[.,]001|1/1000', -3],
];
const LEADING = SPELLINGS.map(
  ([pattern, power]) =>
    [
      new RegExp(
        String.raw`^(?:${pattern})(?:$|[ _]+(?:of (?:an? )?|de |d')?(?=\D)|(?<=\d)(?=\p{L})(?!e-?\d))`,
        'iu',
      ),
      power,
    ] as const,
);
/** What may be a scale, wherever it stands. After "per" it is part of a rate, as in `per 1000`. */
const HINT =
  /(?<!(?:per|pro|par|je) (?:\d+ )?|[\p{L}\d.,])(?:(?:[x×*÷] ?|\/ ?(?=\d+\W*$))10+(?![\d.,]*[1-9])|1?[.,'’]?000(?:[.,'’ ]?000)*(?![\d.,])|0[.,]0*1(?!\d)|1\/10+|10(?:\^|\*\*|[⁻²³⁴-⁹])|1e[-+]?\d|(?:hundred|thousand|[mb]illion|trillion|tenth|milliard|millier|millon|dixi[eè]me|zehntel|tausend|lakh|crore)\p{L}*|(?:tsd|ths|mio|mrd|mln|bn)(?!\p{L}))|^\p{Sc}? ?(?:[km]|mm|mn|b|mil+)\.?$|\p{Sc} ?(?:[kmb]|mm|mn)$/iu;

/** A scale that a heading states apart from any unit that can be read. */
export interface LoneScale {
  readonly written: string;
  /** Such as `1e3`. Undefined if only a person can tell, as for `x10`, which may multiply or divide. */
  readonly factor: string | undefined;
  /** Why a row is refused whose unit lacks it. */
  readonly problem: string;
}

/** The factor that `text` starts with, and what follows: `000 t` is `1e3` and `t`. */
export function splitScale(text: string): readonly [factor: string, rest: string] | undefined {
  const [power] = /^1e-?\d+(?= )/.exec(text) ?? [];
  if (power !== undefined) return [power, text.slice(power.length + 1)];
  for (const [pattern, exponent] of LEADING) {
    const scale = pattern.exec(text)?.[0];
    if (scale) return [`1e${exponent}`, text.slice(scale.length)];
  }
  return undefined;
}

/** `unit` with its scale as the reader takes it. In a row, `1.000 t` may be one tonne, and is left to the decimal sign. */
export function withPlainScale(unit: string, isHeading = false): string {
  const scaled = isHeading || !/^1[.,]0/.test(unit) ? splitScale(unit) : undefined;
  return scaled?.[1] ? scaled.join(' ') : unit;
}

/** The part of `text` that may be a scale. */
export function scaleIn(text: string): string | undefined {
  return (HINT.exec(text) ?? HINT.exec(wordsOf(text)))?.[0];
}

/** Whether `unit` has the scale. Where that is in doubt, any number before the unit settles it. */
export function keepsScale(unit: string, { factor }: LoneScale): boolean {
  return factor === undefined ? /^\d/.test(unit) : splitScale(unit)?.[0] === factor;
}
