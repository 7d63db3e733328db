/** Calls in one timed sample, so that reading the clock does not count. */
export const BATCH = 256;

/** Units that recur in a column of data, each with js-quantities' spelling of it and a target. */
const RECURRING = [
  ['km/h', 'km/h', 'm/s'],
  ['kg m^2/s^2', 'kg*m^2/s^2', 'kJ'],
  ['mg', 'mg', 'lb'],
  ['kW h', 'kW*h', 'MJ'],
  ['m/s^2', 'm/s^2', 'ft/s^2'],
  ['kg/m^3', 'kg/m^3', 'lb/ft^3'],
  ['N m', 'N*m', 'lbf ft'],
  ['mol/L', 'mol/L', 'mmol/m^3'],
] as const;

const SCALES = [
  ['degC', 'degF'],
  ['degF', 'degC'],
  ['degC', 'K'],
  ['K', 'degF'],
] as const;

/** Pairs that the convert package holds too. */
const SIMPLE = [
  ['km', 'mi'],
  ['lb', 'kg'],
  ['psi', 'kPa'],
  ['h', 's'],
] as const;

/** Quantities that both versions of convert-units hold, each with its abbreviation there. */
const LISTED = [
  ['km/h', 'km/h'],
  ['mg', 'mg'],
  ['kW h', 'kWh'],
  ['L', 'l'],
] as const;

const ROWS = 4096;

/** Text as a file reader gives it: flat, and not joined from pieces as a template's result is. */
function flat(texts: readonly string[]): string[] {
  return JSON.parse(JSON.stringify(texts)) as string[];
}

function column(units: readonly string[]): string[] {
  return flat(
    Array.from({ length: ROWS }, (_, row) =>
      `${((row * 7919) % 100_003) / 100 + 0.5} ${units[row % units.length] ?? ''}`.replace(
        /(\.\d\d)\d+/,
        '$1',
      ),
    ),
  );
}

export const WARM = column(RECURRING.map(([standard]) => standard));
export const WARM_FOR_QTY = column(RECURRING.map(([, own]) => own));
export const WARM_LISTED = column(LISTED.map(([standard]) => standard));
export const WARM_ABBREVIATED = column(LISTED.map(([, own]) => own));
export const SPEEDS = column(['km/h']);

export interface Conversion {
  readonly text: string;
  readonly unit: string;
}

/** A column of quantities and their targets, with each number written by `write`. */
function conversions(
  pairs: readonly (readonly [from: string, to: string])[],
  write: (value: number, row: number) => string = String,
): Conversion[] {
  const texts = column(pairs.map(([from]) => from)).map((text, row) =>
    text.replace(/\S+/, (digits) => write(Number(digits), row)),
  );
  return flat(texts).map((text, row) => ({ text, unit: pairs[row % pairs.length]?.[1] ?? '' }));
}

const PAIRS = RECURRING.map(([standard, , target]) => [standard, target] as const);

/** The shapes that a number to convert comes in. */
export const CONVERSIONS = {
  'short numbers': conversions(PAIRS),
  '17 digits': conversions(PAIRS, (value) => (value / 7).toPrecision(17)),
  temperatures: conversions(SCALES),
  'an exponent': conversions([...PAIRS, ['lb', 'kg']], (value, row) =>
    (value * 10 ** ((row % 25) - 14)).toExponential(2),
  ),
};
export const SIMPLE_CONVERSIONS = column(SIMPLE.map(([from]) => from)).map((text, row) => ({
  text,
  glued: flat([text.replace(' ', '')])[0] ?? '',
  unit: SIMPLE[row % SIMPLE.length]?.[1] ?? '',
}));
export const NUMBERS = Float64Array.from(WARM.slice(0, BATCH), parseFloat);

/** Three-factor units, far more of them than any cache holds, so that none is met again in one. */
export function coldUnits(): string[] {
  const words = ['m', 'g', 's', 'A', 'N', 'J', 'W', 'V', 'Pa', 'Hz'].flatMap((unit) =>
    ['', 'k', 'm', 'u', 'M', 'n'].map((prefix) => prefix + unit),
  );
  const texts = words.flatMap((a) =>
    words.flatMap((b) =>
      words.map((c) => (a === b || b === c || a === c ? '' : `2.5 ${a} ${b}/${c}`)),
    ),
  );
  return flat(texts.filter((text) => text !== ''));
}

const FORMULAS = ['a + b', 'a - b', 'a > b', 'a == b', 'max(a, b)', 'mean(a, b)'];

/** Formulas for mathjs, with the text of each variable. */
export const CALCULATIONS = {
  units: {
    formulas: [...FORMULAS, 'a * c', 'a / c', 'a^2', 'a to mi'],
    given: { a: '5 km', b: '300 ft', c: '2 h' },
  },
  temperatures: {
    formulas: ['a + c', 'a - b', 'a > b', 'a == b', 'max(a, b)', 'mean(a, b)', 'a to degF'],
    given: { a: '20 degC', b: '50 degF', c: '5 K' },
  },
  'plain numbers': {
    formulas: [...FORMULAS, 'a * c', 'a / c', 'a^2', 'sqrt(a)'],
    given: { a: '5.5', b: '300', c: '2' },
  },
};
