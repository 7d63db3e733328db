// Each fast path must give what the plain one gives: the same bits, the same tree, the same refusal.
import { columnConverter, convert } from '@openunits/calculator';
import { format, parse, valueIn } from '@openunits/core';
import { exactValueIn, toNumber, withValue, writeNumber } from '@openunits/core/toolkit';
import { explainEveryday } from '@openunits/everyday';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { mathjsAdapter } from '@openunits/mathjs';
import fc from 'fast-check';
import Qty from 'js-quantities';
import * as math from 'mathjs';
import { explainPlainly } from '../../packages/everyday/src/from-everyday.js';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 3000);
const holds = (...args: any[]) => fc.assert((fc.property as any)(...args), { seed: 16, numRuns });

function outcome(work) {
  try {
    return work();
  } catch ({ code, reason, message, span, suggestions }) {
    return { code, reason, message, span, suggestions };
  }
}

const digits = (most) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength: most });
const plainNumber = fc
  .tuple(
    fc.constantFrom('', '', '-'),
    fc.oneof(digits(3), digits(18)),
    fc.option(fc.oneof(digits(3), digits(12))),
    fc.option(fc.integer({ min: -330, max: 330 }), { freq: 2 }),
    fc.nat(3),
  )
  .map(
    ([sign, whole, fraction, power, roll]) =>
      sign +
      whole +
      (fraction ? `.${fraction}` : '') +
      (power !== null && roll === 0 ? `e${power}` : ''),
  );
const anyNumber = fc.oneof(
  { weight: 4, arbitrary: plainNumber },
  fc.constantFrom(
    '',
    '0',
    '-0',
    '1',
    '1.',
    '10',
    '109',
    '000',
    '2010',
    '1.73',
    '1.500',
    '1,5',
    '−2',
    '1e+3',
    '10E9',
    '1/2',
    '6',
    '2.50',
  ),
);
const PAIRS = [
  ['km/h', 'm/s'],
  ['psi', 'kPa'],
  ['lb', 'kg'],
  ['degF', 'degC'],
  ['K', 'degF'],
  ['deg', 'rad'],
  ['L/(100 km)', 'L/km'],
  ['Qm^2', 'qm^2'],
  ['eV', 'J'],
  ['ft', 'in'],
  ['kg', 'm'],
  ['kkm', 'm'],
  ['%', '1'],
  ['m', '-2 ft'],
  ['mLs', 'L s'],
];

test('valueIn', () => {
  holds(
    anyNumber,
    fc.constantFrom('', ' '),
    fc.constantFrom(...PAIRS),
    fc.boolean(),
    (number, gap, [from, to], literal) => {
      const args = [number + gap + from, to, { literal }] as const;
      expect(outcome(() => valueIn(...args))).toEqual(
        outcome(() => toNumber(exactValueIn(...args))),
      );
    },
  );
});

test('withValue', () => {
  const value = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    plainNumber.map(parseFloat).filter(Number.isFinite),
  );
  holds(value, (each) => {
    expect(format(withValue(parse('1 m'), each))).toBe(`${writeNumber(each)} m`);
  });
});

test('columnConverter', () => {
  const pairs = PAIRS.slice(0, 10);
  holds(
    plainNumber,
    fc.constantFrom(...pairs),
    fc.constantFrom(1, 4, 15),
    (number, [from, to], precision) => {
      const tidy = number.replace(/^(-?)0+(?=\d)/, '$1');
      const [fast, plain] = [
        outcome(() => columnConverter(from, to, { precision }).apply(tidy)),
        outcome(() => convert(`${tidy} ${from}`, to, { precision }).digits),
      ];
      expect(fast.code ?? fast).toBe(plain.code ?? plain);
    },
  );
});

test('explainEveryday', () => {
  const unit = fc.constantFrom(
    ...`kg|lbs|m2|ft4|ft 3|ft 3 in|m-1|m-3 ft|gallons|F|million t|dozen|MMBtu|USD|€|M€|m tonnes|bpm|mL/min|g/7 oz|L/100km|°C|%|h|e|E5 m
      |x 10^3 m|furlongs|kg CO2|N2|tons|in|a|K/uL|cells/L|V3|st 4|to 7 kg|psig|smidgen|mpg|kg/(m s)|rpm|cycles per hour|k`.split(
      /\s*\|/,
    ),
  );
  const options = fc.constantFrom(
    undefined,
    { region: 'UK' },
    { strict: true },
    { decimal: ',' },
    { like: 'degC' },
    { unknown: 'mark' },
    { spellings: { F: 'ft' } },
  );
  holds(anyNumber, fc.constantFrom('', ' ', ' '), unit, options, (number, gap, word, settings) => {
    const text = number + gap + word;
    for (let sighting = 0; sighting < 2; sighting++)
      outcome(() => explainEveryday(`7${gap}${word}`, settings));
    expect(outcome(() => explainEveryday(text, settings))).toEqual(
      outcome(() => explainPlainly(text, settings)),
    );
  });
});

describe.each([
  ['mathjs', () => mathjsAdapter(math), (native) => native.clone()],
  ['js-quantities', () => jsQuantitiesAdapter(Qty), (native) => Qty(native)],
])('%s', (_, make: any, copy) => {
  const warm = make();
  const unit = fc.constantFrom(
    'km/h',
    'in',
    'kW h',
    'degF',
    'kg m^2/s^2',
    'nmi',
    '%',
    'mg/L',
    'deg',
    's^-1',
  );

  test('gives the same when it has met the unit before, and when it has not', () => {
    fc.assert(
      fc.property(plainNumber, unit, (number, word) => {
        const text = `${number} ${word}`;
        const trip = (adapter, back = adapter) =>
          outcome(() => back.fromNative(copy(adapter.toNative(text))));
        expect(trip(warm)).toEqual(trip(make()));
      }),
      { seed: 16, numRuns: Math.ceil(numRuns / 15) },
    );
  });

  test('is not spoilt by a caller who changes a result', () => {
    for (let round = 0; round < 3; round++) {
      const tree = warm.fromNative(warm.toNative('2 km/h'));
      expect(format(tree)).toBe('2 km/h');
      tree.numerator.factors[1].symbol = tree.denominator.symbol = 's';
      tree.numerator.factors.pop();
    }
  });
});

test('a changed explanation does not spoil the next', () => {
  for (let round = 0; round < 4; round++) {
    const { tree, assumptions } = explainEveryday('5 gallons') as any;
    expect([tree, assumptions[0].alternatives]).toEqual([parse('5 gal'), ['gal_UK']]);
    tree.factors[1].symbol = 'm';
    assumptions[0].alternatives.pop();
  }
});
