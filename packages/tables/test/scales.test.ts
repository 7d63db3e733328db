import { format } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import Ajv from 'ajv';
import scales from '../../../definitions/scales.json';
import schema from '../../../definitions/scales.schema.json';
import { converted } from './table.js';

/** Each word's number, from English, German and French dictionaries. */
const NUMBERS = {
  0.001: 'thousandth',
  0.01: 'hundredth',
  0.1: 'tenth',
  12: 'dozen doz',
  100: 'hundred',
  1_000: 'thousand tausend tsd ths millier k K thou',
  100_000: 'lakh',
  1_000_000: 'million millionen mio mln mn m M MM Mn MN mil',
  10_000_000: 'crore',
  1_000_000_000: 'billion bn milliard milliarden mrd B',
  1_000_000_000_000: 'trillion T',
  1_000_000_000_000_000: 'quadrillion',
};
const numberOf = (word) =>
  Number(Object.keys(NUMBERS).find((key) => NUMBERS[key].split(' ').includes(word)));
const outcomeUnder = async (name, options) =>
  (await converted(`n|${name}|u\nx|1|t`, name, 't', options)).rows[0].outcome;

const { common, rare, inText, inHeadings, magnitudes, doubtful, letters } = scales;

test('the scale words fit their schema, and each stands once', () => {
  expect(new Ajv().validate(schema, scales)).toBe(true);
  const words = [common, rare, inText, inHeadings, magnitudes].flatMap(Object.keys);
  expect(words.sort()).toEqual(Object.values(NUMBERS).join(' ').split(' ').sort());
});

test.each(Object.keys({ ...common, ...inHeadings }))('a heading applies %s', async (word) => {
  const outcomes = [
    await outcomeUnder(`Ore (${word} t)`),
    await outcomeUnder(`Ore (${word}${word.length > 3 ? 's' : '.'})`, { unitColumn: 'u' }),
  ];
  expect(outcomes.map(({ digits }) => Number(digits))).toEqual([numberOf(word), numberOf(word)]);
});

test.each(Object.keys({ ...common, ...rare, ...inText, ...magnitudes }))(
  'everyday text applies %s',
  (word) => {
    expect(parseFloat(format(fromEveryday(`€1${word in magnitudes ? '' : ' '}${word}`)))).toBe(
      numberOf(word),
    );
  },
);

test.each([...Object.keys(rare), ...doubtful, ...letters])(
  '%s alone in a heading is a doubt',
  async (word) => {
    expect((await outcomeUnder(`Ore (${word})`, { unit: 't' })).error.option.name).toBe('unit');
  },
);

test.each([
  ['10^6', 1e6],
  ['x 10**-2', 0.01],
  ['1e+4', 1e4],
  ['10⁵', 1e5],
  ['.001', 0.001],
  ['1/100', 0.01],
  ["'000,000s", 1e6],
  ['100s', 100],
  ['10', 10],
])('a heading applies the digits %s', async (scale, factor) => {
  expect(Number((await outcomeUnder(`Ore (${scale} t)`)).digits)).toBe(factor);
});
