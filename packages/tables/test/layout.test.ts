import { converted as convert, translated } from './table.js';

const squeezed = ({ text }) => text.replace(/ +/g, ' ');

describe('columns aligned by spaces', () => {
  test.each([{}, { delimiter: ' ' }])('are read with %j', async (options) => {
    const buoy = [
      'Hourly WSPD readings',
      '#YY  MM WSPD   PRES',
      '#yr  mo  m/s    hPa',
      '2021  3  5.0 1013.2',
      '2021 11 10.0  998.0',
      '2021 12   MM  999.5',
      '',
    ].join('\n');
    const outcome = await convert(buoy, 'WSPD', 'km/h', { missing: ['MM'], ...options });
    expect([outcome.errors, ...squeezed(outcome).split('\n')]).toEqual([
      [],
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
    expect([outcome.errors, squeezed(outcome).split('\n').at(-2)]).toEqual([[], last]);
  });

  test('refuse a row whose cells cannot be placed, and leave it as it is', async () => {
    const { text, errors } = await convert('a b(m) c\n1 2 3\n4 5 6\n7   8\n', 'b(m)', 'cm');
    expect(text.split('\n')[3]).toBe('7   8');
    expect(errors[0]).toMatch(/^line 4: .*do not line up/);
  });

  test('refuse a row in which two words make up for a blank cell', async () => {
    const rows = ['town     sun r(in) fog', 'Oslo       1     2   3', 'Bern       4     5   6'];
    const { text } = await convert([...rows, 'San Jose   7     8'].join('\n'), 'r(in)', 'mm');
    expect(text).toMatch(/ 127 {3}6\nSan Jose {3}7 {5}8\n$/);
  });

  test('are not single spaces around an empty cell', async () => {
    expect((await convert('a b c(m)\n1  2\n', 'c(m)', 'cm', { delimiter: ' ' })).text).toMatch(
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
    expect(await convert(input, column, 'cm')).toMatchObject({ errors: [], text: expected });
  });

  test.each(['Depth, m;Site\n0,5;x\n', 'Depth, m\n0,5\n'])(
    'does not cut a name out of %j',
    async (input) => {
      await expect(convert(input, 'Depth', 'cm', { unit: 'm' })).rejects.toMatchObject({
        option: { name: 'column', values: expect.arrayContaining(['Depth, m']) },
      });
    },
  );
});

describe('a column has one decimal sign', () => {
  test('in its results, even if its own shows late', async () => {
    const chunks = [`n;L (cm)\n${'x;25\n'.repeat(300)}`, 'x;7,5\n'];
    const { text, notes } = await convert(chunks, 'L (cm)', 'm');
    expect(text).toMatch(/x;25;0\.25\nx;7,5;0\.075\n$/);
    expect(notes).toMatchObject([{ kind: 'written-sign', option: { name: 'decimal' } }]);
  });

  test('which is that of its neighbours if it shows none', async () => {
    expect((await convert('L (cm)\tW\n25\t0,5\n', 'L (cm)', 'm')).text).toMatch(/25\t0,25\t0,5/);
  });

  test.each([
    ['convertColumn', (input) => convert(input, 'M', 'g')],
    ['translateColumn', (input) => translated(input, 'M')],
  ])('in what %s reads', async (_, rewrite) => {
    const { text, errors } = await rewrite('n;M\nx;0,25 kg\ny;2,000,000 kg\n');
    expect(text).toMatch(/kg;(?:250|0\.25 kg)\ny;2,000,000 kg;\n$/);
    expect(errors[0]).toMatch(/^line 3: .*`decimal`/);
  });
});
