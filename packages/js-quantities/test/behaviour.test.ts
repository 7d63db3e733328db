// What the adapter hands out must behave, at the library's next call, as the library's own does.
import { definitionsOf, format, safeParse } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import Qty from 'js-quantities';
import { refusal } from '../../core/test/refusal.js';

const { toNative, fromNative, readText, writeText } = jsQuantitiesAdapter<any>(Qty);
const back = (quantity) => format(fromNative(quantity));
const parts = ({ scalar, numerator, denominator }) => String([scalar, numerator, denominator]);

/** The calls that go wrong on `text`. */
function faults(text: string): string[] {
  const make = () => toNative(text, { literal: true });
  const quantity = unlessRefused(make);
  if (!quantity) return [];
  const { scalar } = quantity;
  const calls = {
    reparse: () => parts(Qty(quantity.toString())) === parts(quantity),
    eq: () => quantity.eq(quantity.toString()),
    to: () => make().to(quantity.units()).scalar === scalar,
    sub: () => quantity.sub(make()).scalar === 0,
    add: () =>
      quantity.isTemperature() ||
      quantity.add(make()).add(make()).scalar === scalar + scalar + scalar,
    text: () => parts(readText(writeText(quantity))) === parts(quantity),
  };
  return Object.entries(calls).flatMap(([name, call]) => {
    try {
      return call() ? [] : `${name} of ${text}`;
    } catch (error) {
      // A level with a reference, such as dB m, has no sum.
      if (/^(add|sub)$/.test(name) && /dB m|m dB/.test(text)) return [];
      return `${name} of ${text}: ${error}`;
    }
  });
}

const symbols = [...definitionsOf().units.map(({ symbol }) => symbol), '{cells}', '{molecule}'];

test.each([
  '90 #',
  '0.37 #',
  '12345.678 k#',
  '7 u#',
  '3/#',
  '2.5 #^2',
  '2 #^5',
  '6 s/#^5',
  '1.1 # m',
  '9 m #/h',
])('every unit as %s compares, adds, converts and prints', (pattern) => {
  const texts = symbols
    .map((symbol) => pattern.replace('#', symbol))
    .filter((text) => safeParse(text, { literal: true }).success);
  expect(texts.length).toBeGreaterThan(30);
  expect(texts.flatMap(faults)).toEqual([]);
});

test('high powers of different units add', () => {
  expect(back(toNative('2 m^5').add(toNative('300000 dm^5')))).toBe('5 m^5');
});

describe('counts', () => {
  const [cells, pixels] = [toNative('6 {cells}'), toNative('3 {pixel}')];

  test.each([
    ['add', () => cells.add(pixels)],
    ['subtract', () => cells.sub('3 pixel')],
    ['compare', () => cells.gt(pixels)],
    ['convert', () => cells.to('pixel')],
    ['add to a sum', () => cells.add(cells).add(pixels)],
    ['add as rates', () => toNative('5 {cells}/mL').add(toNative('3 {molecule}/L'))],
  ])('of different things do not %s', (_, call) => {
    expect(refusal(call).reason).toBe('incompatible');
  });

  test('of one thing work as in the library, and a quotient keeps both', () => {
    expect(back(cells.add('2 cells'))).toBe('8 {cells}');
    expect(cells.to('dozen').scalar).toBe(0.5);
    expect(toNative('2 {count}/s').to('cpm').scalar).toBeCloseTo(120, 9);
    expect(back(cells.div(pixels))).toBe('2 {cells}/{pixel}');
  });
});

describe('text', () => {
  test('is read as the library reads it, with or without a number', () => {
    expect(['2 kt', 'km/h', '20 tempC'].map((text) => back(readText(text)))).toEqual([
      '2 kn',
      '1 km/h',
      '20 degC',
    ]);
    expect(refusal(() => readText('2 wibble')).code).toBe('syntax');
  });

  test('is written with long names where the short one means another unit', () => {
    expect(writeText(Qty('2 milliinch*s'))).toBe('2 milliinch*second');
    expect(refusal(() => writeText('2 m')).reason).toBe('not-a-quantity');
  });
});

test.each([
  ['nothing', undefined],
  [
    'a library that cannot list its names',
    Object.assign((given) => Qty(given), Qty, { getUnits: 0 }),
  ],
  ['a library with other tokens', Object.assign(() => Qty('1 m'), Qty)],
])('%s is refused when the adapter is made', (_, library) => {
  expect(refusal(() => jsQuantitiesAdapter(library as any))).toMatchObject({
    code: 'unsupported-unit',
    reason: 'bad-library',
    message: expect.stringContaining('1.7.6 or 1.8'),
  });
});

test('many factors are read, and a fault after them does not stall the parser', () => {
  const { readText } = jsQuantitiesAdapter(Qty);
  expect(readText(`2 ${'min '.repeat(20)}/s`).numerator).toHaveLength(20);
  for (const end of ['!', 'wibble', '5', '/s/s'])
    expect(() => readText('min '.repeat(60) + end)).toThrow(
      expect.objectContaining({ name: 'OpenUnitsError' }),
    );
});
