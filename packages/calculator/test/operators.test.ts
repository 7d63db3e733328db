import { convert } from '@openunits/calculator';
import { equivalent, format } from '@openunits/core';
import { unlessRefused } from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { refusal } from '../../core/test/refusal.js';

const SPELLINGS = {
  '+': '+＋﹢➕',
  '-': '-‐‑‒–—―−⁃˗﹘﹣－➖',
  '*': '*×·⋅∙•∗＊﹡✕✖⨯',
  '/': '/÷∕⁄／➗',
};
const spaced = (left, sign, right) =>
  [` ${sign} `, `\u00a0${sign}\u00a0`, `${sign} `, ` ${sign}`, sign].map(
    (each) => left + each + right,
  );

test.each([
  ['5 ft', '-', '3 in', 'in', 57],
  ['5 m', '-', '3 m', 'm', 2],
  ['2 h', '-', '30 min', 'min', 90],
  ['30 °C', '-', '20 °C', 'K', 10],
  ['(5 m)', '-', '(3 m)', 'm', 2],
  ['5', '-', '3', '1', 2],
  ['6 in', '-', '1/2 in', 'in', 5.5],
  ['3 m', '-', '1/2 m', 'm', 2.5],
  ['6 in', '-', '1 3/4 in', 'in', 4.25],
  ['6 kW h', '-', '1/2 kW h', 'kWh', 5.5],
  ['5 ft', '+', '3 in', 'in', 63],
  ['5 m', '+', '−3 m', 'm', 2],
  ['6 m/s', '*', '2 s', 'm', 12],
  ['5 m', '*', '(1 + 2)', 'm', 15],
  ['6 m', '/', '2 s', 'm/s', 3],
  ['100km', '/', '50km/h', 'h', 2],
])(
  '%s %s %s has one value in %s, however it is spelt and spaced',
  (left, operator, right, target, value) => {
    for (const sign of SPELLINGS[operator])
      for (const text of spaced(left, sign, right)) {
        // Only `5 ft-3 in` has a second reading.
        const expected = operator === '-' && text === `5 ft${sign}3 in` ? undefined : value;
        expect([text, unlessRefused(() => convert(text, target).value)]).toEqual([text, expected]);
      }
  },
);

test.each([...SPELLINGS['-']])('%s is also a sign, of a number, a group or a power', (sign) => {
  expect(convert(`${sign}(2 m)^${sign}2 * ${sign}8 kg m${sign}1`, 'kg/m^3').value).toBe(2);
});

test.each([
  '1 m∕s*kg',
  '1 m/s∗kg',
  '1÷2 m',
  '1−1/2 in',
  '1–1/2 in',
  '5\'−6"',
  '5\'- 6"',
  '5 ft−3',
  '100km/ 50km/h',
  '6 ft-1/2 in',
  '6 ft-1 1/2 in',
  '6 ft-2.5 in',
  'half a cup-1/4 cup',
  '(3 m)2',
  '(3 kW)2 h',
  '2 kW (3 h)2',
  '(3)2',
  '1 h 30 min/2',
])('%s is refused', (text) => {
  expect(refusal(() => convert(text)).code).toMatch(/ambiguous|syntax/);
});

test('a mark keeps its own characters', () => {
  expect(convert('2 {a–b} ∗ 3').text).toBe('6 {a–b}');
});

test('the everyday reader adds feet and inches only across a hyphen with no spaces', () => {
  const read = [...SPELLINGS['-']]
    .flatMap((sign) => [...spaced('5 ft', sign, '3 in'), ...spaced('5 ft', sign, '3')])
    .filter((text) => unlessRefused(() => fromEveryday(text)));
  expect(read).toEqual([...'-‐‑－'].flatMap((sign) => [`5 ft${sign}3 in`, `5 ft${sign}3`]));
  expect(['5\' - 6"', '5\'–6"'].map((text) => format(fromEveryday(text)))).toEqual([
    '66 in',
    '66 in',
  ]);
  for (const text of ['5\' − 6"', '1−1/2 in'])
    expect(refusal(() => fromEveryday(text)).code).toMatch(/ambiguous|syntax/);
});

test('spaces around a slash make it divide', () => {
  expect(convert('1/2 m', 'm').value).toBe(0.5);
  expect(convert('1 / 2 m', '1/m').value).toBe(0.5);
  expect(convert('1 h 30 min / 2', 'min').value).toBe(45);
});

test.each(['(5 m)-(3 m)', '(5 m)−(3 m)', '5 m-(3 m)', '(5 m)-3 m', '5-(3)', '(€5)-€3', '(3 m)2'])(
  'the everyday reader makes no product or power of %s',
  (text) => {
    expect(refusal(() => fromEveryday(text)).code).toMatch(/ambiguous|syntax/);
  },
);

test.each([
  ['5 L (100 km)-1', '0.05 L/km'],
  ['(100 g)-1', '0.01/g'],
  ['5 g/(10 cm)2', '0.05 g/cm^2'],
  ['5 (m/s)2', '5 m^2/s^2'],
  ['(3 m)²', '9 m^2'],
  ['5 kW-(h)', '5 kW h'],
])('%s is still %s', (text, standard) => {
  expect(equivalent(fromEveryday(text), standard)).toBe(true);
});
