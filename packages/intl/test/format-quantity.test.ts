import { loadDefinitions, parse, valueIn } from '@openunits/core';
import { formatQuantity, fromLocale, intlAdapter, type FormatOptions } from '@openunits/intl';

const show = (quantity, options?: FormatOptions) =>
  formatQuantity(quantity, { locale: 'en-US', ...options });
const refusal = (details) => expect.objectContaining({ name: 'OpenUnitsError', ...details });

describe('where Intl has the unit', () => {
  const units = intlAdapter();
  const names = [
    ...Intl.supportedValuesOf('unit').filter((name) => name !== 'mile-scandinavian'),
    ...['kilometer-per-hour', 'mile-per-gallon', 'gram-per-liter', 'celsius-per-hour'],
  ];

  test.each(['en-GB', 'de', 'ar-EG', 'ja'])('the text is its own in %s', (locale) => {
    for (const unit of names)
      for (const unitDisplay of ['short', 'long'] as const) {
        const intl = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
        for (const value of [1, 2, -12345.5])
          expect(show(units.fromNative({ value, unit }), { locale, unitDisplay })).toBe(
            intl.format(value),
          );
      }
  });

  test('a negative power counts as a division', () => {
    expect(show('5 m s^-1', { unitDisplay: 'long' })).toBe('5 meters per second');
  });
});

test.each([
  ['1500 kW/(K m)', 'de', '1.500 kW/(K·m)'],
  ['2.5 m^2', 'en', '2.5 m²'],
  ['0.3 {currency: EUR}/kWh', 'de', '0,3 EUR/kWh'],
  ['5 t {chem: CO2}', 'en', '5 t CO₂'],
  ['8 L/(100 km)', 'en', '8 L/(100 km)'],
  ['8 L/(2.5 km)', 'de', '8 L/(2,5 km)'],
  ['5 arcmin', 'en', '5′'],
  ['5/s', 'en', '5/s'],
  ['1234.5', 'de', '1.234,5'],
  ['kWh', 'en', '1 kWh'],
])('elsewhere it has our symbol: %s in %s', (quantity, locale, text) => {
  expect(show(quantity, { locale })).toBe(text);
  expect(show(parse(quantity), { locale })).toBe(text);
});

describe('no unit has the name of another', () => {
  test.each([
    ['2 gal_UK', { locale: 'en-GB', unitDisplay: 'long' }, '2 gal_UK'],
    ['40 mi/gal_UK', { locale: 'en-GB' }, '40 mi/gal_UK'],
    ['2 pt', { locale: 'en-GB' }, '2 pt_US'],
    ['2 pt {pt}', { locale: 'en-GB' }, '2 pt_US {pt}'],
    ['2 pt', {}, '2 pt'],
    ['2 KiB', { unitDisplay: 'long' }, '2 KiB'],
    ['5 kg/mo', {}, '5 kg/mo'],
    ['5 delta_degC', { unitDisplay: 'long' }, '5 Δ°C'],
    ['5 delta_degC', { unit: 'delta_degF' }, '9 Δ°F'],
    ['5 delta_degC', { usage: 'weather' }, '9 Δ°F'],
    ['-2 h', { locale: 'ar-u-nu-latn', unitDisplay: 'long' }, '\u200e-2 h'],
  ] as const)('%s with %j', (quantity, options, text) => {
    expect(show(quantity, options)).toBe(text);
  });

  test('a difference is not shown as a temperature', () => {
    expect(() => show('5 delta_degC', { unit: 'degF' })).toThrow(refusal({}));
  });
});

test.each([
  ['1 m', { unit: 'ft' }, '3.28 ft'],
  ['1930536 m', { unit: 'km' }, '1,931 km'],
  ['1 mm', { unit: 'km' }, '0.000001 km'],
  ['-0.00012345 m', {}, '-0.000123 m'],
  ['1013.25 hPa', {}, '1,013.25 hPa'],
  ['38.5 degC', { unit: 'degF' }, '101.3°F'],
  ['1234.5678 {currency: USD}', {}, '1,234.57 USD'],
  ['1 eV', { unit: 'J' }, '1.6E-19 J'],
  ['5.9722e24 kg', {}, '5.97E24 kg'],
  ['0 m', {}, '0 m'],
  ['-0 m', {}, '0 m'],
  ['1 m', { unit: 'ft', maximumFractionDigits: 4 }, '3.2808 ft'],
  ['1 m', { minimumFractionDigits: 2 }, '1.00 m'],
  ['1239 J', { maximumSignificantDigits: 2 }, '1,200 J'],
  ['1 m', { unit: 'ft', roundingMode: 'ceil' }, '3.29 ft'],
  ['1234567 m', { notation: 'compact' }, '1.2M m'],
  ['0.08 L/km', { unit: 'L/(100 km)' }, '8 L/(100 km)'],
  ['5000 kg', { locale: 'de', usage: 'default' }, '5 t'],
  ['10 km', { system: 'US' }, '6.21 mi'],
] as const)('%s with %j is %s', (quantity, options, text) => {
  expect(show(quantity, options)).toBe(text);
});

describe('mixed units', () => {
  const unit = ['ft', 'in'];

  test.each([
    ['1.8 m', { usage: 'person-height' }, '5 ft 11 in'],
    ['1.828 m', { usage: 'person-height' }, '6 ft'],
    ['70.5 in', { unit }, '5 ft 10.5 in'],
    ['70 in', { unit, unitDisplay: 'long' }, '5 feet 10 inches'],
    ['-1.8 m', { unit }, '-5 ft 11 in'],
    ['-1.828 m', { unit }, '-6 ft'],
    ['-3 in', { unit }, '-3 in'],
    ['11.999 in', { unit }, '1 ft'],
    ['1 um', { unit }, '0.0000394 in'],
    ['0 m', { unit }, '0 in'],
    ['1.8 m', { unit, signDisplay: 'always' }, '+5 ft 11 in'],
    ['1.8 m', { unit, minimumFractionDigits: 1, maximumFractionDigits: 1 }, '5 ft 10.9 in'],
    ['71.96 in', { unit, maximumFractionDigits: 1 }, '6 ft'],
    ['-71.1 in', { unit, maximumFractionDigits: 0, roundingMode: 'floor' }, '-6 ft'],
    ['71.97 in', { unit, notation: 'compact' }, '5 ft 11.97 in'],
    ['7199.999 s', { unit: ['h', 'min', 's'] }, '2 hr'],
    ['3605 s', { unit: ['h', 'min', 's'] }, '1 hr 5 sec'],
  ] as const)('%s with %j is %s', (quantity, options, text) => {
    expect(show(quantity, options)).toBe(text);
  });

  test.each(['en-US', 'de', 'ar-EG', 'fa', 'zh'])('read back in %s', (locale) => {
    for (let inches = -75; inches <= 75; inches++) {
      const text = show(`${inches} in`, { locale, unit, unitDisplay: 'long' });
      expect([text, valueIn(fromLocale(text, { locale, like: 'm' }), 'in')]).toEqual([
        text,
        inches,
      ]);
    }
  });
});

describe('options', () => {
  test.each([
    [{ unit: 'ft', usage: 'road' }, /at most one/],
    [{ usage: 'road', system: 'US' }, /at most one/],
    [{ usage: 'roads' }, /"road"/],
    [{ system: 'imperial' }, /"metric", "US", "UK"/],
    [{ locale: 'en_US' }, /language tag/],
    [{ unitDisplay: 'full' }, /"short", "long", "narrow"/],
    [{ roundingMode: 'up' }, /"ceil"/],
    [{ maximumFractionDigits: -1 }, /maximumFractionDigits/],
    [{ unit: 'feets' }, /`unit` option/],
    [{ unit: 5 }, /`unit` option/],
    [{ unit: [] }, /one or more/],
    [{ unit: ['in', 'ft'] }, /largest to the smallest/],
  ])('%j is a bad option', (options, message) => {
    expect(() => show('1 m', options as any)).toThrow(
      refusal({ reason: 'bad-option', message: expect.stringMatching(message) }),
    );
  });

  test('an object that is changed between calls is read anew', () => {
    const options = { locale: ['de'], unit: ['ft', 'in'] };
    expect(formatQuantity('70.5 in', options)).toBe('5 ft 10,5 in');
    options.locale[0] = 'en';
    options.unit[0] = 'yd';
    expect(formatQuantity('70.5 in', options)).toBe('1 yd 34.5 in');
    expect(formatQuantity('70.5 in', { locale: ['de'], unit: ['ft', 'in'] })).toBe('5 ft 10,5 in');
  });

  test('local definitions serve only the call that has them', () => {
    const definitions = loadDefinitions({
      version: 1,
      additional: [{ unit: 'smoot', name: 'smoot', definition: '67 in' }],
    });
    expect(show('134 in', { unit: 'smoot', definitions })).toBe('2 smoot');
    expect(() => show('134 in', { unit: 'smoot' })).toThrow(refusal({ reason: 'bad-option' }));
  });

  test('other properties are left alone', () => {
    const props: any = { locale: new Intl.Locale('de'), style: 'percent' };
    props.parent = props;
    expect(formatQuantity('1.5 kW', props)).toBe('1,5 kW');
  });
});

test.each([
  ['5 ft 3 in', { code: 'ambiguous' }],
  ['1e999 m', { code: 'out-of-range' }],
  ['1e-999 m', { code: 'out-of-range' }],
  [`${'1'.repeat(5000)} m`, { code: 'limit' }],
  [5, {}],
])('a bad quantity is refused (%#)', (quantity, details) => {
  expect(() => show(quantity)).toThrow(refusal(details));
});

test('money keeps its cents from 1 up', () => {
  expect(show('12.3456 {currency: USD}')).toBe('12.35 USD');
});
