import { valueIn } from '@openunits/core';
import { subjects } from './subjects.js';

describe.each(Object.keys(subjects))('through %s', (name) => {
  const { toNative, fromNative } = subjects[name].createAdapter({});

  test.each([
    ['2 bbl', 'bbl', 2],
    ['730.5 d', 'yr', 2],
    ['20 degC', 'K', 293.15],
    ['5 kJ', 'kcal', 5 / 4.184],
  ])('%s is had in %s', (text: string, unit: string, value: number) => {
    expect(valueIn(fromNative(toNative(text)), unit)).toBeCloseTo(value, 13);
  });
});
