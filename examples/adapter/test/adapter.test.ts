// The conformance run checks sizes and dimensions. These tests check what it cannot see.
import { format } from '@openunits/core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adapter, type Unit } from '../src/index.js';
import { unitMath } from '../src/library.js';
import { names } from './vocabulary.js';

const read = (text: string): string => format(adapter.fromNative(unitMath(text)));
const write = (text: string): string | undefined => adapter.writeText?.(adapter.toNative(text));

test('reads every name of the library, with every prefix that it takes', () => {
  for (const name of ['m', 'feet', 'km2', 'kibibytes', 'MMBTU']) assert.ok(names.includes(name));
  for (const name of names) assert.doesNotThrow(() => read(`2 ${name}`), name);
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

test('writes no prefix that would spell another unit', () => {
  // UnitMath's `pt` is the pint.
  assert.equal(write('2 picotonne'), '2e-12 t');
});

test('refuses what is no quantity of the library', () => {
  for (const other of [5, null, { value: 5 }])
    assert.throws(() => adapter.fromNative(other as unknown as Unit), { code: 'unsupported-unit' });
});
