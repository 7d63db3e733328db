import { formatReport, runAdapter, type Subject } from '@openunits/conformance';
import { defineAdapter } from '@openunits/core';
import * as names from '../../packages/js-quantities/src/names.js';
import { subjects } from './subjects.js';

// A library of lengths. The sizes are in metres, from the international yard of 0.9144 m.
const SIZES = { metre: 1, rod: 5.0292, league: 4828.032, hand: 0.1016 };
const PREFIXES = { '': 1, kilo: 1e3, zepto: 1e-21 };
const TABLES = {
  units: { metre: 'm', league: 'league', rod: 'rod' },
  readOnlyUnits: { hand: '4 in' },
  prefixes: { kilo: 'k', zepto: 'z' },
};

function lengths(library = {}, subject: Partial<Subject<any>> = {}): Subject<any> {
  return {
    createAdapter: (options) =>
      defineAdapter<any>(
        {
          name: 'lengths',
          ...TABLES,
          prepare: ([term, more]) =>
            term?.exponent === 1 && !more ? (value = 1) => ({ value, ...term }) : undefined,
          inspect: ({ value, prefix, name }) => ({ value, terms: [{ prefix, name, exponent: 1 }] }),
          ...library,
        },
        options,
      ),
    measure: ({ value, prefix, name }) => ({
      si: value * PREFIXES[prefix] * SIZES[name],
      dimension: { L: 1 },
    }),
    refuses({ marks, baseUnits }) {
      if (marks.length > 0) return 'unsupported-mark';
      return JSON.stringify(baseUnits) === '{"m":1}' ? undefined : 'unsupported-unit';
    },
    ...subject,
  };
}

const nativeUnits = {
  names: Object.keys(SIZES),
  make: (value, name) => ({ value, prefix: '', name }),
};
const wrongHand = { readOnlyUnits: { hand: '5 in' } };
const failing = (subject, cases?) => [
  ...new Set(runAdapter(subject, cases).failures.map((failure) => failure.case.in)),
];

describe('the sweep', () => {
  test('passes a right adapter', () => {
    expect(formatReport(runAdapter(lengths({}, { nativeUnits })))).toMatch(
      /^\d+ passed, \d+ refused as declared, .*0 failed$/,
    );
  });

  test('finds a wrong unit or prefix with no help from the subject', () => {
    expect(failing(lengths({ units: { metre: 'm', league: 'rod' } }))).toEqual([
      '68 rod',
      'native league',
    ]);
    expect(failing(lengths({ prefixes: { kilo: 'k', zepto: 'y' } }))).toEqual(
      expect.arrayContaining(['68 ym', 'native zeptometre']),
    );
  });

  test('finds a wrong name that is only read', () => {
    expect(failing(lengths(wrongHand, { nativeUnits }))).toEqual(['native hand']);
  });

  test('finds text that loses the prefix', () => {
    const text = {
      writeText: ({ value, name }) => `${value} ${name}`,
      readText: (text) => nativeUnits.make(parseFloat(text), text.split(' ')[1]),
    };
    expect(failing(lengths(text))).toEqual(expect.arrayContaining(['68 km', '68 zm']));
  });

  test('lists a clear refusal that the subject did not foresee, and fails a crash', () => {
    const report = runAdapter(lengths({ readOnlyUnits: {} }, { nativeUnits }));
    expect(report.failed).toBe(0);
    expect(report.undeclared).toContainEqual({ in: 'native hand' });

    const adapter = lengths().createAdapter;
    const createAdapter = (options) => {
      const sound = adapter(options);
      const toNative = (source, reading) =>
        source === '68 rod' ? JSON.parse('') : sound.toNative(source, reading);
      return { ...sound, toNative };
    };
    expect(failing(lengths({}, { createAdapter }))).toEqual(['68 rod']);
  });

  test("fails when any row of js-quantities' tables is one part in a hundred off", () => {
    const subject = subjects['js-quantities'];
    const rows = [names.UNITS, names.READ_ONLY_UNITS].flatMap((table: any) =>
      Object.keys(table).map((name) => [table, name] as const),
    );
    const { failures } = runAdapter({
      ...subject,
      // One run serves all, since each name is judged through its own row alone.
      createAdapter(options) {
        const saved = rows.map(([table, name]) => table[name]);
        for (const [table, name] of rows)
          table[name] = table[name].replace(
            /^(?:\d[\d.]*(?:e-?\d+)?)?/,
            (number) => `${(number || 1) * 1.01} `,
          );
        try {
          return subject.createAdapter(options);
        } finally {
          rows.forEach(([table, name], index) => (table[name] = saved[index]));
        }
      },
      deviations: {},
    });
    const found = new Set(failures.map((failure) => failure.case.in));
    expect(rows.length).toBeGreaterThan(150);
    expect(rows.map(([, name]) => name).filter((name) => !found.has(`native ${name}`))).toEqual([]);
  });
});

describe('a declared deviation', () => {
  const known = { nativeUnits, deviations: { 'native hand': 'A big hand.' } };

  test('is reported with its reason, and is no failure', () => {
    expect(formatReport(runAdapter(lengths(wrongHand, known))).split('\n')).toEqual([
      expect.stringMatching(/^"native hand" is a known deviation: A big hand\. \(native value/),
      expect.stringMatching(/^"native kilohand" is a known deviation/),
      expect.stringMatching(/^"native zeptohand" is a known deviation/),
      expect.stringMatching(/, 3 deviating as declared, 0 failed$/),
    ]);
  });

  test('fails once it no longer deviates, or if it names nothing', () => {
    expect(failing(lengths({}, known))).toEqual(['native hand']);
    expect(failing(lengths({}, { deviations: { '68 rood': 'Gone.' } }))).toEqual(['68 rood']);
  });

  test('of the standard run is left alone in a run of other cases', () => {
    const deviations = { ...known.deviations, '2 m': 'Mended.', '3 m': 'Gone.' };
    const subject = lengths(wrongHand, { nativeUnits, deviations });
    expect(failing(subject, [{ in: '2 m' }])).toEqual(['2 m', '3 m']);
  });

  test('needs a reason', () => {
    expect(() => runAdapter(lengths({}, { deviations: { '68 rod': ' ' } }))).toThrow(/reason/);
  });
});

test.each([
  ['5 kGy/h', ['absorbed dose']],
  ['2 Ci', ['activity']],
  ['2 rem', ['dose equivalent']],
  ['2 Bq/Ci', []],
  ['2 J/kg', []],
])('refuses is told the kinds of %s', (text, kinds) => {
  const refuses = jest.fn();
  runAdapter(lengths({}, { refuses }), [{ in: text }]);
  expect(refuses.mock.calls[0][0].kinds).toEqual(kinds);
});
