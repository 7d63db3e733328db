// A user's program, written against what this release added. It must compile and run unchanged.
import * as core from '@openunits/core';
import * as toolkit from '@openunits/core/toolkit';
import * as typed from '@openunits/core/typed';
import { fromEveryday } from '@openunits/everyday';
import * as intl from '@openunits/intl';

const { format, parse } = core;
const { exactDigits, ratioOf, rescale } = toolkit;

const parts: core.QuantityParts = core.partsOf('8 L/(100 km)');
const doubts: core.SpellingDoubts = parse('5 mLs') as core.Product;
const speed: intl.IntlQuantity = intl.intlAdapter().toNative('90 km/h');
const shown: intl.FormatOptions = { locale: 'en-US', usage: 'weather' };
const system: intl.MeasurementSystem = 'US';
const field = core.quantitySchema({ unit: 'm', read: fromEveryday, strict: true });
const celsius = core.definitionsOf().unit('degC') as core.UnitDefinition;

export const results: [use: string, actual: unknown, expected: unknown][] = [
  ['a quantity from a number', format(core.quantityOf(3, 'ft')), '3 ft'],
  ['the parts of a quantity', parts, { value: 8, unit: 'L/(100 km)' }],
  ['the doubts of a tree', doubts.doubts, ['mLs']],
  ['a difference of degrees', core.valueIn('10 delta_degC', 'delta_degF'), 18],
  ['a form field', field['~standard'].validate('3 feet'), { value: 0.9144 }],
  ['the typed entry', typed.converter('km/h', 'm/s')(90), 25],
  ['the adapter to Intl', speed, { value: 90, unit: 'kilometer-per-hour' }],
  ['showing', intl.formatQuantity('20 degC', shown), '68°F'],
  [
    'a preferred unit',
    intl.preferredUnit('182.88 cm', { system, usage: 'person-height' }).map((each) => format(each)),
    ['6 ft', '0 in'],
  ],
  ['a menu', intl.commonUnits('kg', { system }).includes('lb'), true],
  ['reading', format(intl.fromLocale('2,5 Kilometer', { locale: 'de' })), '2.5 km'],
  [
    'rescalings',
    [
      exactDigits(rescale(ratioOf(37), toolkit.toBaseUnits('degC'))),
      exactDigits(rescale(ratioOf('273.15'), toolkit.fromBaseUnits('degF'))),
      exactDigits(toolkit.subtract(ratioOf(1), ratioOf('0.25'))),
    ],
    ['310.15', '32', '0.75'],
  ],
  [
    'temperatures in the toolkit',
    [
      toolkit.temperatureRole('5 delta_degF'),
      toolkit.differenceUnitOf(celsius, core.definitionsOf())?.symbol,
    ],
    ['difference', 'delta_degC'],
  ],
  [
    'words in the toolkit',
    [
      toolkit.pluralizeEnglish('inch'),
      toolkit.isOneSlipApart('metre', 'metr'),
      toolkit.quantityName('km'),
      toolkit.scanNumber('12.5 m', 0),
      toolkit.writePlainly(parse('km/h')),
    ],
    ['inches', true, 'length', 4, 'km/h'],
  ],
];
