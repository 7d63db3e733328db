import { columnConverter, convert } from '@openunits/calculator';
import { equivalent } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import Ajv from 'ajv';
import data from '../../../definitions/calculator.json';
import schema from '../../../definitions/calculator.schema.json';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

test('the data matches its schema', () => {
  expect(new Ajv().validate(schema, data)).toBe(true);
});

test.each(
  rows(`9km*3km | 27 km^2;; 9km×3km | 27 km^2;; 6km÷2h | 3 km/h;; 2m-1m | 1 m;; 5m-2m-1m | 2 m;; 2*3m-1m | 5 m;; 10-3 | 7
    1e-3m+1e+3m | 1000.001 m;; 2m+3ft | 2.9144 m;; (1m+2m)^2/5s | 1.8 m^2/s;; 10m/(2s+3s) | 2 m/s;; 5*-3m | -15 m;; 10m/2s*3s | 15 m
    5 kg m-2 s-1 | 5 kg m^-2 s^-1;; 5 s-1-2 s-1 | 3 s^-1;; 5×10^2 degC | 500 degC;; 10*3/uL | 1000/uL;; 5 J/kg×K | 5 J/(kg K)
    60mi/hr*30min | 30 mi;; 5 % * 20 kg | 1 kg;; 6 km / 2 m | 3000;; 5 mmol/mol * 2 | 10 mmol/mol;; 5 EUR/kg*200 g | 1 {currency: EUR}
    30°C-20°C | 10 delta_degC;; 5 K + 20 degC | 25 degC;; 2 degC/min * 5 min | 10 delta_degC`),
)('%s is %s', (expression, expected) => {
  expect(convert(expression).text).toBe(expected);
});

test.each(['7ft-9in', '3-1/2', '100km/50km/h'])('%s has two readings', (expression) => {
  expect(refusal(() => convert(expression)).code).toBe('ambiguous');
});

test.each(
  rows(`1500000 W | best | 1.5 MW;; 7200 s | best | 2 h;; 5280 ft | best | 1 mi;; 20 degC | best | 20 degC
    1000 kg/m^3 * 9.81 m/s^2 * 36 m^3/h * 20 m | best | 1.962 kW;; 2 kW * 30 min | best | 1 kWh;; 9 kWh / 2 kW | best | 4.5 h
    5 V / 2 mA | best | 2.5 kohm;; 50 N * 30 m | best | 1.5 kN m;; 90 km / 2 h | best | 45 km/h;; 0.25 mg/(kg d) | best | 250 ug/(kg d)
    10000 s | h;min;s | 2 h 46 min 40 s;; -1.8034 m | ft;in | -5 ft 11 in;; 1.8287999999 m | ft;in | 6 ft 0 in
    10 dBm | mW | 10 mW;; 2 W | dBm | 33.0103 dBm;; 30 dBm | dBW | 0 dBW;; -3 dBV | V | 0.707946 V;; 60 dBuV | mV | 1 mV
    350 F | C | 176.667 C;; 350 F | K | 449.817 K;; 100 C | F | 212 F;; 350 F | mF | 350000 mF;; 12 kt | km/h | 22.224 km/h
    7 kg/cm2 | kPa | 686.466 kPa;; 100 ft lb | N m | 135.582 N m;; 100km/50km/h | h | 2 h;; 10 degC / min | K/h | 600 K/h
    2 bar_g | kPag | 200 kPag;; 2 bara | kPa | 200 kPa;; 5_lbs | oz | 80 oz;; 2 kW_hrs | MJ | 7.2 MJ`),
)('%s in %s is %s, with nothing assumed', (expression, target, expected) => {
  expect(convert(expression, target, { precision: 6, strict: true }).text).toBe(expected);
});

test.each([
  ['5 L/100km', 'mpg', { reciprocal: true }, '47.0429'],
  ['5 min/km', 'km/h', { reciprocal: true }, '12'],
  ['100 N m * 3000 rpm', 'kW', { angle: 'radian' }, '31.4159'],
  ['3000 rpm', 'Hz', { angle: 'turn' }, '50'],
  ['50 Hz', 'rad/s', { angle: 'turn' }, '314.159'],
  ['30 psig', 'bar', { atmosphere: '1 atm' }, '3.08168'],
  ['3 bar', 'kPag', { atmosphere: '1000 hPa' }, '200'],
])('%s in %s takes %j, which the refusal names', (expression, target, options, digits) => {
  expect(convert(expression, target, { ...options, precision: 6 }).digits).toBe(digits);
  expect(refusal(() => convert(expression, target))).toMatchObject({
    reason: 'incompatible',
    option: { name: Object.keys(options)[0] },
    message: expect.stringMatching(/^(?!.*--).*Pass the option `\w+` as /),
  });
});

test.each(
  rows(`3 kW + 4 kvar | kW | incompatible;; 4 kvar | kW | incompatible;; 5 m | s | incompatible;; 0 dBV | dBm | incompatible
    1 Bq | Hz | incompatible;; 10 dBm + 10 dBm | dBm | logarithmic;; 2 * 10 dBm | mW | logarithmic;; 0 W | dBm | logarithmic
    -2 barg | bar | below-minimum;; 3 barg - 1 barg | bar | incompatible;; 1 m | in;ft | bad-option`),
)('%s in %s is refused as %s, whatever is chosen', (expression, target, reason) => {
  const options = { reciprocal: true, angle: 'turn', atmosphere: '1 atm' };
  expect(refusal(() => convert(expression, target, options)).reason).toBe(reason);
});

test.each([
  ['5 kVA', 'kW', /power factor of 1/],
  ['5 gallons', 'L', /imperial gallons/],
  ['5 L', 'gal', /imperial gallons/],
  ['350 F', undefined, /degrees Fahrenheit/],
])('%s in %s states what it assumes, and is refused when strict', (expression, target, message) => {
  expect(convert(expression, target).assumptions).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
  expect(refusal(() => convert(expression, target, { strict: true })).reason).toBe('assumption');
});

test.each([
  'bar_g',
  'psi_a',
  'MWh_th',
  'USD_2010',
  'kg m-2 s-1',
  'm / s',
  '[m / s]',
  'W/m²K',
  'N·m',
  '5\'-6"',
  '1-1/2 in',
  'x10E9/L',
  'ft-lbf',
  'pound_force',
  'MPa m^1/2',
  'kg CO2-eq',
])('the everyday spelling %s works here too', (text) => {
  const { digits, unit } = convert(text);
  const product = { type: 'product', factors: [{ type: 'number', digits }, unit] };
  expect(convert(text, text).value).toBe(1);
  if (unit.type === 'unit') expect(equivalent(product, fromEveryday(text))).toBe(true);
});

test.each([
  ['°F', '°C', {}, { 32: '0', 98.6: '37', '-40': '-40', 32.018: '0.01' }],
  ['million lbs', 't', {}, { 1: '453.59237', '2e-3': '0.90718474' }],
  ['L/100km', 'km/L', { reciprocal: true }, { 4: '25', 3: '33.3333333333333' }],
  ['dBm', 'mW', {}, { 0: '1', '-30': '0.001' }],
])('a column in %s goes to %s', (from, to, options, expected) => {
  expect(Object.keys(expected).map(columnConverter(from, to, options).apply)).toEqual(
    Object.values(expected),
  );
});

test.each([
  ['5 V/2 A', 'ohm', 2.5],
  ['460 W/230 V', 'A', 2],
  ['10 m/4 m', '1', 2.5],
  ['2 m * 120/80', 'm', 3],
  ['12 kg * 5 A', 'kg A', 60],
  ['1000 EUR * 1.10^5', 'EUR', 1610.51],
])('%s is arithmetic here, whatever it may be on a label', (text, target, value) => {
  expect(Number(convert(text, target).digits)).toBe(value);
});

test.each([
  ['100+25%', ['125', '100.25']],
  ['80 - 10 %', ['72', '79.9']],
  ['30 + 20 + 10 percent', ['55', '50.1']],
  ['2 * (200 + 5‰)', ['402', '400.01']],
  ['6 m / 2 m + 50%', ['4.5', '3.5']],
])('%s is refused, with both meanings offered', (expression, meanings) => {
  const { code, suggestions } = refusal(() => convert(expression));
  expect(code).toBe('ambiguous');
  expect(suggestions.map((each) => convert(each).text)).toEqual(meanings);
});

test.each(
  rows(
    '10% + 20% | 30 %;; 200 * (1 + 10%)^2 | 242;; 100 + 100 * 25% | 125;; 5 ppm + 1% | 10005 ppm',
  ),
)('%s has one meaning, %s', (expression, expected) => {
  expect(convert(expression).text).toBe(expected);
});

test('nm is said to be nanometres where the target suggests nautical miles', () => {
  expect(convert('120 nm', 'km').assumptions).toMatchObject([{ alternatives: ['nmi'] }]);
  expect(() => convert('120 nm', 'nmi', { strict: true })).toThrow(/nautical miles/);
  expect(convert('120 nm', 'um').assumptions).toBeUndefined();
});

test('a squared angle is dropped or added twice', () => {
  // 60 rpm is one turn a second.
  expect(convert('3600 rpm^2', 'Hz^2', { angle: 'turn' }).value).toBe(1);
  expect(convert('1 Hz^2', 'rpm^2', { angle: 'turn' }).value).toBe(3600);
});

test('the pressure of the air is not negative', () => {
  const atmosphere = '-1 bar';
  expect(refusal(() => convert('2 barg', 'bara', { atmosphere })).reason).toBe('bad-option');
});
