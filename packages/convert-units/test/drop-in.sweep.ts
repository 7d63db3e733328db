import convert from '@openunits/convert-units/drop-in';
import library from 'convert-units';
import assert from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOLDER = join(dirname(require.resolve('convert-units/package.json')), 'test');

/** The tests in the library's own package, with `subject` in the library's place. */
function testsOf(subject: unknown): [string, () => void][] {
  // One file takes `assert-diff`, which only adds a diff to a failure.
  const withDiff = { options: {}, deepEqual: (a, b) => expect(a).toEqual(b) };
  const modules = { '../lib': subject, assert, 'assert-diff': withDiff };
  const load = (name: string) => modules[name] ?? jest.requireActual(join(FOLDER, name));
  return readdirSync(FOLDER).flatMap((file) => {
    const module = { exports: {} };
    new Function('require', 'module', readFileSync(join(FOLDER, file), 'utf8'))(load, module);
    return Object.entries<() => void>(module.exports);
  });
}

test("the library's own tests pass, but for the digits of its constants", () => {
  const tests = testsOf(convert);
  expect(tests).toHaveLength(361);
  const failures = tests.flatMap(([name, run]) => {
    try {
      run();
      return [];
    } catch ({ actual, expected }: any) {
      return [[name, Math.abs(actual / expected - 1)] as const];
    }
  });
  const within = (least: number, most: number) =>
    failures.filter(([, error]) => error >= least && error < most).map(([name]) => name);
  // The library has 10.76391 lx, 1.000002 ft and 0.0113636 s/ft.
  expect(within(1e-15, 4e-6)).toEqual([
    'ft-cd to lx',
    'lx to ft-cd',
    'ft to ft-us',
    'ft-us to ft',
    'min/mi to s/ft',
  ]);
  // These expect its slip in the last digit, as in 559.6700000000001.
  expect(within(0, 1e-15)).toEqual(['F to R', 'R to F', 'R to K']);
  expect(failures).toHaveLength(8);
});

test('every pair of two measures is refused in the same words', () => {
  const refusal = (each, from, to) => {
    try {
      return each(1).from(from).to(to);
    } catch (error) {
      return String(error);
    }
  };
  const units = library().list();
  for (const from of units) {
    const others = units.filter(({ measure }) => measure !== from.measure);
    const [theirs, ours] = [library, convert].map((each) =>
      others.map((to) => refusal(each, from.abbr, to.abbr)),
    );
    expect(ours).toEqual(theirs);
  }
});
