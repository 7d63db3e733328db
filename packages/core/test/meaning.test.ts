import {
  canonical,
  check,
  dimension,
  equivalent,
  format,
  formatDimension,
  parse,
  parseDimension,
  siValue,
} from '@openunits/core';
import { refusal } from './refusal.js';

describe('canonical', () => {
  test.each([
    ['5 mg', '5e-6 kg'],
    ['3 ft', '0.9144 m'],
    ['0.1 ft 3', '0.09144 m'],
    ['gal', '0.003785411784 m^3'],
    ['15e5 kW/(K m)', '1.5e9 kg m/(s^3 K)'],
    ['Hz', '1/s'],
    ['N', 'kg m/s^2'],
    ['m/m', '1'],
    ['lx', 'cd rad^2/m^2'],
    ['YiB', '9.671406556917033e24 bit'],
    ['20 degC', '293.15 K'],
    ['-40 degF', '233.15 K'],
    ['20 degC m/m', '20 K'],
    ['3 dB/km', '0.003 dB/m'],
    ['{b} {a} t {a}/{b}', '1000 kg {a} {a}'],
    ['m^0.1 m^0.2/m^0.3', '1'],
    ['kg^0.3333333333333333 Gy/J', '1/kg^0.6666666666666666'],
    ['cm^0.5', '0.1 m^0.5'],
    ['1e400 qm^10', '1e100 m^10'],
  ])('of %s is %s', (text, expected) => {
    expect(format(canonical(parse(text)))).toBe(expected);
  });

  test.each(['1e400 m', '1e-400 m', 'Qm^1000'])('refuses %s, which no double holds', (text) => {
    expect(refusal(() => canonical(text)).code).toBe('out-of-range');
  });
});

test('siValue rounds once', () => {
  expect(siValue('deg')).toBe(Math.PI / 180);
  expect(siValue('Btu')).toBe(1055.05585262);
  expect(siValue('5 K/9')).toBe(5 / 9);
  expect(siValue('212 degF')).toBe(373.15);
});

test('a logarithmic unit has no SI value', () => {
  expect(refusal(() => siValue('3 dB')).code).toBe('unsupported-unit');
});

test.each([
  ['1 mi', '1760 yd', true],
  ['kWh', '3.6 MJ', true],
  ['0 degC', '32 degF', true],
  ['0 m', '0 ft', true],
  ['Bq', '1/s', true],
  ['1 m', '1.00000000001 m', false],
  ['1 m', '-1 m', false],
  ['1 eV', '2 eV', false],
  ['degC', 'K', false],
  ['Bq', 'Hz', false],
  ['rad/s', 'Hz', false],
  ['bit/s', 'Hz', false],
  ['Gy', 'Sv', false],
  ['10 dB', '10', false],
  ['{currency: USD}', '{currency: EUR}', false],
])('equivalent(%s, %s) is %s', (a, b, expected) => {
  expect(equivalent(a, b)).toBe(expected);
});

describe('dimensions', () => {
  test('hold only the non-zero exponents', () => {
    expect(dimension('m kg rad/(s^2 kg {seat})')).toStrictEqual({ L: 1, T: -2 });
    expect(dimension('{currency: USD}/(kg {chem: CO2})')).toStrictEqual({ C: 1, M: -1, Ch: -1 });
  });

  test('are read in any order and written in one', () => {
    expect(parseDimension('CM-1Ch-1')).toEqual({ C: 1, M: -1, Ch: -1 });
    expect(formatDimension(parseDimension('Θ-1T-0.5L'))).toBe('LT-0.5Θ-1');
    expect(formatDimension(parseDimension('1'))).toBe('1');
  });

  test.each(['LS-1', '', 'L-', 'l'])('%j is no dimension', (text) => {
    expect(refusal(() => parseDimension(text)).code).toBe('syntax');
  });
});

describe('check', () => {
  test.each([
    ['3 pcs', 'stacked-prefixes', 'pcs', []],
    ['1 500 m', 'misplaced-number', '500', []],
    ['5 ft 3 in', 'misplaced-number', '3', []],
    ['m s -1', 'misplaced-number', '-1', []],
    ['20 ° C', 'split-degree', '° C', ['20 degC']],
    ['t {chem:CO2}', 'mislabelled-mark', '{chem:CO2}', ['t {chem: CO2}']],
  ])('warns about %s', (text, code, fault, suggestions) => {
    const [warning, ...others] = check(text);
    expect(others).toEqual([]);
    expect(warning).toMatchObject({ code, suggestions });
    expect(text.slice(warning.span.start, warning.span.end)).toBe(fault);
    expect(check(parse(text))).toMatchObject([{ code, span: undefined }]);
  });

  test.each(['8 L/(100 km)', '5 K/9', 'Mkg', 'deg/C'])('has nothing to say about %s', (text) => {
    expect(check(text)).toEqual([]);
  });
});
