import { bestUnit, format, parse, partsOf, quantityOf, toUnit, valueIn } from '@openunits/core';
import { convertible } from '@openunits/core/toolkit';
import { refusal } from './refusal.js';

test.each([
  [3, 'ft', '3 ft'],
  [8, 'L/(100 km)', '8 L/(100 km)'],
  [-1.5e-7, 'kW h', '-1.5e-7 kW h'],
  [5, '1/s', '5/s'],
  [0.5, '1', '0.5'],
  [2, '{currency: USD}/kg', '2 {currency: USD}/kg'],
])('%d of %s is %s, and back', (value, unit, text) => {
  expect(quantityOf(value, unit)).toEqual(parse(text));
  expect(partsOf(text)).toEqual({ value, unit });
});

test('numbers elsewhere in the text', () => {
  expect(format(quantityOf(0.3, '1000 t'))).toBe('300 t');
  expect(partsOf('3 in/8')).toEqual({ value: 0.375, unit: 'in' });
  expect(partsOf('km')).toEqual({ value: 1, unit: 'km' });
});

test('what is no number, or is doubtful, is refused', () => {
  for (const value of [NaN, Infinity, '3', null, undefined])
    expect(refusal(() => quantityOf(value as number, 'm')).code).toBe('out-of-range');
  expect(refusal(() => partsOf('1e999 m')).code).toBe('out-of-range');
  expect(refusal(() => quantityOf(5, 'mLs')).reason).toBe('doubtful');
  expect(refusal(() => partsOf('5 ft 3 in')).reason).toBe('doubtful');
  expect(valueIn(quantityOf(5, 'mLs', { literal: true }), 'L s')).toBe(0.005);
  expect(toUnit('1 L s/m', 'mLs/m', { literal: true })).toEqual(parse('1000 mL s/m'));
});

test.each([[['s', 'min', 'h']], [['h', 'min', 's']]])('zero takes the smallest of %j', (among) => {
  expect(format(bestUnit('0 min', { among }))).toBe('0 s');
});

test.each([
  ['W', 'var'],
  ['mmol/mol', 'g/kg'],
  ['dB W', 'dB mW'],
])('convertible refuses %s to %s, as valueIn does', (from, to) => {
  expect(convertible(from, to)).toBe(false);
  refusal(() => valueIn(from, to));
});

test.each(['mLs', [7], ['m'.repeat(5000)]])('malformed doubts are refused: %#', (doubts) => {
  expect(refusal(() => format({ ...parse('m s'), doubts } as any)).code).toMatch(/syntax|limit/);
});

test('a unit that comes again takes each new number, and keeps its doubts', () => {
  expect(['1 in/8', '3 in/8', '-2.5e1 in/8'].map((text) => partsOf(text).value)).toEqual([
    0.125, 0.375, -3.125,
  ]);
  expect(partsOf('2 kkm', { literal: true })).toEqual({ value: 2, unit: 'kkm' });
  expect(() => partsOf('3 kkm')).toThrow(expect.objectContaining({ code: 'ambiguous' }));
});

test("a library's own object is refused with the way to pass it", () => {
  expect(() => partsOf({ type: 'Unit', value: 2 } as any)).toThrow(/adapter's fromNative/);
});
