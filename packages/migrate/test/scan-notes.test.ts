// The figures follow from the definitions: 1 lb is 0.45359237 kg, a fathom is 1.8288 m, and a US
// gallon is 3.785411784 L. convert-units has 453.592 g for the pound, and js-quantities 1.829 m.
import { describeJudgement } from '@openunits/migrate';
import { CONVERT, MATH, QTY, scanCode, scanFiles } from './scanning.js';

const IMPORTS = { mathjs: MATH, 'js-quantities': QTY, 'convert-units': CONVERT };
const scanOf = (from, to, code) => scanCode(`${IMPORTS[from]} ${code}`, from, to);

describe('a conversion is judged as a pair', () => {
  test.each([
    ['convert-units', 'openunits', "convert(120).from('rpm').to('Hz')", /120 gives 2 .*"turn\/s"/],
    ['convert-units', 'mathjs', "convert(n).from('Hz').to('deg/s')", /gives 360 .*"cycle \/ s"/],
    [
      'convert-units',
      'openunits',
      "const U = 'kHz', c = convert(n).from(U); c.to('rpm')",
      /turn\/ms/,
    ],
    ['convert-units', 'openunits', "convert(n).from('rpm').to(a ? 'rad/s' : 'Hz')", /to "Hz"/],
    ['js-quantities', 'mathjs', "let q = Qty('4 ms'); q = q.to('s'); q.to('Hz')", /reciprocal/],
    ['js-quantities', 'openunits', "Qty('9 km').div('1 L').to('L/m')", /reciprocal/],
    ['js-quantities', 'openunits', "Qty.swiftConverter('Gy', 'Sv')", /would throw/],
    ['js-quantities', 'openunits', "Qty('1 Gy').lt('2 Sv')", /would throw/],
    ['js-quantities', 'mathjs', "Qty('10 tempC').to('degF')", /10 gives 18 today/],
    ['mathjs', 'openunits', "math.number(math.unit(n, 'VA'), 'W')", /would throw/],
  ])('from %s to %s in %s', async (from, to, code, message) => {
    const { complete, notes, unjudged } = await scanOf(from, to, code);
    expect([complete, unjudged]).toEqual([false, []]);
    expect(notes).toContainEqual(
      expect.objectContaining({ severity: 'error', message: expect.stringMatching(message) }),
    );
  });

  test('with every unit of the program, where the quantity comes from elsewhere', async () => {
    const code = "const rate = (q: Qty) => q.to('Hz').toString(); rate(Qty(n, 'ms'))";
    expect((await scanOf('js-quantities', 'openunits', code)).notes).toContainEqual(
      expect.objectContaining({
        severity: 'warning',
        message: expect.stringMatching(/"ms" to "Hz"/),
      }),
    );
  });

  test.each([
    ['convert-units', "convert(2).from('lb').to('kg')", '0.000082%'],
    ['js-quantities', "Qty.swiftConverter('fathom', 'cm')", '0.011%'],
    ['js-quantities', "Qty(n, 'fathom')", '0.011%'],
  ])('and a rounded constant of %s is measured in %s', async (from, code, change) => {
    expect(await scanOf(from, 'openunits', code)).toMatchObject({
      complete: true,
      notes: [
        { kind: 'rounding', severity: 'info', message: expect.stringContaining(change) },
        ...(code.includes('swift') ? [{ message: expect.stringContaining('NaN') }] : []),
      ],
    });
  });
});

test.each([
  ['convert-units', 'mathjs', "convert(32).from('F').to('C'); convert(n).from('km').to('m')"],
  ['convert-units', 'convert-units-3', "convert(n).from('rpm').to('Hz')"],
  ['js-quantities', 'mathjs', "console.log(`${Qty(n, 'km').to('m')}`, Qty('1 m').lt('2 cm'))"],
  ['mathjs', 'openunits', "console.log(math.round(math.unit(2, 'km').toNumber('m'), 2), math.pi)"],
  ['js-quantities', 'mathjs', "Qty.swiftConverter('m', 'ft')"],
  ['js-quantities', 'openunits', "Qty.swiftConverter('tempK', 'tempC'); Qty(n, 'm').to('ft')"],
  ['convert-units', 'openunits', "convert(-3).from('km').to('m')"],
  ['mathjs', 'js-quantities', "import type { MathType } from 'mathjs'; let x: MathType"],
])('nothing differs from %s to %s in %s', async (from, to, code) => {
  expect(await scanOf(from, to, code)).toMatchObject({ complete: true, notes: [] });
});

test.each([
  ['mathjs', "math.chain('3 t').unit()", /what unit of mathjs/],
  ['mathjs', "import { gravity } from 'mathjs'; f(gravity)", /what gravity of mathjs/],
  ['mathjs', "const { Parser } = math; new Parser().evaluate('3 t')", /expression language/],
  ['mathjs', "math.parser().set('a', 1)", /what set of mathjs/],
  ['mathjs', "const f = (q) => math.string(q); f(math.unit(n, 'mV'))", /picks a prefix/],
  ['mathjs', "el.title = 'Now ' + math.unit(n, 'mV')", /picks a prefix/],
  ['js-quantities', 'Qty.formatter = own', /what formatter of js-quantities/],
  ['js-quantities', "const { signature } = Qty('1 m'); f(signature)", /what signature/],
  ['js-quantities', "Qty('1 m')[field]", /chosen when the program runs/],
  ['convert-units', "convert(1).from('m').origin", /what origin of convert-units/],
])('from %s, %s is not judged', async (from, code, reason) => {
  const { complete, reasons } = await scanOf(from, 'openunits', code);
  expect(complete).toBe(false);
  expect(reasons).toContainEqual(expect.stringMatching(reason));
});

test.each([
  ['js-quantities', 'mathjs', "const q = Qty('2500 W'); f(String(q), `${q}`)", /"2\.5 kW"/, 2],
  ['js-quantities', 'mathjs', "Qty(n, 'm').toString('cm', 1)", /prints quantities/, 1],
  ['js-quantities', 'mathjs', "const f = (q) => `${q}`; f(Qty(n, 'W'))", /cannot follow/, 1],
  ['mathjs', 'js-quantities', "math.unit(2, 'km/h').to('m/s').toString()", /m \/ s.*m\/s/, 1],
  ['js-quantities', 'mathjs', "const q = Qty('2 W'), n = q.scalar; n * q.scalar", /undefined/, 2],
  ['mathjs', 'openunits', "math.unit(2, 'km').value", /\.value would be undefined/, 1],
  ['mathjs', 'js-quantities', "JSON.stringify(math.unit(2, 'km'))", /stored in another form/, 1],
  ['js-quantities', 'mathjs', "Qty(a, 'tempC').sub(Qty(b, 'tempC'))", /temperatures/, 1],
  ['convert-units', 'mathjs', "convert().describe('kg').plural", /labels of your own/, 1],
])('from %s to %s, %s gets one note', async (from, to, code, message, count) => {
  const { complete, notes, suspects } = await scanOf(from, to, `${code}; label('t')`);
  expect([complete, suspects]).toEqual([false, []]);
  expect(notes).toMatchObject([{ severity: 'warning', message: expect.stringMatching(message) }]);
  expect(notes[0].places).toHaveLength(count);
});

test.each([
  ['js-quantities', 'openunits', "Qty.swiftConverter('m', 'ft')", 'NaN, Infinity and null'],
  ['convert-units', 'openunits', "convert(n).from('km').to('m')", 'NaN, Infinity and null'],
  ['convert-units', 'js-quantities', "convert(n).from('km').to('m')", 'NaN, Infinity and null'],
  ['mathjs', 'openunits', "math.unit(n, 'km').toNumber('m')", 'NaN and Infinity'],
])('from %s to %s, %s is told once that %s would throw', async (from, to, code, values) => {
  expect(await scanOf(from, to, `${code};\n${code}`)).toMatchObject({
    complete: true,
    notes: [
      {
        severity: 'info',
        message: expect.stringContaining(values),
        places: [{ line: 1 }, { line: 2 }],
      },
    ],
  });
});

test('a field is found in a file that does not import the library', async () => {
  const files = { 'a.js': `${QTY} keep(Qty(n, 'm'))`, 'b.js': 'const size = (q) => q.scalar' };
  expect((await scanFiles(files, 'js-quantities')).notes).toContainEqual(
    expect.objectContaining({ kind: 'member', places: [{ file: 'b.js', line: 1, column: 23 }] }),
  );
});

test.each([
  [
    'mathjs',
    "Qty('90 degC')",
    /temperature was meant, keep "90 degC"; if a difference, write "90 K"/,
  ],
  ['openunits', "Qty(n, 'fahrenheit')", /meant, write "degF"; if a difference, write "delta_degF"/],
  ['mathjs', "Qty(n, 'degC/s')", /^(?!.*temperature was meant)/],
  ['mathjs', "Qty(n, 'nmi')", /"nmi".*missing: 'define'.*1852/],
])('to %s, %s is given its choices', async (to, code, advice) => {
  const [literal] = (await scanOf('js-quantities', to, code)).literals;
  expect(describeJudgement(literal.text, literal, to)).toMatch(advice);
});

test('the strings of a conversion that would throw are left to a person', async () => {
  const { literals } = await scanOf('convert-units', 'mathjs', "convert(n).from('rpm').to('Hz')");
  expect(literals[0].fix).toMatchObject({ kind: 'manual' });
});
