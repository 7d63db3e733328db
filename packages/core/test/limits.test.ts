import {
  canonical,
  check,
  dimension,
  format,
  LIMITS,
  loadDefinitions,
  parse,
  safeParse,
  siValue,
} from '@openunits/core';
import { BoundedCache } from '../src/cache.js';
import { expectLimits } from './arbitraries.js';
import { refusal } from './refusal.js';

const nested = (depth) => `${'m/('.repeat(depth)}m/s${')'.repeat(depth)}`;

test('input past the limits is refused', () => {
  expectLimits(parse, [
    'm/('.repeat(1300),
    nested(LIMITS.depth + 1),
    'm^1e9',
    'm^1001',
    'm^1e-999',
    '1e999999999',
    'm/0',
    'm/(2 0.0e5)',
  ]);
});

test('input at the limits is read and written', () => {
  for (const text of [
    nested(LIMITS.depth),
    'm^-1000',
    '1e9999',
    `${'k'.repeat(LIMITS.length - 1)}m`,
    `{${'x'.repeat(LIMITS.length - 2)}}`,
    '9'.repeat(LIMITS.length),
  ]) {
    expect(format(parse(text))).toBe(text);
  }
});

test('exponents cannot add up past the limit', () => {
  expect(refusal(() => dimension('m^1000 '.repeat(500))).code).toBe('out-of-range');
});

test('the largest exact products still give the right value', () => {
  expect(siValue('1e-879 deg^1000 eV^300/(arcmin^1000 keV^300)')).toBeCloseTo(
    10 ** (1000 * Math.log10(60) - 1779),
    10,
  );
});

test('a tree that is too deep, too wide or circular is refused', () => {
  const unit = parse('m');
  const circular: any = { type: 'quotient', numerator: unit };
  circular.denominator = circular;
  const wide = { type: 'product', factors: Array(1_000_000).fill(unit) };
  for (const tree of [circular, wide]) {
    for (const action of [format, canonical, check])
      expect(refusal(() => action(tree as any)).code).toBe('limit');
  }
});

test('a definitions file is bounded', () => {
  const entries = (count, definition) =>
    Array.from({ length: count }, (_, index) => ({
      unit: `unit_${index}`,
      definition: definition(index),
    }));
  const chain = entries(LIMITS.definitionsEntries, (index) =>
    index === 0 ? '3 m' : `unit_${index - 1}`,
  );
  expect(siValue('unit_1999', { definitions: loadDefinitions({ additional: chain }) })).toBe(3);
  expect(
    refusal(() =>
      loadDefinitions({ additional: entries(LIMITS.definitionsEntries + 1, () => 'm') }),
    ).code,
  ).toBe('limit');
  expect(
    refusal(() => loadDefinitions({ comment: 'x'.repeat(LIMITS.definitionsLength) })).code,
  ).toBe('limit');
  const squares = entries(100, (index) => (index === 0 ? '3' : `unit_${index - 1}^1000`));
  expect(refusal(() => loadDefinitions({ additional: squares })).code).toBe('definitions');
});

test.each(['constructor', '__proto__', 'hasOwnProperty'])('%s is an ordinary word', (word) => {
  expect(safeParse(word).error.code).toBe('unknown-unit');
  expect(safeParse(`{currency: ${word}}`).error.code).toBe('unknown-unit');
  expect(
    refusal(() => loadDefinitions({ additional: [{ unit: 'box', definition: word }] })).message,
  ).toContain(`Unknown unit "${word}"`);
  expect(refusal(() => loadDefinitions(`{ "${word}": { "polluted": 1 } }`)).message).toContain(
    `unknown field "${word}"`,
  );
  expect(
    siValue(`2 ${word}`, {
      definitions: loadDefinitions({ additional: [{ unit: word, definition: '3 m' }] }),
    }),
  ).toBe(6);
  expect(({} as any).polluted).toBeUndefined();
});

test('control characters are escaped in messages', () => {
  expect(safeParse('m\u001b[2J').error.message).toContain('"\\u001b"');
  expect(safeParse('{currency: \u202e\n}').error.message).toContain('"\\u202e\\u000a"');
});

test('a cache keeps no more than its capacity', () => {
  const cache = new BoundedCache<number>(10);
  const keys = Array.from({ length: 1000 }, (_, index) => String(cache.set(String(index), index)));
  expect(keys.filter((key) => cache.get(key) !== undefined)).toEqual(keys.slice(-10));
});
