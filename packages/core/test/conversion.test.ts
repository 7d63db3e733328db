import {
  bestUnit,
  compare,
  converter,
  format,
  loadDefinitions,
  parse,
  splitUnits,
  toUnit,
  valueIn,
} from '@openunits/core';
import Ajv from 'ajv';
import fc from 'fast-check';
import data from '../../../definitions/quantities.json';
import schema from '../../../definitions/quantities.schema.json';
import './arbitraries.js';
import gnu from './gnu-sizes.json';
import { refusal } from './refusal.js';
import { rows } from './rows.js';

const texts = (trees) => trees.map((tree) => format(tree)).join(', ');

test('the names of quantities match their schema', () => {
  expect(new Ajv().compile(schema)(data)).toBe(true);
});

describe('valueIn', () => {
  test.each(
    rows(`km | m | 1000;; 0 degC | degF | 32;; 20 degC | 0.1 degC | 200;; 491.67 degR | degC | 0;; -5 K | mK | -5000
    20 degC m/m | K | 20;; 0.05 | % | 5;; 5 g/kg | mg/kg | 5000;; 5 mL/L | cm^3/m^3 | 5000;; 2 kVA | V A | 2000
    3 dB/km | dB/m | 0.003;; 2 mag | mmag | 2000;; 48 kW h/d | kW | 2;; 60 rpm | deg/s | 360;; 2 kBq | 1/s | 2000`),
  )('%s in %s is %s', (quantity, unit, value) => {
    expect([valueIn(quantity, unit), valueIn(parse(quantity), parse(unit))]).toEqual([
      Number(value),
      Number(value),
    ]);
  });

  test.each(
    rows(`5 kg | m | incompatible | "5 kg" is a mass, but a length is needed.
    5 F | degC | incompatible | is a capacitance, but a temperature is needed. Write "5 degF"
    5 | km | missing-unit | has no unit;; 1 Bq | Hz | incompatible | an activity, but a frequency
    3 Gy/h | mSv/h | incompatible | weighting factor;; 5 mL/L | mg/kg | incompatible | a density
    5 mg/(kg d) | mmol/(mol d) | incompatible | a molar mass;; 60 rpm | Hz | incompatible | radians or turns
    5 L/km | km/L | incompatible | a reciprocal;; 2 psi {g} | bar | incompatible | the air pressure
    5 kvar h | MJ | incompatible | a power factor;; 5 kg s | m | incompatible | an amount in kg s
    20 mag/arcsec^2 | mag/arcmin^2 | logarithmic | logarithmic;; 3 dB/Hz | dB/kHz | logarithmic | logarithmic
    20 degC | degF m/m | point-or-interval | a difference;; -300 degC | K | below-absolute-zero | absolute zero
    5 m | 0 m | division-by-zero | zero;; 1e308 km | mm | out-of-range | too large;; 5 ft 3 in | m^2 | doubtful | not meant
    5 m | feet | unknown-unit | In the target`),
  )('%s in %s is refused as %s', (quantity, unit, reason, message) => {
    const error = refusal(() => valueIn(quantity, unit));
    expect([error.reason, error.message]).toEqual([reason, expect.stringContaining(message)]);
  });

  test('takes doubtful text literally if told to, and local units', () => {
    expect(valueIn('5 ft 3 in', 'in^2', { literal: true })).toBe(180);
    const definitions = loadDefinitions({
      additional: [{ unit: 'degRe', definition: '1.25 K', offset: 218.52 }],
    });
    expect(valueIn('80 degRe', 'degC', { definitions })).toBe(100);
  });
});

describe('against the sizes that GNU units gives', () => {
  const pairs = fc.constantFrom(...gnu.groups).chain((group) => {
    const unit = fc.constantFrom(...Object.entries<number>(group));
    return fc.tuple(unit, unit);
  });
  const values = fc
    .double({ min: 1e-6, max: 1e9, noNaN: true })
    .chain((size) => fc.constantFrom(size, -size));

  test('a quotient converts by the sizes of its parts', () => {
    fc.assert(
      fc.property(
        values,
        pairs,
        pairs,
        fc.integer({ min: 1, max: 3 }),
        (value, [a, b], [c, d], power) => {
          const [from, to] = [`${a[0]}/${c[0]}^${power}`, `${b[0]}/${d[0]}^${power}`];
          const expected = ((value * a[1]) / b[1]) * (d[1] / c[1]) ** power;
          const exact = valueIn(`${value} ${from}`, to);
          expect(exact / expected).toBeCloseTo(1, 11);
          expect(Math.abs(converter(from, to)(value) / exact - 1)).toBeLessThanOrEqual(
            2 * Number.EPSILON,
          );
          expect(format(toUnit(`${value} ${from}`, to))).toMatch(new RegExp(`^\\S+ ${b[0]}/`));
        },
      ),
    );
  });

  test('compare orders as the sizes do', () => {
    fc.assert(
      fc.property(values, values, pairs, (x, y, [a, b]) => {
        fc.pre(Math.abs((x * a[1]) / (y * b[1]) - 1) > 1e-9);
        expect(compare(`${x} ${a[0]}`, `${y} ${b[0]}`)).toBe(Math.sign(x * a[1] - y * b[1]));
      }),
    );
  });

  test('the parts of a split add up, and each is less than one of the unit before', () => {
    fc.assert(
      fc.property(values, pairs, fc.constantFrom(undefined, 0, 2), (value, pair, decimals) => {
        const [large, small] = pair.sort((a, b) => b[1] - a[1]);
        fc.pre(large[1] > small[1] * 1.001);
        const [whole, rest] = splitUnits(`${value} ${small[0]}`, [large[0], small[0]], {
          decimals,
        });
        const sum = valueIn(whole, small[0]) + valueIn(rest, small[0]);
        const slack = decimals === undefined ? 0 : 0.5 * 10 ** -decimals;
        expect(Math.abs(sum - value)).toBeLessThanOrEqual(slack + 1e-12 * Math.abs(value) + 1e-12);
        expect(Math.abs(valueIn(rest, large[0]))).toBeLessThan(1);
        expect(Number.isInteger(valueIn(whole, large[0]))).toBe(true);
      }),
    );
  });
});

test.each(
  rows(
    '90 km/h | m/s | 25 m/s;; 0.08 L/km | L/(100 km) | 8 L/(100 km);; 2 kHz | 1/s | 2000/s;; 250 km | 100 m | 250000 m;; 5 % | 1 | 0.05',
  ),
)('toUnit: %s in %s is %s', (quantity, unit, expected) => {
  expect(format(toUnit(quantity, unit))).toBe(expected);
});

test('converter keeps its digits near the zero of a scale, and refuses what it cannot hold', () => {
  expect([32, 32.9, 212, -40].map(converter('degF', 'degC'))).toEqual([0, 0.5, 100, -40]);
  expect(converter('K', 'degC')(273.16)).toBe(0.01);
  expect(converter('0.1 degC', 'degF')(1000)).toBe(212);
  const toMillimetres = converter('km', 'mm');
  expect(toMillimetres(0)).toBe(0);
  for (const value of [NaN, Infinity, 1e308, '5', null])
    expect(refusal(() => toMillimetres(value as number)).code).toBe('out-of-range');
  expect(refusal(() => converter('kg', 'm')).reason).toBe('incompatible');
});

test.each(
  rows(`1500000 W | 1.5 MW;; 0.0005 kg | 500 mg;; 150 cm | 1.5 m;; 1500 m^2 | 1500 m^2;; 2e6 m^2 | 2 km^2;; 2048 KiB | 2 MiB
  5000 ft | 5000 ft;; 0 km | 0 km;; 20 degC | 20 degC;; -1500 m/s | -1.5 km/s;; 999.99999999999999999 m | 1 km;; 0.5 t | 0.5 t
  10000 dB mW | 10000 dB mW;; 2500 g {chem: CO2}/km | 2.5 kg {chem: CO2}/km;; 5000/s | 5000/s`),
)('bestUnit: %s is %s', (quantity, expected) => {
  expect(format(bestUnit(quantity))).toBe(expected);
});

test('bestUnit chooses among the units that it is given', () => {
  const among = ['d', 'min', 'h'];
  expect(texts(['7200 s', '30 s', '48 h'].map((text) => bestUnit(text, { among })))).toBe(
    '2 h, 0.5 min, 2 d',
  );
  expect(refusal(() => bestUnit('5 s', { among: ['h', 'kg'] })).reason).toBe('incompatible');
  expect(refusal(() => bestUnit('5 s', { among: [] })).reason).toBe('bad-option');
});

test.each(
  rows(`1.8288 m | ft;in | - | 6 ft, 0 in;; 5.99999999999999999999 ft | ft;in | - | 6 ft, 0 in;; -5.5 ft | ft;in | - | -5 ft, -6 in
  1.828 m | ft;in | 0 | 6 ft, 0 in;; 3599.999 s | h;min;s | 2 | 1 h, 0 min, 0 s;; 3725.5 s | h;min;s | - | 1 h, 2 min, 5.5 s`),
)('splitUnits: %s over %s to %s places is %s', (quantity, units, places, expected) => {
  expect(
    texts(
      splitUnits(quantity, units.split(';'), {
        decimals: places === '-' ? undefined : Number(places),
      }),
    ),
  ).toBe(expected);
});

test('splitUnits refuses units out of order, and a point on a scale', () => {
  for (const units of [['in', 'ft'], [], 'ft'])
    expect(refusal(() => splitUnits('2 m', units as string[])).reason).toBe('bad-option');
  expect(refusal(() => splitUnits('300 K', ['degC', 'degF'])).reason).toBe('point-or-interval');
});

test('compare does not round', () => {
  expect([compare('12 in', '1 ft'), compare('20 degC', '68 degF'), compare('0 m', '0 ft')]).toEqual(
    [0, 0, 0],
  );
  expect([compare('1.00000000000000000001 m', '100 cm'), compare('-2 m', '-1 ft')]).toEqual([
    1, -1,
  ]);
});

test('splitUnits refuses two units of one size', () => {
  expect(refusal(() => splitUnits('2.5 L', ['L', 'dm^3'])).reason).toBe('bad-option');
});
