// What people type into forms, with caps lock, plurals and articles.
import { toWords } from '@openunits/catalog';
import { equivalent, quantitySchema } from '@openunits/core';
import { explainEveryday, fromEveryday, type EverydayOptions } from '@openunits/everyday';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

const typed = (text: string, unit: string, options?: { region: 'UK' }) =>
  quantitySchema({ unit, read: fromEveryday, ...options })['~standard'].validate(text);

test.each(
  rows(`5 MLS | L;; 5 MLs | L;; 5 Mlitres | L;; 5 MLS/h | L/h;; 5 Mgrams | g;; 50 Mm2 | m^2;; 50 sq Mm | m^2;; 500 MA | A
    5000 MAh | Ah;; 1013 Mbar | kPa;; 5 Ms | s;; 5 Pg | g;; 5 Pm | m;; 5 ys | d;; 5 Mmol | mol;; 60 m/h | km/h;; 100 mb/s | Mbit/s
    60 m/hrs | km/h;; 60 m per hour | km/h;; 5 GL | L;; 2 TL | mL;; 2 EL | mL;; 5 Ys | d`),
)('%s is in doubt in a field of %s', (text, unit) => {
  expect(typed(text, unit)).toMatchObject({
    issues: [{ message: expect.stringContaining('several ways') }],
  });
});

test.each(['5 megalitres', '5 megaamperes', '5 gigalitres', '5 Pg CO2', '5 MW', '5 MV/m'])(
  '%s rests on no assumption',
  (text) => {
    expect(explainEveryday(text).assumptions).toEqual([]);
  },
);

test('a plural keeps the assumption of its singular', () => {
  expect(explainEveryday('5 klbs/ft2').assumptions).toHaveLength(1);
});

test.each([
  ['2 PT', 1.1365225, 'pt_UK'],
  ['1 Gal', 4.54609, 'gal_UK'],
  ['1 T', 0.015, '15 mL'],
])('%s, which the field settles, is still regional', (text, litres, alternative) => {
  expect(typed(text, 'L', { region: 'UK' })).toEqual({ value: litres });
  expect(typed(text, 'L')).toMatchObject({
    assumptions: [{ alternatives: [alternative], option: 'region' }],
  });
});

test.each([
  ['75 CL', 'L', 0.75],
  ['2 HL', 'L', 200],
  ['500 SF', 'ft^2', 500],
  ['10 KT', 'km/h', 18.52],
])('%s is read in a field of %s', (text, unit, value) => {
  expect(typed(text, unit)).toEqual({ value });
});

test.each([
  ['11/2 cups', 'L', '"1.5 cup'],
  ['500 calories', 'kWh', '"0.5 kcal" or "500 kcal"'],
])('%s in a field of %s offers what was meant', (text, unit, offer) => {
  expect(typed(text, unit)).toMatchObject({
    issues: [{ message: expect.stringContaining(offer) }],
  });
});

test('the doubt is where the readings that fit differ', () => {
  const { span } = refusal(() => fromEveryday('$1,500', { like: '{currency: USD}' }));
  expect(span).toEqual({ start: 1, end: 6 });
});

test.each([{ decimal: 'x' }, { unknown: 'marks' }, { spellings: 'MT' }])(
  '%j is a bad option',
  (options) => {
    const read = () => fromEveryday('5 kg', options as unknown as EverydayOptions);
    expect(refusal(read).reason).toBe('bad-option');
  },
);

test.each(
  rows(`a cup | 1 cup;; A ohm | A ohm;; A day | A d;; a fortnight | 14 d;; An hour | 1 h;; an hour and a half | 90 min;; 2 hours and a quarter | 135 min
    a mile an hour | 1 mi/h;; a square metre | 1 m^2;; a hundred grams | 100 g;; a dozen | 12;; A hour | A h;; A h | A h
    A watt-1 | A/W;; A kilogram^-1 | A/kg;; a nautical mile | 1852 m;; a fluid ounce | 2 tbsp
    5 o/o | 5 %;; 20 OC | 20 degC;; -4oc | -4 degC;; 68 OF | 68 degF;; 5 OC/min | 5 K/min;; 5 mg OC | 5 mg {chem: OC}`),
)('%s is %s', (text, standard) => {
  expect(equivalent(fromEveryday(text), standard)).toBe(true);
});

test.each(['a', 'a m', 'a pinch', '2 of', '50K/y', 'an hour and a half hour'])(
  '%s is refused',
  (text) => {
    expect(refusal(() => fromEveryday(text)).name).toBe('OpenUnitsError');
  },
);

test.each(['°dH', '8 °fH'])('no angle is offered for %s', (text) => {
  expect(refusal(() => fromEveryday(text)).suggestions).toEqual([]);
});

test.each([
  ['2 rpm^2', 'en', '2 (revolutions per minute) squared'],
  ['psi^2', 'fr', '(livre-force par pouce carré) au carré'],
  ['V/rpm', 'en', 'volt per (revolution per minute)'],
  ['rpm s', 'en', '(revolution per minute) second'],
  ['rpm/V', 'en', 'revolution per minute per volt'],
] as const)('the "per" of a name in %s reaches no further in %s', (text, lang, words) => {
  expect(toWords(text, { lang })).toBe(words);
});

test('nm may be nautical miles in a field of long distances, and only there', () => {
  const field = (unit, options = {}) =>
    quantitySchema({ unit, read: fromEveryday, ...options })['~standard'].validate('120 nm');
  for (const unit of ['nmi', 'km', 'mi'])
    expect(field(unit)).toMatchObject({ issues: [{ reason: 'assumption' }] });
  expect(field('km', { min: 1 })).toMatchObject({ value: 222.24 });
  expect(field('um')).toEqual({ value: 0.12 });
  expect(field('m')).toEqual({ value: 1.2e-7 });
});

test.each(['a watt-1', 'a second^-1'])('the "a" of %s is no article', (text) => {
  expect(refusal(() => fromEveryday(text)).code).toBe('ambiguous');
});
