import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { openunits, scratchFile } from './command.js';

const translate = (input, ...more) =>
  openunits(['translate', '--from', 'everyday', '--column', 'Unit', ...more], input);
const bytes = (text) => Buffer.from(text, 'latin1');

test('a ½ in a guessed encoding is refused where it may be the ohm of Mac Roman', async () => {
  const { status, stdout, stderr } = await translate(
    bytes('Item,Unit\rfuse,47 \xbd\r\xa0\xa0\xa0\xa0rod,\xbd cup\r'),
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^line 2: .*--input-encoding/)]);
  expect(stdout).toBe('Item,Unit,Unit_openunits\nfuse,47 ½,\n\xa0\xa0\xa0\xa0rod,½ cup,0.5 cup\n');
});

test('a comma that shows late in a single column leaves its cell whole, also in place', async () => {
  const path = scratchFile('late.csv', `D (m)\n${'2\n'.repeat(300)}0,5\n`);
  const { status } = await openunits([
    'convert',
    '--column',
    'D (m)',
    '--to',
    'cm',
    '--file',
    path,
    '--output',
    path,
  ]);
  expect([status, readFileSync(path, 'utf8').slice(-10)]).toEqual([1, '2,200\n0,5\n']);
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
  ['-m', 'UCUM,IRI\ng,no iri\nm,http://example.org/m\nm,no iri\n', /table.csv, line 4: /],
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
