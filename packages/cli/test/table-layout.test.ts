import { readFileSync } from 'node:fs';
import { openunits, scratchFile } from './command.js';

const convert = (input, column, to, ...more) =>
  openunits(['convert', '--column', column, '--to', to, ...more], input);
const squeezed = ({ stdout }) => stdout.replace(/ +/g, ' ');

describe('columns aligned by spaces', () => {
  test.each([[[]], [['--delimiter', ' ']]])('are read with %j', async (flags) => {
    const buoy = [
      'Hourly WSPD readings',
      '#YY  MM WSPD   PRES',
      '#yr  mo  m/s    hPa',
      '2021  3  5.0 1013.2',
      '2021 11 10.0  998.0',
      '2021 12   MM  999.5',
      '',
    ].join('\n');
    const outcome = await convert(buoy, 'WSPD', 'km/h', '--missing', 'MM', ...flags);
    expect([outcome.status, ...squeezed(outcome).split('\n')]).toEqual([
      0,
      'Hourly WSPD readings',
      '#YY MM WSPD "WSPD (km/h)" PRES',
      '#yr mo m/s km/h hPa',
      '2021 3 5.0 18 1013.2',
      '2021 11 10.0 36 998.0',
      '2021 12 MM NA 999.5',
      '',
    ]);
  });

  test.each([
    [
      'names of several words',
      'Town      Rain (in)  Sun\nSan Jose  2          7\n',
      'Rain (in)',
      'San Jose 2 50.8 7',
    ],
    ['quotes', 'town r(in) sun\n"San Jose" 2 7\n', 'r(in)', '"San Jose" 2 50.8 7'],
    ['a comment sign', '# day r(in)\n  4 2\n', 'r(in)', ' 4 2 50.8'],
    ['a blank cell before', 'day  sun  r(in)\n  4           2\n', 'r(in)', ' 4 2 50.8'],
    ['a blank cell in the column', 'day  r(in)  sun\n  4           7\n', 'r(in)', ' 4 NA 7'],
    [
      'a row of units with blanks',
      'day  rain  sun\n       in    h\n---------------\n  4     2    7\n',
      'rain',
      ' 4 2 50.8 7',
    ],
    ['runs of tabs', 'day\t\tr(in)\tsun\n4\t2\t7\n', 'r(in)', '4\t2 50.8\t7'],
  ])('may have %s', async (_, input, column, last) => {
    const outcome = await convert(input, column, 'mm');
    expect([outcome.status, squeezed(outcome).split('\n').at(-2)]).toEqual([0, last]);
  });

  test('refuse a row whose cells cannot be placed, and leave it as it is', async () => {
    const { status, stdout, stderr } = await convert(
      'a b(m) c\n1 2 3\n4 5 6\n7   8\n',
      'b(m)',
      'cm',
    );
    expect([status, stdout.split('\n')[3]]).toEqual([1, '7   8']);
    expect(stderr).toMatch(/^line 4: .*do not line up/);
  });

  test('refuse a row in which two words make up for a blank cell', async () => {
    const rows = ['town     sun r(in) fog', 'Oslo       1     2   3', 'Bern       4     5   6'];
    const { stdout } = await convert([...rows, 'San Jose   7     8'].join('\n'), 'r(in)', 'mm');
    expect(stdout).toMatch(/ 127 {3}6\nSan Jose {3}7 {5}8\n$/);
  });

  test('are not single spaces around an empty cell', async () => {
    expect((await convert('a b c(m)\n1  2\n', 'c(m)', 'cm', '--delimiter', ' ')).stdout).toMatch(
      /\n1 {2}2 200\n/,
    );
  });
});

describe('a comma', () => {
  test.each([
    ['Depth, m;Site\n0,5;x\n', 'Depth, m', 'Depth, m;Depth (cm);Site\n0,5;50;x\n'],
    ['Depth, m\n0,5\n3\n', 'Depth, m', 'Depth, m;Depth (cm)\n0,5;50\n3;300\n'],
    ['Depth (m)\n0,5\n3\n', 'Depth (m)', 'Depth (m);Depth (cm)\n0,5;50\n3;300\n'],
    ['Depth (m)\n0.5\n', 'Depth (m)', 'Depth (m),Depth (cm)\n0.5,50\n'],
    ['Site, a\tD (m)\nx, y\t2\n', 'D (m)', 'Site, a\tD (m)\tD (cm)\nx, y\t2\t200\n'],
  ])('is the delimiter of %j only if it fits best', async (input, column, expected) => {
    expect(await convert(input, column, 'cm')).toMatchObject({ status: 0, stdout: expected });
  });

  test.each(['Depth, m;Site\n0,5;x\n', 'Depth, m\n0,5\n'])(
    'does not cut a name out of %j',
    async (input) => {
      expect(await convert(input, 'Depth', 'cm', '--unit', 'm')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('Its columns are "Depth, m"'),
      });
    },
  );

  test('that shows late in a single column leaves its cell whole, also in place', async () => {
    const path = scratchFile('late.csv', `D (m)\n${'2\n'.repeat(300)}0,5\n`);
    const { status } = await convert('', 'D (m)', 'cm', '--file', path, '--output', path);
    expect([status, readFileSync(path, 'utf8').slice(-10)]).toEqual([1, '2,200\n0,5\n']);
  });
});

describe('a column has one decimal sign', () => {
  test('in its results, even if its own shows late', async () => {
    const chunks = [`n;L (cm)\n${'x;25\n'.repeat(300)}`, 'x;7,5\n'].map((text) =>
      Buffer.from(text),
    );
    const { stdout, stderr } = await convert(chunks, 'L (cm)', 'm');
    expect(stdout).toMatch(/x;25;0\.25\nx;7,5;0\.075\n$/);
    expect(stderr).toMatch(/note: .*--decimal/);
  });

  test('which is that of its neighbours if it shows none', async () => {
    expect((await convert('L (cm)\tW\n25\t0,5\n', 'L (cm)', 'm')).stdout).toMatch(/25\t0,25\t0,5/);
  });

  test.each([
    ['convert', '--to', 'g'],
    ['translate', '--from', 'everyday'],
  ])('in what %s reads', async (...args) => {
    const { stdout, stderr } = await openunits(
      [...args, '--column', 'M'],
      'n;M\nx;0,25 kg\ny;2,000,000 kg\n',
    );
    expect(stdout).toMatch(/kg;(?:250|0\.25 kg)\ny;2,000,000 kg;\n$/);
    expect(stderr).toMatch(/^line 3: .*--decimal/);
  });
});
