import { runAdapter, standardCases } from '@openunits/conformance';
import {
  format,
  migrate,
  migrateText,
  migrateUnit,
  OpenUnitsError,
  valueIn,
} from '@openunits/core';
import { mathjsAdapter } from '@openunits/mathjs';
import Qty from 'js-quantities';
import { all, create } from 'mathjs';
import { refusal } from '../../packages/core/test/refusal.js';
import { subjects } from './subjects.js';

const adapters = Object.fromEntries(
  Object.entries(subjects).map(([name, subject]) => [name, subject.createAdapter({})]),
);
const qty = adapters['js-quantities'];

test('a difference of js-quantities comes back as one', () => {
  const tree = qty.fromNative(Qty('30 tempC').sub(Qty('20 tempC')));
  expect(format(tree)).toBe('10 delta_degC');
  expect(refusal(() => valueIn(tree, 'degC')).reason).toBe('point-or-interval');
  expect(Qty('50 tempF').add(qty.toNative(tree)).scalar).toBeCloseTo(68, 10);
});

test('the smallest double teaches an adapter nothing about a degree', () => {
  const math = create(all);
  const { fromNative } = mathjsAdapter(math);
  const inKelvins = (value) => [
    qty.fromNative(Qty(value, 'degF')),
    fromNative(math.unit(value, 'degF m/m')),
  ];
  inKelvins(Number.MIN_VALUE);
  expect(inKelvins(9).map((tree) => valueIn(tree, 'K'))).toEqual([5, 5]);
});

describe.each(['mathjs', 'convert-units 2', 'convert-units 3'])('migrating to %s', (name) => {
  const to = adapters[name];

  test('gives a difference in kelvins', () => {
    expect(subjects[name].measure(migrate(Qty('-9 degF'), qty, to)).si).toBeCloseTo(-5, 10);
    expect(migrateText('9 degF', qty, to)).toBe('5 K');
    expect(migrateUnit('degF', qty, to)).toEqual({ unit: 'K', factor: 5 / 9, offset: 0 });
  });

  test('gives a point as a point, there and back', () => {
    expect(migrateText(migrateText('68 tempF', qty, to), to, qty)).toBe('68 tempF');
  });
});

test('a mathjs instance that is taught the differences keeps them', () => {
  const taught = mathjsAdapter(create(all), { missing: 'define' });
  expect(migrateText('9 degF', qty, taught)).toBe('9 deltadegF');
  expect(migrateUnit('deltadegF', taught, qty)).toEqual({ unit: 'degF', factor: 1, offset: 0 });
});

test.each(Object.keys(adapters))('%s refuses a degree with only a mark beside it', (name) => {
  for (const text of ['37 degC {oral}', '37 degC {count}'])
    expect(refusal(() => adapters[name].toNative(text)).code).toBe('unsupported-mark');
});

describe('the optional cases', () => {
  // Not every library has marks, or a rate of warming.
  const cases = standardCases().filter(
    ({ optional, in: text }) => optional && /deg|K/.test(text ?? '') && !/\{|F\/s/.test(text ?? ''),
  );
  const run = (toNative) =>
    runAdapter(
      { ...subjects.mathjs, createAdapter: () => ({ ...adapters.mathjs, toNative }) },
      cases,
    );

  test.each(Object.keys(subjects))('are held by %s', (name) => {
    expect(runAdapter(subjects[name], cases).passed).toBe(cases.length);
  });

  test('may be refused without a declaration', () => {
    const report = run(() => {
      throw new OpenUnitsError('unsupported-unit', 'No such unit');
    });
    expect(report).toMatchObject({ failed: 0, refused: cases.length });
  });

  test('fail an adapter that takes a degree with a mark for an interval', () => {
    const createAdapter = () => ({ ...qty, toNative: () => Qty('37 degC*count') });
    const subject = { ...subjects['js-quantities'], createAdapter };
    expect(runAdapter(subject, [{ in: '37 degC {count}' }]).failures).toMatchObject([
      { check: 'native value', expected: '310.15', actual: '37' },
    ]);
  });

  test('fail an adapter that makes a difference a point, even one of the same size', () => {
    const { failures } = run((source) =>
      adapters.mathjs.toNative(format(source) === '10 delta_degC' ? '-263.15 degC' : source),
    );
    expect(failures.map(({ check }) => check)).toContain('in delta_degF');
  });
});
