import { converted, translated } from './table.js';

/** Converts the second column, and gives the new one's cells below its name. */
async function convert(input, to, options = {}) {
  const column = input.split('\n')[0].split('|')[1];
  const outcome = await converted(input, column, to, options);
  const rows = outcome.text.trimEnd().split('\n').slice(1);
  return { ...outcome, cells: rows.map((row) => row.split('|')[2]) };
}

describe('a row of units', () => {
  test.each([
    ['time|air\nUTC|degree_C\n2021-03-04|10', 'degF', ['degF', '50']],
    ['TS|V|n\n"TS"|"Volts"|RN\n|"Min"|\n2021-03-04|12|1', 'mV', ['mV', '', '12000']],
    ['site|depth\n|[m]\nx|2', 'cm', ['[cm]', '200']],
    ['site|depth|flag\n|below datum|\n|(m)|1\nx|2|3', 'cm', ['', '(cm)', '200']],
    ['time|salt\nUTC|1e-3\n2021-03-04|35', '%', ['%', '3.5']],
    ['year|ore\n|000 t\n2021|4', 't', ['t', '4000']],
    ['land|ore\nUnit|1000 t\nPeru|4', 't', ['t', '4000']],
    ['land|ore\n|1000 t\nPeru|4', 't', ['t', '4000']],
    ['day|high\n|0.1 °C\n1|100', 'degF', ['degF', '50']],
    ['day|rise\n|delta_degC\n1|10', 'degF', ['degF', '18']],
  ])('is read in %j, and gains the new unit', async (input, to, cells) => {
    expect(await convert(input, to)).toMatchObject({ errors: [], cells });
  });

  test.each([
    ['item|mass\nrice|2 kg\noats|3', { unit: 'kg' }, ['2000', '3000']],
    ['item|mass\nrice|1000 g\noats|3 kg', {}, ['1000', '3000']],
    ['item|mass\nrice|ND\noats|3', { unit: 'kg' }, ['', '3000']],
  ])('is not the first row of %j', async (input, options, cells) => {
    expect((await convert(input, 'g', options)).cells).toEqual(cells);
  });

  test('is named by an option where it may be data', async () => {
    const input = 'land|ore\nall|100 t\nPeru|4';
    await expect(convert(input, 't', { unit: 't' })).rejects.toMatchObject({
      option: { name: 'unitsRow', values: [true, false] },
    });
    expect((await convert(input, 't', { unitsRow: true })).cells).toEqual(['t', '400']);
    expect((await convert(input, 't', { unitsRow: false, unit: 't' })).cells).toEqual(['100', '4']);
  });

  test('is no row of data', async () => {
    const { rows } = await convert('n|depth\n|m\n1|2', 'cm');
    expect(rows).toMatchObject([{ line: 3, outcome: { digits: '200' } }]);
  });
});

describe('a scale', () => {
  test.each([
    ['Ore (000 t)', '4000'],
    ["Ore ('000 tonnes)", '4000'],
    ['Ore (1,000 t)', '4000'],
    ['Ore [x1000 t]', '4000'],
    ['Ore (10^3 t)', '4000'],
    ['Ore (thousands of tonnes)', '4000'],
    ['Erz in Tsd. t', '4000'],
    ['Ore, million tonnes', '4000000'],
    ['Ore (10 000 t)', '40000'],
    ['Ore (10⁻³ t)', '0.004'],
    ['Ore (0.1 t)', '0.4'],
    ['Ore (0,01 t)', '0.04'],
    ['Ore (tenths of a tonne)', '0.4'],
  ])('in %j is applied, and `unit` does not drop it', async (name, result) => {
    expect((await convert(`n|${name}\nx|4`, 't')).cells).toEqual([result]);
    expect(await convert(`n|${name}\nx|4`, 't', { unit: 't' })).toMatchObject({
      cells: [''],
      errors: [expect.stringMatching(/scale|option `unit` as undefined/)],
    });
  });

  test.each(['Ore (000s)', 'Ore (thousands)', 'Ore_thousands', "Ore '000"])(
    'alone in %j joins the unit column, or is repeated in `unit`',
    async (name) => {
      const input = `n|${name}|u\nx|4|t\ny|4|1000 t\nz|4|million t`;
      expect((await convert(input, 't', { unitColumn: 'u' })).cells).toEqual(['4000', '4000', '']);
      expect((await convert(input, 't', { unit: 't' })).errors[0]).toContain('`unit` as "1000 t"');
      expect((await convert(input, 't', { unit: '1000 t' })).cells[0]).toBe('4000');
    },
  );

  test.each([
    'Ore (x10)',
    'Ore (t*10)',
    'Ore (100s)',
    'Ore (0.5 t)',
    'Ore (t) x 100',
    'Ore (lakh bags)',
    'Ore (K)',
    'Ore (t/100)',
  ])('that is in doubt in %j needs a number in `unit`', async (name) => {
    expect((await convert(`n|${name}\nx|4`, 't', { unit: 't' })).cells).toEqual(['']);
  });

  test.each([
    'Ore (CO)',
    'Ore (PA)',
    'Ore (net)',
    'Ore (min)',
    'Ore (10 m)',
    'Ore per 1000 people',
    'PM10 in town',
  ])('is not in the remark of %j', async (name) => {
    expect((await convert(`n|${name}\nx|4`, 'kg', { unit: 't' })).cells).toEqual(['4000']);
  });

  test.each([
    ['Ore (t) x 100', '100 t', '400'],
    ['Ore x100 (t)', '100 t', '400'],
    ['Ore (0.5 t)', '0.5 t', '2'],
    ['Z_1000', '1 t', '4'],
  ])('in %j is settled by the unit %j', async (name, unit, result) => {
    expect((await convert(`n|${name}\nx|4`, 't', { unit: unit })).cells).toEqual([result]);
  });

  test('is not made of a name', async () => {
    expect(await convert('n|Thousand seed weight (g)\nx|4', 'mg')).toMatchObject({
      cells: ['4000'],
      notes: [{ kind: 'not-a-scale' }],
    });
    expect((await convert('n|CO(GT)\nx|4', 'ug/m3', { unit: 'mg/m3' })).cells).toEqual(['4000']);
  });

  test('in a title gets a note', async () => {
    const { notes } = await converted('Output in thousands\nn,Ore\nx,4\n', 'Ore', 'kg', {
      unit: 't',
    });
    expect(notes).toMatchObject([{ kind: 'scale-in-title' }]);
  });

  test('is not joined to the number by translate', async () => {
    expect((await translated('Ore (000s)\n4\n', 'Ore (000s)')).text).toMatch(/\n4,\n$/);
  });
});

describe('a missing value', () => {
  const column = (...cells) => `n|L (m)\n${cells.map((cell) => `1|${cell}`).join('\n')}`;

  test('is named by `missing`, however its number is written', async () => {
    const input = column('-999', '-999.00', 'M', '-999 m', '2');
    expect(await convert(input, 'cm', { missing: ['-999', 'M'] })).toMatchObject({
      errors: [],
      cells: ['', '', '', '', '200'],
    });
  });

  test.each([
    [['3', '-9999'], '-9999'],
    [['3', '-99.9'], '-99.9'],
    [['3', '99.00'], '99'],
    [['3', '-32768'], '-32768'],
    [['3', '1e20'], '100000000000000000000'],
    [['-2', '-200', '-200', '-200'], '-200'],
  ])('among %j gets a note', async (cells, value) => {
    expect((await convert(column(...cells), 'cm')).notes).toMatchObject([
      { option: { name: 'missing', values: [[value]] } },
    ]);
  });

  test.each([[['98', '99', '100']], [['1013', '999']], [['-12', '-9.9', '4']]])(
    'is not seen among %j',
    async (cells) => {
      expect((await convert(column(...cells), 'cm')).notes).toEqual([]);
    },
  );
});

describe('differences of temperature', () => {
  test.each([
    ['Pipe ΔT (°C)', 'degF', {}, '18'],
    ['Pipe (°C)', 'delta_degF', {}, '18'],
    ['Pipe', 'degF', { unit: 'delta_degC' }, '18'],
    ['ΔT (0.1 °C)', 'degF', {}, '1.8'],
  ])('are stated by %j, %j and %j', async (name, to, options, result) => {
    expect((await convert(`n|${name}\nx|10`, to, options)).cells).toEqual([result]);
  });

  test.each(['Air delta (°C)', 'dT (K)', 'air_sd (°C)', 'AirTempStd (°C)', 'Daily range (°C)'])(
    'that %j hints at get a note',
    async (name) => {
      expect((await convert(`n|${name}\nx|10`, '°F')).notes).toMatchObject([
        { option: { name: 'to', values: ['delta_degF'] } },
      ]);
    },
  );
});

test('a unit with a mark gets advice that works', async () => {
  const input = 'n|Power\nx|100 bhp';
  expect((await convert(input, 'kW')).errors[0]).toContain('`to` as "kW {brake}"');
  // One horsepower is 550 ft lbf/s.
  expect((await convert(input, 'kW {brake}')).cells).toEqual(['74.569987158227']);
});
