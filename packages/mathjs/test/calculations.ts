// Random calculations, each written for the calculator and for mathjs.
import { dimension, formatDimension, siValue } from '@openunits/core';
import fc from 'fast-check';

export type Calculation =
  string | { operator: '+' | '-' | '*' | '/'; left: Calculation; right: Calculation };

/** Units by dimension. Many in a row are of kinds that must not be mixed. */
const FAMILIES = [
  ['degC', 'degF', 'degC', 'K', 'degR', 'delta_degC', 'delta_degF'],
  ['Gy', 'mGy', 'Sv', 'J/kg'],
  ['Hz', 'kBq', 's^-1'],
  ['W', 'kW', 'VA', 'MW'],
  ['eV', 'keV', 'J'],
  ['m', 'ft', 'km'],
];
/** No `s`: times `Bq` it is a plain number in mathjs, and so forgets the kind. */
const FACTORS = ['J/K', 'K/s', 'degF/s', 'mol', 'kg', ''];

const quantityIn = (units: string[]) =>
  fc
    .tuple(fc.integer({ min: 1, max: 400 }), fc.constantFrom(...units))
    .map(([value, unit]) => `${value} ${unit}`.trim());

function calculationIn(
  units: string[],
  factorUnit: string,
  depth: number,
): fc.Arbitrary<Calculation> {
  if (depth === 0) return quantityIn(units);
  const part = calculationIn(units, factorUnit, depth - 1);
  const factor = quantityIn([factorUnit]);
  const node = (operators: string[], left, right) =>
    fc.record({ operator: fc.constantFrom(...operators), left, right }) as never;
  return fc.oneof(
    quantityIn(units),
    { weight: 4, arbitrary: node(['+', '-'], part, part) },
    node(['*', '/'], part, fc.integer({ min: 2, max: 9 }).map(String)),
    // A factor and its like cancel, so that the result still converts to the target.
    fc.tuple(part, factor).map(([left, right]) => ({
      operator: '/',
      left: { operator: '*', left, right },
      right,
    })),
  );
}

/**
 * A calculation, and a unit of its dimension. Temperatures come most often. All its factors have one
 * unit, since the calculator takes `mol/mol` and `kg/kg` for different ratios.
 */
export const calculations = fc
  .tuple(
    fc.constantFrom(FAMILIES[0], FAMILIES[0], FAMILIES[0], ...FAMILIES),
    fc.constantFrom(...FACTORS),
  )
  .chain(([units, factor]) => fc.tuple(calculationIn(units, factor, 3), fc.constantFrom(...units)));

/** The text of a calculation, with `write` for each quantity. */
export function textOf(calculation: Calculation, write: (quantity: string) => string): string {
  if (typeof calculation === 'string')
    return /^\d+$/.test(calculation) ? calculation : write(calculation);
  const { operator, left, right } = calculation;
  return `(${textOf(left, write)} ${operator} ${textOf(right, write)})`;
}

/** The sizes in `target` of the quantities that are added up in a calculation. */
export function sizesIn(calculation: Calculation, target: string): number[] {
  if (typeof calculation !== 'string')
    return [calculation.left, calculation.right].flatMap((part) => sizesIn(part, target));
  const [own, wanted] = [calculation, target].map((text) => formatDimension(dimension(text)));
  const unit = siValue(`2 ${target}`) - siValue(`1 ${target}`);
  return own === wanted ? [siValue(calculation) / unit] : [];
}
