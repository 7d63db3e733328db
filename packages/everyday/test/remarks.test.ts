import { equivalent, format, valueIn } from '@openunits/core';
import { explainEveryday, fromEveryday } from '@openunits/everyday';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

// Names and sizes of NIST SP 811, appendix B, and UN/ECE Recommendation 20.
test.each(
  rows(`cord (128 ft3) | 3.624556 | m^3;; horsepower (550 ft·lbf/s) | 745.6999 | W;; kilogram-force (kgf) | 9.80665 | N
    square micrometre (square micron) | 1e-12 | m^2;; ton-force (2000 lbf) | 8896.443 | N;; biot (Bi) | 10 | A
    ounce (troy or apothecary) (oz) | 0.03110348 | kg;; calorie (mean) (cal) | 4.19002 | J;; minute (′) | 2.908882e-4 | rad
    pint (U.S. dry) (dry pt) | 5.506105e-4 | m^3;; joule per square meter (J/m2) | 1 | J/m^2;; bar [unit of pressure] | 1e5 | Pa
    reciprocal pascal second [(Pa · s)-1] | 1 | 1/(Pa s);; ton (UK) or long ton (US) | 1016.047 | kg;; kg/l or kg/L | 1000 | kg/m^3
    gill [Canadian and UK (Imperial)] | 1.420653e-4 | m^3;; (US) shipping ton | 1.132674 | m^3;; 15 °C calorie | 4.1858 | J
    30-day month | 2.592e6 | s;; perm inch (23 °C) | 1.45929e-12 | kg/(Pa s m);; mm h2o | 9.80665 | Pa;; in h2o | 249.0889 | Pa`),
)('%s is %s %s', (text, size, unit) => {
  expect(valueIn(fromEveryday(text), unit) / Number(size)).toBeCloseTo(1, 5);
});

test.each(
  rows(`MN m^3 | MN m^3;; 2 Mohms | 2 Mohm;; dBµV | dB {uV};; dB(µV) | dB {uV};; cord-ft | 16 ft^3;; kg_per_cord | kg/(128 ft^3)
    3 ft (1 yd) | 3 ft;; euro (EUR) | {currency: EUR};; (kg)(m) | kg m;; 500 °C day | 500 degC d;; t_steel | t {steel}
    kg {UK} | kg {UK};; bar (g) | bar {g};; liters per liter | L/L`),
)('%s is %s', (text, meaning) => {
  expect(equivalent(fromEveryday(text), meaning)).toBe(true);
});

test.each(
  rows(`17 °C calorie;; 60 °F gallon;; 100 lb ton;; 2000 lb ton-1;; kg{UK};; m_US;; mile{Roman};; mile_Roman;; ft-cord;; degree Newton
    lb (kg);; tons (tonnes);; miles (nmi);; 2 ft (12 in);; m(m);; degC (K);; Hz (Bq);; USD (EUR);; kg (dry) (s);; kg or lb
    ounce (volume);; liter (L) / dm3`),
)('%s is refused', (text) => {
  expect(refusal(() => fromEveryday(text)).code).toMatch(/ambiguous|unknown-unit/);
});

test('a restatement settles a region only if it has no region itself', () => {
  const region = 'UK';
  expect(format(fromEveryday('gallon (231 in3)', { region }))).toBe('gal');
  expect(format(fromEveryday('gallon (8 pt)', { region }))).toBe('gal_UK');
  expect(explainEveryday('gallon (volume)').assumptions).toHaveLength(1);
});

test('a symbol of one field needs an expected unit that fits it', () => {
  expect(refusal(() => fromEveryday('5 ct')).suggestions).toEqual(['5 carat']);
  expect(format(fromEveryday('5 ct', { like: 'g' }))).toBe('5 carat');
  expect(refusal(() => fromEveryday('5 ct', { like: 'm' })).code).toBeDefined();
  expect(refusal(() => fromEveryday('5 gr', { like: 'g' })).code).toBe('ambiguous');
  expect(format(fromEveryday('5 ct', { unknown: 'mark' }))).toBe('5 {ct}');
});

test('apparent and reactive power are power, but no restatement of watts', () => {
  expect(format(fromEveryday('kVA [unit of power]'))).toBe('kVA');
  expect(format(fromEveryday('kvar (power)'))).toBe('kvar');
  expect(() => fromEveryday('kVA (kW)')).toThrow(expect.objectContaining({ code: 'ambiguous' }));
});

test('a restatement tells the survey foot, of 1200/3937 m, from the foot', () => {
  expect(format(fromEveryday('foot (0.3048006 m)'))).toBe('ft_US');
  expect(format(fromEveryday('foot (0.3048 m)'))).toBe('ft');
});
