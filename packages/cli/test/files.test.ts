import iconv from 'iconv-lite';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { openunits, scratch, scratchFile } from './command.js';

const table = (input, ...more) =>
  openunits(['translate', '--from', 'everyday', '--column', 'Unit', ...more], input);

const CLEAN = 'Site,Unit,Value\nZürich,µg/m³,1\nKöln,€/MWh,2\n';
const RESULT =
  'Site,Unit,Unit_openunits,Value\nZürich,µg/m³,ug/m^3,1\nKöln,€/MWh,{currency: EUR}/MWh,2\n';

describe('a table', () => {
  test.each([
    ['UTF-8', Buffer.from(CLEAN)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16LE', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(CLEAN, 'utf-16be', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16le')],
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
    ['no last line end', Buffer.from(CLEAN.trimEnd())],
  ])('in %s gives the same result, however it is cut into chunks', async (name, bytes) => {
    for (const input of [bytes, [...bytes].map((byte) => Buffer.of(byte))]) {
      const stderr = name === 'Windows-1252' ? expect.stringMatching(/^note: .*a guess/) : '';
      expect(await table(input)).toMatchObject({ status: 0, stdout: RESULT, stderr });
    }
  });

  test.each([';', '\t', '|'])('keeps the delimiter %j', async (delimiter) => {
    expect((await table(CLEAN.replaceAll(',', delimiter))).stdout).toBe(
      RESULT.replaceAll(',', delimiter),
    );
  });

  test('keeps a refused row, and groups repeats by their line numbers', async () => {
    const { status, stdout, stderr } = await table(
      'a,Unit\r\n"two\r\nlines",tons\r\n2,kg\r\n3,tons\r\n4,1,5 kg\r\n',
    );
    expect([status, stdout]).toEqual([
      1,
      'a,Unit,Unit_openunits\n"two\r\nlines",tons,\n2,kg,kg\n3,tons,\n4,1,5 kg\n',
    ]);
    expect(stderr).toMatch(
      /^lines 2, 5: error \(ambiguous\)[^]*\nline 6: .*more cells than the header[^]*3 of 4 refused/,
    );
  });

  test('adds no cell that could act as a formula', async () => {
    expect(
      (await openunits(['translate', '--column', '=U'], '=U,x\n-40 degF,1\n"{a,=b}",2\n')).stdout,
    ).toBe(`=U,'=U_openunits,x\n-40 degF,'-40 degF,1\n"{a,=b}","{a,=b}",2\n`);
  });

  test('takes any notation, the everyday options and --json', async () => {
    expect((await table('Unit\n2 tons\n', '--to', 'convert-units', '--ton', 'short')).stdout).toBe(
      'Unit,Unit_convert-units\n2 tons,2 t\n',
    );
    expect((await table('Unit\nMT\n', '--spelling', 'MT=t', '--json')).stdout).toBe(
      '{"line":2,"input":"MT","output":"t"}\n',
    );
  });

  test('cannot steer a terminal through the cells that pass through', async () => {
    const { stdout } = await openunits(
      ['translate', '--column', 'Unit'],
      'Unit,a\nm,\u001b[2J\n',
      true,
    );
    expect(stdout).toBe('Unit,Unit_openunits,a\nm,m,\\u001b[2J\n');
  });

  test.each([
    ['a missing column', 'a,b\n1,2\n', 2, /no column "Unit".*"a", "b"/],
    ['a column twice', 'Unit,Unit\nm,s\n', 2, /several columns/],
    ['an open quote', 'Unit,b\nm,1\n"s,2\n', 1, /line 3.*quote/],
    ['a workbook', Buffer.from('PK\x03\x04rest'), 1, /workbook/],
    [
      'Cyrillic in a legacy code page',
      iconv.encode('Unit,Город\nm,Москва\n', 'cp1251'),
      1,
      /--input-encoding/,
    ],
    [
      'mixed encodings',
      Buffer.concat([Buffer.from('Unit\nµm\n'), Buffer.from('µm\n', 'latin1')]),
      1,
      /mixes/,
    ],
  ])('with %s gets a clear error', async (_, input, status, message) => {
    expect(await table(input)).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });

  test('is read in any named encoding', async () => {
    expect(
      (await table(iconv.encode('Unit,Город\nm,Москва\n', 'cp1251'), '--input-encoding', 'cp1251'))
        .stdout,
    ).toContain('m,m,Москва');
  });
});

describe('--encoding latin1', () => {
  test('writes one byte a character, and refuses a result that it cannot hold', async () => {
    const { status, bytes } = await openunits(['translate', '--encoding', 'latin1'], '{é}\n{€}\n');
    expect([status, [...bytes]]).toEqual([1, [0x7b, 0xe9, 0x7d, 0x0a, 0x0a]]);
  });

  test('stops at a cell that it cannot hold', async () => {
    expect(await table(CLEAN, '--encoding', 'latin1')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Line 3 holds "€"'),
    });
  });
});

describe('--output', () => {
  test('may replace the input, and keeps its mode', async () => {
    const path = scratchFile('in-place.csv', CLEAN);
    chmodSync(path, 0o600);
    expect(await table('', '--file', path, '--output', path)).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual([RESULT, 0o600]);
  });

  test('does not replace the input with less than it held', async () => {
    const path = scratchFile('list.txt', 'lbs\ntons\n');
    const inPlace = ['translate', '--from', 'everyday', '--file', path, '--output', path];
    expect(await openunits(inPlace)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('unchanged'),
    });
    expect((await openunits([...inPlace, '--json'])).status).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe('lbs\ntons\n');
  });

  test('leaves the old file, and no draft, if the run fails', async () => {
    const path = scratchFile('kept.csv', 'old');
    const chunks = [Buffer.from(`Unit\n${'µm\n'.repeat(50_000)}`), Buffer.from('µm\n', 'latin1')];
    expect((await table(chunks, '--output', path)).status).toBe(1);
    expect(readFileSync(path, 'utf8')).toBe('old');
    expect(readdirSync(scratch).filter((name) => name.includes('partial'))).toEqual([]);
  });
});

test.each(['utf-16le', 'windows-1252'])('a definitions file may be in %s', async (encoding) => {
  const path = scratchFile(
    'local.json',
    iconv.encode('{"additional":[{"unit":"fuß","definition":"0.3 m"}]}', encoding, {
      addBOM: true,
    }),
  );
  expect(
    (await openunits(['translate', '10 fuß', '--to', 'mathjs', '--definitions', path])).stdout,
  ).toBe('3 m\n');
});

test.each([
  [['--dollar', 'ZZZ']],
  [['--dimension', 'X']],
  [['--spelling', 'MT']],
  [['--spelling', 'MT=wibble']],
  [['--delimiter', ';']],
])('%j is wrong usage', async (args) => {
  expect((await openunits(['translate', '--from', 'everyday', ...args], 'm\n')).status).toBe(2);
});

test('an everyday flag is wrong usage with any other source', async () => {
  expect(await openunits(['translate', 'kg', '--dimension', 'L'])).toMatchObject({
    status: 2,
    stderr: 'error: --dimension goes with --from everyday.\n',
  });
});

test('a result that was kept from being a formula can be read again', async () => {
  const { stdout } = await openunits(['translate', '--column', 'Low'], "Site,Low\nA,'-40 degF\n");
  expect(stdout).toBe("Site,Low,Low_openunits\nA,'-40 degF,'-40 degF\n");
});
