import { format, loadDefinitions, partsOf, quantityOf } from '@openunits/core';
import { preferredUnit, type PreferenceOptions } from '../src/index.js';

/** The parts as text, to six digits. */
function shown(quantity: string, options: PreferenceOptions): string {
  return preferredUnit(quantity, options)
    .map((part) => partsOf(part, options))
    .map(({ value, unit }) =>
      format(quantityOf(Number(value.toPrecision(6)), unit, options), options),
    )
    .join(', ');
}

describe("CLDR's preferences", () => {
  test.each([
    ['5000 kg', 'de', 'default', '5 t'],
    ['1930536 m', 'de', 'default', '1930.54 km'],
    ['3600 s', 'de', 'default', '1 h'],
    ['18 mo', 'de', 'default', '1.5 yr'],
    ['400 d', 'de', 'default', '400 d'],
    ['3.6e6 kg m^2/s^2', 'de', 'default', '1 kWh'],
    ['2 kW h', 'de', 'default', '2 kWh'],
    ['5 N/mm^2', 'de', 'default', '5 MPa'],
    ['2e6 J/s', 'de', 'default', '2 MW'],
    ['273.15 K', 'en-US', 'default', '32 degF'],
    ['0 degC', 'en-BS', 'weather', '32 degF'],
    ['0 degC', 'en-BS', 'default', '0 degC'],
    ['36 km/h', 'sv', 'wind', '10 m/s'],
    ['20 km', 'sv', 'road', '20 km'],
    ['25.4 L/m^2', 'en-US', 'rainfall', '1 in'],
    ['25.4 mm/h', 'en-US', 'rainfall', '1 in/h'],
    ['4.54609 L', 'en-GB', 'fluid', '1 gal_UK'],
  ])('%s in %s, for %s, is %s', (quantity, locale, usage, expected) => {
    expect(shown(quantity, { locale, usage })).toBe(expected);
  });

  test.each([
    ['804.672 m', 'en-US', '0.5 mi'],
    ['804.3672 m', 'en-US', '2639 ft'],
    ['-804.672 m', 'en-US', '-0.5 mi'],
    ['91.44 m', 'en-GB', '100 yd'],
    ['900 m', 'fr', '0.9 km'],
    ['899 m', 'fr', '899 m'],
    ['0 km', 'fr', '0 m'],
  ])('the thresholds make a road of %s in %s %s', (quantity, locale, expected) => {
    expect(shown(quantity, { locale, usage: 'road' })).toBe(expected);
  });

  test.each([
    ['177.8 cm', 'en-US', 'person-height', '5 ft, 10 in'],
    ['-177.8 cm', 'en-US', 'person-height', '-5 ft, -10 in'],
    ['72 in', 'en-US', 'person-height', '6 ft, 0 in'],
    ['35 in', 'en-US', 'person-height', '35 in'],
    ['1.78 m', 'fr', 'person-height', '1 m, 78 cm'],
    ['0.9 m', 'fr', 'person-height', '90 cm'],
    ['170 lb', 'en-GB', 'person', '12 stone, 2 lb'],
    ['200 s', 'de', 'media', '3 min, 20 s'],
    ['26 mo', 'de', 'person-age', '2 yr, 2 mo'],
  ])('mixed units: %s in %s, for %s, is %s', (quantity, locale, usage, expected) => {
    expect(shown(quantity, { locale, usage })).toBe(expected);
  });

  test('a usage falls back on a wider one, and then on the default', () => {
    expect(shown('170 lb', { locale: 'en-GB', usage: 'person-height' })).toBe('12 stone, 2 lb');
    expect(shown('170 lb', { locale: 'en-GB', usage: 'road' })).toBe('170 lb');
    expect(shown('3.785411784 L', { locale: 'en-US', usage: 'vehicle-fuel' })).toBe('1 gal');
    expect(shown('500 m^2', { locale: 'de', usage: 'vehicle-fuel' })).toBe('500 m^2');
  });

  test('a usage supplies a reciprocal or a molar mass, and nothing else does', () => {
    expect(shown('10 L/(100 km)', { locale: 'en-US', usage: 'vehicle-fuel' })).toBe(
      '23.5215 mi/gal',
    );
    expect(shown('20 km/L', { locale: 'de', usage: 'vehicle-fuel' })).toBe('5 L/(100 km)');
    expect(shown('20 km/L', { locale: 'de' })).toBe('20 km/L');
    expect(() => shown('0 L/km', { locale: 'en-US', usage: 'vehicle-fuel' })).toThrow(/zero/);
    const usage = 'blood-glucose';
    expect(shown('10 mmol/L', { locale: 'en-US', usage })).toBe('180.156 mg/dL');
    expect(shown('180.1557 mg/dL', { locale: 'en-GB', usage })).toBe('10 mmol/L');
    expect(shown('10 mmol/L', { locale: 'en-US' })).toBe('10 mmol/L');
    expect(shown('10 mmol {chem: Na}/L', { locale: 'en-US', usage })).toBe('10 mmol {chem: Na}/L');
  });
});

describe('whose units', () => {
  test.each([
    ['en', '68 degF'],
    ['en-DE', '20 degC'],
    ['es', '20 degC'],
    ['es-US', '68 degF'],
    ['es-419', '20 degC'],
    ['en-US-u-rg-dezzzz', '20 degC'],
    ['de-u-rg-usca', '68 degF'],
    ['de-u-ms-metric-rg-uszzzz', '20 degC'],
    ['de-u-nu-latn-ms-ussystem', '68 degF'],
    ['en-US-u-ms-ussystem-mu-celsius', '20 degC'],
    ['de-u-mu-fahrenhe', '68 degF'],
    ['de-u-mu-kelvin', '293.15 K'],
    ['de-u-mu-stone-ms-other', '20 degC'],
    ['de-x-u-mu-kelvin', '20 degC'],
  ])('20 degC in %s is %s', (locale, expected) => {
    expect(shown('20 degC', { locale })).toBe(expected);
  });

  test("-u-ms- keeps a region's units where they are of that system", () => {
    expect(shown('36 km/h', { locale: 'sv-u-ms-metric', usage: 'wind' })).toBe('10 m/s');
    expect(shown('36 km/h', { locale: 'en-US-u-ms-metric', usage: 'wind' })).toBe('36 km/h');
    expect(shown('8 pt_UK', { locale: 'en-US-u-ms-uksystem', usage: 'fluid' })).toBe('1 gal_UK');
  });

  test('-u-mu- concerns temperatures only', () => {
    expect(shown('1 ft', { locale: 'de-u-mu-kelvin' })).toBe('30.48 cm');
  });

  test('`system` overrules all of the locale', () => {
    expect(shown('68 degF', { locale: 'en-US-u-mu-kelvin', system: 'metric' })).toBe('20 degC');
    expect(shown('170 lb', { locale: 'en-US', usage: 'person', system: 'UK' })).toBe(
      '12 stone, 2 lb',
    );
    expect(shown('1609.344 m', { locale: 'de-u-ms-metric', system: 'US' })).toBe('1 mi');
  });

  test.each([
    [{ usage: 'height' }, /"person-height"/],
    [{ usage: 'constructor' }, /"road"/],
    [{ system: 'imperial' }, /"metric", "US", "UK"/],
    [{ locale: 'en_US' }, /"en-GB"/],
    [{ locale: 'en_US', system: 'US' }, /"en-GB"/],
  ])('%j is a bad option', (options, choices) => {
    expect(() => preferredUnit('1 m', options as PreferenceOptions)).toThrow(
      expect.objectContaining({ reason: 'bad-option', message: expect.stringMatching(choices) }),
    );
  });
});

describe('the kind of quantity stays', () => {
  test.each([
    ['5000 N m', 'de', '5 kN m'],
    ['100 lbf ft', 'en-US', '100 lbf ft'],
    ['5 L/m^2', 'en-US', '5 L/m^2'],
    ['5 MJ/m^3', 'en-US', '5 MJ/m^3'],
    ['5 mg/L', 'de', '5 mg/L'],
    ['3500 kWh/yr', 'de', '3.5 MWh/yr'],
    ['5000 kVA', 'de', '5 MVA'],
    ['10 delta_degC', 'en-US', '18 delta_degF'],
    ['18 delta_degF', 'de', '10 delta_degC'],
    ['18 delta_degF', 'de-u-mu-kelvin', '10 K'],
    ['37 degC {oral}', 'de-u-ms-ussystem', '37 degC {oral}'],
    ['5000 kg {chem: CO2}', 'de', '5 t {chem: CO2}'],
    ['5000 kg/{person}', 'de', '5 t/{person}'],
    ['5000 {currency: USD}', 'de', '5000 {currency: USD}'],
    ['3 {currency: USD}/gal', 'de', '3 {currency: USD}/gal'],
    ['5000 {currency: USD}/h', 'de', '5000 {currency: USD}/h'],
    ['3000 dB W', 'de', '3000 dB W'],
  ])('%s in %s is %s', (quantity, locale, expected) => {
    expect(shown(quantity, { locale })).toBe(expected);
  });
});

describe('quantities that CLDR does not cover', () => {
  test.each([
    ['5000 kg/h', '5 t/h'],
    ['5 Mg/h', '5 t/h'],
    ['3600 s/A', '3600 s/A'],
    ['1930536 m/A', '1930.54 km/A'],
    ['-1500 mA', '-1.5 A'],
    ['0 kV', '0 kV'],
    ['4.7e-9 F', '4.7 nF'],
    ['3000 F', '3000 F'],
    ['2e9 B', '2 GB'],
    ['2048 KiB', '2 MiB'],
    ['0.5 mm/h', '0.5 mm/h'],
    ['3000 rpm', '3000 rpm'],
    ['50 %', '50 %'],
    ['0.5', '0.5'],
  ])('%s is %s', (quantity, expected) => {
    expect(shown(quantity, { locale: 'en-US' })).toBe(expected);
  });

  test.each<[string, PreferenceOptions, string]>([
    ['100 lbf ft', { locale: 'de' }, '135.582 N m'],
    ['1000 lbf', { system: 'metric' }, '4.44822 kN'],
    ['3.785411784 L/min', { system: 'US' }, '1 gal/min'],
    ['4.54609 L/min', { system: 'UK' }, '1 gal_UK/min'],
    ['1.120851 kg/ha', { system: 'US' }, '1 lb/acre'],
    ['5000 N', { locale: 'en-US' }, '5 kN'],
  ])('%s with %j is %s', (quantity, options, expected) => {
    expect(shown(quantity, options)).toBe(expected);
  });
});

test('local units count by their own definitions, whatever was asked before', () => {
  const sized = (definition: string) => ({
    locale: 'de',
    definitions: loadDefinitions({ additional: [{ unit: 'smoot', definition }] }),
  });
  expect(shown('2 smoot', sized('67 in'))).toBe('3.4036 m');
  expect(shown('2 smoot', sized('600 kg'))).toBe('1.2 t');
});

test('a doubtful quantity is refused', () => {
  expect(() => preferredUnit('5 ft 3 in', { locale: 'de' })).toThrow(/probably not meant/);
});
