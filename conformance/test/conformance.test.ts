import { formatReport, runAdapter, runCore, standardCases } from '@openunits/conformance';
import { defineAdapter, format, migrate, OpenUnitsError, siValue } from '@openunits/core';
import Ajv from 'ajv';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import schema from '../cases.schema.json';
import { readCaseFile } from '../src/command.js';
import { subjects } from './subjects.js';

const total = standardCases().length;

describe('the cases', () => {
  const folder = join(__dirname, '..', 'cases');
  const files = readdirSync(folder).map((name) =>
    JSON.parse(readFileSync(join(folder, name), 'utf8')),
  );

  test('match their schema, and are all run', () => {
    const matches = new Ajv({ strictRequired: false }).compile(schema);
    expect(files.filter((file) => !matches(file))).toEqual([]);
    expect(files.flat()).toHaveLength(total);
  });

  test('each have a description of their own', () => {
    expect(new Set(standardCases().map(({ description }) => description ?? '')).size).toBe(total);
  });
});

test('core passes', () => {
  expect(formatReport(runCore())).toBe(`${total} passed, 0 refused as declared, 0 failed`);
});

test.each(Object.keys(subjects))('%s passes', (name) => {
  const report = runAdapter(subjects[name]);
  expect(report.failures).toEqual([]);
  expect(report.undeclared).toBeUndefined();
  expect(report.passed).toBeGreaterThan(report.refused * 4);
});

describe('the runner fails', () => {
  const sound = subjects.mathjs;
  const { toNative, fromNative } = sound.createAdapter({});
  const failing = (subject) =>
    runAdapter(
      { ...sound, ...subject },
      standardCases().filter((entry) => !entry.definitions),
    ).failures;

  test('an adapter that makes the same error both ways, although it round-trips', () => {
    const tonneAsShortTon = defineAdapter<any>({
      name: 'wrong',
      units: { ton: 't' },
      prepare:
        () =>
        (value = 1) =>
          toNative(`${value} ton_US`),
      inspect: (unit) => ({
        value: unit.toNumber('ton'),
        terms: [{ prefix: '', name: 'ton', exponent: 1 }],
      }),
    });
    expect(format(tonneAsShortTon.fromNative(tonneAsShortTon.toNative('5 t')))).toBe('5 t');
    const { failures } = runAdapter({ ...sound, createAdapter: () => tonneAsShortTon }, [
      { in: '5 t' },
    ]);
    expect(failures).toMatchObject([
      { check: 'native value', expected: '5000', actual: expect.stringMatching(/^4535\.9/) },
    ]);
  });

  test('an adapter that trades the becquerel for the hertz', () => {
    const trading = (source, options) => toNative(source === '5 Bq' ? '5 Hz' : source, options);
    const createAdapter = () => ({ ...sound.createAdapter({}), toNative: trading, fromNative });
    expect(failing({ createAdapter })).toMatchObject([{ check: 'fromNative', actual: '5 Hz' }]);
  });

  test('a refusal that is not declared', () => {
    expect(failing({ refuses: () => undefined })).toContainEqual(
      expect.objectContaining({ actual: 'error unsupported-mark' }),
    );
  });

  test('a declared refusal that does not come', () => {
    const refuses = (quantity) =>
      quantity.symbols.includes('furlong') ? 'unsupported-unit' : sound.refuses(quantity);
    expect(failing({ refuses })).toMatchObject([
      {
        check: 'declared refusal',
        actual: expect.stringMatching(/^no error; refuses was given baseUnits \{\w+: .*kinds \[/),
      },
    ]);
  });
});

describe('a case file given by path', () => {
  function read(content: Buffer | string) {
    const folder = mkdtempSync(join(tmpdir(), 'openunits-'));
    try {
      writeFileSync(join(folder, 'cases.json'), content);
      return readCaseFile(join(folder, 'cases.json'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  test('has its spacing forgiven and its wrong values reported', () => {
    const cases = read(
      JSON.stringify([
        { in: '2 µg', ast: '* 2 [u g]', out: '2000ng', canonical: '2e-9kg', dimension: 'M' },
        { in: '3 km/s', canonical: '3 m/s', dimension: 'LS-1' },
      ]),
    );
    expect(runCore(cases).failures.map(({ check }) => check)).toEqual(['canonical', 'dimension']);
    expect(runCore(cases, { exact: true }).failed).toBe(2);
  });

  test.each(['utf8', 'utf16le', 'latin1'] as const)('may be in %s', (encoding) => {
    expect(
      read(Buffer.from(`${encoding === 'latin1' ? '' : '\ufeff'}[{"in":"µm"}]`, encoding)),
    ).toEqual([{ in: 'µm' }]);
  });

  test.each(['[]', '{}', '[{"in":"m","canonicle":"m"}]', '[{"out":"m"}]'])(
    'is refused as %s',
    (content) => {
      expect(() => read(content)).toThrow(OpenUnitsError);
    },
  );
});

describe('migrate', () => {
  const names = Object.keys(subjects);
  const adapters = Object.fromEntries(
    names.map((name) => [name, subjects[name].createAdapter({})]),
  );

  test.each(names.flatMap((from) => names.map((to) => [from, to])))(
    'keeps values from %s to %s',
    (from, to) => {
      for (const text of [
        '2 t',
        '2 ton_US',
        '12 degC',
        '12 K',
        '30 m/h',
        '30 mi/h',
        '3 MB',
        '3 MiB',
        '2 rad/s',
        '2 bbl',
        '2 yr',
      ]) {
        const moved = migrate(adapters[from].toNative(text), adapters[from], adapters[to]);
        expect(subjects[to].measure(moved).si / siValue(text)).toBeCloseTo(1, 4);
      }
    },
  );
});
