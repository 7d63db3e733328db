import {
  definitionsOf,
  format,
  loadDefinitions,
  migrateText,
  migrateUnit,
  siValue,
} from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { installOpenunit, mathjsAdapter } from '@openunits/mathjs';
import Qty from 'js-quantities';
import { all, create, unitDependencies } from 'mathjs';
import { prefixedUnits } from '../../core/test/arbitraries.js';
import { refusal } from '../../core/test/refusal.js';

const fresh = (config?): any => create(all, config);
const throughJson = (unit, math) => JSON.parse(JSON.stringify(unit), math.reviver);

function readingOf(math, word: string) {
  if (!math.Unit.isValuelessUnit(word)) return undefined;
  const [{ prefix, unit }] = math.Unit.parse(word).units;
  return [prefix.name, prefix.value, unit.name, unit.value, unit.offset].join();
}

describe("{ missing: 'define' }", () => {
  const math = fresh();
  // A word that mathjs has failed to read must not stay unreadable.
  expect(() => math.unit('nmi')).toThrow();
  const { toNative, fromNative } = mathjsAdapter(math, { missing: 'define' });

  test('mathjs reads the standard units', () => {
    expect(math.evaluate('3 kGy to J/kg').toString()).toBe('3000 J / kg');
    expect(toNative('3704 m').to('nmi').toNumber()).toBe(2);
    expect(math.unit('1 galUK').toNumber('L')).toBeCloseTo(4.54609, 12);
    expect(format(fromNative(toNative('4 MBq')))).toBe('4 MBq');
  });

  test('no word that it read before changes, under any prefix', () => {
    const before = fresh();
    const prefixes = new Set(
      Object.values(math.Unit.PREFIXES).flatMap((table) => Object.keys(table)),
    );
    const words = Object.keys(math.Unit.UNITS).flatMap((name) =>
      [...prefixes].map((prefix) => prefix + name),
    );
    const known = words.filter((word) => before.Unit.isValuelessUnit(word));
    expect(known.length).toBeGreaterThan(2000);
    expect(known.filter((word) => readingOf(before, word) !== readingOf(math, word))).toEqual([]);
  });

  test('results print in the units that they did', () => {
    math.evaluate('3 Gy + 1 Sv; 5 Bq');
    for (const expression of ['2 m/s * 3 m/s', '6 / (2 s)'])
      expect(String(math.evaluate(expression))).toBe(String(fresh().evaluate(expression)));
  });

  test('every standard word keeps its size through JSON, as mathjs measures it', () => {
    const wrong = prefixedUnits.filter(({ prefixes, symbol }) => {
      if (definitionsOf().unit(symbol).logarithmic || symbol === 'rayleigh') return false;
      const text = `2 ${prefixes.join('')}${symbol}/s`;
      const { value } = throughJson(toNative(text, { literal: true }), math);
      return Math.abs((value.im ?? value) / siValue(text) - 1) > 1e-9;
    });
    expect(wrong).toEqual([]);
  });

  test("adds local units, and leaves the caller's own alone", () => {
    const own = fresh();
    own.createUnit('d', '1 m');
    const definitions = loadDefinitions({ additional: [{ unit: 'smoot', definition: '67 in' }] });
    const units = mathjsAdapter(own, { missing: 'define', definitions });
    expect(own.unit('2 smoot').toNumber('in')).toBeCloseTo(134, 12);
    expect([own.unit('2 d').toNumber('m'), units.toNative('2 d').toNumber('h')]).toEqual([2, 48]);
  });

  test('an adapter that was made earlier reads the added units', () => {
    const later = fresh();
    const earlier = mathjsAdapter(later);
    mathjsAdapter(later, { missing: 'define' });
    expect(format(earlier.fromNative(later.unit('3 mSv')))).toBe('3 mSv');
  });
});

test("marks survive mathjs's JSON into a fresh instance", () => {
  const [first, second] = [fresh(), fresh()];
  const text = '40 {currency: EUR}/(t {chem: Ca(OH)2} {a b})';
  const unit = mathjsAdapter(first, { marks: 'define' }).toNative(text);
  const { fromNative } = mathjsAdapter(second, { marks: 'define' });
  expect(format(fromNative(throughJson(unit, second)))).toBe(text);
});

test.each(['number', 'BigNumber', 'Fraction'] as const)('a small instance holds a %s', (number) => {
  const { toNative, fromNative } = mathjsAdapter(create({ unitDependencies }), {
    number,
    missing: 'define',
    marks: 'define',
  });
  expect(format(fromNative(toNative('2.5 km {chem: H2}/h')))).toBe('2.5 km {chem: H2}/h');
});

describe("the caller's own units", () => {
  test.each([
    ['squared', '1 m^2', 'm^2', 1e6],
    ['cubic', '1 m^3', 'm^3', 1e9],
  ])('take %s prefixes at their value', (prefixes, definition, text, size) => {
    const math = fresh();
    math.createUnit('own', { definition, prefixes });
    expect(
      siValue(mathjsAdapter(math, { units: { own: text } }).fromNative(math.unit('1 kown'))),
    ).toBe(size);
  });

  test.each([
    ['1 b/s', 'Hz'],
    ['1 rad/s', 'Hz'],
    ['1 m', 'm {apple}'],
    ['0.01 money', '{currency: USD}'],
    ['1 K', 'degC'],
  ])('%s cannot be mapped to %s', (definition, text) => {
    const math = fresh();
    math.createUnit('money');
    math.createUnit('own', definition);
    const { fromNative } = mathjsAdapter(math, { units: { own: text, money: '{currency: USD}' } });
    expect(refusal(() => fromNative(math.unit('1 own')))).toMatchObject({
      code: 'definitions',
      reason: 'bad-option',
    });
  });

  test.each([false, true])(
    'are not written in place of a standard unit (after first use: %s)',
    (used) => {
      const math = fresh();
      const early = mathjsAdapter(math);
      if (used) for (const text of ['2 gal', '2 kt']) early.toNative(text);
      math.createUnit('gal', '4.54609 L', { override: true });
      math.createUnit('kt', '1852 m/h');
      for (const { toNative } of [early, mathjsAdapter(math)]) {
        for (const [text, value] of [
          ['2 gal', 0.007570823568],
          ['2 kt', 2e6],
          ['2000 t', 2e6],
        ] as const) {
          expect(throughJson(toNative(text), math).value / value).toBeCloseTo(1, 12);
          expect(math.unit(toNative(text).toString()).value / value).toBeCloseTo(1, 12);
        }
      }
    },
  );
});

test('the adapter follows a change of configuration', () => {
  const math = fresh();
  const adapters = [mathjsAdapter(math), mathjsAdapter(math, { number: 'number' })];
  for (const number of ['number', 'BigNumber', 'number']) {
    math.config({ number });
    for (const { toNative } of adapters)
      expect(toNative('90 deg').toNumber('rad')).toBeCloseTo(Math.PI / 2, 14);
    expect(math.typeOf(adapters[0].toNative('2 m').value)).toBe(number);
  }
});

test('what toNative gives takes the usual next calls', () => {
  const math = fresh();
  const { toNative } = mathjsAdapter(math);
  for (const { symbol } of definitionsOf().units.filter(
    ({ logarithmic, symbol }) => !logarithmic && !/rayleigh|var/.test(symbol),
  )) {
    const unit: any = toNative(`5 ${symbol}`);
    for (const result of [unit.toBest(), unit.clone(), throughJson(unit, math), math.abs(unit)])
      expect([symbol, Number((result.value / unit.value).toFixed(12))]).toEqual([symbol, 1]);
  }
});

test.each(['number', 'BigNumber', 'Fraction'])(
  'fromNative takes the %s that is left where units cancel',
  (number) => {
    const math = fresh({ number });
    expect(format(mathjsAdapter(math).fromNative(math.evaluate('(6 km) / (2 m)')))).toBe('3000');
  },
);

describe('text', () => {
  const math = fresh();
  const [units, qty] = [mathjsAdapter(math), jsQuantitiesAdapter(Qty)];

  test('is read without changing how the instance prints', () => {
    const before = String(math.evaluate('2 N * 3 m'));
    const work = units.toNative('2 N').multiply(units.toNative('3 m'));
    units.readText('1 BTU');
    expect(String(work)).toBe(before);
  });

  test.each(['3 in', '5000 m', '2 teaspoon', '20 degC', 'km / h', '0.05', '3 kVAR'])(
    '%s is written as it was read',
    (text) => {
      expect(units.writeText(units.readText(text))).toBe(text);
    },
  );

  test.each([
    ['wibble', 'syntax'],
    ['', 'syntax'],
    ['1e-400 m', 'out-of-range'],
  ])('%j is refused', (text, code) => {
    expect(refusal(() => units.readText(text)).code).toBe(code);
  });

  test('migrates, as a string and as a column', () => {
    expect(migrateText('20 tempC', qty, units)).toBe('20 degC');
    expect(migrateUnit('nmi', qty, units)).toEqual({ unit: 'm', factor: 1852, offset: 0 });
    expect(migrateUnit('tablespoon', units, qty)).toMatchObject({ factor: 15, offset: 0 });
    expect(migrateUnit('degF', units, qty)).toEqual({ unit: 'tempF', factor: 1, offset: 0 });
    expect(migrateUnit('%', qty, units)).toEqual({ unit: '', factor: 0.01, offset: 0 });
    expect(refusal(() => migrateUnit('1000 m', units, qty)).code).toBe('syntax');
  });
});

test.each([undefined, {}, { Unit: class {} }])('%j is no supported library', (math) => {
  expect(refusal(() => mathjsAdapter(math as any))).toMatchObject({
    reason: 'bad-library',
    message: expect.stringContaining('11.12 to 15'),
  });
});

test("installOpenunit follows the 'define' options that the instance already has", () => {
  const math = fresh();
  mathjsAdapter(math, { marks: 'define', missing: 'define' });
  installOpenunit(math);
  expect(String(math.evaluate('openunit("3 {currency: EUR}/nmi")'))).toBe('3 curEUR / nmi');
  installOpenunit(math, { marks: 'refuse' });
  expect(refusal(() => math.evaluate('openunit("3 {currency: EUR}")')).code).toBe(
    'unsupported-mark',
  );
});

test.each(['50 GJ', '9.9 GJ', '1.1 GJ'])(
  '%s comes back from a unit of the caller as a BigNumber',
  (text) => {
    const math = fresh({ number: 'BigNumber' });
    math.createUnit('boe', '6.1178632 GJ');
    const { toNative, fromNative } = mathjsAdapter(math, { units: { boe: '6.1178632 GJ' } });
    expect(format(fromNative(toNative(text).to('boe')))).toBe(text);
  },
);
