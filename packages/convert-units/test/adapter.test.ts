import { convertUnitsAdapter } from '@openunits/convert-units';
import { equivalent, format } from '@openunits/core';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import { refusal } from '../../core/test/refusal.js';

const configure = configureMeasurements as any;
const libraries: Record<number, any> = { 2: convert2, 3: configure(allMeasures) };
const adapters = {
  2: convertUnitsAdapter<any>(libraries[2]),
  3: convertUnitsAdapter<any>(libraries[3]),
};
const show = ({ val, origin }) => `${val} ${origin.abbr}`;

describe.each([2, 3])('version %i', (version) => {
  const { toNative, fromNative } = adapters[version];
  const convert = libraries[version];

  test.each([
    ['3 in', '3 in'],
    ['2 L', '2 l'],
    ['2 m^2', '2 m2'],
    ['km', '1 km'],
    ['5 t', '5 mt'],
    ['2 Mg', '2 mt'],
    ['2 ton_US', '2 t'],
    ['20 degC', '20 C'],
    ['20 degF', '20 F'],
    ['20 degC m/m', '20 K'],
    ['20 delta_degC', '20 K'],
    ['9 delta_degF', '5 K'],
    ['300 mK', '0.3 K'],
    ['3 us', '3 mu'],
    ['6 km/min', '100 m/s'],
    ['3 Mm', '3000 km'],
    ['2 kW h', '2 kWh'],
    ['2 kg m^2/s^2', '2 J'],
    ['2 kvar', '2 kVAR'],
    ['2 kVA', '2 kVA'],
    ['2 kV A', '2 kW'],
    ['2/s', '2 Hz'],
    ['2 mrad/s', '0.002 rad/s'],
    ['2 turn/min', '2 rpm'],
    ['5 mg/kg', '5 ppm'],
    ['5 %', '50000 ppm'],
    ['42', '42 ea'],
  ])('builds %s as %s', (text, expected) => {
    expect(show(toNative(text))).toBe(expected);
  });

  test('gives a fresh, live converter each time', () => {
    expect(toNative('2 km').to('m')).toBe(2000);
    expect(toNative('3 km').to('m')).toBe(3000);
  });

  test.each([
    ['5 Bq', 'unsupported-unit'],
    ['5 bit/s', 'unsupported-unit'],
    ['2 F', 'unsupported-unit'],
    ['kg/m^3', 'unsupported-unit'],
    ['cd/m^2', 'unsupported-unit'],
    ['3 dB', 'unsupported-unit'],
    ['kg {chem: CO2}', 'unsupported-mark'],
    ['{seat}', 'unsupported-mark'],
  ])('refuses %s as %s', (text, code) => {
    expect(refusal(() => toNative(text)).code).toBe(code);
  });

  test('reads a live converter, a result of toBest and a plain pair', () => {
    const used = convert(2).from('t');
    used.to('kg');
    expect(format(fromNative(used))).toBe('2 ton_US');
    expect(format(fromNative(convert(12000).from('mm').toBest()))).toBe('12 m');
    expect(format(fromNative({ value: 20, unit: 'C' }))).toBe('20 degC');
  });

  test('every unit goes there and back', () => {
    const lost = convert()
      .possibilities()
      .filter((unit) => {
        const tree = fromNative({ value: 2.5, unit });
        return !equivalent(fromNative(toNative(tree)), tree);
      });
    expect(lost).toEqual([]);
  });

  test.each([
    [() => convert(1), 'unsupported-unit'],
    [() => libraries[version === 2 ? 3 : 2](64).from('MB'), 'unsupported-unit'],
    [() => ({ mathjs: 'Unit', value: 2, unit: 't' }), 'unsupported-unit'],
    [() => ({ value: 1, unit: 'wibble' }), 'unsupported-unit'],
    [() => ({ value: NaN, unit: 'm' }), 'out-of-range'],
    [() => ({ unit: 'm' }), 'out-of-range'],
    [() => undefined, 'unsupported-unit'],
  ])('refuses to read case %#', (make, code) => {
    expect(refusal(() => fromNative(make())).code).toBe(code);
  });
});

test.each([
  ['1 kB', '1000 B', '1 kB'],
  ['1 MiB', '1 MB', '1 MiB'],
  ['1 MB', '1000000 B', '1 MB'],
  ['30 mi/h', '30 m/h', '30 mph'],
  ['36 m/h', '0.036 km/h', '0.036 km/h'],
  ['2 kN m', '2 kJ', '2000 Nm'],
  ['2 um', '0.002 mm', '2 μm'],
])('%s is %s in version 2 and %s in version 3', (text, second, third) => {
  expect([show(adapters[2].toNative(text)), show(adapters[3].toNative(text))]).toEqual([
    second,
    third,
  ]);
});

test('a name means what the version means by it', () => {
  expect(
    [2, 3].map((version) => format(adapters[version].fromNative({ value: 1, unit: 'MB' }))),
  ).toEqual(['1 MiB', '1 MB']);
  expect(format(adapters[2].fromNative({ value: 1, unit: 'm/h' }))).toBe('1 mi/h');
  expect(show(adapters[3].toNative('3 C'))).toBe('3 c');
  expect(adapters[3].toNative('1 in/h').origin.abbr).not.toBe('in/h');
});

describe('a converter with only some measures', () => {
  const { length, power } = allMeasures as any;
  const unit = (to_anchor) => ({ name: { singular: '', plural: '' }, to_anchor });

  test('holds those and refuses the rest', () => {
    const { toNative } = convertUnitsAdapter<any>(configure({ distance: length, power }));
    expect(show(toNative('2 furlong'))).toBe('0.402336 km');
    for (const text of ['1 kg', '1 kvar'])
      expect(refusal(() => toNative(text)).code).toBe('unsupported-unit');
  });

  test("does not take the caller's own abbreviations for the library's, until they are mapped", () => {
    const convert = configure({ shift: { systems: { own: { m: unit(1), h: unit(60) } } } });
    expect(
      refusal(() => convertUnitsAdapter<any>(convert).fromNative(convert(5).from('m'))).code,
    ).toBe('unsupported-unit');
    expect(
      show(convertUnitsAdapter<any>(convert, { units: { m: 'min', h: 'h' } }).toNative('120 s')),
    ).toBe('2 m');
  });

  test('must be configured', () => {
    expect(refusal(() => convertUnitsAdapter(configure)).message).toMatch(/configureMeasurements/);
  });
});
