import { format } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { fromLocale } from '@openunits/intl';

const both = (text) =>
  [fromEveryday, (each) => fromLocale(each, { locale: 'en' })].map((read) =>
    unlessRefused(() => format(read(text))),
  );

test.each([
  ['5 ft 3 in', '63 in'],
  ['5 ft 13 in', '73 in'],
  ['-5 ft 13 in', '-73 in'],
  ['1 h 90 min', '150 min'],
  ['1 lb 15 oz', '31 oz'],
  ['0 h 5 min', '5 min'],
  ['1.5 h 20 min', '110 min'],
  ['2 yr 400 d', '1130.5 d'],
  ['5 lb 100 g', '2367.96185 g'],
])('both readers add %s up to %s', (text, sum) => {
  expect(both(text)).toEqual([sum, sum]);
});

test.each([
  ...['1 ft 12 in', '2 h 125 min', '0.5 h 30 min', '1 lb 450 g', '6 ft 183 cm', '5 mi 3 km'],
  ...['1m 60s', '3 in 5 ft', '5 ft 3 ft', '5 kg 3 s', '5 °C 3 °F'],
])('both readers refuse %s', (text) => {
  expect(both(text)).toEqual([undefined, undefined]);
});

test.each(['5 ft 13', '5 ft-13 in', '1h75', `2' 30"`])(
  'too large a part is no sum in %s, where its unit or its sign is a guess',
  (text) => {
    expect(unlessRefused(() => fromEveryday(text))).toBeUndefined();
  },
);
