import { convertUnitsAdapter } from '@openunits/convert-units';
import { format, migrateText, parse } from '@openunits/core';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import convert2 from 'convert-units';
import configureMeasurements from 'convert-units-3';
import allMeasures from 'convert-units-3/definitions/all';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { refusal } from '../../core/test/refusal.js';

test.each([
  [2, convert2],
  [3, configureMeasurements(allMeasures)],
])(
  "in version %d, every method gives on our converter what it gives on the library's",
  (_, convert: any) => {
    const units = convertUnitsAdapter<any>(convert);
    const calls = (make) => [
      make()
        .possibilities()
        .map((name) => make().to(name)),
      make().toBest(),
      make().toBest({ cutOffNumber: 10, exclude: [] }),
      make().describe('m'),
      make().list('mass'),
      make().measures(),
    ];
    for (const [text, name] of [
      ['km', 'km'],
      ['pt', 'pnt'],
      ['degF', 'F'],
      ['gal/min', 'gal/min'],
      ['kW h', 'kWh'],
    ])
      for (const value of [0, 2.5, -40])
        expect(calls(() => units.toNative(`${value} ${text}`))).toEqual(
          calls(() => convert(value).from(name)),
        );
  },
);

test('`like` chooses among the readings of a text, and never rereads a settled unit', () => {
  const oven = convertUnitsAdapter(convert2, { like: 'degC' });
  expect(format(oven.fromNative(oven.toNative('5 C')))).toBe('5 degC');
  expect(refusal(() => oven.toNative(parse('5 C'))).reason).toBe('incompatible');
  expect(refusal(() => migrateText('5 coulomb', mathjsAdapter(math), oven)).reason).toBe(
    'incompatible',
  );
});

test('migrateText gives a bare temperature scale no number', () => {
  const [from, to] = [convertUnitsAdapter(convert2), jsQuantitiesAdapter(Qty)];
  expect(refusal(() => migrateText('C', from, to)).reason).toBe('missing-number');
  expect(refusal(() => migrateText('degC', mathjsAdapter(math), to)).reason).toBe('missing-number');
  expect(migrateText('km', from, to)).toBe('1 km');
});
