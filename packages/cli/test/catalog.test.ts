import { openunits, scratchFile } from './command.js';

test.each([
  [['mm[Hg]', '--from', 'ucum'], 'mmHg'],
  [['1e9/L', '--to', 'ucum'], '10*9/L'],
  [['mm2/s', '--from', 'cds', '--to', 'siunitx'], '\\unit{\\milli\\metre\\squared\\per\\second}'],
  [['km/h', '--to', 'words', '--lang', 'fr'], 'kilomètre par heure'],
])('translate %j prints %s', async (args, expected) => {
  expect((await openunits(['translate', ...args])).stdout).toBe(`${expected}\n`);
});

test('list filters by text and by dimension or quantity', async () => {
  const symbols = async (...args) =>
    (await openunits(['list', '--json', ...args])).stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).symbol);
  expect(await symbols('gallon')).toEqual(['gal', 'gal_UK']);
  expect(await symbols('mercure', '--dimension', 'pressure')).toEqual(['mmHg', 'cmHg', 'inHg']);
  expect((await openunits(['list', '--dimension', 'wibble'])).status).toBe(2);
});

test('describe takes an expression, a name or an identifier', async () => {
  for (const input of ['Pa', 'pascal', 'NISTu12']) {
    expect(
      JSON.parse((await openunits(['describe', input, '--lang', 'fr', '--json'])).stdout),
    ).toMatchObject({ standard: 'Pa', quantities: ['pression', 'contrainte'] });
  }
  expect((await openunits(['describe', 'wibble'])).status).toBe(1);
});

describe('linked-data', () => {
  test('writes nothing if a code is invalid, unless told to skip it', async () => {
    expect(await openunits(['linked-data'], 'm\n\ng/12h\n')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^line 3/),
    });
    expect(await openunits(['linked-data', '--no-strict'], 'm\ng/12h\n')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('"metre"@en'),
    });
  });

  test('reads tables as people save them', async () => {
    const tables = [
      [
        '-s',
        scratchFile(
          'si.tsv',
          '\ufeffUCUM_symbol\tSI_symbol\tLabel_DE\texact_synonym_de\r\nm\tm\tmeter\tmtr|mt\r\n',
        ),
      ],
      ['-p', scratchFile('prefixes.csv', 'label_de;symbol;prefix_num\nKilo;k;³\n')],
      ['-e', scratchFile('exponents.csv', 'power,label_de\n2,Quadrat\n')],
      ['-m', scratchFile('mappings.csv', 'IRI,UCUM\nhttp://example.org/km2,km2\n')],
    ];
    const { stdout } = await openunits(
      ['linked-data', '-l', 'de', '-f', 'xml', ...tables.flat()],
      'km2',
    );
    for (const part of [
      'xml:lang="de">Quadrat Kilometer<',
      '>Quadrat Kilomtr<',
      'rdf:resource="http://example.org/km2"',
    ])
      expect(stdout).toContain(part);
  });

  test('names a table that lacks a column', async () => {
    const { status, stderr } = await openunits(
      ['linked-data', '-e', scratchFile('bad.csv', 'power,name\n2,x\n')],
      'm',
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(/bad\.csv.*"label_en"/)]);
  });
});

test('describe and list take an everyday spelling', async () => {
  const json = async (...args) => JSON.parse((await openunits([...args, '--json'])).stdout);
  expect((await json('describe', 'degrees Celsius')).standard).toBe('degC');
  expect((await json('list', 'kWh')).symbol).toBe('Wh');
});

test('linked-data --json prints one line', async () => {
  const { stdout } = await openunits(['linked-data', '--json'], 'm/s\n');
  expect(stdout).toMatch(/^\{.*"@graph".*\}\n$/);
});

test.each([
  ['bit/s', []],
  ['rad/s', ['angular velocity']],
  ['1/s', ['frequency', 'activity']],
  ['mg/kg', ['ratio']],
  ['rad^2', ['solid angle']],
  ['W/(m K)', ['thermal conductivity']],
])('describe keeps apart the kinds that share the dimension of %s', async (text, quantities) => {
  const { stdout } = await openunits(['describe', text, '--json']);
  expect(JSON.parse(stdout).quantities).toEqual(quantities);
});

test('list takes a quantity to mean its own units', async () => {
  const { stdout } = await openunits(['list', '--dimension', 'information']);
  expect(stdout.match(/^\S+/gm)).toEqual(['bit', 'B']);
});

test.each([
  ['m/s', 'NISTu1.u3e-1/1'],
  ['N m', 'NISTu11.u1'],
  ['poundal', 'NISTu236'],
  ['u:stilb', 'NISTu124'],
  ['NISTu332', 'NISTu332'],
])('describe gives the identifier of the whole of %s', async (text, nist) => {
  const { stdout } = await openunits(['describe', text, '--json']);
  expect(JSON.parse(stdout).units[0].identifiers.nist).toBe(nist);
});

test('describe and list take the identifier of a quantity', async () => {
  expect((await openunits(['describe', 'NISTq114'])).stdout).toMatch(/^quantity +wavelength/);
  expect((await openunits(['list', 'q:wavelength'])).stdout).toMatch(/^m +metre/);
  expect((await openunits(['list', 'NISTu236'])).stdout).toContain('poundal');
});

test('list counts apparent and reactive power as power', async () => {
  const { stdout } = await openunits(['list', '--dimension', 'power']);
  expect(stdout.match(/^\S+/gm)).toEqual(expect.arrayContaining(['W', 'VA', 'var']));
});
