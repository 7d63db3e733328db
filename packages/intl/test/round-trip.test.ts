import { equivalent, OpenUnitsError, quantityOf, valueIn, type Expression } from '@openunits/core';
import { formatQuantity, fromLocale, intlAdapter } from '@openunits/intl';
import fc from 'fast-check';

/** These cover other digits, signs and groups, names before the number, duals, and many plurals. */
const LOCALES = 'en en-IN de de-CH fr pl cy tr eu he ar-EG fa bn my ja zh ko sw si'.split(' ');

const locale = fc.constantFrom(...LOCALES);
const unitDisplay = fc.constantFrom('long', 'short', 'narrow');

/** A text with several meanings is read through its suggestions, of which one must be right. */
function readingsOf(text: string, options: Parameters<typeof fromLocale>[1]): Expression[] {
  try {
    return [fromLocale(text, options)];
  } catch (error) {
    if (!(error instanceof OpenUnitsError) || error.reason !== 'ambiguous') throw error;
    return error.suggestions.map((each) => fromLocale(each, options));
  }
}

test('what Intl prints is read back', () => {
  const simple = fc.constantFrom(...Intl.supportedValuesOf('unit'));
  // Intl prints a percentage without its divisor, and a Scandinavian mile is read back as 10 km.
  const part = simple.filter((id) => id !== 'percent' && id !== 'mile-scandinavian');
  const compound = fc.tuple(part, part).map((ids) => ids.join('-per-'));
  const unit = fc.oneof(simple, compound, fc.constantFrom('mile-per-hour', 'mile-per-gallon'));
  const value = fc.constantFrom(1, 2, 3, 5, 12, 22, 103, 0.25, -7, 1234567.5);
  const units = intlAdapter();
  fc.assert(
    fc.property(locale, unit, unitDisplay, value, (locale, unit, unitDisplay, value) => {
      const text = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay }).format(
        value,
      );
      const expected = units.fromNative({ value, unit });
      expect(readingsOf(text, { locale }).some((tree) => equivalent(tree, expected))).toBe(true);
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 23),
      numRuns: Number(process.env.PROPERTY_RUNS ?? 500),
    },
  );
});

test('what formatQuantity prints is read back, like its unit', () => {
  const single = fc.constantFrom(
    ...['km', 'kg/mo', 'm^2', 'kW/(K m)', 's^-1', 'L/(1000 km)', 'delta_degF', 'uohm', 'arcsec'],
    ...['gal_UK', 'mmH2O', 'gauss', '{currency: EUR}/kWh', 'kg {chem: N}/ha', '{passenger} km'],
  );
  const mixed = fc.constantFrom(['ft', 'in'], ['lb', 'oz'], ['h', 'min', 's']);
  const unit = fc.oneof(
    single.map((each) => [each]),
    mixed,
  );
  const value = fc.oneof(fc.integer({ min: -30, max: 130 }), fc.integer({ min: 0, max: 1e7 }));
  fc.assert(
    fc.property(locale, unit, unitDisplay, value, (locale, unit, unitDisplay, value) => {
      const like = unit.at(-1) ?? '';
      const text = formatQuantity(quantityOf(value, like), { locale, unit, unitDisplay });
      const values = readingsOf(text, { locale, like }).map((tree) => valueIn(tree, like));
      expect(values).toContain(value);
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 23),
      numRuns: Number(process.env.PROPERTY_RUNS ?? 500),
    },
  );
});

test.each(['long', 'short', 'narrow'] as const)('a %s percentage keeps its divisor', (display) => {
  const text = formatQuantity('2 %/yr', { locale: 'en', unitDisplay: display });
  expect(equivalent(fromLocale(text, { locale: 'en' }), '2 %/yr')).toBe(true);
});

test.each([
  ['5 barn', 'en', '5 barn'],
  ['5 are', 'es', '5 are'],
  ['5 grain/L', 'nl', '5 grain/L'],
  ['5 gill', 'en-GB', '5 gill_US'],
])('%s in %s is not shown under the sign of another unit', (quantity, locale, expected) => {
  const text = formatQuantity(quantity, { locale });
  expect(text.replace(/\s/gu, ' ')).toBe(expected);
  expect(equivalent(fromLocale(text, { locale }), quantity)).toBe(true);
});

test('each meaning of a quotient is offered in words that are read', () => {
  // In Turkish, `d` is short for dakika, the minute.
  const readings = readingsOf('1 d/oz', { locale: 'tr' });
  expect(readings.map((tree) => valueIn(tree, 'min/oz'))).toEqual([1, 1440]);
});
