// What the conformance run cannot see. `npm test` runs both.
import { canonical, format } from '@openunits/core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adapter, type Unit } from '../src/index.js';
import { unitMath } from '../src/library.js';
import { spellings } from './vocabulary.js';

const read = (text: string): string => format(adapter.fromNative(unitMath(text)));
const write = (text: string): string | undefined => adapter.writeText?.(adapter.toNative(text));

test('reads every name of the library, with every prefix that it takes', () => {
  for (const name of ['m', 'feet', 'km2', 'kibibytes', 'MMBTU'])
    assert.ok(spellings.includes(name));
  for (const name of spellings) {
    const native = unitMath(68, name);
    const ours = parseFloat(format(canonical(adapter.fromNative(native))));
    // Loose enough for the deviations in subject.ts. The conformance run is stricter.
    assert.ok(Math.abs(ours / (native.toSI().value ?? NaN) - 1) < 3e-5, name);
  }
});

test('tells apart units of one size and dimension', () => {
  assert.equal(read('2 kVA'), '2 kVA');
  assert.equal(read('2 kilowatts'), '2 kW');
  assert.equal(read('2 radians'), '2 rad');
  assert.equal(read('2 steradians'), '2 sr');
  assert.equal(read('2 bits'), '2 bit');
  assert.equal(read('2 candela'), '2 cd');
  assert.equal(read('2 lumens'), '2 lm');
});

test('keeps the unit where the library has it', () => {
  assert.equal(write('3 ha'), '3 hectare');
  assert.equal(write('90 km/h'), '90 km / h');
  assert.equal(read('2 km2'), '2 km^2');
});

test('converts a unit or a prefix that the library lacks', () => {
  assert.equal(write('1 furlong'), '660 ft');
  assert.equal(write('2 Qm'), '2e+30 m');
});

test('keeps the digits of a temperature', () => {
  assert.equal(write('20.1 degC'), '20.1 degC');
});

test('refuses what is no quantity of the library', () => {
  for (const other of [5, null, { value: 5 }])
    assert.throws(() => adapter.fromNative(other as unknown as Unit), { code: 'unsupported-unit' });
});
