import { catalogOf } from '@openunits/catalog/names';
import { format, valueIn } from '@openunits/core';
import Ajv from 'ajv';
import data from '../../../definitions/catalog-unitsdb.json';
import schema from '../../../definitions/catalog-unitsdb.schema.json';

const catalog = catalogOf();

test('the data matches its schema', () => {
  expect(new Ajv().compile(schema)(data)).toBe(true);
});

// The counts of UnitsDB 2.0.0.
test.each([
  ['unit', 380, [...catalog.units, ...catalog.otherUnits]],
  ['quantity', 199, [...catalog.quantities, ...catalog.otherQuantities]],
] as const)('every %s of UnitsDB is found by both identifiers', (kind, count, entries) => {
  const listed = entries.filter(({ identifiers }) => identifiers.nist !== undefined);
  expect(listed).toHaveLength(count);
  for (const entry of listed) {
    expect(catalog[kind](entry.identifiers.nist)).toBe(entry);
    expect(catalog[kind](entry.identifiers.unitsml)).toBe(entry);
  }
});

test('each other unit is standard text, with quantities of its dimension', () => {
  for (const { symbol, quantities, dimension } of catalog.otherUnits) {
    expect(format(symbol)).toBe(symbol);
    expect([
      symbol,
      ...new Set(quantities.map((name) => catalog.quantity(name).dimension)),
    ]).toEqual([symbol, dimension]);
  }
});

test('only levels and scales lack a size', () => {
  expect(
    catalog.otherUnits
      .filter(({ definition }) => definition === undefined)
      .map(({ names }) => names.en),
  ).toEqual(['pH', 'dBm', 'relative humidity', 'octave', 'decade']);
});

// NIST SP 811, appendix B, and CODATA.
test.each([
  ['NISTu236', 'poundal', 0.138255, 'N'],
  ['NISTu124', 'stilb', 1e4, 'cd/m^2'],
  ['NISTu157', 'darcy', 9.869233e-13, 'm^2'],
  ['NISTu1.u3e-1/1', 'metre per second', 3.6, 'km/h'],
  ['NISTu262', 'atomic unit of force', 8.2387235e-8, 'N'],
  ['NISTu298', 'natural unit of energy in MeV', 0.51099895, 'MeV'],
])('%s is the %s', (id, name, size, unit) => {
  const { names, definition } = catalog.unit(id);
  expect(names.en).toBe(name);
  expect(valueIn(definition, unit) / size).toBeCloseTo(1, 6);
});

test('a product is found in any order, and never for a unit that only has its size', () => {
  expect(
    ['s^-1 m', 'm N', 'kW h', 's^-1', '10 A', '5 m/s'].map(
      (text) => catalog.unit(text)?.identifiers.nist,
    ),
  ).toEqual(['NISTu1.u3e-1/1', 'NISTu11.u1', 'NISTu65', 'NISTu3e-1/1', undefined, undefined]);
});

test('a search reaches the other units when it must, or is told to', () => {
  const names = (filter) => catalog.findUnits(filter).map((unit) => unit.names.en);
  expect(names({ text: 'poundal' })).toEqual(['poundal']);
  expect(names({ text: 'u:meter' })).toEqual(['metre']);
  expect(names({ text: 'horsepower' })).not.toContain('horsepower, boiler');
  expect(names({ text: 'horsepower', all: true })).toContain('horsepower, boiler');
});
