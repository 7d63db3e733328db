import { parse, quantitySchema, type QuantitySchemaOptions } from '@openunits/core';
import { writePlainly } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { fromLocale } from '@openunits/intl';
import { refusal } from './refusal.js';
import { rows } from './rows.js';

const field = (unit: string, options = {}): ((text: string) => any) =>
  quantitySchema({ unit, read: fromEveryday, ...options })['~standard'].validate;

describe('what the reader assumed', () => {
  test('stands beside the value, and only if there is any', () => {
    expect(field('mL')('1 pt')).toMatchObject({
      value: 473.176473,
      assumptions: [
        {
          span: { start: 2, end: 4 },
          taken: 'pt',
          alternatives: ['pt_UK'],
          message: '"pt" is taken for US pints, but may be imperial pints.',
        },
      ],
    });
    expect(field('mL')('1 L')).toStrictEqual({ value: 1000 });
  });

  test.each([
    ['L', '500 ML', [5e8, 0.5]],
    ['kg', '5 Mg', [5000, 5e-6]],
    ['J', '200 cal', [836.8, 836800]],
    ['kcal', '200 Calories', [0.2, 200]],
    ['L/h', '2 ML/h', [2e6, 0.002]],
  ])('in %s, %s is refused with both meanings', (unit, text, values) => {
    const validate = field(unit);
    const [{ code, suggestions }] = validate(text).issues;
    expect(code).toBe('ambiguous');
    expect(suggestions.map((each: string) => validate(each).value)).toEqual(values);
  });

  test('the bounds may leave one meaning, or none', () => {
    expect(field('L', { max: 10 })('500 ML')).toMatchObject({
      value: 0.5,
      assumptions: [{ taken: 'mL', alternatives: ['ML'] }],
    });
    expect(field('L', { min: 10 })('500 ML').value).toBe(5e8);
    expect(field('L', { max: 0.1 })('500 ML').issues[0].reason).toBe('above-maximum');
  });

  test('the bounds do not choose between near meanings', () => {
    expect(field('L', { min: 0.5 })('1 pt').issues[0].reason).toBe('below-minimum');
  });

  test('strict refuses all or none', () => {
    expect(field('L', { strict: true })('1 pt').issues[0].reason).toBe('assumption');
    expect(field('L', { strict: false })('500 ML')).toMatchObject({
      value: 5e8,
      assumptions: [{ taken: 'ML' }],
    });
  });

  test("the field's own unit is accepted", () => {
    expect(field('ML')('500 ML').value).toBe(500);
  });

  test('a wrapper that passes its options on keeps the protection', () => {
    const { validate } = quantitySchema({
      unit: 'L',
      read: (text, options) => fromEveryday(text, { ...options, region: 'UK' }),
    })['~standard'];
    expect(validate('500 ML').issues?.[0]?.reason).toBe('assumption');
    expect(validate('1 pt')).toStrictEqual({ value: 0.56826125 });
  });

  test('a reader that gives only a tree serves too', () => {
    const options: QuantitySchemaOptions = { unit: 'm', read: (text) => parse(text) };
    expect(quantitySchema(options)['~standard'].validate('1 ft')).toStrictEqual({ value: 0.3048 });
  });
});

test("the reader's options reach it, and a wrong one is refused at once", () => {
  const schemas = [
    quantitySchema({ unit: 'mL', read: fromEveryday, region: 'UK' })['~standard'].validate('1 pt'),
    quantitySchema({ unit: 'm', read: fromEveryday, decimal: ',' })['~standard'].validate(
      '1.500 m',
    ),
    quantitySchema({ unit: 'm', read: fromLocale, locale: 'de' })['~standard'].validate('1.500 m'),
  ];
  expect(schemas).toStrictEqual([{ value: 568.26125 }, { value: 1500 }, { value: 1500 }]);
  // @ts-expect-error: there is no such region
  const wrong = () => quantitySchema({ unit: 'L', read: fromEveryday, region: 'FR' });
  expect(refusal(wrong).reason).toBe('bad-option');
});

test('a bound with no unit counts in the unit of the field', () => {
  const validate = field('%', { min: '0.5', max: '100' });
  expect(validate('5000 %').issues[0].message).toBe('"5000 %" is more than 100 %.');
  expect(validate('0.5 %').value).toBe(0.5);
});

test.each(
  rows(`h | fortnight | missing-number;; h | 2 fortnights | 672;; h | one fortnight | 336;; % | 5 basis points | 0.05
  % | basis point | missing-number;; % | 5 dozen | missing-unit;; % | 1/2 | missing-unit;; % | 5 M | missing-unit;; L | dozen liters | 12
  h | half hour | 0.5;; {currency: USD} | kUSD | missing-number;; {currency: USD} | $5k | 5000;; in | 5'3 | 63`),
)('a quantity has a number and a unit: in %s, %s gives %s', (unit, text, expected) => {
  const { value, issues } = field(unit)(text);
  expect(String(value ?? issues[0].reason)).toBe(expected);
});

test.each(
  rows(`degC | 350 f | 350 F;; degC | 20 c | 20 C;; degC | 20° | 20 °C or 20 °F;; degC | 70 farenheit | 70 °F
  m | 5 metrs | 5 m;; m | 5 feat | 5 ft;; m | 5 k | 5 km;; m | 5 kg | -;; L | 8 oz | 8 fluid ounces;; L | 5 yd | 5 yd³
  L | 2 t | -;; L/min | 8 oz/min | 8 fluid ounces/min;; kg | 12 500 kg | 12500 kg;; kg | 5 punds | 5 lb;; kg | 5 Ibs | 5 lb
  kg | 5 tons | 5 t or 5 short tons or 5 long tons;; bar | 760 mm | 760 mmHg;; h | 5 H | 5 h;; kWh | 5 kW | 5 kWh
  {currency: USD} | 5 usd | 5 USD;; {currency: USD} | $1,500 | 1500 USD or 1.5 USD;; % | 5 ppt | 5 ‰ or 5 parts per trillion`),
)('in %s, for %s the suggestion is %s', (unit, text, expected) => {
  const validate = field(unit);
  const [{ suggestions }] = validate(text).issues;
  expect(suggestions.join(' or ') || '-').toBe(expected);
  for (const each of suggestions) expect(validate(each).issues).toBeUndefined();
});

test('other readers suggest what fits the field too', () => {
  const offers = (unit: string, text: string, options: object) =>
    field(unit, options)(text).issues[0].suggestions;
  expect(offers('degC', '350 f', { read: undefined })).toEqual(['350 °F']);
  expect(offers('L', '1 gal', { read: fromLocale, locale: 'en-GB' })).toEqual([
    '1 US gallon',
    '4.54609 L',
  ]);
});

test('suggestions keep to the bounds and the options of the field', () => {
  const offers = (text: string, options: object) => field('L', options)(text).issues[0].suggestions;
  expect(offers('2-30 L', { max: 10 })).toEqual(['2 L']);
  expect(offers('1,5-2,5 L', { decimal: ',' })).toEqual(['1,5 L', '2,5 L']);
  expect(offers('5 galons', { strict: true })).toEqual(['5 gal (US)', '5 imperial gallons']);
});

test.each([
  ['degF', { max: '300 degC' }, '900 K', '"900 K" is more than 300 °C.'],
  ['m^3', { min: '2 gal_UK' }, '1 L', '"1 L" is less than 2 imperial gallons.'],
  ['m^3', { max: 2 }, '9000 L', '"9000 L" is more than 2 m³.'],
  ['kg {chem: CO2}', {}, '5 m', '"5 m" is a length, but a mass of CO2 is needed.'],
  ['{currency: EUR}/kWh', {}, '5', '"5" has no unit, but an amount in EUR/kWh is needed.'],
  ['permille', {}, '5', '"5" needs a unit, such as ‰.'],
])('a message for a field of %s has no standard syntax in it', (unit, bounds, text, message) => {
  for (const read of [undefined, fromEveryday, fromLocale])
    expect(field(unit, { ...bounds, read })(text).issues[0].message).toBe(message);
});

test.each(
  rows(`1 ft_US | 1 US survey foot;; 2 ft_US | 2 US survey feet;; 2 inHg | 2 inches of mercury;; 2 degC | 2 degrees Celsius
  2 Hz | 2 hertz;; 2 H | 2 henries;; 2 Gy | 2 grays;; 2 lbf | 2 pounds-force;; 2 psi | 2 pounds-force per square inch
  2 km^2/h | 2 square kilometers per hour;; 2 ppm | 2 parts per million;; 2 permille | 2 per mille;; 2 Jy | 2 janskys
  2 solLum | 2 solar luminosities;; 2 solRad | 2 solar radii`),
)('%s in words is %s', (text, words) => {
  expect(writePlainly(parse(text), { inWords: true })).toBe(words);
});

test.each(rows('BARS | bar;; 12 500 kg | 12500 kg;; pH | {pH};; MT | t or Mt;; K/uL | 1000/uL'))(
  'for %s the reader offers only %s',
  (text, expected) => {
    expect(refusal(() => fromEveryday(text)).suggestions.join(' or ')).toBe(expected);
  },
);

test.each([
  ['99 m', true],
  ['100 m', false],
  ['0.0102 m', true],
  ['0.01 m', false],
])('a hundredfold doubt is refused: beside %s, 1 m is accepted: %s', (rival, isAccepted) => {
  const reading = (taken: string) => ({
    tree: parse(taken),
    assumption: { span: { start: 0, end: 1 }, taken, alternatives: [], message: 'In doubt.' },
  });
  const read = (text: string, { onNotes }) => {
    if (text !== '?') return parse(text);
    onNotes({ assumed: [[reading('1 m'), reading(rival)]], hasNumber: true, hasUnit: true });
    return parse('1 m');
  };
  expect(field('cm', { read })('?')).toMatchObject(
    isAccepted ? { value: 100 } : { issues: [{ code: 'ambiguous', suggestions: ['1 m', rival] }] },
  );
});

test('two readings of a temperature are compared from absolute zero', () => {
  // 0.1 degC is 32.18 degF, over 300 times 0.1. But in kelvins the two are 273 and 255.
  const readings = ['degC', 'degF'].map((taken) => ({
    tree: parse(`0.1 ${taken}`),
    assumption: { span: { start: 4, end: 11 }, taken, alternatives: [], message: '' },
  }));
  const read = (_, { onNotes }) => {
    onNotes({ assumed: [readings], hasNumber: true, hasUnit: true });
    return readings[0].tree;
  };
  expect(field('degF', { read })('0.1 degrees').value).toBe(32.18);
});
