import fc from 'fast-check';
import { subjects } from './subjects.js';

function outcome(work) {
  try {
    return work();
  } catch ({ code, reason, message, span, suggestions }) {
    return { code, reason, message, span, suggestions };
  }
}

const number = fc.oneof(
  fc.constantFrom('', '0', '-0', '1', '1.', '9', '−2', '1e+3', '5e-324', '1e-400', '5e99999'),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
);
const unit = fc.constantFrom(
  ...'km/h|in|degF|delta_degF|degF m/m|nmi|%|L/(100 km)|mLs|mL s|kkm|3 m|{oral} degC'.split('|'),
);
const call = fc.tuple(number, fc.constantFrom('', ' '), unit, fc.boolean());

test.each(Object.keys(subjects))('a used adapter for %s answers as a new one does', (name) => {
  const { createAdapter, measure } = subjects[name];
  const used = createAdapter({});
  fc.assert(
    fc.property(call, ([digits, gap, word, literal]) => {
      const trip = ({ toNative, fromNative }) =>
        outcome(() => {
          const native = toNative(digits + gap + word, { literal });
          return [measure(native), fromNative(native)];
        });
      expect(trip(used)).toEqual(trip(createAdapter({})));
    }),
    { seed: 21, numRuns: 50 },
  );
});
