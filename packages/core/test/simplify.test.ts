import { compare, equivalent, format, loadDefinitions, parse, simplify } from '@openunits/core';
import { convertible, temperatureRole } from '@openunits/core/toolkit';
import fc from 'fast-check';
import { trees } from './arbitraries.js';
import { refusal } from './refusal.js';
import { rows } from './rows.js';

describe.each([
  [
    'cancels',
    `1200 g {chem: CO2} GWh/(kW h) | 1.2e9 g {chem: CO2};; 3000 kW h {currency: EUR}/(MW h) | 3 {currency: EUR};; km h/h | km
    9 kg kJ delta_degF/(kg K) | 5 kJ;; 2 mol J K/(mol K L) | 2 J/L;; 2000 L kg/m^3 | 2 kg;; 2 m ft | 0.6096 m^2;; 2 MB s/Mbit | 16 s
    50 L km/(100 km) | 0.5 L;; 1 lb mg/kg | 0.45359237 mg;; 2000 {cells} mL/L | 2 {cells};; 2 kW h yr/d | 730.5 kW h;; 3 m/4 | 0.75 m
    48 mg h/(kg d) | 2 mg/kg;; 100 Hz s | 100;; 7 kg m^2/(m^3 s^2 Pa) | 7;; 2 m^1.5/m^0.5 | 2 m;; 3 m^900 s^900/m^899 | 3 m s^900`,
  ],
  [
    'folds a share',
    `5000 {currency: USD} % | 50 {currency: USD};; 2500 % % | 25 %;; 2 kWh/% | 200 kWh;; 0.7 m % | 0.007 m`,
  ],
  [
    'names a product',
    `7063200 kg m^2/(s^2 h) | 1962 W;; 2 kg m/s^2 | 2 N;; 2 kg m^2/s^2 | 2 J;; 60 kW min | 1 kWh;; 2 kWh/kW | 2 h;; 2 kWh/h | 2 kW
    2 mAh V | 2 mWh;; 2 V/mA | 2 kohm;; 2 kJ/s | 2 kW;; 3 bar L/min | 5 W;; 2 kn h | 2 nmi;; 2 psi in^2 | 2 lbf;; 2 kVA/V | 2 kA
    2 kWh/min | 120 kW;; 2 kW h/min | 120 kW;; 2 ohm A^2 | 2 V A;; 2 kg m/(s^2 {bolt}) | 2 N/{bolt}`,
  ],
  [
    'keeps a difference of temperatures',
    `2 degC h/min | 120 delta_degC;; 2 K delta_degF/K | 2 delta_degF;; 2 delta_degC K/mK | 2000 delta_degC
    2 degC {rise} h/h | 2 delta_degC {rise};; 50 degF % | 0.5 delta_degF`,
  ],
])('%s', (_, table) => {
  test.each(rows(table))('%s is %s', (quantity, expected) => {
    expect(format(simplify(quantity))).toBe(expected);
    expect(simplify(parse(quantity))).toEqual(parse(expected));
  });
});

test.each(
  `km/h, kW h, kWh/d, kJ/h, kW h/d, kWh/(100 km), L/(100 km), km/(h s), N/mm^2, J/L, L/m^2, mol/s, acre ft, ft lbf/s, ohm mm^2/m, Btu in/(h ft^2 degF),
  mg/kg, kg/kg, mL/m^3, mg/(kg d), um/(m K), g {chem: CO2}/kg, g {dry}/kg, h/d, %, %/yr, N m, V A, J/kg, m^2/s^2, s^-1, Bq h, kVA h,
  kW/kVA, Sv/Gy, degC, degC {oral}, degC/min, dB W h/min, dB %, dB mW/W`.split(/,\s+/),
)('%s stays', (unit) => {
  expect(format(simplify(`20 ${unit}`))).toBe(`20 ${unit}`);
});

test('local units cancel, and a scale with no unit for its differences stays among others', () => {
  const definitions = loadDefinitions({
    additional: [
      { unit: 'crate', definition: '48 {apple}' },
      { unit: 'degRe', definition: '1.25 K', offset: 218.52 },
    ],
  });
  const simplified = (text) => format(simplify(text, { definitions }), { definitions });
  expect(simplified('2 crate g/{apple}')).toBe('96 g');
  expect(simplified('2 degRe h/min')).toBe('2 degRe h/min');
});

test('a likely slip is refused unless it is meant, and so is a number out of range', () => {
  expect(refusal(() => simplify('5 ft 3 in')).code).toBe('ambiguous');
  expect(format(simplify('5 ft 3 in', { literal: true }))).toBe('1.25 ft^2');
  expect(refusal(() => simplify('1e308 m h/s')).code).toBe('out-of-range');
});

const unit = fc.constantFrom(
  ...`m km ft m^2 m^3 L kg g lb s s^2 h min d K degC delta_degF mol N Pa bar J kWh W kW V A mAh ohm kVA var Hz Bq Gy Sv
  rad rpm % ppm dB {a} {chem:\u00a0CO2} {currency:\u00a0USD}`
    .split(/[ \n]+/)
    .map((text) => text.replace('\u00a0', ' ')),
);
const products = fc
  .tuple(
    fc.integer({ min: 1, max: 9999 }),
    fc.array(unit, { minLength: 1, maxLength: 4 }),
    fc.array(unit, { maxLength: 3 }),
  )
  .map(
    ([count, above, below]) =>
      `${count} ${above.join(' ')}${below.length > 0 ? `/(${below.join(' ')})` : ''}`,
  );

test('the quantity never changes, and a second call changes nothing', () => {
  const literal = { literal: true };
  fc.assert(
    fc.property(fc.oneof(products, products, trees), (quantity) => {
      const result = simplify(quantity, literal);
      expect(equivalent(result, quantity)).toBe(true);
      if (format(result) === format(quantity)) return;
      expect([convertible(result, quantity), convertible(quantity, result)]).toEqual([true, true]);
      expect(temperatureRole(result) === 'point').toBe(temperatureRole(quantity) === 'point');
      expect(simplify(result, literal)).toEqual(result);
    }),
  );
});

test('the number is exact', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), (count) => {
      const quantity = `${count}e-3 m ft % h/min`;
      expect(compare(simplify(quantity), quantity)).toBe(0);
    }),
    { numRuns: 50 },
  );
});
