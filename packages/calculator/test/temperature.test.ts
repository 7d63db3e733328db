import { columnConverter, convert } from '@openunits/calculator';
import { loadDefinitions, valueIn } from '@openunits/core';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

test.each(
  rows(`30 degC - 20 degC | 10 delta_degC;; 50 degF - 0 degC | 18 delta_degF;; 20 degC - 30 degC | -10 delta_degC;; 10 Δ°C | 10 delta_degC
    20 degC + 9 delta_degF | 25 degC;; 10 delta_degC + 32 degF | 50 degF;; 20 degC - 5 delta_degC | 15 degC;; 3 delta_degC + 9 delta_degF | 8 delta_degC
    2 * 10 delta_degF | 20 delta_degF;; 2 degF/min * 5 min | 10 delta_degF;; 1 / (2/degC) | 0.5 delta_degC
    (30 degC - 20 degC) * 2 J/degC | 20 J;; (30 degC - 20 degC) * 2 {pass} | 20 delta_degC {pass};; 2 degC/h * 3 h {pass} | 6 delta_degC {pass}`),
)('%s is %s', (expression, expected) => {
  expect(convert(expression).text).toBe(expected);
});

test.each(
  rows(`10 delta_degC | delta_degF | 18;; 10 delta_degC | K | 10;; 5 K | delta_degF | 9;; -500 delta_degC | K | -500
    -500 K | delta_degC | -500;; 20 degC - 30 degC | best | -10;; (4/degC)^-1 | best | 0.25`),
)('%s in %s is %s', (expression, target, digits) => {
  expect(convert(expression, target).digits).toBe(digits);
});

test.each(
  rows(`10 delta_degC | degC;; 10 ΔK | degC;; 9 Δ°R | degF;; 300 K - 20 degC | degC;; 20 degC | delta_degC;; 20 degC | ΔK;; 10 delta_degC - 20 degC | K
    37 degC {oral} | degF {oral};; 37 degC {oral} | K {oral};; 310 K {oral} | degC {oral}`),
)('%s in %s is refused', (expression, target) => {
  expect(refusal(() => convert(expression, target)).reason).toBe('point-or-interval');
});

test('a defined symbol keeps its underscore, and any other underscore is a space', () => {
  expect(convert('5 K', 'delta_degF').text).toBe('9 delta_degF');
  expect(convert('1 ha', 'square_meters').text).toBe('10000 square meters');
});

test('the unit of a difference keeps it from becoming a point later', () => {
  const { unit } = convert('30 degC - 20 degC');
  expect(refusal(() => valueIn(unit, 'degC')).reason).toBe('point-or-interval');
});

test('a column of differences takes no offset', () => {
  expect(['10', '-300'].map(columnConverter('Δ°C', 'Δ°F').apply)).toEqual(['18', '-540']);
});

test('the differences of a local scale are in kelvins', () => {
  const definitions = loadDefinitions({
    additional: [{ unit: 'degRe', definition: '1.25 K', offset: 218.52 }],
  });
  expect(convert('80 degRe - 0 degRe', undefined, { definitions }).text).toBe('100 K');
});
