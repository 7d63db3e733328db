// What is kept of earlier texts must not show: the same tree, the same assumptions, the same refusal.
import { format, parse } from '@openunits/core';
import { explainEveryday, fromEveryday } from '@openunits/everyday';
import fc from 'fast-check';
import { explainAfterAnyNumber, explainPlainly } from '../src/stages.js';

function outcome(work) {
  try {
    return work();
  } catch ({ code, reason, message, span, suggestions }) {
    return { code, reason, message, span, suggestions };
  }
}

const NUMBERS =
  `|0|-0|0.0|1|1.0|1.|4|6|10|-10|11|15|39.2|100|109|240|1000|1e3|2000|2010|000|0800|1.73|1.500|25.000|1,5|−2|1e+3|10E9|1/2|2.50`.split(
    '|',
  );
const UNITS =
  `kg|lbs|m2|s-1|ft4|ft5|ft-2|ft 3|ft 3 in|m-3 ft|h30|gallons|gal (UK)|F|C°|million t|dozen|each|MMBtu|USD|€|M€|m tonnes|bpm|mL/min
  |mL/cup|g/7 oz|g (kg)|g or kg|L/100km|V/2A|°C|°C calorie|lb ton|%|h|pm|s m3|e|e+3 m|E5 m|x 10^3 m|furlongs|kg CO2|N2|KG/S|tons|in|a|K/uL|V3
  |per second|st 4|to 7 kg|psig|smidgen|mpg|kg/(m s)|m/(s/kg)|rpm|cycles per hour|k|⁰C|⁰ m|x 60 g|g x 2|half hours|and a half cups|MWs|hands
  |Ms|hs|pouces|half dozen|metrs|pk|million tons|per ton`.split(/\s*\|/);
const OPTIONS = [
  undefined,
  {},
  { region: 'UK' },
  { region: null },
  { strict: true },
  { decimal: ',' },
  { like: 'degC' },
  { unknown: 'mark' },
  { spellings: { F: 'ft', '2.50 kg': 'lb' } },
];

test('any sequence of calls gives what the stages give for each', () => {
  const number = fc.oneof(
    fc.constantFrom(...NUMBERS),
    fc.stringMatching(/^-?\d{1,4}(\.\d{1,3})?(e-?\d{1,3})?$/),
  );
  const call = fc.tuple(
    number,
    fc.constantFrom('', ' ', ' '),
    fc.constantFrom(...UNITS),
    fc.constantFrom(...OPTIONS),
  );
  fc.assert(
    fc.property(call, ([digits, gap, unit, options]: any[]) => {
      const text = digits + gap + unit;
      expect(outcome(() => explainEveryday(text, options))).toEqual(
        outcome(() => explainPlainly(text, options)),
      );
    }),
    { seed: 21, numRuns: Number(process.env.PROPERTY_RUNS ?? 2000) },
  );
});

test('a number that is weighed against another is weighed each time', () => {
  // A US cup is 236.6 mL, so 240 mL/cup says one thing twice, and 30 mL/cup does not.
  for (let round = 0; round < 3; round++) {
    expect(() => fromEveryday('30 mL/cup')).not.toThrow();
    expect(() => fromEveryday('240 mL/cup')).toThrow(/one quantity in two units/);
  }
});

test('a bad option is refused after the text has been read without it', () => {
  for (let round = 0; round < 3; round++) fromEveryday('25 kg');
  expect(() => fromEveryday('25 kg', { region: null } as any)).toThrow(/`region` option/);
});

test.each([
  ' km/h',
  'kg',
  ' m2',
  ' s-1',
  ' kg/(m s)',
  ' Mt CO2/yr',
  ' gal (UK)',
  ' million t',
  ' L/100km',
])('"%s" is read once for all numbers', (rest) => {
  expect(explainAfterAnyNumber(rest, undefined)).toHaveProperty('sides');
});

test('a unit that is refused after every number is refused once, with the number put back', () => {
  expect(explainAfterAnyNumber(' tons', undefined)).toMatchObject({ code: 'ambiguous' });
  for (const digits of ['7', '125.5'])
    expect(outcome(() => fromEveryday(`${digits} tons`))).toMatchObject({
      span: { start: digits.length + 1, end: digits.length + 5 },
      suggestions: [`${digits} t`, `${digits} ton_US`, `${digits} ton_UK`],
    });
});

test.each(['5', '25.5'])(
  'a changed explanation of %s gallons does not spoil the next',
  (digits) => {
    for (let round = 0; round < 3; round++) {
      const { tree, assumptions } = explainEveryday(`${digits} gallons`) as any;
      expect([tree, assumptions[0].alternatives]).toEqual([parse(`${digits} gal`), ['gal_UK']]);
      expect(assumptions[0].span.start).toBe(digits.length + 1);
      tree.factors[1].symbol = 'm';
      assumptions[0].alternatives.pop();
      assumptions[0].span.start = 0;
    }
  },
);

test('the e of a power of ten is no small letter among capitals', () => {
  for (const digits of ['100000', '1E5', '1e5'])
    expect(() => format(fromEveryday(`${digits} KG/S`))).toThrow(/several ways/);
});
