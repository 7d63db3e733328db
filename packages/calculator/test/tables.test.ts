import { convert } from '@openunits/calculator';
import { valueIn } from '@openunits/core';
import { angles, ladders, levels, shares } from '../../../definitions/calculator.json';
import { refusal } from '../../core/test/refusal.js';

// By ITU-R V.574, 40 dB is 10,000 times a power and 100 times a voltage.
const AT_40_DB = {
  'dB {m}': [10, 'W'],
  'dB {W}': [1e4, 'W'],
  'dB {V}': [100, 'V'],
  'dB {mV}': [0.1, 'V'],
  'dB {uV}': [1e-4, 'V'],
};

test.each(levels)('40 $unit, there and back', ({ unit }) => {
  const [value, linear] = AT_40_DB[unit];
  expect(convert(`40 ${unit}`, linear).value).toBe(value);
  expect(convert(`${value} ${linear}`, unit).value).toBe(40);
});

test.each(Object.keys(angles))('60 rpm in hertz, with a %s as 1', (angle) => {
  const hertz = { radian: 2 * Math.PI, turn: 1 }[angle]!;
  expect(convert('60 rpm', 'Hz', { angle: angle as any }).value).toBeCloseTo(hertz, 12);
});

test.each(shares)('100 + 25 %s may be a share', (unit) => {
  expect(refusal(() => convert(`100 + 25 ${unit}`)).code).toBe('ambiguous');
});

test('each ladder climbs by the known steps', () => {
  expect(
    ladders.map((units) => units.slice(1).map((unit, at) => valueIn(unit, units[at]))),
  ).toEqual([
    [1000, 1000, 1000, 1000, 60, 60, 24, 365.25],
    [12, 5280],
    [16],
    [100, 1e4, 1e6],
    [1000, 1000, 1000, 1e9],
  ]);
});
