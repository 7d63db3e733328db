import { compare, equivalent, loadDefinitions, parse, siValue, valueIn } from '@openunits/core';
import { convertible } from '@openunits/core/toolkit';
import { refusal } from './refusal.js';

describe('a difference of temperatures', () => {
  test.each([
    ['10 delta_degC', 'delta_degF', 18],
    ['-9 Δ°F', 'K', -5],
    ['10 K', 'delta_degF', 18],
    ['5 delta_degC/h', 'degF/h', 9],
    ['5 delta_degC {rise}', 'delta_degF {rise}', 9],
    ['5 degC/{step}', 'degF/{step}', 9],
  ])('%s is, in %s, %d', (text, unit, value) => {
    expect(valueIn(text, unit)).toBe(value);
  });

  test.each([
    ['10 delta_degC', 'degC'],
    ['10 degF', 'delta_degF'],
    ['37 degC {oral}', 'degF {oral}'],
    ['37 degC {oral}', 'K {oral}'],
    ['310 K {oral}', 'degC {oral}'],
    ['5 delta_degC {rise}', 'degC {rise}'],
  ])('%s does not convert to %s', (text, unit) => {
    expect(refusal(() => valueIn(text, unit)).reason).toBe('point-or-interval');
    expect(convertible(text, unit)).toBe(false);
  });

  test('is never equivalent to a point', () => {
    expect(equivalent('273.15 delta_degC', '0 degC')).toBe(false);
    expect(equivalent('5 delta_degC', '9 delta_degF')).toBe(true);
  });

  test('yields to a local file that has the symbol', () => {
    const load = (definition) =>
      loadDefinitions({ additional: [{ unit: 'delta_degC', definition }] });
    const definitions = load('K');
    expect(valueIn('5 mdelta_degC', 'K', { definitions })).toBe(0.005);
    expect(convertible('delta_degC', 'degC', { definitions })).toBe(false);
    expect(valueIn('1 delta_degC', 'K', { definitions: load('2 K') })).toBe(2);
  });
});

test('a degree with a mark has no size, but equals itself', () => {
  expect(refusal(() => siValue('37 degC {oral}')).reason).toBe('point-or-interval');
  expect(valueIn('37 degC {oral}', '{oral} degC')).toBe(37);
  expect(equivalent('37 degC {oral}', parse('37 {oral} degC'))).toBe(true);
  expect(equivalent('37 degC {oral}', '37 K {oral}')).toBe(false);
});

test.each([
  ['-300 degC', '20 degC'],
  ['-5 K', '20 degC'],
  ['-500 degF', '3 K'],
])('compare refuses %s beside %s on either side', (a, b) => {
  expect(refusal(() => compare(a, b)).reason).toBe('below-absolute-zero');
  expect(refusal(() => compare(b, a)).reason).toBe('below-absolute-zero');
});
