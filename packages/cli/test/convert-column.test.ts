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

test.each([
  ['A (kg)\nND', [], 'name it with --missing (column 1).'],
  ['A (kg)\n1.500', [], "Name the file's sign with --decimal."],
  ['A\n5', [], 'Name one with --unit or --unit-column.'],
  ['A (x10)\n5', [], "as in --unit '1000 t'."],
  ['A (000s)\n5', ['--unit', 'kg'], "as in --unit '1000 kg'."],
  [
    'A (000 t)\n5',
    ['--unit', 't'],
    '--unit says "t", and the header says "000 t". Leave out --unit',
  ],
  ['A\n5 kg {dry}', [], "write --to 'g {dry}'"],
  ['A;n\n100 t;all\n4;Peru', [], 'Add --units-row or --no-units-row.'],
  ['A (kg)\n3\n-9999\n-999', [], 'add --missing -9999 --missing -999.'],
  ['A (kg)\n3', ['--unit-column', 'U'], 'no column "U". Its columns are "A (kg)".'],
])('the advice on %j with %j names flags', async (input, flags, advice) => {
  const { stderr } = await convert(input, 'g', ...flags);
  expect(stderr).toContain(advice);
  expect(stderr).not.toContain('option');
});

test.each([
  ['60 rpm', 'Hz', '--angle turn'],
  ['5 L/100km', 'km/L', '--reciprocal'],
  ['30 psig', 'bar', '--atmosphere "1 atm"'],
])('the refusal of %s in %s names %s, also in JSON', async (text, to, flag) => {
  const { stdout, stderr } = await openunits(['convert', text, to, '--json']);
  expect(stderr).toContain(flag);
  expect(JSON.parse(stdout).error.message).toContain(flag);
});

test('the flags for a table reach it', async () => {
  const flags = [
    '--units-row',
    '--missing',
    'M',
    '--missing',
    '9',
    '--reciprocal',
    '--decimal',
    ',',
  ];
  const outcome = await convert('A\nL/100km\n8\nM\n9', 'km/L', ...flags);
  expect([outcome.status, results(outcome)]).toEqual([0, ['km/L', '12,5', '', '']]);
});

test('rows that fail on one word share a message', async () => {
  const { stdout, stderr } = await openunits(
    ['translate', '--from', 'everyday'],
    '2.5 tons\n30 tons\n7 kg\n240 mL/cup\n238 mL/cup\n30 g/kg\n',
  );
  expect(stdout).toBe('\n\n7 kg\n\n\n30 g/kg\n');
  expect(stderr).toMatch(/^lines 1, 2: .*"tons"[^]*\nline 4: [^]*\nline 5: [^]*4 of 6 refused/);
});
