import { convertColumn, readColumns, translateColumn } from '../src/index.js';
import { converted, translated } from './table.js';

const outputs = ({ rows }) => rows.map(({ outcome }) => outcome?.output);
const cells = async (...given) => outputs(await converted(...given));

test.each([
  ['Unit (thousands)', '2000'],
  ['Unit in millions', '2000000'],
  ['Unit (tens of thousands)', undefined],
  ['Unit (x10)', undefined],
  ['Unit (M)', undefined],
  ['Unit (SI)', '2'],
])('2 t under the unit column %j is %s t', async (unitColumn, result) => {
  expect(await cells(`id,M,${unitColumn}\na,2,t`, 'M', 't', { unitColumn })).toEqual([result]);
});

describe('joined exports', () => {
  test.each(['id,M (lb)', 'id,Mass (lb)', 'no,M [lb]', 'id,M', 'M (lb),id'])(
    'are refused from %j until the first header is back',
    async (header) => {
      const input = `id,M (kg)\na,2\n${header}\nb,3\nid,M (kg)\nc,4`;
      for (const missing of [[], header.split(',')])
        expect(await cells(input, 'M (kg)', 'kg', { missing })).toEqual([
          '2',
          undefined,
          undefined,
          undefined,
          '4',
        ]);
    },
  );

  test.each([
    ['kg', '3'],
    ['lb', undefined],
  ])('with a second row of units in %s give %s', async (unit, result) => {
    expect((await cells(`id,M\n,kg\n1,2\nid,M\n,${unit}\n2,3`, 'M', 'kg')).at(-1)).toBe(result);
  });

  test('are refused by translate too, with no advice to hide the header', async () => {
    const { errors } = await translated('M (kg)\n2\nM (lb)\n3', 'M (kg)');
    expect(errors).toEqual(Array(2).fill(expect.stringMatching(/Another table.*by itself\.$/)));
  });

  test('are not seen in a missing value', async () => {
    expect(await cells('id,M (kg)\na,2\nb,M\nc,3', 'M (kg)', 'kg')).toEqual(['2', undefined, '3']);
  });
});

test.each([
  ['id,M (kg),Unit\na,2,lb', ['unit-column']],
  ['id,M (kg),Unit\na,2,Boiler', []],
  ['id,M (kg)\na,2\nAll figures in millions', ['scale-in-title']],
  ['id,M (kg)\na,2\n\n"Made in Peru, in thousands",', ['scale-in-title']],
  ['id,M (kg)\na,2\nMade in Peru', []],
])('%j has the notes %j', async (input, kinds) => {
  expect((await converted(input, 'M (kg)', 'kg')).notes.map(({ kind }) => kind)).toEqual(kinds);
});

test('a refused row is not reported as converted', async () => {
  const { errors, notes } = await converted('T (degC)\n5\n-999', 'T (degC)', 'K');
  expect([errors.length, notes]).toEqual([1, []]);
});

test.each([
  ['1e6 bbl', '2000000'],
  ['bbl', undefined],
  ['1e6 L', undefined],
])('an ambiguous heading with the unit %j gives %s', async (unit, result) => {
  const name = 'Oil in millions of barrels';
  expect(await cells(`id,${name}\na,2`, name, 'bbl', { unit })).toEqual([result]);
});

test.each(['Mass (kg) in millions', 'Mass in millions (kg)', 'Mass [kg], millions'])(
  'the scale of %j is applied, and left out of the new name',
  async (name) => {
    expect((await converted(`id|${name}\na|2`, name, 't')).text).toBe(
      `id|${name}|Mass (t)\na|2|2000\n`,
    );
  },
);

const [csv, options] = ['M (kg)\n2', { column: 'M (kg)', to: 't' }];

test.each([
  () => convertColumn(csv).next(),
  () => convertColumn(csv, { ...options, unitcolumn: 'U' }).next(),
  () => convertColumn(csv, { ...options, unitsRow: 'false' }).next(),
  () => convertColumn(csv, { ...options, precision: 0 }).next(),
  () => translateColumn(csv).next(),
  () => translateColumn(csv, (output) => ({ output }), { colum: 'M' }).next(),
  () => readColumns(csv),
  () => readColumns(csv, 'M (kg)'),
])('bad arguments throw before any row: %#', async (call) => {
  await expect(call()).rejects.toMatchObject({ name: 'OpenUnitsError', reason: 'bad-option' });
});
