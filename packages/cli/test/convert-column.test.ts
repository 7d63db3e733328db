import { openunits } from './command.js';

const convert = (input, to, ...more) =>
  openunits(
    ['convert', '--column', input.split(/[;\n]/)[0], '--delimiter', ';', '--to', to, ...more],
    input,
  );
const results = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((row) => row.split(';')[1]);

test.each([
  [
    'the cell',
    'A\n12 lbs\n500g\n5 lb 3 oz\n½ t',
    'kg',
    [],
    ['5.44310844', '0.5', '2.353010419375', '500'],
  ],
  [
    '--unit',
    'A\n12\n-2\n1 1/2',
    'kg',
    ['--unit', 'lb'],
    ['5.44310844', '-0.90718474', '0.680388555'],
  ],
  [
    'a column',
    'A;U\n12;lbs\n3;million tonnes\n3 g;grams',
    'kg',
    ['--unit-column', 'u'],
    ['5.44310844', '3000000000', '0.003'],
  ],
  ['a header with a scale', 'A (1.000 t)\n2,5', 't', [], ['2500']],
  ['a currency', 'A\nEUR 1.500\nEUR 2,5', 'kEUR', [], ['1,5', '0,0025']],
  ['the header of differences', 'ΔT (°C)\n10', '°F', [], ['18']],
  ['the header, for a target that is a difference', 'Rise (°C)\n10', 'Δ°F', [], ['18']],
  ['--unit, beside a base year', 'Cost (2020 EUR)\n5', 'kEUR', ['--unit', 'EUR'], ['0.005']],
  ['a currency sign', 'A\n-€5', 'EUR', [], ['-5']],
  ['the header', 'Peak (°F)\n212\n98.6\n-40', 'degC', [], ['100', '37', '-40']],
  ['the header', 'Rate (1/s)\n2', '1/min', [], ['120']],
  ['the header', '重さ（kg）\n2', 'g', [], ['2000']],
  ['the header', 'velocity [m / s]\n10\n0.1', 'km/h', [], ['36', '0.36']],
  ['the header, where only degrees convert', 'Oven (F)\n392', 'C', [], ['200']],
  ['--unit, beside a remark', 'Weight (net)\n2', 'g', ['--unit', 'kg'], ['2000']],
  ['--unit, with a choice', 'A\n5', 'km/L', ['--unit', 'L/100km', '--reciprocal'], ['20']],
])('the unit comes from %s', async (_, input, to, flags, expected) => {
  const outcome = await convert(input, to, ...flags);
  expect([outcome.status, results(outcome)]).toEqual([0, expected]);
});

test.each([
  ['1.500\n2,5\n1.234.567,5', ['1.500.000', '2.500', '1.234.567.500']],
  ['1,500\n0.0025', ['1,500,000', '2.5']],
  ['1 200,5\n0,0025', ['1 200 500', '2,5']],
  ['1.5E-4\n2e3', ['1.5E-1', '2e6']],
  ['−0,0015\n+2', ['-1,5', '2000']],
  ['1\n\nNA\nn/a\n-\nNaN\nnull\n2', ['1000', undefined, '', '', '', '', '', '2000']],
])('the numbers %j are written back in their own style', async (cells, expected) => {
  const outcome = await convert(`A (kg)\n${cells}`, 'g');
  expect([outcome.status, results(outcome)]).toEqual([0, expected]);
});

test.each([
  ['A (kg)\n<0.5', [], /limit/],
  ['A (kg)\n120/80', [], /several ways/],
  ['A (kg)\n12²', [], /not a number/],
  ['A (2 kg)\n5', [], /"2 kg" in the header may be a scale/],
  ['A;U\n5;2020 kg', ['--unit-column', 'U'], /a year/],
  ['A (kg);Month\n1,250;01.2026', [], /--decimal/],
  ['A (kg)\nND', [], /not a number/],
  ['A (kg)\n5-9', [], /range/],
  ['A\n2mg-5mg', [], /range/],
  ['A (kg)\n(500)', [], /ledger/],
  ['A (kg)\n1.500', [], /--decimal/],
  ['A (kg)\n1,5', ['--decimal', '.'], /not a number with/],
  ['A\n5', [], /no unit.*--unit/],
  ['A\n5 m', [], /a length, but a mass/],
  ['A\n5 tons', [], /several ways/],
  ['A (kg)\n5 lb', [], /disagree: the cell says "lb", and the header says "kg"/],
  ['A;U\n5;lb', ['--unit-column', 'U', '--unit', 'oz'], /disagree/],
  ['A (x1000)\n5', ['--unit', 'kg'], /x1000/],
  ['A (thousands)\n5', ['--unit', 'kg'], /disagree/],
  ['A (kg)\n1e999', [], /too large/],
])('%j with %j stays, and is named', async (input, flags, message) => {
  const outcome = await convert(input, 'g', ...flags);
  expect([outcome.status, results(outcome)]).toEqual([1, ['']]);
  expect(outcome.stderr).toMatch(/^line 2: /);
  expect(outcome.stderr).toMatch(message);
});

test('the run ends with the rows of each unit, and each assumption once', async () => {
  const { stdout, stderr } = await convert('Fuel\n1.5 gallons\n2 gallons\n3 L', 'L');
  expect(stdout).toBe('Fuel;Fuel (L)\n1.5 gallons;5.678117676\n2 gallons;7.570823568\n3 L;3\n');
  expect(stderr).toBe(
    '2 rows  from gallons\n1 row   from L\nnote: "gallons" is taken for US gallons, but may be imperial gallons. Settle it with --region US or --region UK.\n',
  );
  expect(results(await convert('Fuel\n2 gallons', 'L', '--region', 'UK'))).toEqual(['9.09218']);
  expect((await convert('Fuel\n2 gallons', 'L', '--strict')).status).toBe(1);
});

test('--json gives the value and the assumptions', async () => {
  expect(JSON.parse((await convert('A\n2,5 pints', 'mL', '--json')).stdout)).toMatchObject({
    line: 2,
    output: '1182,9411825',
    value: 1182.9411825,
    assumptions: [
      { taken: 'pt', alternatives: ['pt_UK'], flag: expect.stringContaining('--region') },
    ],
  });
});

test.each([
  [['--to', 'wibble']],
  [['--unit', 'wibble']],
  [['--unit-column', 'B']],
  [['--atmosphere', '3 m']],
  [['5 kg']],
])('%j is wrong usage', async (flags) => {
  expect((await convert('A\n1', 'kg', ...flags)).status).toBe(2);
});

test('translate gives a bare number the unit of its header', async () => {
  const { stdout } = await openunits(
    ['translate', '--from', 'everyday', '--column', 'Peak (°F)'],
    'Peak (°F)\n451\n',
  );
  expect(stdout.split('\n')[1]).toBe('451,451 degF');
});

test.each([
  [['translate', '--from', 'everyday', '627 calories'], '--spelling calories=cal'],
  [['convert', '5 gallons + 2 gallons', 'L'], '--region'],
  [['convert', '5 kVA', 'kW'], 'power factor of 1'],
])('%j states its assumption once, also in JSON', async (args, text) => {
  const { stdout, stderr, status } = await openunits([...args, '--json']);
  expect([status, stderr.split('\n').length, JSON.parse(stdout).assumptions.length]).toEqual([
    0, 2, 1,
  ]);
  expect(stderr).toContain(text);
  expect((await openunits([...args, '--strict'])).status).toBe(1);
});

test.each([
  ['Anomaly (°C),b\n1.5,x', 'K', /If it holds differences/],
  ['w (kg),b\n1.250,192.168.100.200', 'g', /The point in "1.250" was taken/],
  ['w (kg),b,c\n2,x', 'g', /Line 2 has fewer cells/],
])('%j to %s gets a note', async (input, to, note) => {
  const { status, stderr } = await openunits(
    ['convert', '--column', input.split(',')[0], '--to', to],
    input,
  );
  expect([status, stderr]).toEqual([0, expect.stringMatching(note)]);
});

test('a late sign never makes equal cells differ', async () => {
  const chunks = [`w,b\n${'1.500,x\n'.repeat(200)}`, '1.500,x\n"1,5",y\n'].map((text) =>
    Buffer.from(text),
  );
  const { status, stdout } = await openunits(
    ['convert', '--column', 'w', '--unit', 'kg', '--to', 'g'],
    chunks,
  );
  expect([status, [...new Set(stdout.trim().split('\n').slice(1))]]).toEqual([
    1,
    ['1.500,1500,x', '1.500,,x', '"1,5",,y'],
  ]);
});
