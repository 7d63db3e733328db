import { readUnitsDb } from '@openunits/catalog/unitsdb';
import { format } from '@openunits/core';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { refusal } from '../../core/test/refusal.js';

const nist = (id) => ({ type: 'nist', id });
const entry = (id, fields = {}) => ({ identifiers: [nist(id)], ...fields });
const unit = (id, quantity, fields = {}) =>
  entry(id, { quantity_references: [nist(quantity)], ...fields });
const root = (id, power, prefix?) => ({
  power,
  unit_reference: nist(id),
  ...(prefix && { prefix_reference: nist(prefix) }),
});

function release() {
  return {
    units: [
      unit('NISTu1', 'length'),
      unit('NISTu3', 'time'),
      unit('NISTu228', 'mass', { short: 'ton' }),
      unit('NISTu229', 'mass', { short: 'ton' }),
      unit('NISTu233', 'mass'),
      unit('product', 'speed', {
        root_units: [root('NISTu1', 1, 'NISTp10_3'), root('NISTu3', -1)],
      }),
      unit('alias', 'mass', { short: 'ton', root_units: [root('NISTu229', 1)], expression: 'kg' }),
      unit('NISTu8', 'mass'),
    ],
    prefixes: [entry('NISTp10_3')],
    quantities: ['length', 'time', 'mass', 'speed'].map((name) =>
      entry(name, { dimension_reference: nist(name) }),
    ),
    dimensions: [
      ...['length', 'time', 'mass'].map((name) => entry(name, { [name]: { power: 1 } })),
      entry('speed', { length: { power: 1 }, time: { power: -1 } }),
    ],
    scales: [],
    unit_systems: [],
  };
}

function read(lists, versions = {}, texts = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'openunits-'));
  try {
    for (const [name, entries] of Object.entries(lists)) {
      writeFileSync(
        join(folder, `${name}.yaml`),
        texts[name] ?? stringify({ schema_version: versions[name] ?? '2.1.0', [name]: entries }),
      );
    }
    return readUnitsDb(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('units are matched by identity, and checked against their dimension', () => {
  const { units, warnings, schemaVersion, quantities } = read(release());
  expect(units.map(({ expression }) => expression && format(expression))).toEqual([
    'm',
    's',
    'ton_US',
    'ton_UK',
    '24 grain',
    'km/s',
    undefined,
    undefined,
  ]);
  expect(warnings).toEqual([expect.stringMatching(/NISTu8.*dimension L.*have M/)]);
  expect([schemaVersion, quantities.length]).toEqual(['2.1.0', 4]);
});

test.each([
  ['an unsupported version', () => read(release(), { units: '3.0.0' }), /units\.yaml.*"3\.0\.0"/],
  ['mixed versions', () => read(release(), { scales: '2.0.0' }), /scales\.yaml.*2\.0\.0.*2\.1\.0/],
  ['a missing file', () => read({ units: [] }), /prefixes\.yaml cannot be read/],
  ['broken YAML', () => read(release(), {}, { scales: 'a: [' }), /scales\.yaml cannot be read/],
  [
    'a dangling reference',
    () => read({ ...release(), dimensions: [] }),
    /quantities\.yaml entry "length".*dimensions\.yaml lacks/,
  ],
  ['a dangling root', () => read({ ...release(), prefixes: [] }), /"product".*"NISTp10_3"/],
  [
    'an entry with no identifier',
    () => read({ ...release(), scales: [{}] }),
    /scales\.yaml.*entry 1/,
  ],
])('%s is refused', (_, action, message) => {
  expect(refusal(action)).toMatchObject({
    code: 'definitions',
    message: expect.stringMatching(message),
  });
});
