import { defineAdapter, format, loadDefinitions, migrate, parse } from '@openunits/core';
import { refusal } from './refusal.js';

/** An adapter for a made-up library whose objects show exactly what core asked for. */
function toy(library = {}, options = {}) {
  return defineAdapter<any>(
    {
      name: 'toy',
      units: {
        metre: 'm',
        gram: 'g',
        second: 's',
        kelvin: 'K',
        celsius: 'degC',
        joule: 'J',
        octet: 'B',
      },
      readOnlyUnits: { dozen: '12', sqft: 'ft^2' },
      prefixes: { kilo: 'k', myria: '1e4' },
      prepare: (terms) => (value) => ({ value, terms }),
      inspect: (native) => native,
      ...library,
    },
    options,
  );
}
const show = ({ value, terms }) =>
  [value ?? '-', ...terms.map(({ prefix, name, exponent }) => `${prefix}${name}^${exponent}`)].join(
    ' ',
  );
const term = (name, exponent = 1, prefix = '') => ({ name, exponent, prefix });

describe('toNative', () => {
  test.each([
    ['km', '- kilometre^1'],
    ['3 kg', '3 kilogram^1'],
    ['2 m m/(s m^3)', '2 metre^-1 second^-1'],
    ['2 mm^2', '0.000002 metre^2'],
    ['3 ft', '0.9144 metre^1'],
    ['3 kGy', '3000 joule^1 kilogram^-1'],
    ['8 m/(100 s)', '0.08 metre^1 second^-1'],
    ['16 bit', '2 octet^1'],
    ['20 degC', '20 celsius^1'],
    ['20 degC m/m', '20 kelvin^1'],
    ['20 degC ft/m', '6.096 kelvin^1'],
    ['32 degF', '273.15 kelvin^1'],
    ['9 degF/s', '5 kelvin^1 second^-1'],
    ['−3 m', '-3 metre^1'],
    ['0 m', '0 metre^1'],
  ])('builds %s as %s, from text or a tree, warm or cold', (text, expected) => {
    const { toNative } = toy();
    expect([toNative(text), toNative(text), toNative(parse(text))].map(show)).toEqual([
      expected,
      expected,
      expected,
    ]);
  });

  test.each([
    ['3 kW/A', 'unsupported-unit', 'A'],
    ['3 dB', 'unsupported-unit', 'dB'],
    ['3 m/{seat}', 'unsupported-mark', '{seat}'],
    ['3 kkm', 'ambiguous', 'kkm'],
  ])('refuses %s as %s', (text, code, fault) => {
    const { code: actual, span } = refusal(() => toy().toNative(text));
    expect([actual, text.slice(span.start, span.end)]).toEqual([code, fault]);
  });

  test('a cached unit does not let a bad number through', () => {
    const { toNative } = toy();
    toNative('1 m');
    for (const text of ['1e400 m', '1e-400 m', '1e999999999 m'])
      expect(refusal(() => toNative(text)).code).toBe('out-of-range');
  });

  test('a literal reading is not remembered for the next caller', () => {
    const { toNative } = toy();
    expect(show(toNative('2 kkm', { literal: true }))).toBe('2000 kilometre^1');
    expect(refusal(() => toNative('2 kkm')).code).toBe('ambiguous');
    expect(show(toy({}, { literal: true }).toNative('2 m 3'))).toBe('6 metre^1');
  });

  test('falls back on base units, then refuses', () => {
    const prepare = (terms) =>
      terms.some(({ name, exponent }) => name === 'joule' || exponent > 5)
        ? undefined
        : (value) => ({ value, terms });
    expect(show(toy({ prepare }).toNative('2 J'))).toBe('2 kilogram^1 metre^2 second^-2');
    expect(refusal(() => toy({ prepare }).toNative('m^6')).code).toBe('unsupported-unit');
  });
});

describe('fromNative', () => {
  test.each([
    [
      { value: 2, terms: [term('gram', 1, 'kilo'), term('second', -1), term('second', -1)] },
      '2 kg/s^2',
    ],
    [{ value: 2, terms: [term('dozen', 1, 'myria')] }, '240000'],
    [{ value: 2, terms: [term('sqft', -1, 'kilo')] }, '0.002/ft^2'],
    [{ value: undefined, terms: [term('second', -1)] }, 's^-1'],
    [{ value: 20, terms: [term('celsius', 2), term('celsius', -1)] }, '20 delta_degC'],
    [{ value: { numerator: 1n, denominator: 3n, exponent: 0 }, terms: [term('metre')] }, '1 m/3'],
    [{ value: 6, terms: [term('metre', 2, 'kilo'), term('metre', -1)], computed: true }, '6000 km'],
  ])('reads case %#', (native, expected) => {
    expect(format(toy().fromNative(native))).toBe(expected);
  });

  test.each([
    [{ value: NaN, terms: [] }, 'out-of-range'],
    [{ value: 1, terms: [term('metre', NaN)] }, 'out-of-range'],
    [{ value: 1, terms: [term('constructor')] }, 'unsupported-unit'],
    [undefined, 'unsupported-unit'],
  ])('refuses case %#', (native, code) => {
    expect(refusal(() => toy().fromNative(native)).code).toBe(code);
  });
});

describe('a temperature keeps its role', () => {
  const marks = { toName: ({ text }) => text, fromName: (text) => ({ type: 'user', text }) };
  const units = { kelvin: 'K', celsius: 'degC', second: 's' };
  const temperaturePoints = { tempC: 'degC' };
  const measures = [['celsius', 'tempC', 'kelvin']];
  const libraries = {
    plain: toy({ units, marks }),
    separate: toy({ units, marks, temperaturePoints }),
    listed: toy({ units, temperaturePoints, measures }),
    'differences only': toy({ units: { rise: 'delta_degC' } }),
  };

  test.each([
    ['plain', '10 delta_degC', '10 kelvin^1', '10 K'],
    ['plain', '9 delta_degF', '5 kelvin^1', '5 K'],
    ['plain', '10 delta_degC/s', '10 celsius^1 second^-1', '10 degC/s'],
    ['plain', '10 delta_degC {up}', '10 kelvin^1 up^1', '10 K {up}'],
    ['plain', '10 degC {up} s/s', '10 kelvin^1 up^1', '10 K {up}'],
    ['separate', '10 degC', '10 tempC^1', '10 degC'],
    ['separate', '10 delta_degC', '10 celsius^1', '10 delta_degC'],
    ['separate', '10 delta_degC {up}', '10 celsius^1 up^1', '10 delta_degC {up}'],
    ['separate', '37 degC {oral}', '37 tempC^1 oral^1', '37 degC {oral}'],
    ['listed', '10 degC', '10 tempC^1', '10 degC'],
    ['listed', '32 degF', '273.15 kelvin^1', '273.15 K'],
    ['listed', '10 delta_degC', '10 celsius^1', '10 delta_degC'],
    ['differences only', '10 K', '10 rise^1', '10 delta_degC'],
  ])('a %s library holds %s as %s, and gives back %s', (name, text, held, back) => {
    const native = libraries[name].toNative(text);
    expect([show(native), format(libraries[name].fromNative(native))]).toEqual([held, back]);
  });

  test.each([
    ['plain', '37 degC {oral}', 'unsupported-mark'],
    ['separate', '98.6 degF {oral}', 'unsupported-mark'],
    ['listed', '37 degC {oral}', 'unsupported-mark'],
    ['differences only', '10 degC', 'unsupported-unit'],
  ])('a %s library refuses %s', (name, text, code) => {
    expect(refusal(() => libraries[name].toNative(text)).code).toBe(code);
  });

  test('a degree beside a mark stays undecided in a library with one name for both roles', () => {
    const native = { value: 37, terms: [term('celsius'), term('oral')], computed: true };
    expect(format(libraries.plain.fromNative(native))).toBe('37 degC {oral}');
  });

  test('a degree times a unit that is only a number is a difference', () => {
    const native = { value: 2, terms: [term('celsius'), term('dozen')] };
    expect(format(toy().fromNative(native))).toBe('24 delta_degC');
  });
});

describe('an answer does not depend on earlier calls', () => {
  test('for a number beyond the limit', () => {
    const [cold, warm] = [toy(), toy()];
    warm.toNative('5 m');
    for (const { toNative } of [cold, warm])
      expect(refusal(() => toNative('5e99999 m')).span).toEqual({ start: 0, end: 7 });
  });

  test('for a tree whose digits were edited', () => {
    const { toNative } = toy();
    const tree: any = parse('8 m/(100 s)');
    toNative(tree);
    tree.numerator.factors[0].digits = '3';
    tree.denominator.factors[0].digits = '10';
    expect([tree, parse('8 m/(100 s)')].map((each) => toNative(each).value)).toEqual([0.3, 0.08]);
  });

  test('for a doubtful tree, or its copy, after the plain one', () => {
    const { toNative } = toy();
    toNative(parse('5 mL s'));
    for (const tree of [parse('5 mLs'), JSON.parse(JSON.stringify(parse('5 mLs')))])
      expect(refusal(() => toNative(tree)).code).toBe('ambiguous');
  });

  test('for a scaled unit that was first met with a number that hides the scale', () => {
    const { fromNative } = toy({ readOnlyUnits: { long: '1.25 m' } });
    const read = (value) => format(fromNative({ value, terms: [term('long')] }));
    expect([0, Number.MIN_VALUE, 4].map(read)).toEqual(['0 m', '5e-324 m', '5 m']);
  });

  test('for a caller who changes a result', () => {
    const { fromNative } = toy();
    const native = { value: 2, terms: [term('metre', 1, 'kilo'), term('second', -1)] };
    const tree: any = fromNative(native);
    Reflect.set(tree.numerator.factors[1].prefixes, 0, 'M');
    tree.numerator.factors[1].symbol = tree.denominator.symbol = 'g';
    expect(format(fromNative(native))).toBe('2 km/s');
  });
});

test('a bad table is refused by name', () => {
  expect(refusal(() => toy({ units: { foot: 'feet' } }))).toMatchObject({
    code: 'definitions',
    message: expect.stringContaining('"foot"'),
  });
});

test('migrate does not trust a symbol that two definitions files give differently', () => {
  const boxOf = (definition) =>
    toy(
      { units: { box: 'box', metre: 'm' } },
      { definitions: loadDefinitions({ additional: [{ unit: 'box', definition }] }) },
    );
  expect(show(migrate({ value: 1, terms: [term('box')] }, boxOf('2 m'), boxOf('5 m')))).toBe(
    '2 metre^1',
  );
});

test('migrate does not let a local unit lose its kind, and takes only adapters', () => {
  const definitions = loadDefinitions({ additional: [{ unit: 'Rd', definition: '1e6 Bq' }] });
  const native = { value: 5, terms: [term('Rd')] };
  expect(
    refusal(() => migrate(native, toy({ units: { Rd: 'Rd' } }, { definitions }), toy())).message,
  ).toMatch(/kind/);
  expect(refusal(() => migrate(native, toy(), undefined)).message).toMatch(/two adapters/);
});

// The cache of native units hashes text in base 31, where `Aa` equals `BB`.
test.each([
  ['names', [term('Aa')], '2 m', [term('BB')], '2 s'],
  ['prefixes', [term('Aa', 1, 'Aa')], '2 km', [term('Aa', 1, 'BB')], '2 mm'],
  ['exponents', [term('Aa', 1.25)], '2 m^1.25', [term('Aa', 1.5)], '2 m^1.5'],
])('native units whose %s share a hash stay apart', (_, first, one, second, other) => {
  const adapter = toy({ units: { Aa: 'm', BB: 's' }, prefixes: { Aa: 'k', BB: 'm' } });
  const read = (terms) => format(adapter.fromNative({ value: 2, terms }));
  expect([first, second, first].map(read)).toEqual([one, other, one]);
});
