import { scan } from '@openunits/migrate';
import { between, CONVERT, MATH, QTY, scanCode, scanFiles } from './scanning.js';

describe('finds kg and then g', () => {
  test.each([
    `${MATH} math.unit(1, 'kg').to('g')`,
    `${MATH} math.number(new math.Unit(1, 'kg'), 'g')`,
    `${MATH} math.add(math['unit']('kg'), x)?.toNumber(\`g\`)`,
    `${MATH} math.unit(x).splitUnit(['kg', 'g'])`,
    `${MATH} math.unit(1, heavy ? 'kg' : ('g' as string))`,
    `${MATH} const A = 'k' + 'g', B = 'g', u = math.unit; u(1, A).to(B); u(2, A)`,
    `${MATH} let q; q = math.unit('kg'); q = q.clone(); q.to('g')`,
    `${MATH} function f(q: math.Unit | null) { q!.to('kg').to('g') }`,
    `${MATH} class A { #q = math.unit('kg'); f() { return () => this.#q.to('g') } }`,
    `${MATH} class A { constructor(private q: math.Unit) {} @d f() { this.q.to('kg').to('g') } }`,
    `${MATH} math.unit('kg'); { const math = other; math.unit('s') } math.unit('g')`,
    `${MATH} const mass = (x) => math.unit(x, 'kg'), loop = () => loop(); mass(loop().f()).to('g')`,
    `${MATH} class A { q(): math.Unit { return x } f() { this.q().to('kg').to('g') } }`,
    `${MATH} const KG = 'kg'; math.unit(1, KG).to(KG).to('g')`,
    "import m from 'mathjs'; m.unit(1, 'kg').toNumeric('g')",
    "import { unit as u, to } from 'mathjs'; to(u(1, 'kg'), 'g')",
    "import { create, all } from 'mathjs'; const { unit } = create(all); unit('kg').to('g')",
    "import m = require('mathjs'); m.unit('kg').to('g')",
    "const { unit: u, ...rest } = require('mathjs'); u('kg'); rest.unit('g')",
    "const m = __importStar(require('mathjs')); (0, m.unit)('kg').to('g')",
    "const { default: m } = await import('mathjs'); m.unit('kg').to('g')",
    "import('mathjs').then(({ unit }) => unit('kg').to('g'))",
  ])('in %s', async (code) => {
    expect((await scanCode(code)).texts).toEqual(['kg', 'g']);
  });

  test.each([
    ['js-quantities', `${QTY} new Qty(1, 'kg').add(2 * x).format('g')`],
    ['js-quantities', `${QTY} Qty.swiftConverter('kg', 'g')`],
    ['js-quantities', "const Q = require('js-quantities/esm'); Q.parse('kg').lt('g')"],
    ['convert-units', `${CONVERT} convert(x).from('kg').to('g').toString('s')`],
    ['convert-units', "require('convert-units')(x).from('kg').to('g')"],
    ['convert-units-3', `${CONVERT} const c = convert(all); c(x).from('kg').to('g')`],
  ])('for %s in %s', async (from, code) => {
    expect((await scanCode(code, from, 'mathjs')).texts).toEqual(['kg', 'g']);
  });

  test.each(['a.jsx', 'a.tsx', 'a.js', 'a.mjs', 'a.cjs'])('in the JSX of %s', async (name) => {
    const code = "const m = require('mathjs'); <b>{m.unit('kg').to('g')}</b>";
    expect((await scanCode(code, undefined, undefined, name)).texts).toEqual(['kg', 'g']);
  });

  test('through the other files of the program, which may import each other', async () => {
    const files = {
      'a.ts': "import { m } from './lib/index.js'; m.unit('kg')",
      'b.js': "const { u } = require('./old'); u('g')",
      'old.js': "module.exports = { u: require('mathjs').unit }",
      'lib/index.ts': "export * from './index'; export * from './math'",
      'lib/math.ts': "import { create } from 'mathjs'; import '../a'; export const m = create(all)",
    };
    expect((await scanFiles(files, 'mathjs')).texts).toEqual(['kg', 'g']);
  });
});

test.each([
  `${MATH} // math.unit('kg')\nconsole.log('kg'); math.unit(5); math.sqrt(x)`,
  `${QTY} Qty('1 kg').to('g')`,
  "import { unit } from '@openunits/core'; gsap.to('.box', options); router.to(page)",
  "function unit(text) {} unit('kg')",
])('sees nothing of mathjs in %s', async (code) => {
  expect(await scanCode(code)).toMatchObject({ literals: [], suspects: [], unjudged: [] });
});

test.each([
  ['mathjs', `${MATH} math.unit(1, name)`],
  ['mathjs', `${MATH} let name = 'kg'; name = other; math.unit(1, name)`],
  ['mathjs', `${MATH} math.unit(\`\${x} kg\`)`],
  ['mathjs', `${MATH} math.unit(...args)`],
  ['mathjs', `${MATH} math.evaluate('2 t to kg')`],
  ['mathjs', `${MATH} texts.map(math.unit)`],
  ['mathjs', `${MATH} math[name]('kg')`],
  ['mathjs', `${MATH} function f(math) { math.unit('2 t') }`],
  ['mathjs', "export const f = (q) => q.toNumber('kg')"],
  ['convert-units', `${CONVERT} convert(all)(1).from('MB')`],
  ['convert-units-3', `${CONVERT} convert(1).from('MB')`],
])('cannot judge %s in %s', async (from, code) => {
  expect(await scanCode(code, from)).toMatchObject({
    literals: [],
    unjudged: [{ line: 1, reason: expect.any(String) }],
  });
});

// The meanings are those of each library's manual. A nautical mile is 1852 m by definition.
test.each([
  ['convert-units', 'mathjs', "convert(x).from('kg')", { status: 'same', write: 'kg' }],
  ['convert-units', 'mathjs', "convert(x).from('t')", { status: 'changed', write: 'ton' }],
  ['convert-units', 'convert-units-3', "convert(x).from('MB')", { write: 'MiB' }],
  ['js-quantities', 'mathjs', "Qty('20 degC')", { status: 'changed', write: '20 K' }],
  ['js-quantities', 'mathjs', "Qty('20 tempC')", { status: 'rewrite', write: '20 degC' }],
  ['js-quantities', 'mathjs', "Qty(x, 'nmi')", { write: 'm', factor: 1852, offset: 0 }],
  ['js-quantities', 'mathjs', "Qty(x, '1/s')", { meaning: expect.stringMatching(/s/) }],
  [
    'js-quantities',
    'mathjs',
    "Qty('1/minute2')",
    { status: 'rewrite', write: expect.stringMatching(/^1 /) },
  ],
  ['js-quantities', 'mathjs', "Qty('5 USD')", { status: 'refused', meaning: '5 {currency: USD}' }],
  ['mathjs', 'js-quantities', "math.unit(x, 'wibble')", { status: 'refused' }],
  ['mathjs', 'js-quantities', "math.unit(x, '1000 m')", { status: 'refused' }],
  ['mathjs', 'js-quantities', "math.unit(x, 'sqft')", { status: 'changed', write: 'ft2' }],
  ['mathjs', 'js-quantities', "math.to(x, 'K')", { note: expect.stringContaining('tempK') }],
])('from %s to %s, %s', async (from, to, code, expected) => {
  expect((await scanCode(MATH + QTY + CONVERT + code, from, to)).literals).toMatchObject([
    expected,
  ]);
});

test('code for the other version of convert-units says which', async () => {
  const versionOf = async (code, from) => (await scanCode(code, from)).unjudged[0].writtenFor;
  expect(await versionOf(`${CONVERT} convert(all)(1).from('MB')`, 'convert-units')).toBe(3);
  expect(await versionOf(`${CONVERT} convert(1).from('MB')`, 'convert-units-3')).toBe(2);
});

test('files that cannot be read or parsed are named, and the rest go on', async () => {
  const report = await scan(
    [
      { path: 'a.js', read: () => Promise.reject(new Error('It is locked.')) },
      { path: 'b.js', read: (maxLength) => ' '.repeat(maxLength + 1) },
      { path: 'c.vue', read: () => '<script>const = ;</script>' },
      { path: 'd.js', read: () => `${MATH} math.unit('5 kg')` },
    ],
    { ...between('mathjs', 'js-quantities'), unread: [{ file: 'lib', reason: 'No entry.' }] },
  );
  expect(report).toMatchObject({
    complete: false,
    files: 1,
    literals: [{ file: 'd.js', text: '5 kg', unit: 'kg' }],
    unread: [
      { file: 'lib', reason: 'No entry.' },
      { file: 'a.js', reason: 'It is locked.' },
      { file: 'b.js', reason: 'It has over 4 million characters.' },
      { file: 'c.vue', reason: expect.stringMatching(/Unexpected token/) },
    ],
  });
});

test('a report is plain data', async () => {
  const { literals } = await scanCode(`${MATH} math.unit('2 wibble').to('sqft')`);
  expect(literals[0].error.message).toContain('wibble');
  expect(JSON.parse(JSON.stringify(literals))).toEqual(literals);
});

const known = between('mathjs', 'openunits');

test.each([
  { ...known, from: { ...known.from, name: 'other' } },
  { from: 'mathjs', to: 'js-quantities' },
])('a scan needs the adapter of a library that it knows: %#', async (options) => {
  await expect(scan([], options)).rejects.toMatchObject({ reason: 'bad-option' });
});
