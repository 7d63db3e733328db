// Where js-quantities would give a wrong value, the adapter's quantities give the right one or refuse.
import { valueIn } from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import Qty from 'js-quantities';
import { refusal } from '../../core/test/refusal.js';

const { toNative: q, fromNative } = jsQuantitiesAdapter<any>(Qty);
const COMPARISONS = ['eq', 'lt', 'lte', 'gt', 'gte', 'compareTo'];

/** The quantity, and results that are the same quantity. */
const derived = (text: string) => [q(text), q(text).to(q(text)), q(text).toPrec(0.5)];

describe.each([
  ['3 W', '4 var'],
  ['3 kW h', '4 kVA h'],
  ['1 Gy', '1 Sv'],
  ['1 Bq', '1 Hz'],
  ['6 lm', '6 cd'],
  ['2 sr', '50 %'],
  ['3 dB', '50 %'],
  ['6 {cells}', '50 %'],
  ['1 mL/L', '1 g/kg'],
  ['30 dB mW', '3 dB W'],
])('%s and %s', (...texts) => {
  test.each([texts, [texts[1], texts[0]]])('%s refuses %s in every form', (mine, theirs) => {
    const text = q(theirs).toString();
    for (const quantity of derived(mine)) {
      for (const other of [q(theirs), Qty(text), text]) {
        expect(quantity.isCompatible(other)).toBe(false);
        for (const method of ['add', 'sub', 'to', 'toPrec', 'format', 'toString', ...COMPARISONS])
          expect(refusal(() => quantity[method](other)).code).toBe('unsupported-unit');
      }
      // The library's sums ask the operand to convert itself.
      expect(refusal(() => Qty(text).add(quantity)).code).toBe('unsupported-unit');
    }
  });
});

test.each([
  ['2 s', 'Hz'],
  ['10 ohm', 'S'],
  ['8 L/km', 'km/L'],
])('%s is not inverted into %s unless asked', (text, unit) => {
  expect(refusal(() => q(text).to(unit)).message).toMatch(/reciprocal/);
  expect(q(text).inverse().to(unit).scalar).toBeCloseTo(1 / parseFloat(text), 9);
});

test.each(['C', 'F', 'K', 'R'])('20 degC to deg%s is refused, naming the scale', (scale) => {
  for (const quantity of derived('20 degC'))
    for (const method of ['to', 'format', 'toString'])
      expect(refusal(() => quantity[method](`deg${scale}`)).message).toContain(`temp${scale}`);
});

const kelvinsApart = () => q('30 degC').to('tempK').sub(q('20 degC'));

test.each<[string, () => unknown]>([
  ['a sum of points', () => q('20 degC').add(q('10 degC'))],
  ['a difference less a point', () => q('5 delta_degC').sub(q('10 degC'))],
  ['twice a point', () => q('20 degC').mul(2)],
  ['a point on the right of a product', () => q('2').mul(q('20 degC'))],
  ['half a point', () => q('68 degF').div('2')],
  ['a square', () => q('20 degC').mul(q('20 degC'))],
  ['an inverse', () => q('20 degC').inverse()],
  ['a gas law', () => q('8.314 J/(mol K)').mul(q('20 degC'))],
  ['twice a mean', () => q('20 degC').add('5 degC').mul(2)],
  ['a difference to a scale', () => q('10 delta_degC').to('tempF')],
  ['the same through kelvins', () => q('10 delta_degC').toBase().to('tempF')],
  ['kelvins between points to a scale', () => kelvinsApart().mul(2).to('degR').to('tempC')],
  ['kelvins between points against a point', () => kelvinsApart().lt(q('20 degC'))],
  ['tempK to a difference', () => q('20 degC').to('tempK').to('degC')],
  ...COMPARISONS.flatMap((method): [string, () => unknown][] => [
    [`a point ${method} a difference`, () => q('20 degC')[method]('5 degC')],
    [`a difference ${method} a point`, () => q('5 delta_degC')[method](q('20 degC'))],
  ]),
])('%s is refused', (_, call) => {
  expect(refusal(call).reason).toBe('point-or-interval');
});

test.each<[string, () => unknown]>([
  ['a sum', () => q('30 dB mW').add(q('30 dB mW'))],
  ['a multiple', () => q('30 dB mW').mul(2)],
  ['a quotient', () => q('30 dB mW').div('1 W')],
  ['a product', () => q('1 W').mul(q('30 dB m^2'))],
  ['base units', () => q('30 dB mW').toBase()],
  ['a gain times a power', () => q('30 dB').mul(q('2 mW'))],
  ['an inverse', () => q('30 dB mW').inverse()],
])('%s of a level with a reference is refused', (_, call) => {
  expect(refusal(call).reason).toBe('logarithmic');
});

test.each<[number, string, () => unknown]>([
  [527.67, 'degR', () => q('20 degC').to('tempR')],
  [527.67, 'degR', () => q('20 degC').to('tempK').to('degR')],
  [293150, 'mK', () => q('20 degC').to('mdegK')],
  [25, 'degC', () => q('5 delta_degC').add(q('20 degC'))],
  [50, 'delta_degC', () => q('140 degF').sub(q('10 degC'))],
  [6.85, 'delta_degC', () => q('300 K').sub(q('20 degC'))],
  [31.85, 'degC', () => q('300 K').add('5 degC').to('tempC')],
  [26.85, 'degC', () => q('3000 J').div(q('10 J/K')).to('tempC')],
  [586.3, 'K', () => q('20 degC').to('tempK').mul(2)],
  [1 / 293.15, '1/K', () => q('20 degC').to('tempK').inverse()],
  [8.314 * 293.15, 'J/mol', () => q('8.314 J/(mol K)').mul(q('20 degC').to('tempK'))],
  [209.3, 'kJ/kg', () => q('4.186 kJ/(kg K)').mul(q('140 degF').sub(q('10 degC')))],
  [9, 'dB', () => q('3 dB').mul(2).add('3 dB')],
  [1, 'dB', () => q('2 dB/km').to('dB/m').mul('500 m')],
  [3, 'Gy', () => q('1 Gy').add('2 J/kg')],
  [460, 'var', () => q('230 V').mul('2 A').to('var')],
  [0.75, 'W/VA', () => q('3 W').div(q('4 VA'))],
  [1.05, '1', () => q('1').add(q('5 %'))],
  [18, '{cells}', () => q('6 {cells}').add('1 dozen')],
])('%d %s is still worked out', (value, unit, call) => {
  expect(valueIn(fromNative(call()), unit) / value).toBeCloseTo(1, 9);
});

test.each([
  ['20 degC', '68 degF', 0],
  ['20 degC', '50 degF', 1],
  ['20 degC', '20 K', 1],
  ['1 gal', '231 in^3', 0],
  ['1 ft', '1 m', -1],
])('%s against %s is %d', (a, b, order) => {
  expect(q(a).compareTo(q(b))).toBe(order);
  expect(q(b).compareTo(q(a)) + order).toBe(0);
  expect(q(a).eq(q(a).toBase())).toBe(true);
});

test('another dimension is still the library’s own error', () => {
  for (const text of ['1 s', '20 degC'])
    for (const method of ['add', 'to', 'lt'])
      expect(() => q(text)[method]('1 m')).toThrow((Qty as any).Error);
});

test('a value that would be zero in base units is refused', () => {
  expect(refusal(() => q('1e-320 nm')).code).toBe('out-of-range');
});

test('a temperature in tempR may be a factor, since it starts at absolute zero', () => {
  // 9 degR is 5 K.
  expect(valueIn(fromNative(q('2 J/K').mul(Qty('9 tempR'))), 'J')).toBeCloseTo(10, 12);
});
