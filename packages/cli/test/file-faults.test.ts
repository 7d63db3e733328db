import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { openunits, scratchFile } from './command.js';

const translate = (input, ...more) =>
  openunits(['translate', '--from', 'everyday', '--column', 'Unit', ...more], input);
const bytes = (text) => Buffer.from(text, 'latin1');

describe('a file has one decimal sign', () => {
  test.each([
    ['Unit;a\n1.500 kg;x\n2,5 kg;y\n', '1500 kg'],
    ['Unit;a\n1,500 kg;x\n2.5 kg;y\n', '1500 kg'],
    ['Unit;a\n1,500 kg;x\n2,5 kg;y\n', '1.500 kg'],
    ['Unit;a\n1.500 kg;0,25\n', '1500 kg'],
    ['Unit;a\n1.500 kg;x\n', '1.500 kg'],
    ['Unit;a\n1.500 kg;x\n2,5 kg;y\n2.5 kg;z\n', ''],
  ])('%j', async (input, first) => {
    expect((await translate(input)).stdout.split('\n')[1].split(';')[1]).toBe(first);
  });

  test('and a sign that shows too late is not passed over', async () => {
    const chunks = [`Unit;a\n${'1.500 kg;x\n'.repeat(200)}`, '2,5 kg;y\n'].map((text) =>
      Buffer.from(text),
    );
    expect(await translate(chunks)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 202.*may be wrong.*--decimal/),
    });
  });
});

test.each([
  ['a shifted row', 'Item,Amount,Unit,Note\nrice,2,750,g,\n', /^line 2: .*more cells/],
  ['a short row', 'Item,Amount,Unit\nrice,g\n', /^line 2: .*fewer cells/],
  [
    'a stray quote',
    '"Item","Unit"\n"nail 3"","m"\n"rod","ft"\n',
    /^line 2: .*stray quote[^]*1 of 2 refused/,
  ],
  [
    'an open quote',
    'Item,Unit\nrod,m\n"nail,m\nbar,ft\n',
    /^line 3: .*never closed[^]*1 of 3 refused/,
  ],
  ['an ohm in Mac Roman', bytes('Item,Unit\rfuse,47 \xbd\r'), /^line 2: .*--input-encoding/],
])('%s is named, and every row is written', async (_, input, message) => {
  const { status, stdout, stderr } = await translate(input);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stdout.split('\n')).toHaveLength(String(input).split(/[\r\n]/).length);
});

test.each([
  ['Item,Unit,\nrod,lbs,\ncrate,unit,x\n', 'Item,Unit,Unit_openunits,\nrod,lbs,lb,\n'],
  ['# Item,Unit\nrod,lbs\ncrate,Unit\n', '# Item,Unit,Unit_openunits\nrod,lbs,lb\n'],
  ['Item,Unit\nrod,lbs,\nbar,ft,\n', 'Item,Unit,Unit_openunits\nrod,lbs,lb,\nbar,ft,ft,\n'],
  ['Id, Unit, Note\n7, "2,5 kg", \n', 'Id, Unit,Unit_openunits, Note\n7, "2,5 kg",2.5 kg, \n'],
  [
    bytes('Item,Unit\n\xa0\xa0\xa0\xa0rod,\xbd cup\n'),
    'Item,Unit,Unit_openunits\n\xa0\xa0\xa0\xa0rod,½ cup,0.5 cup\n',
  ],
])('%j is read rightly', async (input, start) => {
  expect((await translate(input)).stdout.slice(0, start.length)).toBe(start);
});

test('ditto marks that join two rows get a note', async () => {
  expect((await translate('a,b,Unit\n1,",kg\n2,",m\n')).stderr).toMatch(
    /Lines 2 to 3 look like rows/,
  );
});

test('bytes that are not in the named encoding are refused by their line', async () => {
  const input = bytes('Item,Unit\na,m\ncaf\xe9,m\n');
  const path = scratchFile('named.csv', input);
  const { status, stderr } = await translate(
    '',
    '--file',
    path,
    '--output',
    path,
    '--input-encoding',
    'utf8',
  );
  expect([status, stderr, readFileSync(path)]).toEqual([
    1,
    expect.stringContaining('line 3'),
    input,
  ]);
});

test('a file that is replaced keeps its bytes, whatever its code page', async () => {
  const path = scratchFile('polish.csv', iconv.encode('Town;Unit\nŚrem;lbs\n', 'cp1250'));
  expect((await translate('', '--file', path, '--output', path)).stderr).toMatch(
    /Windows-1252 was a guess/,
  );
  expect(iconv.decode(readFileSync(path), 'cp1250')).toBe(
    'Town;Unit;Unit_openunits\nŚrem;lbs;lb\n',
  );
});

test('a written file keeps the byte-order mark', async () => {
  const path = scratchFile('marked.csv', '');
  await translate('\ufeffUnit\nµg\n', '--output', path);
  expect(readFileSync(path, 'utf8')).toBe('\ufeffUnit,Unit_openunits\nµg,ug\n');
});

test.each([
  ['{"additional":[],"additional":[]}', [], 1, /key "additional" twice/],
  ['{"comment":"a","comment":"{\\"b\\":"}', [], 0, /^$/],
  ['{"version":3}', [], 1, /version "3".*version 1/],
  [iconv.encode('{"comment":"Единицы"}', 'cp1251'), ['--input-encoding', 'cp1251'], 0, /^$/],
  ['{"comment":"Единицы"}', ['--input-encoding', 'cp1251'], 0, /^$/],
])('the definitions file %s with %j', async (content, flags, status, message) => {
  const args = ['--definitions', scratchFile('local.json', content), 'translate', 'm', ...flags];
  expect(await openunits(args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test.each([
  [
    '-s',
    'UCUM_symbol,label_en,definition_en\nm,metre,Long, or short\n',
    /table.csv: Line 2: .*more cells/,
  ],
  ['-m', 'UCUM,IRI\ng,http://example.org/g\nm,no iri\n', /table.csv, line 3: "no iri"/],
])('linked-data blames the line of the table of %s', async (flag, content, message) => {
  expect(
    await openunits(['linked-data', flag, scratchFile('table.csv', content)], 'm\n'),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test('linked-data takes any number of repeats, and states its limit on different codes', async () => {
  const once = await openunits(['linked-data'], 'm\ns\n');
  expect(await openunits(['linked-data'], 'm\ns\n'.repeat(100_000))).toEqual(once);
  const many = Array.from({ length: 50_001 }, (_, index) => `${index}.m`).join('\n');
  expect((await openunits(['linked-data'], many)).stderr).toMatch(/at most 50000 different codes/);
});

describe.each([
  ['translate', ['translate', '--from', 'everyday']],
  ['convert', ['convert', '--to', 'kg']],
])('over generated tables, %s', (_, command) => {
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
  const run = (text, { size, delimiter }, ...more) => {
    const all = Buffer.from(text);
    const chunks = Array.from({ length: Math.ceil(all.length / size) }, (_, at) =>
      all.subarray(at * size, (at + 1) * size),
    );
    return openunits([...command, '--column', 'Amount', '--delimiter', delimiter, ...more], chunks);
  };
  const write = ({ rows, delimiter, record_delimiter, quoted }) =>
    stringify([['Item', 'Amount', 'Note'], ...rows], {
      delimiter,
      record_delimiter,
      quoted,
      quoted_match: /\n/,
    });

  test('gives back the cells when the new column is taken out', () =>
    check(async (table) => {
      const { stdout } = await run(write(table), table);
      const cells = parse(stdout, { delimiter: table.delimiter }).map((row) => row.toSpliced(2, 1));
      expect(cells).toEqual([['Item', 'Amount', 'Note'], ...table.rows]);
    }));

  test('gives each row a result or a message, unless it has nothing to convert', () =>
    check(async (table) => {
      const { stdout, stderr, status } = await run(write(table), table);
      const named = [...stderr.matchAll(/^lines? ([\d, ]+):/gm)].flatMap(([, lines]) =>
        lines.split(', ').map(Number),
      );
      let line = 2;
      for (const [item, amount, result, note] of parse(stdout, {
        delimiter: table.delimiter,
      }).slice(1)) {
        const isEmpty = amount === '' || (amount === 'NA' && command[0] === 'convert');
        expect([result !== '', named.includes(line), isEmpty].filter(Boolean)).toHaveLength(1);
        line += (item + amount + note).split('\n').length;
      }
      expect(status).toBe(named.length > 0 ? 1 : 0);
    }));

  test('loses no character of a damaged table', () =>
    check(async (table) => {
      const lines = table.rows.map((row) => row.join(table.delimiter));
      const text = `${['Item', 'Amount', 'Note'].join(table.delimiter)}\n${lines.join('\n')}\n`;
      const rest = [...text];
      for (const character of (await run(text, table)).stdout)
        if (character === rest[0]) rest.shift();
      expect(rest).toEqual([]);
    }));
});
