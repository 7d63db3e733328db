import { convertColumn } from '../src/index.js';
import { converted } from './table.js';

const convert = (input, to, options = {}) =>
  converted(input, input.split(/[;\n]/)[0], to, { delimiter: ';', ...options });
const results = ({ text }) =>
  text
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((row) => row.split(';')[1]);

test.each([
  [
    'the cell',
    'A\n12 lbs\n500g\n5 lb 3 oz\n½ t',
    'kg',
    {},
    ['5.44310844', '0.5', '2.353010419375', '500'],
  ],
  [
    { unit: true },
    'A\n12\n-2\n1 1/2',
    'kg',
    { unit: 'lb' },
    ['5.44310844', '-0.90718474', '0.680388555'],
  ],
  [
    'a column',
    'A;U\n12;lbs\n3;million tonnes\n3 g;grams',
    'kg',
    { unitColumn: 'u' },
    ['5.44310844', '3000000000', '0.003'],
  ],
  ['a header with a scale', 'A (1.000 t)\n2,5', 't', {}, ['2500']],
  ['a currency', 'A\nEUR 1.500\nEUR 2,5', 'kEUR', {}, ['1,5', '0,0025']],
  ['the header of differences', 'ΔT (°C)\n10', '°F', {}, ['18']],
  ['the header, for a target that is a difference', 'Rise (°C)\n10', 'Δ°F', {}, ['18']],
  ['--unit, beside a base year', 'Cost (2020 EUR)\n5', 'kEUR', { unit: 'EUR' }, ['0.005']],
  ['a currency sign', 'A\n-€5', 'EUR', {}, ['-5']],
  ['the header', 'Peak (°F)\n212\n98.6\n-40', 'degC', {}, ['100', '37', '-40']],
  ['the header', 'Rate (1/s)\n2', '1/min', {}, ['120']],
  ['the header', '重さ（kg）\n2', 'g', {}, ['2000']],
  ['the header', 'velocity [m / s]\n10\n0.1', 'km/h', {}, ['36', '0.36']],
  ['the header, where only degrees convert', 'Oven (F)\n392', 'C', {}, ['200']],
  ['--unit, beside a remark', 'Weight (net)\n2', 'g', { unit: 'kg' }, ['2000']],
  ['--unit, with a choice', 'A\n5', 'km/L', { unit: 'L/100km', reciprocal: true }, ['20']],
])('the unit comes from %s', async (_, input, to, options, expected) => {
  const outcome = await convert(input, to, options);
  expect([outcome.errors, results(outcome)]).toEqual([[], expected]);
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
  expect([outcome.errors, results(outcome)]).toEqual([[], expected]);
});

test.each([
  ['A (kg)\n<0.5', {}, /limit/],
  ['A (kg)\n120/80', {}, /several ways/],
  ['A (kg)\n12²', {}, /not a number/],
  ['A (2 kg)\n5', {}, /"2 kg" in the header may be a scale/],
  ['A;U\n5;2020 kg', { unitColumn: 'U' }, /a year/],
  ['A (kg);Month\n1,250;01.2026', {}, /option `decimal`/],
  ['A (kg)\nND', {}, /not a number/],
  ['A (kg)\n5-9', {}, /range/],
  ['A\n2mg-5mg', {}, /range/],
  ['A (kg)\n(500)', {}, /ledger/],
  ['A (kg)\n1.500', {}, /option `decimal`/],
  ['A (kg)\n1,5', { decimal: '.' }, /not a number with/],
  ['A\n5', {}, /no unit.*option `unit`/],
  ['A\n5 m', {}, /a length, but a mass/],
  ['A\n5 tons', {}, /several ways/],
  ['A (kg)\n5 lb', {}, /disagree: the cell says "lb", and the header says "kg"/],
  ['A;U\n5;lb', { unitColumn: 'U', unit: 'oz' }, /disagree/],
  ['A (x1000)\n5', { unit: 'kg' }, /x1000/],
  ['A (thousands)\n5', { unit: 'kg' }, /disagree/],
  ['A (kg)\n1e999', {}, /too large/],
])('%j with %j stays, and is named', async (input, options, message) => {
  const outcome = await convert(input, 'g', options);
  expect(results(outcome)).toEqual(['']);
  expect(outcome.errors).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['km/L', 'L/km', 'agree at 1'],
  ['km/L', '0.25 L/km', 'agree at 2'],
])('the units %s and %s disagree, though they %s', async (header, unit) => {
  const { errors } = await convert(`A (${header})\n4`, 'km/L', { unit, reciprocal: true });
  expect(errors).toEqual([expect.stringContaining('disagree')]);
});

test('a row gives its digits, its unit and its assumptions', async () => {
  expect((await convert('A\n2,5 pints', 'mL')).rows).toMatchObject([
    {
      line: 2,
      input: '2,5 pints',
      outcome: {
        output: '1182,9411825',
        digits: '1182.9411825',
        source: 'pints',
        assumptions: [{ taken: 'pt', alternatives: ['pt_UK'], option: 'region' }],
      },
    },
  ]);
});

test.each([
  ['Anomaly (°C),b\n1.5,x', 'K', 'differences'],
  ['w (kg),b\n1.250,192.168.100.200', 'g', 'assumed-point'],
  ['w (kg),b,c\n2,x', 'g', 'short-row'],
])('%j to %s gets the note %s', async (input, to, kind) => {
  expect(await converted(input, input.split(',')[0], to)).toMatchObject({
    errors: [],
    notes: [{ kind }],
  });
});

test('a late sign never makes equal cells differ', async () => {
  const chunks = [`w,b\n${'1.500,x\n'.repeat(200)}`, '1.500,x\n"1,5",y\n'];
  const { text } = await converted(chunks, 'w', 'g', { unit: 'kg' });
  expect([...new Set(text.trim().split('\n').slice(1))]).toEqual([
    '1.500,1500,x',
    '1.500,,x',
    '"1,5",,y',
  ]);
});

test.each([
  [{ to: 'wibble' }],
  [{ unit: 'wibble' }],
  [{ unitColumn: 'B' }],
  [{ delimiter: '' }],
  [{ decimal: ';' }],
  [{ missing: [-999] }],
])('%j is a bad option', async (options) => {
  await expect(convert('A\n1', 'kg', options)).rejects.toMatchObject({ reason: 'bad-option' });
});

test.each([[Buffer.from('A\n1')], [[Buffer.from('A\n1')]], [undefined]])(
  '%j is not text',
  async (input) => {
    await expect(converted(input, 'A', 'kg')).rejects.toMatchObject({ reason: 'not-text' });
  },
);

test('an endless table is streamed, and its source is closed when the caller stops', async () => {
  let isClosed = false;
  function* endless() {
    try {
      yield 'A (kg)\n';
      for (;;) yield '2\n'.repeat(100);
    } finally {
      isClosed = true;
    }
  }
  let count = 0;
  for await (const { rows } of convertColumn(endless(), { column: 'A (kg)', to: 'g' }))
    if ((count += rows.length) > 1000) break;
  expect(isClosed).toBe(true);
});

test('a missing value may be named with a typeset minus', async () => {
  const outcome = await convert('A (m)\n-999\n2', 'cm', { missing: ['−999'] });
  expect([outcome.errors, results(outcome)]).toEqual([[], ['', '200']]);
});
