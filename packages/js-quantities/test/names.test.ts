// Every row of the tables, against the library's own constants.
import { dimension, siValue } from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import {
  prefixTable,
  READ_ONLY_UNITS,
  TEMPERATURE_POINTS,
  UNITS,
  WRONGLY_SIZED_UNITS,
} from '../src/names.js';

// A copy of its own, since the library caches sizes by printed name: `pt` is a point and a pint.
function quantity(scalar: number, ...names: string[]) {
  let Qty;
  jest.isolateModules(() => (Qty = jest.requireActual('js-quantities')));
  return Qty({ scalar, numerator: names.map((name) => `<${name}>`) });
}

const { fromNative } = jsQuantitiesAdapter<any>(jest.requireActual('js-quantities'));

/** How far our size for a quantity is from the library's. */
function deviation(native): number {
  return Math.abs(siValue(fromNative(native)) / siValue(fromNative(native.toBase())) - 1);
}

// Where the library is no guide. By definition a furlong is 660 ft, a fathom 6 ft, a foot 0.3048 m,
// an enzyme unit 1 umol/min, and a roentgen 2.58e-4 C/kg.
const DEFINED_SIZES = {
  sqft: 0.3048 ** 2,
  ppi: 1 / 0.0254,
  dpi: 1 / 0.0254,
  unit: 1e-6 / 60,
  roentgen: 2.58e-4,
  furlong: 660 * 0.3048,
  gross: 12 * 12,
  fathom: 6 * 0.3048,
};

const linear = Object.keys({ ...UNITS, ...READ_ONLY_UNITS }).filter((name) => name !== 'decibel');

test.each(linear.filter((name) => !(name in DEFINED_SIZES)))(
  '%s has the size and dimension that the library gives it',
  (name) => {
    const native = quantity(1, name);
    expect(deviation(native)).toBeLessThan(1e-4);
    expect(dimension(fromNative(native))).toEqual(dimension(fromNative(native.toBase())));
  },
);

test.each(Object.entries(DEFINED_SIZES))('%s has its true size', (name, size) => {
  expect(siValue(fromNative(quantity(1, name))) / size).toBeCloseTo(1, 12);
});

test.each(Object.keys(WRONGLY_SIZED_UNITS))('the library has another size for %s', (name) => {
  expect(Math.abs(quantity(1, name).baseScalar / DEFINED_SIZES[name] - 1)).toBeGreaterThan(0.01);
});

test.each(Object.keys(TEMPERATURE_POINTS))('%s has the zero and step of the library', (name) => {
  for (const scalar of [10, 500])
    expect(siValue(fromNative(quantity(scalar, name)))).toBeCloseTo(
      quantity(scalar, name).baseScalar,
      9,
    );
});

test.each(Object.keys(prefixTable()))('the prefix %s has the factor of the library', (prefix) => {
  expect(deviation(quantity(1, prefix, 'byte'))).toBeLessThan(1e-12);
});
