import { convert } from '@openunits/calculator';
import { format, loadDefinitions } from '@openunits/core';
import fc from 'fast-check';
import { expectLimits, expectTreeOrRefusal, noisyText } from '../../core/test/arbitraries.js';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

describe.each([
  [
    'conversion',
    `5m/s | mi/hr | 11.18468146027201 mi/hr;; 1852 m | nmi | 1 nmi;; 0.08 L/km | L/(100 km) | 8 L/(100 km);; 1 psi | lbf/in^2 | 1 lbf/in^2
    5 ft 3 in | cm | 160.02 cm;; 180 deg | turn | 0.5 turn;; 2 kHz | 1/s | 2000/s;; 5 % | 1 | 0.05;; 250 km | 100 km | 2.5 × 100 km;; 3 KiB | bit | 24576 bit;; 2 kpc | pc | 2000 pc
    4 nV/Hz^0.5 | V/Hz^0.5 | 4e-9 V/Hz^0.5;; 0 m | ft | 0 ft;; 1 kn | miles per hour | 1.150779448023543 miles per hour`,
  ],
  [
    'arithmetic',
    `60mi/hr * 30min | mi | 30 mi;; 5m^2/s + (1m + 2m)^2 / 5s | m^2/s | 6.8 m^2/s;; 0.1 m + 0.2 m | m | 0.3 m;; 1 m / 3 * 3 - 1 m | m | 0 m
    1e70 m + 1 m - 1e70 m | m | 1 m;; 10 m - 2 m - 3 m | m | 5 m;; 12 m / 2 / 3 | m | 2 m;; -(1 m + 1 m)^2 | m^2 | -4 m^2;; (2 s)^-2 | Hz^2 | 0.25 Hz^2;; 6 m / 2 m + 1 | % | 400 %
    60mi/hr_*_30min | mi | 30 mi;; 2_kW_h | MJ | 7.2 MJ;; 1_gal_UK_+_1_L | m_m_m | 0.00554609 m m m;; (2 m)^0 | 1 | 1`,
  ],
  [
    'temperature',
    `30 degC - 20 degC | K | 10 K;; 50 degF - 32 degF | K | 10 K;; -40 degC | degF | -40 degF;; 300 K | degC | 26.85 degC;; 20 degC + 5 K | degC | 25 degC
    20 degC - 9 Δ°F | degC | 15 degC;; 30 degC - 20 degC | Δ°F | 18 Δ°F;; (30 degC - 20 degC) * 2 J/degC | J | 20 J;; (20 degC) | K | 293.15 K
    300 K - 290 K | K | 10 K;; 2 * 150 K | degC | 26.85 degC;; 300 K + 2 K/min * 5 min | degC | 36.85 degC;; 20 degC + 2 K/min * 5 min | degC | 30 degC;; 2 K/min * 5 min | Δ°F | 18 Δ°F`,
  ],
  [
    'marks',
    `400 g {chem: CO2}/(kW h) * 3 MWh | t {chem: CO2} | 1.2 t {chem: CO2};; 40 EUR/tCO2 * 500 kg CO2 | € | 20 €;; 2 {a - b} * 3 | {a - b} | 6 {a - b};; 2 GWh_th | MWh_th | 2000 MWh_th`,
  ],
])('%s', (_, table) => {
  test.each(rows(table))('%s in %s is %s', (expression, target, expected) => {
    expect(convert(expression, target).text).toBe(expected);
  });
});

test('a compound unit converts by the exact sizes of its parts', () => {
  const { value, unit } = convert('12 km^3/hr/N', 'ft^2*s/lb');
  expect(value / (((12e9 / 3600) * 0.45359237) / 0.3048 ** 2)).toBeCloseTo(1, 14);
  expect(format(unit)).toBe('ft^2 s/lb');
});

test.each([
  [1, '0.7'],
  [3, '0.667'],
  [30, `0.${'6'.repeat(29)}7`],
])('precision %i rounds two thirds', (precision, digits) => {
  expect(convert('2 m / 3', 'm', { precision }).digits).toBe(digits);
});

test('local units work, and so do the everyday options', () => {
  const definitions = loadDefinitions({
    additional: [{ unit: 'carton', definition: '48 {apple}' }],
  });
  expect(
    ['288 {apple}', '288 apples'].map((text) => convert(text, 'cartons', { definitions }).value),
  ).toEqual([6, 6]);
  expect(convert('1 ton', 'lb', { ton: 'long' }).value).toBe(2240);
});

test('marks never run out', () => {
  for (let index = 0; index < 300; index++)
    expect(convert(`2 {thing ${index}}`, `{thing ${index}}`).value).toBe(2);
});

test.each([
  ['5 m - 10 s', 'm', /"10 s" is a time, but a length is needed/],
  ['5 {currency: USD}', '{currency: EUR}', /an exchange rate/],
  ['5 rad/s', 'Hz', /an angular velocity, but a frequency is needed/],
  ['5/s + 5 Bq', 'Hz', /an activity, but a frequency is needed/],
  ['2 kg {chem: CO2}', 'kg', /a mass of CO2, but a mass is needed/],
  ['5 mmol/mol', 'g/kg', /a molar mass/],
  ['20 degC + 10 degC', 'degC', /added/],
  ['2 * 20 degC', 'K', /multiplied/],
  ['(20 degC)^2', 'K^2', /power/],
  ['30 degC - 20 degC', 'degC', /difference/],
  ['10 Δ°C', 'degF', /difference/],
  ['20 degC', 'Δ°F', /no difference/],
  ['3 dB * 2', 'dB', /logarithmic/],
])('%s in %s is refused', (expression, target, message) => {
  expect(refusal(() => convert(expression, target))).toMatchObject({
    code: 'unsupported-unit',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['1 m + 2 wibble', 'unknown-unit', 'wibble'],
  ['1 t + 2 ton', 'ambiguous', 'ton'],
  ['1 m + (2 m', 'syntax', '('],
  ['(4 m)^0.5', 'syntax', '^0.5'],
  ['1 m / (1 - 1)', 'out-of-range', '/'],
  ['1 m/s*kg', 'ambiguous', '1 m/s*kg'],
  ['import("fs")', 'unknown-unit', 'import'],
])('%s is %s at %s', (expression, code, fault) => {
  const { code: actual, span } = refusal(() => convert(expression, 'm'));
  expect([actual, expression.slice(span.start, span.end)]).toEqual([code, fault]);
});

test('any string is worked out, or refused with a span inside it', () => {
  const text = noisyText([' + ', ' - ', ' * ', ' / ', '(', ')^2', '2 m', '20 degC', '_', '3']);
  fc.assert(
    fc.property(
      text,
      fc.oneof(fc.constantFrom('m', 'K', 'degC', '1'), text),
      (expression, target) => {
        expectTreeOrRefusal((each) => convert(each, target).unit, expression);
      },
    ),
  );
});

test('the limits hold', () => {
  expectLimits(
    (text) => convert(text, '1'),
    [
      '('.repeat(4000),
      '(2)^1001',
      '((9)^999)^999',
      '1e9999',
      '1e400',
      '1e-400',
      Array(40).fill('(7)^900').join(' * '),
    ],
  );
  expect(refusal(() => convert('1', '1', { precision: 0 })).code).toBe('out-of-range');
});

test.each(['300 K - 290 K', '2 K/min * 5 min', '41840 J / (1 kg * 4184 J/(kg K)) * 2'])(
  '%s may be a rise, so it does not become a point on a scale',
  (expression) => {
    expect(refusal(() => convert(expression, 'degC')).code).toBe('ambiguous');
  },
);

test('underscores are bounded by how many different names they join', () => {
  const same = Array(100).fill('1 miles_per_hour').join(' + ');
  expect(convert(same, 'mi/h').value).toBe(100);
  const different = Array.from({ length: 129 }, (_, at) => `m_s${at}`).join(' ');
  expect(() => convert(different)).toThrow(/Too many different words/);
});

test('products add up, whatever cancelled in each', () => {
  expect(convert('(3 MWh * 0.3 EUR/kWh) + (2 t * 50 EUR/kg)', 'EUR').value).toBe(100900);
});
