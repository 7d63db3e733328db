// The simple units are compared with CLDR's own sizes in adapter.test.ts.
import { equivalent, siValue } from '@openunits/core';
import { fromLocale, intlAdapter } from '@openunits/intl';
import Ajv from 'ajv';
import { additional } from '../../../definitions/extended.json';
import file from '../../../definitions/intl-sizes.json';
import schema from '../../../definitions/intl-sizes.schema.json';
import { NAMED_PRODUCTS, WHOLE_IDENTIFIERS } from '../src/cldr-names.js';
import { convertUnits } from './cldr-sizes.js';

test('the sizes fit their schema, and are all of units that CLDR has', () => {
  expect(new Ajv().validate(schema, file)).toBe(true);
  expect(Object.keys(file.sizes).filter((name) => !convertUnits[name])).toEqual([]);
});

// From NIST SP 811, appendix B. A millimetre of mercury is 13.5951 kg/m² under standard gravity.
const [poundForce, mmHg] = [0.45359237 * 9.80665, 13.5951 * 9.80665];
const psi = poundForce / 0.0254 ** 2;
const IN_SI = {
  'ampere-hour': 3600,
  'watt-hour': 3600,
  'inch-ofhg': 25.4 * mmHg,
  'inch-hg': 25.4 * mmHg,
  'millimeter-ofhg': mmHg,
  'millimeter-of-mercury': mmHg,
  'part-per-1e6': 1e-6,
  'part-per-million': 1e-6,
  permillion: 1e-6,
  'part-per-1e9': 1e-9,
  'portion-per-1e9': 1e-9,
  portion: 1,
  'pound-force-per-square-inch': psi,
  'pound-per-square-inch': psi,
  'pound-foot': poundForce * 0.3048,
  'revolution-per-minute': Math.PI / 30,
  'liter-per-100kilometers': 1e-8,
  'meter-per-second-squared': 1,
  'metric-ton': 1000,
};

test.each(Object.keys({ ...NAMED_PRODUCTS, ...WHOLE_IDENTIFIERS }))('the size of %s', (unit) => {
  expect(siValue(intlAdapter().fromNative({ value: 1, unit })) / IN_SI[unit]).toBeCloseTo(1, 12);
});

test.each([
  ['de', '2 Pfund'],
  ['fr', '2 livres'],
  ['da', '2 pund'],
])('in %s, %s may be a kilogram', (locale, text) => {
  const onNotes = jest.fn();
  fromLocale(text, { locale, onNotes });
  expect(siValue(onNotes.mock.calls[0][0].assumed[0][1].tree)).toBe(1);
});

// The size is repeated so that `fromLocale` need not load all of extended.json.
test('the metric pound is the pfund of extended.json', () => {
  const pfund = additional.find(({ unit }) => unit === 'pfund')!;
  expect(equivalent(file.rivals[0].mayBe, pfund.definition)).toBe(true);
});
