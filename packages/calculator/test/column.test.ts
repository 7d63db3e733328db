import { columnConverter, convert } from '@openunits/calculator';
import fc from 'fast-check';
import { refusal } from '../../core/test/refusal.js';
import { rows } from '../../core/test/rows.js';

const PAIRS =
  rows(`km/h | m/s;; psi | kPa;; lb | kg;; degF | degC;; K | degF;; degC | K;; delta_degF | K;; deg | rad
  L/(100 km) | L/km;; Qm^2 | qm^2;; eV | J;; ft | in;; m | km`);

const number = fc
  .tuple(
    fc.stringMatching(/^-?(?:0|[1-9]\d{0,2}|[1-9]\d{0,17})(?:\.\d{1,3}|\.\d{1,12})?$/),
    fc.oneof({ weight: 3, arbitrary: fc.constant(0) }, fc.integer({ min: -330, max: 330 })),
  )
  .map(([digits, power]) => (power === 0 ? digits : `${digits}e${power}`));

function outcome(work) {
  try {
    return work();
  } catch ({ code }) {
    return { code };
  }
}

test('a column gives the digits, or the refusal, that each of its cells gives alone', () => {
  fc.assert(
    fc.property(
      number,
      fc.constantFrom(...PAIRS),
      fc.constantFrom(1, 4, 15, 16, 30),
      (digits, [from, to], precision) => {
        expect(outcome(() => columnConverter(from, to, { precision }).apply(digits))).toEqual(
          outcome(() => convert(`${digits} ${from}`, to, { precision }).digits),
        );
      },
    ),
    { seed: 16, numRuns: Number(process.env.PROPERTY_RUNS ?? 2000) },
  );
});

// The double nearest to 1.005 lies below it, and that nearest to 0.125 less a hair is 0.125.
test.each([
  ['1005', 3, '1.01'],
  ['-1005', 3, '-1.01'],
  ['124.99999999999999999', 2, '0.12'],
  ['1000.000000000005', 15, '1.00000000000001'],
])('%s m is rounded once to %i digits', (digits, precision, expected) => {
  expect(columnConverter('m', 'km', { precision }).apply(digits)).toBe(expected);
});

test.each([
  ['degC', 'K', '-273.16'],
  ['K', 'degC', '-1'],
])('a column from %s to %s refuses %s', (from, to, digits) => {
  expect(refusal(() => columnConverter(from, to).apply(digits)).reason).toBe('below-absolute-zero');
});
