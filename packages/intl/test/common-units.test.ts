import { check, format, loadDefinitions, parse, quantityOf, valueIn } from '@openunits/core';
import { exactSize, toNumber, toSides } from '@openunits/core/toolkit';
import Ajv from 'ajv';
import file from '../../../definitions/intl-menus.json';
import schema from '../../../definitions/intl-menus.schema.json';
import { units as quantities } from '../../../definitions/quantities.json';
import { commonUnits } from '../src/index.js';
import { menuOf, SYSTEMS, unitsOn, type Menu } from '../src/menus.js';

const menus: readonly Menu[] = file.menus;

function expectAscending(units: readonly string[]): void {
  const sizes = units.map((unit) => toNumber(exactSize(unit)));
  expect(sizes).toEqual([...sizes].sort((a, b) => a - b));
}

function expectToConvert(like: string, units: readonly string[]): void {
  for (const unit of units) expect(valueIn(quantityOf(500, like), unit)).not.toBeNaN();
}

describe('the lists', () => {
  test('fit their schema', () => {
    expect(new Ajv().validate(schema, file)).toBe(true);
  });

  test.each(menus)('$name: each unit is standard text, and converts to the others', (menu) => {
    const units = unitsOn(menu);
    expect(units.length).toBeLessThanOrEqual(14);
    for (const unit of [...units, ...(menu.also ?? [])]) {
      expect([format(parse(unit)), check(unit)]).toEqual([unit, []]);
      expectToConvert(unit, units);
    }
    for (const system of SYSTEMS) expect(unitsOn(menu, system)).not.toEqual([]);
    expect(menuOf(toSides(units[0] ?? ''))).toBe(menu);
  });

  test('have their steps in order', () => {
    for (const words of file.steps) {
      expectAscending(words);
      expectToConvert(words[0] ?? '', words);
    }
  });
});

test.each(Object.values(quantities))('the menu for %s converts from it, smallest first', (like) => {
  const units = commonUnits(like);
  expect(units).not.toEqual([]);
  expectToConvert(like, units);
  expectAscending(units);
});

test.each([
  ['furlong', ['cm', 'km', 'mi'], ['solRad', 'furlong']],
  ['3 kn', ['km/h', 'mi/h', 'm/s'], []],
  ['in lbf', ['N m', 'lbf ft'], ['J']],
  ['kW h', ['J', 'kWh'], ['N m']],
  ['mL/km', ['L/(100 km)'], ['m^2', 'mi/gal']],
  ['bbl/d', ['L/min', 'gal/min', 'm^3/h'], []],
  ['mg/L', ['mg/dL'], ['lb/ft^3']],
  ['g/cm^3', ['kg/m^3'], ['mg/dL']],
  ['degF', ['degC', 'K'], ['delta_degC']],
  ['delta_degF', ['delta_degC', 'K'], ['degC']],
  ['rad/s', ['rpm'], ['Hz']],
  ['Sv', ['mSv'], ['Gy']],
  ['psi {g}', ['bar {g}'], ['bar']],
  ['{currency: EUR}/kg', ['{currency: EUR}/lb'], []],
  ['{currency: EUR}/h', ['{currency: EUR}/d'], ['Hz {currency: EUR}']],
  ['degC/min', ['degF/min', 'K/min'], []],
  ['cm^-1', ['1/m', '1/in'], []],
  ['uSv/h', ['mSv/h'], []],
])('the menu for %s has %j and not %j', (like, wanted, unwanted) => {
  const units = commonUnits(like);
  expect(units).toEqual(expect.arrayContaining(wanted));
  expect(units.filter((unit) => (unwanted as string[]).includes(unit))).toEqual([]);
  expectToConvert(like, units);
});

test('a system leaves its own units and the shared ones', () => {
  expect(commonUnits('ft', { system: 'metric' })).toEqual(['um', 'mm', 'cm', 'm', 'km']);
  expect(commonUnits('kg', { system: 'UK' })).toEqual(['oz', 'lb', 'stone', 'ton_UK']);
  expect(commonUnits('kg', { system: 'US' })).toEqual(['oz', 'lb', 'ton_US']);
  expect(commonUnits('s', { system: 'US' })).toEqual(commonUnits('s'));
  expect(() => commonUnits('m', { system: 'SI' as 'US' })).toThrow(/"metric", "US", "UK"/);
});

test.each(['dB', 'dB W', 'degC {oral}', '{apple}'])('%s has only itself', (like) => {
  expect(commonUnits(like)).toEqual([like]);
});

test('a local unit gets the menu of its kind', () => {
  const definitions = loadDefinitions({ additional: [{ unit: 'smoot', definition: '67 in' }] });
  expect(commonUnits('smoot', { definitions })).toEqual(commonUnits('m'));
});
