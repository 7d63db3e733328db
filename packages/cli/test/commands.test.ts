import { definitionsOf, siValue } from '@openunits/core';
import * as math from 'mathjs';
import { openunits, scratchFile } from './command.js';

describe('parse', () => {
  test('shows what an expression means', async () => {
    expect(await openunits(['parse', '5mg'])).toMatchObject({
      status: 0,
      stdout: 'tree       * 5 [m g]\nstandard   5 mg\ndimension  M\ncanonical  5e-6 kg\n',
      stderr: '',
    });
  });

  test('warns on standard error, or inside the JSON', async () => {
    expect((await openunits(['parse', '3 pcs'])).stderr).toMatch(
      /^warning: .*pico-centi-second.*\n {2}3 pcs\n {4}\^\^\^\n$/,
    );
    const { stdout } = await openunits(['--json', 'parse', '3 pcs']);
    expect(JSON.parse(stdout)).toMatchObject({
      tree: { type: 'product' },
      dimension: 'T',
      warnings: [{ code: 'stacked-prefixes' }],
    });
  });

  test('puts a caret under a fault, with no stack trace', async () => {
    const { status, stdout, stderr } = await openunits(['parse', 'W/m/K']);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^error \(syntax\): .*"W\/\(m K\)"\.\n {2}W\/m\/K\n {5}\^\n$/);
  });

  test('reports a refusal as JSON too', async () => {
    const { status, stdout } = await openunits(['parse', 'Kg', '--json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).error).toMatchObject({
      code: 'unknown-unit',
      span: { start: 0, end: 2 },
      suggestions: ['kg'],
    });
  });
});

test('convert prints the number and the target', async () => {
  expect((await openunits(['convert', '-40 degF', 'degC'])).stdout).toBe('-40 degC\n');
  expect((await openunits(['convert', '5m/s', 'mi/hr', '--precision', '4'])).stdout).toBe(
    '11.18 mi/hr\n',
  );
  expect(
    JSON.parse((await openunits(['convert', '1 ft', 'inches', '--json'])).stdout),
  ).toMatchObject({ value: 12, unit: 'in' });
  expect(await openunits(['convert', '5 m - 10 s', 'm'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('5 m - 10 s\n      ^\n'),
  });
  expect((await openunits(['convert', '1 m', 'm', '--precision', '0'])).status).toBe(2);
});

describe('translate', () => {
  test.each([
    [['15e5 kW/(K m)', '--to', 'mathjs'], '1500000 kW / (K m)'],
    [['-40 degF'], '-40 degF'],
    [['--to', 'mathjs', '-40 degF'], '-40 degF'],
    [['3 in', '--to', 'mathjs'], '3 in'],
    [['5000 m', '--to', 'mathjs'], '5000 m'],
    [['km/h', '--to', 'mathjs'], 'km / h'],
    [['2 bbl', '--from', 'mathjs'], '2 bbl_beer'],
    [['2 t', '--from', 'convert-units', '--to', 'js-quantities'], '2 tn'],
    [['12 degC', '--from', 'js-quantities', '--to', 'mathjs'], '12 K'],
    [['12 degC', '--from', 'mathjs', '--to', 'js-quantities'], '12 tempC'],
    [['1 MB', '--from', 'convert-units-2', '--to', 'convert-units-3'], '1 MiB'],
    [['2 m^5/s', '--to', 'js-quantities'], '2 meter*meter*meter*meter*meter/second'],
    [['2 % m', '--to', 'js-quantities'], '2 percent*meter'],
    [['2/s', '--to', 'js-quantities'], '2 1/s'],
    [['mJy', '--from', 'fits', '--to', 'mathjs'], '1e-29 W / (m^2 Hz)'],
    [['[cm/s2]', '--from', 'cds', '--to', 'vounits'], 'log(cm.s**-2)'],
    [['erg/cm2/s', '--from', 'fits', '--lenient'], 'erg/(cm^2 s)'],
    [['km/(s Mpc)', '--to', 'cds', '--portable'], 'km.s-1.Mpc-1'],
    [['mas', '--from', 'fits', '--to', 'ogip', '--portable'], '10**(-3) arcsec'],
    [['log(Hz)', '--from', 'fits', '--to', 'latex'], '\\log(\\mathrm{Hz})'],
    [['wibble/s', '--from', 'fits', '--to', 'latex'], '\\mathrm{wibble}/\\mathrm{s}'],
    [['2 kkm', '--to', 'mathjs', '--literal'], '2000 km'],
  ])('%j prints %s', async (args, expected) => {
    expect(await openunits(['translate', ...args])).toMatchObject({
      status: 0,
      stdout: `${expected}\n`,
      stderr: '',
    });
  });

  test('mathjs reads what is printed for it with the same meaning', async () => {
    const symbols = definitionsOf()
      .units.filter((unit) => !unit.logarithmic && !['var', 'rayleigh'].includes(unit.symbol))
      .map(({ symbol }) => symbol);
    const texts = symbols.flatMap((symbol) => [
      `2.5 ${symbol}`,
      `1e-7/${symbol}`,
      `-3 kg ${symbol}^2/(s A)`,
    ]);
    const { stdout, stderr } = await openunits(['translate', '--to', 'mathjs'], texts.join('\n'));
    expect(stderr).toBe('');
    const ratios = stdout
      .trimEnd()
      .split('\n')
      .map((line, index) => {
        const unit = math.unit(line);
        return [
          line,
          (/^[\d.]+ deg[CF]$/.test(line) ? unit.toNumber('K') : unit.value) / siValue(texts[index]),
        ] as const;
      });
    expect(ratios).toHaveLength(texts.length);
    expect(ratios.filter(([, ratio]) => !(Math.abs(ratio - 1) < 1e-9))).toEqual([]);
  });

  test('--validate prints the checks even if the translation is refused', async () => {
    const { status, stdout } = await openunits([
      'translate',
      'wibble',
      '--from',
      'fits',
      '--validate',
      '--json',
    ]);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { recognised: false, constraints: true, error: { code: 'unknown-unit' } },
    ]);
  });

  test('keeps one line of output for each line of input', async () => {
    const { status, stdout, stderr } = await openunits(['translate'], '5mg\r\n\r\nwibble\r\nµm');
    expect([status, stdout]).toEqual([1, '5 mg\n\n\num\n']);
    expect(stderr).toMatch(/line 3.*wibble/);
  });

  test('takes local definitions, and names a bad entry', async () => {
    const good = scratchFile(
      'good.json',
      JSON.stringify({ additional: [{ unit: 'smoot', definition: '67 in' }] }),
    );
    expect(
      (await openunits(['translate', '2 smoot', '--to', 'mathjs', '--definitions', good])).stdout,
    ).toBe('134 in\n');
    const bad = scratchFile(
      'bad.json',
      JSON.stringify({ additional: [{ unit: 'smoot', definition: 'wibble' }] }),
    );
    expect(await openunits(['parse', 'm', '--definitions', bad])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/bad\.json.*"smoot"/),
    });
  });

  test.each([[['5 {currency: USD}', '--to', 'mathjs']], [['5 wibble', '--from', 'mathjs']]])(
    '%j is refused',
    async (args) => {
      expect(await openunits(['translate', ...args])).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('^'),
      });
    },
  );
});

test.each([
  [[]],
  [['wibble']],
  [['parse']],
  [['parse', '5', 'mg']],
  [['parse', 'm', '--wibble']],
  [['translate', 'm', '--to', 'wibble']],
  [['translate', '--file', 'no-such-file']],
  [['translate', 'm', '--file', 'also']],
  [['parse', 'm', '--definitions', 'no-such-file']],
])('%j is wrong usage', async (args) => {
  const { status, stdout, stderr } = await openunits(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/error|Usage/);
});

test.each([[[]], [['parse']], [['translate']]])('%j --help has examples', async (args) => {
  expect(await openunits([...args, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:'),
  });
});

test.each([
  [['parse', '{\u001b[2J}']],
  [['parse', 'm\u001b[2J']],
  [['parse', '{\u009b2J}', '--json']],
  [['translate', '{\u001b[2J}']],
  [['translate', '\u001b[2J', '--from', 'mathjs']],
  [['translate', 'm', '--to', '\u001b[2J']],
])('%j cannot steer the terminal', async (args) => {
  const { stdout, stderr } = await openunits(args);
  expect(stdout + stderr).toMatch(/^[\n -~]+$/);
});
