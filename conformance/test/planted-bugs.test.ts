import { formatReport, runAdapter } from '@openunits/conformance';
import { runChecks } from '../src/checks.js';
import { excusesOf } from '../src/deviations.js';
import { Rows } from '../src/rows.js';
import { sweep } from '../src/sweep.js';
import { measure, SIZES, SOUND, toy } from './toy-library.js';

const rows = (table, changes) => toy({ [table]: { ...SOUND[table], ...changes } });
const preparing = (change) =>
  toy({
    prepare:
      (terms) =>
      (value = 1) => ({ value: change(value), terms }),
  });
const inspecting = (change) =>
  toy({ inspect: ({ value, terms }) => ({ value: change(value), terms }) });
const writing = (change) => ({
  writeText: ({ value, terms }) => SOUND.writeText({ value: change(value), terms }),
});
const reading = (change) => ({
  readText: (text) => ({ ...SOUND.readText(text), value: change(text.split(' ')[0]) }),
});
/** A library that takes some terms for others than its adapter thinks. */
const misreading = (change) =>
  toy({}, { measure: ({ value, terms }) => measure({ value, terms: terms.flatMap(change) }) });
const remembering = (make) => {
  const made = new Map();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key);
};
const oldElectronvolt = {
  measure: (native) => measure(native, { ...SIZES, eV: [1.602176565e-19, SIZES.eV[1]] }),
};
const outdated = (within) => ({ deviations: { 'native eV': { reason: 'Outdated.', within } } });
const readOnly = (eV) => ({ readOnlyUnits: { ...SOUND.readOnlyUnits, eV } });
const opposite = (digits) => (Number(digits) < 0 ? Number(digits) * 2 : Number(digits));
/** Text such as `68 ft`, with an alias that `prepare` turns into `ft`. */
const plainText = ({ foot = 'ft', bare = 1 }) =>
  toy({
    readOnlyUnits: { foot: 'ft' },
    prepare: (terms) =>
      SOUND.prepare(terms.map((term) => (term.name === 'foot' ? { ...term, name: 'ft' } : term))),
    writeText: (native) => SOUND.writeText(native).replace(/^(\S+) :(\w+):1$/, '$1 $2'),
    readText(text) {
      const [, digits = bare, name] = /^(?:(\S+) )?([a-z]+)$/i.exec(text) ?? [];
      return SOUND.readText(name ? `${digits} :${name === 'foot' ? foot : name}:1` : text);
    },
  });

/** Each bug, with a case that must show it. */
const BUGS = [
  ['a wrong row', rows('units', { ft: 'yd' }), '68 yd'],
  ['swapped compound rows', rows('units', { fpm: 'ft/h', fph: 'ft/min' }), 'native fpm'],
  ['an inverted row', rows('units', { fpm: 'min/ft' }), 'native fpm'],
  ['a row with a wrong power', rows('units', { sqm: 'm^3' }), 'native sqm'],
  ['a wrong read-only row', rows('readOnlyUnits', { hand: '4.001 in' }), 'native hand'],
  ['swapped points', rows('temperaturePoints', { C: 'degF', F: 'degC' }), '68 degC'],
  [
    'a point as an interval',
    toy({ temperaturePoints: { K: 'K' }, readOnlyUnits: { C: 'degC' } }),
    'native C',
  ],
  ['a wrong prefix', rows('prefixes', { mega: 'G' }), '68 Gm'],
  ['a prefix with a wrong number', rows('prefixes', { mega: '1048576' }), 'native megaeV'],
  [
    'a prefix that is squared with its row',
    misreading((term) =>
      term.name === 'sqm' ? { ...term, name: 'm', exponent: 2 * term.exponent } : term,
    ),
    'native kilosqm',
  ],
  [
    'a prefix that is not inverted',
    misreading((term) =>
      term.name === 'Pa' && term.exponent === -1
        ? [
            { ...term, prefix: '' },
            { ...term, name: 's', exponent: 1 },
            { prefix: '', name: 's', exponent: -1 },
          ]
        : term,
    ),
    '68 kPa^-1',
  ],
  [
    'a prefixed name that is another unit',
    misreading((term) =>
      term.prefix + term.name === 'megaPa' ? { ...term, prefix: 'milli' } : term,
    ),
    '68 MPa',
  ],
  ['a prepare that loses the sign', preparing(Math.abs), '-2.5 m'],
  ['a prepare that turns 0 into 1', preparing((value) => value || 1), '0 m'],
  [
    'a prepare that keeps 11 digits',
    preparing((value) => Number(value.toPrecision(11))),
    '1.2345678901234567 m',
  ],
  ['an inspect that loses 0', inspecting((value) => value || undefined), '0 m'],
  ['an inspect that caps the number', inspecting((value) => Math.min(value, 1e21)), '6.25e+25 m'],
  [
    'one shared object',
    toy({
      prepare: (terms) => {
        const one = { terms };
        return (value = 1) => Object.assign(one, { value });
      },
    }),
    '-2.5 m',
  ],
  [
    'one object for each number',
    toy({ prepare: (terms) => remembering((value = 1) => ({ value, terms })) }),
    '-2.5 m',
  ],
  ['a readText that remembers objects', toy({ readText: remembering(SOUND.readText) }), '-2.5 m'],
  ['a readText that loses the sign', toy(reading((digits) => Math.abs(digits))), '-2.5 m'],
  ['a readText that turns 0 into 1', toy(reading((digits) => Number(digits) || 1)), '0 m'],
  [
    'a readText that stops at an exponent',
    toy(reading((digits) => Number(digits.split('e')[0]))),
    '3e4 m',
  ],
  [
    'a readText that mistakes a read-only name',
    toy({ readText: (text) => SOUND.readText(text.replace('hand', 'ft')) }),
    'native hand',
  ],
  ['a readText that mistakes an alias', plainText({ foot: 'm' }), 'native foot'],
  ['a readText that takes a bare unit for 0', plainText({ bare: 0 }), '0 m'],
  [
    'an inspect that keeps 15 digits',
    inspecting((value) => Number(value.toPrecision(15))),
    '1.2345678901234567 m',
  ],
  [
    'an inspect that takes anything for a number',
    toy({ inspect: ({ value, terms = [] }) => ({ value, terms }) }),
    'a foreign object',
  ],
  ['a writeText that loses the sign', toy(writing(Math.abs)), '-2.5 m'],
  [
    'a writeText that keeps 14 digits',
    toy(writing((value) => value.toPrecision(14))),
    '1.2345678901234567 m',
  ],
  [
    'a lone writeText with fixed decimals',
    toy({ ...writing((value) => value.toFixed(10)), readText: undefined }),
    '-1.5e-12 m',
  ],
  [
    'the same error in both texts',
    toy({ ...writing((value) => (value < 0 ? value / 2 : value)), ...reading(opposite) }),
    '-2.5 m',
  ],
  ['a wrong row behind a bound', toy(readOnly('J'), outdated(1e-7)), 'native eV'],
  ['a wrong dimension behind a bound', toy(readOnly('eV/s'), outdated(1e-7)), 'native eV'],
  ['a bound that is too tight', toy({}, { ...oldElectronvolt, ...outdated(1e-8) }), 'native eV'],
] as const;

test('the sound adapter passes strictly, with every row exercised', () => {
  const report = runAdapter(toy(), undefined, { strict: true });
  expect(report.failures).toEqual([]);
  expect(report.unexercised).toBeUndefined();
});

/** A few units of the run, with all that follows from them. Thirty whole runs would be slow. */
function runPart(subject) {
  const adapter = subject.createAdapter({});
  const checks = sweep({ subject, adapter, rows: new Rows(adapter), tolerance: undefined }).filter(
    (check) =>
      /^(a foreign object|native (fpm|sqm|foot|hand|eV|C)|68 (m|Gm|yd|Pa|degC))$/.test(
        check.case.in ?? '',
      ),
  );
  return runChecks(checks, excusesOf(subject));
}

test('sound text with an alias and bare units passes', () => {
  expect(runPart(plainText({})).failures).toEqual([]);
});

test.each(BUGS)('%s fails', (_, subject, label) => {
  expect(runPart(subject).failures.map((failure) => failure.case.in)).toContain(label);
});

test('one bounded deviation covers a unit under its prefixes, and reports the error', () => {
  const subject = toy({}, { ...oldElectronvolt, ...outdated(1e-7) });
  const report = runAdapter(subject, undefined, { strict: true });
  expect(report.failures).toEqual([]);
  expect(report.deviations?.map((each) => each.case.in)).toContain('native kiloeV');
  // 1 - 1.602176565 / 1.602176634
  expect(report.deviations?.[0].error).toBeCloseTo(4.3e-8, 9);
  expect(formatReport(report)).toContain('off by 4.3e-8');
});

test('a reason alone, and an undeclared refusal, fail only a strict run', () => {
  const nativeUnits = {
    names: ['rod'],
    make: (value, name) => ({ value, terms: [{ prefix: '', name, exponent: 1 }] }),
  };
  const deviations = { 'native eV': 'Outdated.' };
  const subject = toy(
    { readOnlyUnits: { eV: 'eV', misspelt: 'yd' } },
    { ...oldElectronvolt, nativeUnits, deviations },
  );
  const report = runAdapter(subject);
  expect(report).toMatchObject({
    failed: 0,
    refusedAsDeclared: report.refused - 1,
    unexercised: ['misspelt'],
  });
  expect(formatReport(report)).toContain(' 1 refused but not declared, ');
  expect(
    runAdapter(subject, undefined, { strict: true }).failures.map((each) => each.case.in),
  ).toEqual(expect.arrayContaining(['native eV', 'native rod']));
});

test.each([0, -1, NaN, Infinity, '1e-7'])('a bound of %p is refused', (within) => {
  expect(() => runAdapter(toy({}, outdated(within)))).toThrow(/within/);
});
