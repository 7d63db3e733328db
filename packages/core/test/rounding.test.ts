// The fast path must give the exact result rounded once: the same bits, or the same refusal.
import { converter, valueIn } from '@openunits/core';
import { exactValueIn, toNumber } from '@openunits/core/toolkit';
import fc from 'fast-check';
import './arbitraries.js';
import { refusal } from './refusal.js';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 3000);

function outcome(work) {
  try {
    return work();
  } catch ({ code, reason, message, span, suggestions }) {
    return { code, reason, message, span, suggestions };
  }
}

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength, size: 'max' });
const number = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(
        fc.constantFrom('', '', '-'),
        fc.oneof(digits(3), digits(35)),
        fc.option(fc.oneof(digits(3), digits(35))),
        fc.option(
          fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -330, max: 330 })),
          { freq: 2 },
        ),
      )
      .map(
        ([sign, whole, part, power]) =>
          `${sign}${whole}${part ? `.${part}` : ''}${power ? `e${power}` : ''}`,
      ),
  },
  fc.constantFrom(
    ...'|0|-0|1.|32|273.15|-273.15|-459.67|-459.670001|−2|2e−3|1e+3|10E9|5e99999|0e99999|1.5.3|1e5e3|9007199254740993'.split(
      '|',
    ),
  ),
);

test('valueIn agrees with exact ratios on every shape of number', () => {
  const pair = fc.constantFrom(
    ['km/h', 'm/s'],
    ['psi', 'kPa'],
    ['lb', 'kg'],
    ['degF', 'degC'],
    ['K', 'degF'],
    ['degC', 'K'],
    ['deg', 'rad'],
    ['L/(100 km)', 'L/km'],
    ['Qm^2', 'qm^2'],
    ['Qm^10', 'm^10'],
    ['qm^10', 'm^10'],
    ['eV', 'J'],
    ['m', 'm'],
    ['kg', 'm'],
    ['kkm', 'm'],
    ['%', '1'],
    ['m', '-2 ft'],
    ['mLs', 'L s'],
    ['degC/-2', 'K'],
    ['m', '0 m'],
  );
  fc.assert(
    fc.property(
      number,
      fc.constantFrom('', ' '),
      pair,
      fc.boolean(),
      (n, gap, [from, to], literal) => {
        const args = [n + gap + from, to, { literal }] as const;
        expect(outcome(() => valueIn(...args))).toEqual(
          outcome(() => toNumber(exactValueIn(...args))),
        );
      },
    ),
    { numRuns },
  );
});

/** The double nearest to (value × times + plus) / over, by long division and the engine's own parser. */
function nearest(value: number, times: bigint, over: bigint, plus = 0n): number {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const mantissa = ((bits & (2n ** 52n - 1n)) + 2n ** 52n) * BigInt(Math.sign(value));
  const scaled = (mantissa * 10n ** 1200n * 2n ** (bits >> 52n)) / 2n ** 1075n;
  return Number(`${(scaled * times + plus * 10n ** 1200n) / over}e-1200`);
}

/** Doubles with all 53 bits in use, of which many land halfway between two results. */
const fullDouble = fc
  .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.integer({ min: -120, max: 60 }))
  .map(([mantissa, power]) => Number(mantissa) * 2 ** power);

test.each([
  ['ft', 'm', 3048n, 10_000n],
  ['ft', 'in', 12n, 1n],
  ['m/s', 'km/h', 18n, 5n],
  ['km/h', 'm/s', 5n, 18n],
  ['in', 'cm', 254n, 100n],
  ['lb', 'kg', 45_359_237n, 100_000_000n],
  ['Tm', 'pm', 10n ** 24n, 1n],
  ['delta_degC', 'delta_degF', 9n, 5n],
])('converter from %s to %s is exact for the double given', (from, to, times, over) => {
  const convert = converter(from, to);
  fc.assert(
    fc.property(fullDouble, fc.constantFrom(1, -1), (size, sign) => {
      expect(convert(sign * size)).toBe(nearest(sign * size, times, over));
    }),
    { numRuns: numRuns / 6 },
  );
});

test('converter takes a long temperature as the double, and a short one as its decimal', () => {
  const convert = converter('degC', 'degF');
  fc.assert(
    fc.property(fullDouble, (value) => {
      fc.pre(Number(value.toPrecision(15)) !== value);
      expect(convert(value)).toBe(nearest(value, 9n, 5n, 160n));
    }),
  );
  expect([273.15, 293.15].map(converter('K', 'degC'))).toEqual([0, 20]);
  expect(converter('degF', 'K')(-459.67)).toBe(0);
  expect(refusal(() => convert(-273.16)).reason).toBe('below-absolute-zero');
});

test('converter at the ends of the range', () => {
  expect([3, 0, -0].map(converter('ft', 'm'))).toEqual([0.9144, 0, 0]);
  expect(converter('km', 'm')(5e-324)).toBe(1000 * 5e-324);
  expect(converter('m', 'km')(Number.MAX_VALUE)).toBe(Number.MAX_VALUE / 1000);
  for (const value of [Number.MAX_VALUE, NaN, Infinity, '3', null, 3n])
    expect(refusal(() => converter('km', 'm')(value as number)).code).toBe('out-of-range');
  expect(refusal(() => converter('m', 'km')(5e-324)).code).toBe('out-of-range');
});
