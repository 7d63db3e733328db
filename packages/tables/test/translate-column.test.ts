import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { readColumns } from '../src/index.js';
import { converted, translated } from './table.js';

const translate = (input) => translated(input, 'Unit');

describe('a file has one decimal sign', () => {
  test.each([
    ['Unit;a\n1.500 kg;x\n2,5 kg;y\n', '1500 kg'],
    ['Unit;a\n1,500 kg;x\n2.5 kg;y\n', '1500 kg'],
    ['Unit;a\n1,500 kg;x\n2,5 kg;y\n', '1.500 kg'],
    ['Unit;a\n1.500 kg;0,25\n', '1500 kg'],
    ['Unit;a\n1.500 kg;x\n', '1.500 kg'],
    ['Unit;a\n1.500 kg;x\n2,5 kg;y\n2.5 kg;z\n', ''],
  ])('%j', async (input, first) => {
    expect((await translate(input)).text.split('\n')[1].split(';')[1]).toBe(first);
  });

  test('and a sign that shows too late is not passed over', async () => {
    const chunks = [`Unit;a\n${'1.500 kg;x\n'.repeat(200)}`, '2,5 kg;y\n'];
    expect((await translate(chunks)).errors[0]).toMatch(/line 202.*may be wrong.*`decimal`/);
  });
});

test.each([
  ['a shifted row', 'Item,Amount,Unit,Note\nrice,2,750,g,\n', /^line 2: .*more cells/],
  ['a short row', 'Item,Amount,Unit\nrice,g\n', /^line 2: .*fewer cells/],
  ['a stray quote', '"Item","Unit"\n"nail 3"","m"\n"rod","ft"\n', /^line 2: .*stray quote/],
  ['an open quote', 'Item,Unit\nrod,m\n"nail,m\nbar,ft\n', /^line 3: .*never closed/],
])('%s is named, and every row is written', async (_, input, message) => {
  const { text, errors } = await translate(input);
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(text.split('\n')).toHaveLength(input.split(/[\r\n]/).length);
});

test.each([
  ['Item,Unit,\nrod,lbs,\ncrate,unit,x\n', 'Item,Unit,Unit_openunits,\nrod,lbs,lb,\n'],
  ['# Item,Unit\nrod,lbs\ncrate,Unit\n', '# Item,Unit,Unit_openunits\nrod,lbs,lb\n'],
  ['Item,Unit\nrod,lbs,\nbar,ft,\n', 'Item,Unit,Unit_openunits\nrod,lbs,lb,\nbar,ft,ft,\n'],
  ['Id, Unit, Note\n7, "2,5 kg", \n', 'Id, Unit,Unit_openunits, Note\n7, "2,5 kg",2.5 kg, \n'],
])('%j is read rightly', async (input, start) => {
  expect((await translate(input)).text.slice(0, start.length)).toBe(start);
});

test('ditto marks that join two rows get a note', async () => {
  expect((await translate('a,b,Unit\n1,",kg\n2,",m\n')).notes[0].message).toMatch(
    /Lines 2 to 3 look like rows/,
  );
});

test('keeps a title, empty rows, quotes and formulas as they stand', async () => {
  const input =
    'Unit\nTable 1, draft\n\n"a"; UNIT ;b\n"";"lbs";"x ""y""\nz"\n\n;;\n=1+1;hrs;5" pipe\n';
  expect((await translate(input)).text).toBe(
    'Unit\nTable 1, draft\n\n"a"; UNIT ;UNIT_openunits;b\n"";"lbs";lb;"x ""y""\nz"\n\n;;;\n=1+1;hrs;h;5" pipe\n',
  );
});

test.each([
  ['# columns: name, unit\nname,unit\nx,lbs\n', 'name,unit,unit_openunits\nx,lbs,lb\n'],
  ['Unit,7,\nname,Unit,value\nx,lbs,1\n', 'name,Unit,Unit_openunits,value\nx,lbs,lb,1\n'],
  ['name,Unit,2020\nx,lbs,1\ny,unit,2\n', 'x,lbs,lb,1\ny,unit,,2\n'],
  ['"name", "Unit"\n"x", "lbs"\n', '"name", "Unit",Unit_openunits\n"x", "lbs",lb\n'],
])('finds the header of %j', async (input, ending) => {
  expect((await translate(input)).text.slice(-ending.length)).toBe(ending);
});

test('a note whose label is the name of the column is not the header', async () => {
  const { text } = await translate('Unit,Boiler 3,\nSite,Amount,Unit\nA,1,kg\n');
  expect(text).toBe('Unit,Boiler 3,\nSite,Amount,Unit,Unit_openunits\nA,1,kg,kg\n');
});

test('readColumns gives the named cells of each row that has the required ones', async () => {
  expect(await readColumns('Title\na;B;c\n1;" x ";2\n3;;4\n', ['b'], ['z', 'a'])).toEqual([
    { line: 3, cells: ['x', '', '1'] },
  ]);
});

describe.each([
  ['translate', (chunks, options) => translated(chunks, 'Amount', options)],
  ['convert', (chunks, options) => converted(chunks, 'Amount', 'kg', options)],
])('over generated tables, %s', (name, rewrite) => {
  const quantity = fc.constantFrom(
    '12 lbs',
    '-3 g',
    '2,5 kg',
    '1.500 t',
    '7',
    '',
    'NA',
    '<0.5 g',
    '5 m',
    '2-3 kg',
    '=1+1',
    'é "x"',
    'a\nb',
  );
  const other = fc.string({
    unit: fc.constantFrom('a', '1', ',', ';', '"', ' ', '\n', '\t', '|', 'µ', '='),
    maxLength: 5,
  });
  const tables = fc.record({
    rows: fc.array(fc.tuple(other, quantity, other), { maxLength: 12 }),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    record_delimiter: fc.constantFrom('\n', '\r\n'),
    quoted: fc.boolean(),
    size: fc.integer({ min: 1, max: 60 }),
  });
  const check = (property) =>
    fc.assert(fc.asyncProperty(tables, property), { seed: 14, numRuns: 150 });
  const run = (input, { size, delimiter }) =>
    rewrite(input.match(new RegExp(`[^]{1,${size}}`, 'g')), { delimiter });
  const write = ({ rows, delimiter, record_delimiter, quoted }) =>
    stringify([['Item', 'Amount', 'Note'], ...rows], {
      delimiter,
      record_delimiter,
      quoted,
      quoted_match: /\n/,
    });

  test('gives back the cells when the new column is taken out', () =>
    check(async (table) => {
      const { text } = await run(write(table), table);
      const cells = parse(text, { delimiter: table.delimiter }).map((row) => row.toSpliced(2, 1));
      expect(cells).toEqual([['Item', 'Amount', 'Note'], ...table.rows]);
    }));

  test('gives each row a result or a message, unless it has nothing to convert', () =>
    check(async (table) => {
      const { text, errors } = await run(write(table), table);
      const named = errors.map((error) => Number(/\d+/.exec(error)[0]));
      let line = 2;
      for (const [item, amount, result, note] of parse(text, {
        delimiter: table.delimiter,
      }).slice(1)) {
        const isEmpty = amount === '' || (amount === 'NA' && name === 'convert');
        expect([result !== '', named.includes(line), isEmpty].filter(Boolean)).toHaveLength(1);
        line += (item + amount + note).split('\n').length;
      }
    }));

  test('loses no character of a damaged table', () =>
    check(async (table) => {
      const lines = table.rows.map((row) => row.join(table.delimiter));
      const input = `${['Item', 'Amount', 'Note'].join(table.delimiter)}\n${lines.join('\n')}\n`;
      const rest = [...input];
      for (const character of (await run(input, table)).text)
        if (character === rest[0]) rest.shift();
      expect(rest).toEqual([]);
    }));
});
