import { SEPARATED_DIGITS } from '@openunits/core/internal';
import { joinSides, raiseSides, readSeparated, toSides, type Sides } from '@openunits/core/toolkit';
import type { EverydayOptions } from '../options.js';

const VULGAR = '¼½¾⅓⅔⅛⅜⅝⅞';

/** A whole number and a fraction; a fraction; or digits with any grouping and decimal signs. */
export const NUMBER = new RegExp(
  String.raw`-?(?:(?:\d{1,4} ?)?[${VULGAR}]|(?:\d{1,4}[ -](?=\d\d?\D))?\d{1,4}[/⁄]\d{1,4}(?![\d.,])|` +
    String.raw`(?!,)${SEPARATED_DIGITS}(?:\.?[eE][-+]?\d+)?)`,
  'y',
);

/** The denominators of measuring cups and rulers. Any other may be the 100 of `1/100 km`. */
const USUAL_DENOMINATORS = [2, 3, 4, 8, 16, 32, 64];

/**
 * One way to read a number, as standard text. With `opensDenominator`, the next unit divides too:
 * `1/100 km` as `1/(100 km)`.
 */
export interface NumberReading {
  readonly text: string;
  readonly opensDenominator?: boolean;
}

function readFraction(written: string): NumberReading[] | undefined {
  const spelt = written.replace(
    new RegExp(` ?[${VULGAR}]`),
    (sign) => ` ${sign.trim().normalize('NFKD')}`,
  );
  const [, sign = '', whole, above, below] = /^(-?)(?:(\d*)[ -])?(\d+)[/⁄](\d+)$/.exec(spelt) ?? [];
  if (above === undefined || below === undefined) return undefined;
  const numerator = Number(whole ?? 0) * Number(below) + Number(above);
  const value = numerator / Number(below);
  const usual = USUAL_DENOMINATORS.includes(Number(below)) && Number(above) < Number(below);
  const fraction = {
    text: usual && below !== '3' ? `${sign}${value}` : `${sign}${numerator}/${below}`,
  };
  if (usual || whole) return [fraction];
  return [fraction, { ...fraction, opensDenominator: true }];
}

/** Raises a number to a power. As in arithmetic, `-2^2` is -4. */
export function raiseNumber(text: string, exponent: number): Sides {
  if (exponent === 1 || !text.startsWith('-')) return raiseSides(toSides(text), exponent);
  return joinSides([toSides('-1'), raiseSides(toSides(text.slice(1)), exponent)]);
}

/**
 * Every reading of a match of `NUMBER`: `1,500` is 1500 or 1.5. `isScale` is set where a power of
 * ten is likely, as before `/L`.
 */
export function readNumber(
  written: string,
  { decimal }: EverydayOptions,
  isScale = false,
): NumberReading[] {
  if (!isScale && decimal !== ',' && /^-?[1-9]\d*(?:\.\d+)?$/.test(written))
    return [{ text: written }];
  // Laboratories write 10E9/L for 10^9/L, and 109/L or lb/103 gal has lost its superscript.
  const [, exponent] = (isScale && /^10(?:e|(?=(?:[369]|12)$))(\d+)$/i.exec(written)) || [];
  if (exponent) return [{ text: `1e${exponent}` }, { text: written }];
  const fraction = readFraction(written);
  if (fraction) return fraction;
  const [, sign = '', mantissa = '', power = ''] =
    /^(-?)(.*?)(?:\.?([eE].*))?$/.exec(written) ?? [];
  // The `000` of `000 t` means thousands, and must not be read as zero.
  if (/^00+$/.test(mantissa)) return [];
  // With no comma in sight, the point is the decimal sign, as in the standard syntax.
  const signs = decimal ? [decimal] : /^[^,.]*\.?[^,.]*$/.test(mantissa) ? ['.'] : ['.', ','];
  const digits = new Set(
    signs.flatMap((each) => readSeparated(mantissa, { decimal: each })?.digits ?? []),
  );
  const readings = [...digits].map((each) => ({ text: sign + each + power }));
  // Two numbers side by side may be a count and a size: 2 400 g.
  return !decimal && /^\d+ \d{3}$/.test(mantissa) && !mantissa.endsWith('000')
    ? [...readings, { text: sign + mantissa + power }]
    : readings;
}
