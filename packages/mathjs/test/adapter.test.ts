import { equivalent, format, loadDefinitions, siValue } from '@openunits/core';
import { installOpenunit, mathjsAdapter } from '@openunits/mathjs';
import { all, create } from 'mathjs';
import { refusal } from '../../core/test/refusal.js';

const fresh = (config = {}): any => create(all, config);
const math = fresh();
const { toNative, fromNative } = mathjsAdapter(math);
const back = (unit) => format(fromNative(unit));

describe('toNative', () => {
  test.each([
    ['15e5 kW/(K m)', 'kW / (K m)', '1500000 kW/(K m)'],
    ['3 Gy', 'J / kg', '3 J/kg'],
    ['8 L/(100 km)', 'L / km', '0.08 L/km'],
    ['2 Mkg', 'kg', '2000000 kg'],
    ['2 nmi', 'm', '3704 m'],
    ['2 kBtu', 'BTU', '2000 Btu'],
    ['5 Bq', 's^-1', '5/s'],
    ['2 tsp', 'floz', '0.3333333333333333 floz'],
    ['1 bbl', 'oilbarrel', '1 bbl'],
    ['2 MiB', 'MiB', '2 MiB'],
    ['5 kvar h', 'kVAR h', '5 kvar h'],
    ['4 var^2', '(kg^2 m^4) / s^6', '4 kg^2 m^4/s^6'],
    ['4 var kvar', '(kg^2 m^4) / s^6', '4000 kg^2 m^4/s^6'],
    ['5 %', '', '0.05'],
    ['km/h', 'km / h', 'km/h'],
  ])('builds %s in %j, which comes back as %s', (text, units, returned) => {
    const unit = toNative(text);
    expect(math.isUnit(unit)).toBe(true);
    expect(unit.formatUnits()).toBe(units);
    expect(back(unit)).toBe(returned);
  });

  test.each(['3 in', '2.5 km/h', '7 kg m^2/s^2', '20 degC', '3 Hz^0.5', '5 kW', 'mm'])(
    'builds %s as mathjs itself does',
    (text) => {
      expect(toNative(text)).toEqual(math.unit(text));
    },
  );

  test('is valueless only where there is no number and no rescaling', () => {
    expect(['kW', 'Gy', 'nmi', '1/s'].map((text) => toNative(text).value)).toEqual([
      null,
      null,
      1852,
      1,
    ]);
  });

  test('keeps points and intervals of temperature apart', () => {
    expect(toNative('20 degC').toNumber('K')).toBeCloseTo(293.15, 10);
    expect(toNative('20 degC m/m').toNumber('K')).toBe(20);
    expect(toNative('9 degF/h').toNumber('K/h')).toBeCloseTo(5, 10);
  });

  test('avoids a scale that would overflow inside mathjs', () => {
    expect(toNative('1e300 qm^11').toNumber('m^11') / 1e-30).toBeCloseTo(1, 12);
  });

  test.each([
    ['2 km^400', 'out-of-range'],
    ['1e308 km', 'out-of-range'],
    ['1e-300 qg', 'out-of-range'],
    ['3 dB', 'unsupported-unit'],
    ['5 {currency: USD}', 'unsupported-mark'],
    ['Mg {chem: CO2}', 'unsupported-mark'],
    ['{passenger} km', 'unsupported-mark'],
    ['5 ft 3 in', 'ambiguous'],
  ])('refuses %s as %s', (text, code) => {
    expect(refusal(() => toNative(text)).code).toBe(code);
  });

  test('results share no mutable state', () => {
    const first = toNative('1 km/h') as any;
    first.units[0].power = 7;
    first.dimensions[1] = 7;
    expect(toNative('1 km/h')).toEqual(math.unit('1 km/h'));
  });

  test('leaves the instance as it found it', () => {
    const own = fresh();
    const names = Object.keys(own.Unit.UNITS);
    const work = own.multiply(own.unit('2 N'), own.unit('3 m'));
    const adapter = mathjsAdapter(own);
    for (const text of ['1 Btu', '3 Gy', '2 ft lbf']) adapter.fromNative(adapter.toNative(text));
    expect(work.toString()).toBe('6 J');
    expect(Object.keys(own.Unit.UNITS)).toEqual(names);
  });

  test('uses local definitions', () => {
    const definitions = loadDefinitions({ additional: [{ unit: 'smoot', definition: '67 in' }] });
    expect(mathjsAdapter(math, { definitions }).toNative('2 smoot').toString()).toBe('134 in');
  });
});

describe('fromNative', () => {
  test('agrees with mathjs on every unit, prefix and power', () => {
    const misses = [];
    for (const [name, { prefixes }] of Object.entries<any>(math.Unit.UNITS)) {
      for (const prefix of Object.keys(prefixes)) {
        for (const power of name === 'VAR' ? [1] : [1, 2, -1]) {
          const unit = math.unit(2.5, `${prefix}${name}^${power}`);
          const expected =
            power === 1 && unit.units[0].unit.offset
              ? unit.toNumber('K')
              : (unit.value.im ?? unit.value);
          const text = back(unit);
          if (!(Math.abs(siValue(text) / expected - 1) < 1e-9))
            misses.push(`${prefix}${name}^${power}: ${text}`);
        }
      }
    }
    expect(misses).toEqual([]);
  });

  test.each([
    ['2 bbl', '2 bbl_beer'],
    ['2 ton', '2 ton_US'],
    ['2 teaspoon', '10 mL'],
    ['2 km2', '2 km^2'],
    ['2 MMBTU', '2000000 Btu'],
    ['1000 mdegC', '1 degC'],
    ['20 degC m/m', '20 delta_degC'],
    ['2 kilogram', '2 kg'],
    ['2 mt', '0.002 t'],
    ['s^-1', 's^-1'],
  ])('writes %s as %s', (text, expected) => {
    expect(back(math.unit(text))).toBe(expected);
  });

  test('values do not drift', () => {
    for (const unit of ['in', 'lb', 'km/h', 'psi', 'deg', 'mg', 'degF', 'ft^3/min', 'kvar']) {
      const texts = Array.from({ length: 300 }, (_, index) => `${(index * 37 + 1) / 100} ${unit}`);
      expect(texts.map((text) => back(toNative(text)))).toEqual(texts);
    }
    expect(back(toNative('0.30000000000000004 m'))).toBe('0.30000000000000004 m');
  });

  test('writes the results of arithmetic and conversion', () => {
    expect(back(math.evaluate('2 m * 3 m'))).toBe('6 m^2');
    expect(back(math.evaluate('60 mi/h * 30 minute'))).toBe('30 mi');
    expect(back(math.evaluate('3 ft to inch'))).toBe('36 in');
    expect(back(math.evaluate('sqrt(16 m^2)'))).toBe('4 m');
    expect(back(math.evaluate('2 degC/s * 10 s'))).toBe('20 delta_degC');
    expect(back(math.evaluate('mean(20 degC, 30 degC)'))).toBe('25 degC');
    for (const result of [
      math.evaluate('sqrt(4 degC^2)'),
      math.divide(toNative('50 degC'), toNative('2')),
    ])
      expect(refusal(() => back(result)).code).toBe('ambiguous');
    expect(back(fresh().evaluate('2 N * 3 m').simplify())).toBe('6 J');
    expect(back(math.unit('5 mg/kg'))).toBe('5 mg/kg');
  });

  test.each([
    ['a complex value', () => math.unit(math.complex(1, 2), 'V'), 'out-of-range'],
    ['NaN', () => math.unit(NaN, 'm'), 'out-of-range'],
    ['infinity', () => math.unit(Infinity, 'm'), 'out-of-range'],
    ['an overflowed scale', () => math.unit(2, 'km^400'), 'out-of-range'],
    ['a Fraction that mathjs has zeroed', () => math.unit(math.fraction(3), 'nm'), 'out-of-range'],
    ['null', () => null, 'unsupported-unit'],
  ])('refuses %s', (_, make, code) => {
    const native = make();
    expect(refusal(() => fromNative(native)).code).toBe(code);
  });
});

describe('exact numbers', () => {
  const big = fresh({ number: 'BigNumber' });

  test.each([
    '0.12345678901234567890123456789012345678901234567 in',
    '1e400 km',
    '90 deg',
    '3 lb/h',
    `1.${'23'.repeat(50)} m`,
  ])('a BigNumber keeps every digit of %s', (text) => {
    const adapter = mathjsAdapter(big);
    const unit = adapter.toNative(text);
    expect(big.isBigNumber(unit.value)).toBe(true);
    expect(format(adapter.fromNative(unit))).toBe(text);
  });

  test('a BigNumber is rescaled exactly', () => {
    expect(
      mathjsAdapter(math, { number: 'BigNumber' })
        .toNative('1.0000000000000000000001 nmi')
        .value.toString(),
    ).toBe('1852.0000000000000000001852');
  });

  test('a Fraction stays exact, also in units that mathjs would zero', () => {
    const adapter = mathjsAdapter(fresh({ number: 'Fraction' }));
    expect(back(math.unit(math.fraction(1, 3), 'ft'))).toBe('1 ft/3');
    expect(back(math.unit(math.fraction(-1, 8), 'm'))).toBe('-0.125 m');
    expect(format(adapter.fromNative(adapter.toNative('2 km/3')))).toBe('2 km/3');
    for (const text of ['3 nm', '5 eV', '2 pF'])
      expect(equivalent(adapter.fromNative(adapter.toNative(text)), text)).toBe(true);
  });
});

describe("the caller's own units", () => {
  test('are refused until they are mapped', () => {
    const own = fresh();
    own.createUnit('smoot', '67 in');
    own.createUnit('USD');
    own.createUnit('marker');
    for (const text of ['2 smoot', '2 marker'])
      expect(refusal(() => mathjsAdapter(own).fromNative(own.unit(text))).message).toMatch(
        /`units` option/,
      );
    const adapter = mathjsAdapter(own, { units: { smoot: '67 in', USD: '{currency: USD}' } });
    expect(format(adapter.fromNative(own.unit('2 smoot')))).toBe('134 in');
    expect(adapter.toNative('5 {currency: USD}/h').toString()).toBe('5 USD / h');
  });

  test('must have the size that they are mapped to', () => {
    const own = fresh();
    own.createUnit('smoot', '60 in');
    expect(
      refusal(() =>
        mathjsAdapter(own, { units: { smoot: '67 in' } }).fromNative(own.unit('1 smoot')),
      ).code,
    ).toBe('definitions');
    expect(refusal(() => mathjsAdapter(own, { number: 'bigint' as any })).code).toBe('syntax');
  });

  test('cannot pass for the built-in units that they hide or replace', () => {
    const own = fresh();
    own.createUnit('Mg');
    own.createUnit('mi', '1852 m', { override: true });
    const adapter = mathjsAdapter(own);
    expect(adapter.toNative('2 Mg').toNumber('kg')).toBe(2000);
    expect(adapter.toNative('1 mi').toNumber('m')).toBe(1609.344);
    expect(refusal(() => adapter.fromNative(own.unit('1 mi'))).code).toBe('unsupported-unit');
  });
});

describe("{ marks: 'define' }", () => {
  const own = fresh();
  const adapter = mathjsAdapter(own, { marks: 'define' });

  test('marks take part in arithmetic', () => {
    const cost = own.multiply(
      adapter.toNative('40 {currency: EUR}/(t {chem: CO2})'),
      adapter.toNative('500 kg {chem: CO2}'),
    );
    expect(format(adapter.fromNative(cost))).toBe('20 {currency: EUR}');
  });

  test('different marks never convert', () => {
    expect(() =>
      adapter.toNative('1 {currency: USD}').to(adapter.toNative('{currency: EUR}') as any),
    ).toThrow(/do not match/);
    expect(() => adapter.toNative('1 kg {chem: CO2}').to('kg')).toThrow(/do not match/);
  });

  test.each([
    '2 Mg {chem: Mg}',
    '2 {chem: Ca(OH)2}',
    '2 {a/b c}',
    '2 {}',
    '2 {Z0041}',
    '2 {€ 𝛼}',
    '2 {seat} {seat}/km',
  ])('%s comes back', (text) => {
    expect(format(adapter.fromNative(adapter.toNative(text)))).toBe(text);
  });

  test('a fractional power of a mark is refused', () => {
    expect(refusal(() => adapter.fromNative(own.sqrt(adapter.toNative('4 {seat}')))).code).toBe(
      'unsupported-mark',
    );
  });

  test('a second instance, where the dimensions stand in another order, reads a mark by name', () => {
    const other = mathjsAdapter(fresh(), { marks: 'define' });
    other.toNative('{chem: CH4}');
    expect(format(other.fromNative(adapter.toNative('5 {currency: EUR}')))).toBe(
      '5 {currency: EUR}',
    );
  });

  test('the number of marks is bounded', () => {
    const bounded = mathjsAdapter(fresh(), { marks: 'define' });
    for (let index = 0; index < 256; index++) bounded.toNative(`{thing ${index}}`);
    expect(refusal(() => bounded.toNative('{one more}')).code).toBe('limit');
  });
});

test('installOpenunit adds a function to the expression language', () => {
  const own = fresh();
  installOpenunit(own);
  expect(own.evaluate('openunit("3 kGy") to J/kg').toNumber('J/kg')).toBe(3000);
  expect(refusal(() => own.evaluate('openunit("W/m/K")')).code).toBe('syntax');
});

test('a scale that mathjs lacks needs a number, since its offset is no factor', () => {
  const definitions = loadDefinitions({
    additional: [
      {
        name: 'degree Réaumur',
        unit: 'degRe',
        definition: '1.25 K',
        offset: 218.52,
        prefixes: 'none',
      },
    ],
  });
  const local = mathjsAdapter(math, { definitions });
  expect(local.toNative('80 degRe').toNumber('K')).toBeCloseTo(373.15, 10);
  expect(refusal(() => local.toNative('degRe')).code).toBe('unsupported-unit');
});
