import {
  defineAdapter,
  OpenUnitsError,
  type Adapter,
  type AdapterOptions,
  type Definitions,
  type Mark,
  type NativeTerm,
  type Ratio,
  type Source,
} from '@openunits/core';
import { assertText, exactDigits, perDefinitions, quote, ratioOf } from '@openunits/core/toolkit';
import { METRIC, NON_METRIC, PREFIXED, PREFIXES, splitSymbol } from './atoms.js';

/**
 * Codes that get a prefix in place of a power of ten: `m[IU]`, not `10*-3.[IU]`. Also `kW.h`,
 * `mA.h`.
 */
const USUALLY_PREFIXED = /^(?:\[IU\](?!\d)|[WA]\.h(?!\w))/;

/** The prefixes that those codes take, by their power of ten. */
const USUAL_PREFIXES = new Map([
  [12, 'T'],
  [9, 'G'],
  [6, 'M'],
  [3, 'k'],
  [-3, 'm'],
  [-6, 'u'],
]);

function annotationFor(mark: Mark): string {
  if (mark.type === 'user' && /^[!-z|~]*$/.test(mark.text)) return `{${mark.text}}`;
  const reason =
    mark.type === 'user'
      ? 'an annotation is ASCII without spaces or braces'
      : 'an annotation has no dimension';
  throw new OpenUnitsError(
    'unsupported-mark',
    `UCUM cannot hold the mark ${quote(mark.text)}: ${reason}`,
  );
}

/**
 * The components of the numerator (`sign` 1) or denominator (-1). An annotation joins the unit
 * before it: `kg{dry}`.
 */
function components(terms: readonly NativeTerm[], sign: number): string[] {
  const parts: string[] = [];
  for (const { prefix, name, exponent } of terms.filter((term) => term.exponent * sign > 0)) {
    const power = Math.abs(exponent);
    if (!name.startsWith('{')) {
      parts.push(prefix + name + (power === 1 ? '' : String(power)));
      continue;
    }
    for (let count = 0; count < power; count++) {
      const host = parts.at(-1)?.endsWith('}') ? '' : (parts.pop() ?? '');
      parts.push((host + name).replace(/mol\{(eq|osm)\}$/, '$1'));
    }
  }
  return parts;
}

/** UCUM's factors are positive integers, so 2.5 is `25.10*-1`. */
function factors(value: Ratio): { digits: string; decades: number; divisor: bigint } {
  if (value.numerator <= 0n)
    throw new OpenUnitsError('unsupported-unit', 'UCUM has no factor that is zero or negative');
  const decimal = exactDigits(value);
  const { numerator, denominator, exponent } = decimal === undefined ? value : ratioOf(decimal);
  const digits = String(numerator).replace(/0+$/, '');
  const decades = exponent + String(numerator).length - digits.length;
  const short = decades > 0 && decades < 3;
  return {
    digits: short ? digits + '0'.repeat(decades) : digits,
    decades: short ? 0 : decades,
    divisor: denominator,
  };
}

function write(terms: readonly NativeTerm[], value: Ratio, hasLevel: boolean): string {
  const [above, below] = [components(terms, 1), components(terms, -1)];
  const { digits, decades, divisor } = factors(value);
  // Beside a level, a prefix would change the reference.
  const prefix =
    !hasLevel && USUALLY_PREFIXED.test(above.join('.')) ? USUAL_PREFIXES.get(decades) : undefined;
  if (prefix !== undefined) above[0] = prefix + (above[0] ?? '');
  else if (decades !== 0) above.unshift(`10*${decades}`);
  if (digits !== '1') above.unshift(digits);
  if (divisor !== 1n) below.unshift(String(divisor));
  const code = [above.join('.'), ...below].join('/') || '1';
  assertText(code);
  return code;
}

/** Treats UCUM as a library, so that `defineAdapter` converts the units that it lacks. */
function createWriter(definitions: Definitions): Adapter<string> {
  const mapped = [...METRIC, ...NON_METRIC, ...PREFIXED].flatMap(([code, text]) =>
    text === null ? [] : [[code, text] as const],
  );
  // Cel and [degF] are only ever points on their scales, so an interval is written in K or [degR].
  const isScale = ([, text]: readonly [string, string]): boolean =>
    (definitions.unit(text)?.offset ?? 0) !== 0;
  const levels = mapped.filter(([, text]) => definitions.unit(text)?.logarithmic);
  const isLevel = ({ name }: NativeTerm): boolean => levels.some(([code]) => code === name);
  return defineAdapter<string, Ratio>(
    {
      name: 'UCUM',
      units: Object.fromEntries(mapped.filter((entry) => !isScale(entry))),
      temperaturePoints: Object.fromEntries(mapped.filter(isScale)),
      prefixes: Object.fromEntries(PREFIXES.map((symbol) => [symbol, symbol])),
      takesPrefix: (name, prefix) => splitSymbol(prefix + name)?.atom === name,
      marks: { toName: annotationFor, fromName: () => undefined },
      toValue: (exact) => exact,
      prepare: (terms) =>
        terms.every(({ exponent }) => Number.isInteger(exponent))
          ? (value = ratioOf(1)) => write(terms, value, terms.some(isLevel))
          : undefined,
      inspect: () => undefined,
    },
    { definitions },
  );
}

const writers = perDefinitions(createWriter);

/**
 * Writes a tree as a UCUM code, re-expressing exactly the units that UCUM lacks.
 *
 * @example
 * ```ts
 * toUcum('degF'); // '[degF]'
 * ```
 * @throws `OpenUnitsError` for a chemical or a currency, a fractional power, or a number that is not positive.
 */
export function toUcum(source: Source, options?: AdapterOptions): string {
  return writers(options).toNative(source, options);
}
