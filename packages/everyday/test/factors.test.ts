// Every row of the reader's tables that holds a number, against sizes in SI worked out here.
import { siValue } from '@openunits/core';
import { fromEveryday } from '@openunits/everyday';
import { RULES, WORDS } from '../src/data.js';

// From NIST Handbook 44, appendix C, and NIST SP 811, appendix B.
const [inch, ft, lb, day] = [0.0254, 0.3048, 0.45359237, 86400];
const [ft3, gal, imperial, year] = [ft ** 3, 3.785411784e-3, 4.54609e-3, 365.25 * day];
const [btu, bbl, toe] = [1055.05585262, 42 * gal, 41.868e9];
const therm = 1e5 * btu;

const thousandOrMillion = (size) => [1e3 * size, 1e6 * size];
/** Words, and the sizes of those of their meanings that start with a number. */
const SIZES: [words: string, ...sizes: number[]][] = [
  ['decade', 10 * year],
  ['century|julian century', 100 * year],
  ['quarter of a year|quarter', year / 4],
  ['half year', year / 2],
  ['half hour', 1800],
  ['myriasecond', 1e4],
  ['decatherm|Dth', 10 * therm],
  ['gram calorie', 4.184],
  ['hp_e', 746],
  ['kilogram of oil equivalent|kg of oil equivalent|kg oil eq|kgoe', toe / 1000],
  ['dimensionless|unitless|ratio|fraction|#|number|count|cycle|oscillation', 1],
  ['part per ten million', 1 / 10e6],
  ['part per hundred million|pphm', 1 / 100e6],
  ['half dozen', 12 / 2],
  ['great gross', 12 ** 3],
  ["baker's dozen", 13],
  ['avogadro number', 6.02214076e23],
  ['myriameter', 1e4],
  ['decimillimeter', 1e-4],
  ['myriagram|myrialiter', 10],
  ['wine gallon', gal],
  ['dgal', gal / 10],
  ['mgd', (1e6 * gal) / day],
  ['Mgal|MGal', ...thousandOrMillion(gal)],
  ['MMBtu', 1e6 * btu],
  ['TBtu', 1e12 * btu],
  ['MBH', (1000 * btu) / 3600],
  ['MBtu|MBTU|mBtu|mBTU|mbtu|Mbtu', ...thousandOrMillion(btu)],
  ['ccf', 100 * ft3],
  ['MMcf|MMscf|MMft3', 1e6 * ft3],
  ['Bcf', 1e9 * ft3],
  ['Tcf', 1e12 * ft3],
  ['MMscfd|MMcfd', (1e6 * ft3) / day],
  ['Mcf|MCF|mcf|Mft^3', ...thousandOrMillion(ft3)],
  ['kft^2', 1000 * ft ** 2, (1000 * ft) ** 2],
  ['kft^3', 1000 * ft3, (1000 * ft) ** 3],
  ['kNm^3|kSm^3|kIU', 1e3],
  ['Mm^3|MNm^3|MSm^3|M|mn', 1e6],
  ['bcm|GNm^3|GSm^3', 1e9],
  ['kb', 1e3 * bbl],
  ['MMbbl|Mb', 1e6 * bbl],
  ['Mbbl', ...thousandOrMillion(bbl)],
  ['Mlb|Mlbs', ...thousandOrMillion(lb)],
  ['Mpsi', (1e6 * lb * 9.80665) / inch ** 2],
  ['uin', inch / 1e6],
  ['mIU', 1e-3],
  ['uIU', 1e-6],
  ['MIU', 1e-3, 1e6],
  ['pa', 1 / year],
  ['cpm', 1 / 60],
  ['cph', 1 / 3600],
  ['bps', 1e-4],
  ['rad|rads', 0.01],
  ['mrad|millirad', 1e-5],
  ['krad|kilorad', 10],
  ['Mrad|megarad', 1e4],
  // The ligne of buttons, the Dutch pond, the metric tola, the momme of silk, and British measures of drink.
  ['ligne', inch / 40],
  ['pond', 0.5],
  ['tola', 0.01],
  ['momme', 4.34e-3],
  ['jigger', 25e-6],
  ['hogshead', 54 * imperial],
  // Alone, it is a point just above 0 °C.
  ['mdegC', 273.151],
  // `km3/h` may be a thousand cubic metres an hour.
  ['km', Math.cbrt(1000)],
];

function expectSizes(texts: readonly string[], sizes: readonly number[]): void {
  const found = texts.map((text) => siValue(text)).sort((a, b) => a - b);
  expect(found.map((size, at) => size / sizes[at])).toEqual(sizes.map(() => expect.closeTo(1, 12)));
}

describe('a meaning that starts with a number', () => {
  const { names, symbols, rareSymbols, ambiguous, alternatives, hints, counts } = WORDS;
  const entries = (table): [string, unknown][] =>
    table instanceof Map ? [...table] : Object.entries(table);
  const inContext = RULES.context
    .flatMap(({ as }) => (typeof as === 'object' && !Array.isArray(as) ? entries(as) : []))
    // Those with no unit are scales and prefixes.
    .filter(([, text]) => String(text).includes(' '));
  const meanings = new Map<string, Set<string>>();
  for (const [word, texts] of [
    ...[names, symbols, rareSymbols, ambiguous, alternatives, hints, counts].flatMap(entries),
    ...inContext,
  ])
    for (const text of [texts].flat().map(String))
      if (/^\d/.test(text)) meanings.set(word, new Set(meanings.get(word)).add(text));

  test.each([...meanings])('%s', (word, texts) => {
    const [, ...sizes] = SIZES.find(([words]) => words.split('|').includes(word)) ?? [];
    expectSizes([...texts], sizes);
  });
});

const REGIONAL = {
  gal: [gal, imperial],
  qt: [gal / 4, imperial / 4],
  pt: [gal / 8, imperial / 8],
  gill: [gal / 32, imperial / 32],
  floz: [gal / 128, imperial / 160],
  fldr: [gal / 1024, imperial / 1280],
  minim: [gal / 61440, imperial / 76800],
  cup: [gal / 16, 250e-6],
  tbsp: [gal / 256, 15e-6],
  tsp: [gal / 768, 5e-6],
  bu: [2150.42 * inch ** 3, 8 * imperial],
  peck: [537.605 * inch ** 3, 2 * imperial],
  therm: [1.054804e8, therm],
  hp: [550 * ft * lb * 9.80665, 550 * ft * lb * 9.80665, 75 * 9.80665],
  cal: [4184],
  mo: [30 * day, 31 * day],
  kB: [8 * 2 ** 10],
  MB: [8 * 2 ** 20],
  GB: [8 * 2 ** 30],
  TB: [8 * 2 ** 40],
};

test.each([...RULES.assumed])(
  'the sizes of %s by region and trade',
  (unit, { US = [], UK = [], others = [] }) => {
    const texts = [US, UK, others].flat();
    expect(texts).toHaveLength(REGIONAL[unit].length);
    texts.forEach((text, at) => expectSizes([text], [REGIONAL[unit][at]]));
  },
);

test.each([...RULES.tons])('the %s ton', (kind, text) => {
  expectSizes([text], [{ metric: 1000, short: 2000 * lb, long: 2240 * lb }[kind]!]);
});

test.each([...RULES.remainders])('a bare number after %s counts %s', (larger, smaller) => {
  const steps = { ft: 12, h: 60, min: 60, stone: 14, lb: 16, deg: 60, arcmin: 60 };
  expectSizes([larger], [steps[larger] * siValue(smaller)]);
});

const NUMERALS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ORDINALS = {
  half: 2,
  second: 2,
  third: 3,
  quarter: 4,
  fourth: 4,
  fifth: 5,
  sixth: 6,
  eighth: 8,
  tenth: 10,
  sixteenth: 16,
};

test.each([...WORDS.numerals.keys()])('%s metres', (word) => {
  expect(siValue(fromEveryday(`${word} metres`))).toBe(NUMERALS.indexOf(word));
});

test.each([...WORDS.fractions.keys()])('one %s of a metre', (word) => {
  expect(siValue(fromEveryday(`one ${word} of a metre`))).toBe(1 / ORDINALS[word]);
});

test.each(Object.entries({ ...WORDS.powers.before, ...WORDS.powers.after }))(
  '"%s" is the power %d',
  (phrase, power) => {
    const named = [
      [/cube root/, 1 / 3],
      [/root|sqrt|√/, 1 / 2],
      [/^sq/, 2],
      [/^cu/, 3],
      [/quartic/, 4],
      [/quintic/, 5],
      [/sextic/, 6],
      [/reciprocal|inverse/, -1],
    ] as const;
    const counted = phrase
      .split(' ')
      .map((word) => Number(word) || ORDINALS[word] || Math.max(0, NUMERALS.indexOf(word)));
    const sign = phrase.includes('minus') ? -1 : 1;
    expect(power).toBe(
      named.find(([pattern]) => pattern.test(phrase))?.[1] ?? sign * Math.max(...counted),
    );
  },
);
