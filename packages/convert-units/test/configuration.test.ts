import { convertUnitsAdapter } from '@openunits/convert-units';
import { format } from '@openunits/core';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import { refusal } from '../../core/test/refusal.js';

const configure = configureMeasurements as any;
const unit = (to_anchor, anchor_shift?) => ({ name: {}, to_anchor, anchor_shift });
const custom = (units) => configure({ custom: { systems: { own: units } } });
const read = (convert, name, units?) =>
  format(convertUnitsAdapter<any>(convert, { units }).fromNative({ value: 1, unit: name }));

/** One of the library's measures, with more or other units in one of its systems. */
function altered(name, system, units) {
  const measure = allMeasures[name];
  const systems = { ...measure.systems, [system]: { ...measure.systems[system], ...units } };
  return configure({ [name]: { ...measure, systems } });
}

describe('the units option', () => {
  const smoots = altered('length', 'imperial', { smoot: unit(67 / 12) });
  const amounts = custom({ mol: unit(1), mmol: unit(0.001) });
  const reaumur = altered('temperature', 'metric', { Re: unit(1.25) });

  test.each([
    [smoots, { smoot: '67 ft' }],
    [smoots, { smoot: '67 kg' }],
    [convert2, { t: 't' }],
    [convert2, { mg: 'g', g: 'kg' }],
    [convert2, { year: '365 d' }],
    [amounts, { mol: 'mol', mmol: 'umol' }],
    [reaumur, { Re: '1.25 K' }],
  ])('is refused where the library disagrees, case %#', (convert, units) => {
    expect(refusal(() => convertUnitsAdapter(convert, { units }))).toMatchObject({
      code: 'definitions',
      reason: 'bad-option',
    });
  });

  test('is accepted where the library agrees or cannot tell', () => {
    expect(read(smoots, 'smoot', { smoot: '67 in' })).toBe('67 in');
    expect(read(amounts, 'mmol', { mol: 'mol', mmol: 'mmol' })).toBe('1 mmol');
    expect(read(amounts, 'mmol', { mmol: 'mmol' })).toBe('1 mmol');
    const glucose = custom({ mass: unit(1), molar: unit(18) });
    expect(read(glucose, 'molar', { mass: 'mg/dL', molar: 'mmol/L' })).toBe('1 mmol/L');
    const money = custom({ usd: unit(1), eur: unit(1.1) });
    const currencies = { usd: '{currency: USD}', eur: '{currency: EUR}' };
    expect(read(money, 'eur', currencies)).toBe('1 {currency: EUR}');
  });
});

describe('an altered name', () => {
  // The anchor is the US fluid ounce, of 29.5735295625 mL; the UK gallon is 4546.09 mL.
  const gallon = 4546.09 / 29.5735295625;
  const british = altered('volume', 'imperial', { gal: unit(gallon), qt: unit(gallon / 4) });

  test.each([
    [british, 'gal'],
    [british, 'qt'],
    [altered('time', 'SI', { year: unit(365 * 86400) }), 'year'],
    [altered('temperature', 'metric', { K: unit(1, 273) }), 'K'],
    [custom({ C: unit(1), F: unit(5 / 9) }), 'F'],
  ])('is not read, case %#', (convert, name) => {
    expect(refusal(() => read(convert, name)).reason).toBe('unmapped-unit');
  });

  test('is not written, and can be mapped', () => {
    expect(convertUnitsAdapter<any>(british).toNative('1 gal').to('l')).toBeCloseTo(3.785412, 4);
    expect(read(british, 'gal', { gal: 'gal_UK' })).toBe('1 gal_UK');
  });

  test('is not read from a converter of another configuration', () => {
    const { fromNative } = convertUnitsAdapter<any>(configure(allMeasures));
    expect(refusal(() => fromNative(british(1).from('gal'))).reason).toBe('not-a-quantity');
    expect(format(fromNative(british(1).from('l')))).toBe('1 L');
  });
});

test('KB has the size that the library gives it', () => {
  const sizes = [1000, 1024].map((size) => read(custom({ B: unit(1), KB: unit(size) }), 'KB'));
  expect(sizes).toEqual(['1 kB', '1 KiB']);
});

test('a version 2 that gets temperatures wrong is refused when the adapter is made', () => {
  const faulty = (value) => Object.assign(convert2(value), { to: () => 171.75 });
  expect(refusal(() => convertUnitsAdapter(faulty))).toMatchObject({
    code: 'unsupported-unit',
    reason: 'bad-library',
    message: expect.stringContaining('2.3'),
  });
});

describe('text', () => {
  const { readText, writeText, toNative } = convertUnitsAdapter<any>(convert2);

  test('is a number, which may be left out, and an abbreviation', () => {
    expect(readText('2.5 kg').to('g')).toBe(2500);
    expect(readText('km').to('m')).toBe(1000);
    expect(writeText(toNative('2 t'))).toBe('2 mt');
  });

  test.each([
    ['2 m s', 'syntax'],
    ['2 wibble', 'unsupported-unit'],
    ['1e-999 m', 'out-of-range'],
    ['1e999 m', 'out-of-range'],
  ])('%s is refused as %s', (text, code) => {
    expect(refusal(() => readText(text)).code).toBe(code);
  });
});

describe('names that agree with each other, but not with the metric unit', () => {
  const british = custom({ l: unit(1), gal: unit(4.54609), qt: unit(1.1365225) });

  test('are not believed', () => {
    expect(refusal(() => convertUnitsAdapter(british).toNative('10 L')).code).toBe(
      'unsupported-unit',
    );
    expect(refusal(() => read(british, 'gal')).reason).toBe('unmapped-unit');
    const mixed = custom({
      gal: unit(4.54609),
      qt: unit(1.1365225),
      cup: unit(0.236588),
      tsp: unit(0.0049289),
    });
    expect(refusal(() => read(mixed, 'gal')).reason).toBe('unmapped-unit');
  });

  test.each([{ l: 'L' }, { gal: 'gal_UK' }])('serve once %j is mapped', (units) => {
    expect(convertUnitsAdapter<any>(british, { units }).toNative('10 L').to('l')).toBe(10);
  });
});

describe('a value from a configuration whose m is a minute', () => {
  const named = (singular, size) => ({ name: { singular }, to_anchor: size });
  const minutes = custom({ m: named('Minute', 1), h: named('Hour', 60) });

  test.each([
    ['a converter', () => minutes(5).from('m')],
    ['a result of toBest', () => minutes(5).from('m').toBest()],
  ])('is refused as %s', (_, make) => {
    for (const convert of [configure(allMeasures), custom({ m: unit(1), km: unit(1000) })])
      expect(refusal(() => convertUnitsAdapter(convert).fromNative(make())).reason).toBe(
        'not-a-quantity',
      );
  });

  test('but a second configuration of the same measure is read', () => {
    const other = configure({ length: JSON.parse(JSON.stringify(allMeasures.length)) });
    expect(format(convertUnitsAdapter(configure(allMeasures)).fromNative(other(5).from('m')))).toBe(
      '5 m',
    );
  });
});

test('a name that converts rightly only at 1 is not read', () => {
  expect(read(custom({ ml: unit(1), cm3: unit(1) }), 'cm3')).toBe('1 cm^3');
  const shifted = custom({ ml: unit(1), cm3: unit(2, 1) });
  expect(refusal(() => read(shifted, 'cm3')).reason).toBe('unmapped-unit');
});

test('a name that is wrong in the fourth digit is not read', () => {
  // An ounce is 0.0625 lb.
  const rough = altered('mass', 'imperial', { oz: unit(0.06251) });
  expect(refusal(() => read(rough, 'oz')).reason).toBe('unmapped-unit');
});
