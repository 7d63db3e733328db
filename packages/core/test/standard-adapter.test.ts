import { runAdapter } from '@openunits/conformance';
import { convertUnitsAdapter } from '@openunits/convert-units';
import {
  dimension,
  format,
  migrateText,
  migrateUnit,
  parse,
  standardAdapter,
  type Expression,
} from '@openunits/core';
import { reduce } from '@openunits/core/internal';
import { toNumber } from '@openunits/core/toolkit';
import { jsQuantitiesAdapter } from '@openunits/js-quantities';
import { differences } from '@openunits/migrate';
import convert from 'convert-units';
import Qty from 'js-quantities';

const standard = standardAdapter();
const converters = convertUnitsAdapter(convert);
const quantities = jsQuantitiesAdapter(Qty);

test('passes the conformance suite', () => {
  let options = {};
  const report = runAdapter<Expression>({
    createAdapter: (given) => standardAdapter((options = given)),
    measure: (tree) => ({
      si: toNumber(reduce(tree, options).value),
      dimension: dimension(tree, options),
    }),
    refuses: () => undefined,
  });
  expect(report.failures).toEqual([]);
  expect(report.passed).toBeGreaterThan(300);
});

test.each([
  ['2 t', converters, '2 ton_US'],
  ['2 mt', converters, '2 t'],
  ['20 tempC', quantities, '20 degC'],
  ['20 degC', quantities, '20 delta_degC'],
])('migrates %s to standard text and back', (text, library: any, expected) => {
  expect(migrateText(text, library, standard)).toBe(expected);
  expect(migrateText(expected, standard, library)).toBe(text);
});

test.each(['degC', 'km/h', '5 /s', '8 L/(100 km)', '1e21 m', '3'])('writes %s as read', (text) => {
  expect(standard.writeText(standard.readText(text))).toBe(text);
});

test.each([
  ['Mm', standard, converters, 'km', 1000],
  ['m/h', converters, standard, 'mi/h', 1],
  ['dz', converters, standard, '1', 12],
  ['1', standard, converters, 'ea', 1],
  ['1/min', quantities, standard, '1/min', 1],
  ['1/min', standard, standard, '1/min', 1],
])('migrates the unit %s', (name, from: any, to: any, unit, factor) => {
  expect(migrateUnit(name, from, to)).toEqual({ unit, factor, offset: 0 });
});

test('takes `literal` and `like`, and refuses what is not its own', () => {
  expect(() => standard.readText('1 500 m')).toThrow(
    expect.objectContaining({ code: 'ambiguous' }),
  );
  expect(standardAdapter({ literal: true }).readText('1 500 m')).toEqual(parse('1 500 m'));
  expect(format(standard.toNative('350 F', { like: 'K' }))).toBe('350 degF');
  for (const value of ['2 t', 2, null, convert(2).from('t')])
    expect(() => standard.fromNative(value as any)).toThrow('not an OpenUnits tree');
});

test('is a source for `differences`', () => {
  const found = differences({ from: standard, to: converters });
  expect(found.find(({ name }) => name === 't')).toMatchObject({ status: 'changed', write: 'mt' });
});
