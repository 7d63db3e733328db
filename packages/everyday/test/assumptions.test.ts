import { equivalent, format } from '@openunits/core';
import { explainEveryday, fromEveryday } from '@openunits/everyday';
import extended from '../../../definitions/extended.json';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

describe.each(
  rows(`5 gallons | gallons | gal | gal_UK | region;; 30 mpg | mpg | mi/gal | mi/gal_UK | region
    627 calories | calories | cal | kcal | spellings;; 7 kg/cm2 | kg | kg | kgf | like;; 350 F | F | F | degF | like
    12 kt | kt | kt | kn | like;; 3 months | months | mo | 30 d | spellings
    250 Mg | Mg | Mg | mg | spellings;; 30 fps | fps | ft/s | {frame}/s | like;; 2.4 T/m3 | T | T | t | like
    1 gal 2 qt | 1 gal 2 qt | 6 qt | 6 qt_UK | region;; 3 oz fl | oz fl | floz | floz_UK | region;; 5 GAL | GAL | gal | gal_UK | region`),
)('%s', (text, word, taken, alternative, option) => {
  test('states its assumption', () => {
    const { tree, assumptions } = explainEveryday(text);
    const start = text.indexOf(word);
    expect(tree).toEqual(fromEveryday(text));
    expect(assumptions).toMatchObject([
      { span: { start, end: start + word.length }, taken, option },
    ]);
    expect(assumptions[0].alternatives).toContain(alternative);
  });

  test('is refused when strict, with suggestions that assume nothing', () => {
    const { code, reason, suggestions } = refusal(() => fromEveryday(text, { strict: true }));
    expect([code, reason]).toEqual(['ambiguous', 'assumption']);
    expect(suggestions.length).toBeGreaterThan(1);
    for (const each of suggestions) expect(explainEveryday(each).assumptions).toEqual([]);
  });
});

test.each([
  '5 kg',
  '2 US gallons',
  '3 gal (UK)',
  '20 °C',
  '100 pF',
  '9 kWh',
  '4 mg/L',
  '12 kcal',
  '1 thermochemical calorie',
  '5 Mg CO2',
])('%s has one meaning', (text) => {
  expect(explainEveryday(text, { strict: true }).assumptions).toEqual([]);
});

test.each([
  ['5 gallons', { region: 'UK' }, '22.73045 L'],
  ['5 gallons', { region: 'US' }, '18.92705892 L'],
  ['2 pints', { region: 'UK' }, '1.1365225 L'],
  ['2 US pints', { region: 'UK' }, '0.946352946 L'],
  ['1 pt 4 floz', { region: 'UK' }, '681.9135 mL'],
  ['1 cup 2 tbsp', { region: 'UK' }, '280 mL'],
  ['1 ton', { region: 'UK' }, '2240 lb'],
  ['350 F', { like: 'degC' }, '350 degF'],
  ['7 kg/cm2', { like: 'bar' }, '6.864655 bar'],
  ['627 calories', { spellings: { calories: 'kcal' } }, '627 kcal'],
])('%s is settled by %j', (text, options, meaning) => {
  expect(equivalent(fromEveryday(text, { ...options, strict: true }), meaning)).toBe(true);
});

test('a region leaves what it does not settle', () => {
  const { tree, assumptions } = explainEveryday('cal/gal', { region: 'UK' });
  expect(format(tree)).toBe('cal/gal_UK');
  expect(assumptions.map(({ taken }) => taken)).toEqual(['cal']);
});

test('no region changes a rare unit whose name says whose it is', () => {
  const regional = extended.additional.filter(({ name }) =>
    ['US', 'UK'].some((region) => {
      try {
        return !equivalent(fromEveryday(name, { region }), fromEveryday(name));
      } catch {
        return false;
      }
    }),
  );
  expect(regional.map(({ name }) => name)).toEqual(['dessertspoon']);
  expect(equivalent(fromEveryday('US dry gallon', { region: 'UK' }), '4.40488377086 L')).toBe(true);
});

test('an unknown region is a bad option', () => {
  expect(refusal(() => fromEveryday('gal', { region: 'FR' })).reason).toBe('bad-option');
});
