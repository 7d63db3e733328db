import { convertUnitsAdapter } from '@openunits/convert-units';
import convert from '@openunits/convert-units/drop-in';
import { format } from '@openunits/core';
import library from 'convert-units';

const names = library().possibilities();
const pairs = names.flatMap((from) =>
  library()
    .from(from)
    .possibilities()
    .map((to) => [from, to]),
);

/** What the library and the drop-in each return or throw. */
function both(call: (each: any) => unknown): any[] {
  return [library, convert].map((each) => {
    try {
      return call(each);
    } catch (error) {
      return String(error);
    }
  });
}

test.each([
  [1, 'lb', 'kg', 0.45359237],
  [1, 'mi', 'm', 1609.344],
  [1, 'gal', 'in3', 231],
  [1, 'gal', 'l', 3.785411784],
  [1, 'knot', 'km/h', 1.852],
  [3937, 'ft-us', 'm', 1200],
  [1, 't', 'lb', 2000],
  [60, 'rpm', 'Hz', 1],
  [1, 'kHz', 'deg/s', 360000],
  [1, 'KB', 'b', 8192],
  [98.6, 'F', 'C', 37],
  [-300, 'C', 'F', -508],
])('%d %s in %s is %d', (value, from: any, to: any, expected) => {
  expect(convert(value).from(from).to(to)).toBe(expected);
});

test('every pair of one measure agrees with the library, but for its rounded constants', () => {
  const apart = pairs.filter(([from, to]) =>
    [1, -1234.5].some((value) => {
      const [theirs, ours] = both((each) => each(value).from(from).to(to));
      return !(Math.abs(ours / theirs - 1) < 6e-6);
    }),
  );
  expect(apart).toEqual([]);
});

test('every unit has the same record, but for the digits of its size', () => {
  for (const name of names) {
    const [theirs, ours] = both((each) => each().getUnit(name));
    expect(ours.unit.to_anchor / theirs.unit.to_anchor).toBeCloseTo(1, 5);
    expect(ours).toEqual({ ...theirs, unit: { ...theirs.unit, to_anchor: ours.unit.to_anchor } });
  }
});

test('`toBest` picks the same unit, away from the boundaries', () => {
  for (const name of names)
    for (const value of [-7.7, 0, 0.0123, 7.7, 12345.6]) {
      const [theirs, ours] = both((each) => each(value).from(name).toBest());
      expect({ ...ours, val: 0 }).toEqual({ ...theirs, val: 0 });
    }
});

test.each<(each: any) => unknown>([
  (each) => JSON.stringify(each().list()),
  (each) => [...each().measures(), 'other', ''].map((measure) => each().list(measure)),
  (each) => [...each().measures(), 'other', ''].map((measure) => each().possibilities(measure)),
  (each) => [each().from('m').possibilities(), each().from('m').possibilities('mass')],
  (each) => names.map(each().describe),
  (each) => each().possibilities.call(undefined),
  (each) => Object.keys(each(1).from('m')),
  (each) => each().getUnit('nmi'),
  (each) => each().describe('constructor'),
  (each) => each(1).from('ton_US'),
  (each) => each(1).from(),
  (each) => each(1).from('m').to('nm'),
  (each) => each(1).from('m').to('kg'),
  (each) => each(1).from('VA').to('W'),
  (each) => each(1).to('m'),
  (each) => each(1).toBest(),
  (each) => [each(1).from('m')].map((one) => [one.to('cm'), one.from('km')]),
  (each) =>
    each(1200)
      .from('mm')
      .toBest({ exclude: ['m'] }),
  (each) => each(900).from('mm').toBest({ cutOffNumber: 100 }),
  (each) =>
    each(1)
      .from('lx')
      .toBest({ exclude: ['lx'] }),
  ...[undefined, null, NaN, Infinity, -Infinity, -0, 1e308, '2', '', 'two'].map(
    (value) => (each) => ['km', 'm'].map((to) => each(value).from('km').to(to)),
  ),
])('call %# gives what it does in the library', (call) => {
  const [theirs, ours] = both(call);
  expect(ours).toEqual(theirs);
});

test('the adapter accepts it, and reads every name as it does for the library', () => {
  const [theirs, ours] = both(convertUnitsAdapter);
  expect(names.map((name) => format(ours.fromNative(convert(2).from(name))))).toEqual(
    names.map((name) => format(theirs.fromNative(library(2).from(name)))),
  );
  expect(ours.toNative('1 stone').to('kg')).toBe(6.35029318);
});
