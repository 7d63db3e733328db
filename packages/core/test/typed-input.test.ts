import {
  check,
  definitionsOf,
  format,
  loadDefinitions,
  parse,
  quantitySchema,
  safeParse,
  valueIn,
} from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import { mathjsAdapter } from '@openunits/mathjs';
import { FieldApi, FormApi } from '@tanstack/form-core';
import fc from 'fast-check';
import * as math from 'mathjs';
import { noisyText, prefixedUnits } from './arbitraries.js';
import { refusal } from './refusal.js';
import { rows } from './rows.js';

const { toNative } = mathjsAdapter(math);

describe('like', () => {
  test.each(rows('350 F | degC | 350 degF;; 5 Cm | km | 5 cm;; 5 F | pF | 5 F;; 3 mi | km | 3 mi'))(
    '%s like %s is %s',
    (text, like, expected) => {
      expect(format(fromEveryday(text, { like }))).toBe(expected);
      expect(toNative(text, { like }).formatUnits()).toBe(expected.split(' ')[1]);
    },
  );

  test.each(
    rows(
      '5 kg | km | incompatible;; 5 | km | missing-unit;; 5 Bq | Hz | incompatible;; 5 ton | kg | ambiguous;; 5 m | wibble | bad-option',
    ),
  )('%s like %s is refused as %s', (text, like, reason) => {
    expect(refusal(() => fromEveryday(text, { like })).reason).toBe(reason);
    expect(refusal(() => toNative(text, { like })).reason).toBe(reason);
  });
});

describe('quantitySchema', () => {
  const { validate } = quantitySchema({ unit: 'm', min: 0, max: '9 ft' })['~standard'];

  test('gives the number, with the bounds included', () => {
    expect(['6 ft', '0 km', '108 in'].map(validate)).toEqual([
      { value: 1.8288 },
      { value: 0 },
      { value: 2.7432 },
    ]);
  });

  test.each([
    ['5 kg', 'incompatible', '"5 kg" is a mass, but a length is needed.'],
    ['2', 'missing-unit', '"2" has no unit, but a length is needed.'],
    [2, 'missing-unit', '"2" has no unit, but a length is needed.'],
    ['cm', 'missing-number', '"cm" needs a number.'],
    ['-1 cm', 'below-minimum', '"-1 cm" is less than 0 m.'],
    ['3 m', 'above-maximum', '"3 m" is more than 9 ft.'],
    ['5 feet', 'unknown-unit', 'Unknown unit "feet". Write "5 ft".'],
    [' ', 'empty', 'A number and a unit are needed.'],
    [null, 'not-text', 'Expected a string, not null.'],
  ])('refuses %j as %s', (input, reason, message) => {
    expect(validate(input)).toMatchObject({ issues: [{ reason, message }] });
  });

  test('does not take a bare number for a fraction where a percentage is asked for', () => {
    expect(quantitySchema({ unit: '%' })['~standard'].validate('5').issues[0].reason).toBe(
      'missing-unit',
    );
  });

  test('never throws on bad input', () => {
    const everyday = quantitySchema({ unit: 'm', read: fromEveryday })['~standard'].validate;
    fc.assert(
      fc.property(
        fc.oneof(fc.anything({ withBigInt: true, withNullPrototype: true }), noisyText()),
        (input) => {
          for (const result of [validate(input), everyday(input)] as any[])
            expect(Number.isFinite(result.value) || result.issues[0].message.length > 0).toBe(true);
        },
      ),
    );
  });

  test.each([
    undefined,
    {},
    { unit: 'wibble' },
    { unit: 'm', min: 2, max: 1 },
    { unit: 'm', min: NaN },
    { unit: 'm', max: '1 kg' },
    { unit: 'm', read: 1 },
  ])('refuses the options %j at once', (options) => {
    expect(refusal(() => quantitySchema(options as any)).reason).toBe('bad-option');
  });

  test('validates a field of TanStack Form', () => {
    const form = new FormApi({ defaultValues: { oven: '' } });
    const onChange = quantitySchema({ unit: 'degC', max: 300, read: fromEveryday });
    const field = new FieldApi({ form, name: 'oven', validators: { onChange } });
    const unmounts = [form.mount(), field.mount()];
    const messagesFor = (text: string) => {
      field.handleChange(text);
      return field.state.meta.errors.map(({ message }) => message);
    };
    expect(['350 F', '2 cups', '900 °F'].map(messagesFor)).toEqual([
      [],
      ['"2 cups" is a volume, but a temperature is needed.'],
      ['"900 °F" is more than 300 °C.'],
    ]);
    for (const unmount of unmounts) unmount();
  });
});

test.each(
  rows(`5 feet | 5 ft;; kilgram | kg;; 5 milimeters | 5 mm;; 3 kilomters/hour | 3 km/h;; 5 degrees Celsius | 5 degC;; farenheit | degF
  2 nautical miles | 2 nmi;; Kg/m2 | kg/m^2;; W/m2/K | W/(m^2 K);; secnod | s;; 5 feet 3 inches | -;; metres per second | -;; 5 apples | -`),
)('for %s the suggestion is %s', (text, expected) => {
  expect(safeParse(text).error.suggestions.join(' or ') || '-').toBe(expected);
});

describe('what the grammar reads and no writer means', () => {
  test.each([
    'Mohms',
    'mLs',
    'kJs',
    'mSvs',
    'GHzs',
    'mAH',
    'Mgrad',
    'cmWS',
    '5 MPa m^1/2',
    'Hz^-1/2',
    'm^3/2',
    's m^-1/3',
  ])('%s is refused, as text, as a parsed tree and as a copy of that', (text) => {
    // A tree that was built by hand, or stored without its doubts, has no spelling to doubt.
    toNative({ ...parse(text), doubts: undefined } as any);
    for (const source of [text, parse(text), JSON.parse(JSON.stringify(parse(text)))]) {
      expect(check(source)).toHaveLength(1);
      expect(refusal(() => toNative(source)).reason).toBe('doubtful');
      expect(refusal(() => valueIn(source, '1')).reason).toBe('doubtful');
    }
  });

  test.each(['Js', 'mAs', 'Nm', 'kNm', 'kgK', 'kVAh', 'Am^2', 'mLs^-1', '1 m^2/3', 'm^-1/100'])(
    '%s stays',
    (text) => {
      expect(check(text)).toEqual([]);
    },
  );

  test('of all plurals and small-letter symbols in another case, only the usual products pass', () => {
    const words = prefixedUnits.map(({ prefixes, symbol }) => prefixes.join('') + symbol);
    const common = words.filter((word) => /^[kMGcmu]/.test(word) || definitionsOf().unit(word));
    const flipped = (word: string) =>
      [...word].map(
        (letter, at) =>
          word.slice(0, at) +
          (/[a-z]/.test(letter) ? letter.toUpperCase() : letter.toLowerCase()) +
          word.slice(at + 1),
      );
    const variants = new Set([
      ...words.map((word) => `${word}s`),
      ...common.flatMap((word) => [word.toUpperCase(), word.toLowerCase(), ...flipped(word)]),
    ]);
    const silent = [...variants].filter(
      (word) => safeParse(word).tree?.type === 'product' && check(word).length === 0,
    );
    expect(silent.filter((word) => !/^(?:[numk]?[AVNW]s|Js)$/.test(word))).toEqual([]);
  });

  test('a stored definitions file with such a spelling still loads', () => {
    const definitions = loadDefinitions({
      additional: [{ unit: 'action_unit', definition: '2 kJs' }],
    });
    expect(valueIn('action_unit', 'J s', { definitions })).toBe(2000);
  });
});
