import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { openunits } from './command.js';
import { CONVERT, folderOf, MATH, QTY, scan, scanFolder } from './scanning.js';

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
    expect((await scan(code)).literals).toEqual(['kg', 'g']);
  });

  test.each([
    ['js-quantities', `${QTY} new Qty(1, 'kg').add(2 * x).format('g')`],
    ['js-quantities', `${QTY} Qty.swiftConverter('kg', 'g')`],
    ['js-quantities', "const Q = require('js-quantities/esm'); Q.parse('kg').lt('g')"],
    ['convert-units', `${CONVERT} convert(x).from('kg').to('g').toString('s')`],
    ['convert-units', "require('convert-units')(x).from('kg').to('g')"],
    ['convert-units-3', `${CONVERT} const c = convert(all); c(x).from('kg').to('g')`],
  ])('for %s in %s', async (from, code) => {
    expect((await scan(code, from, 'mathjs')).literals).toEqual(['kg', 'g']);
  });

  test.each(['a.jsx', 'a.tsx', 'a.js', 'a.mjs', 'a.cjs'])('in the JSX of %s', async (name) => {
    const code = "const m = require('mathjs'); <b>{m.unit('kg').to('g')}</b>";
    expect((await scan(code, undefined, undefined, name)).literals).toEqual(['kg', 'g']);
  });

  test('through the other files of the program, which may import each other', async () => {
    const folder = folderOf({
      'a.ts': "import { m } from './lib/index.js'; m.unit('kg')",
      'b.js': "const { u } = require('./old'); u('g')",
      'old.js': "module.exports = { u: require('mathjs').unit }",
      'lib/index.ts': "export * from './index'; export * from './math'",
      'lib/math.ts': "import { create } from 'mathjs'; import '../a'; export const m = create(all)",
    });
    expect((await scanFolder(folder)).literals).toEqual(['kg', 'g']);
  });
});

test.each([
  `${MATH} // math.unit('kg')\nconsole.log('kg'); math.unit(5); math.sqrt(x)`,
  `${QTY} Qty('1 kg').to('g')`,
  "import { unit } from '@openunits/core'; gsap.to('.box', options); router.to(page)",
  "function unit(text) {} unit('kg')",
])('sees nothing of mathjs in %s', async (code) => {
  expect(await scan(code)).toMatchObject({ status: 0, literals: [], summary: { unjudged: 0 } });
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
  const { rows, literals, summary } = await scan(code, from);
  expect([literals, summary.unjudged]).toEqual([[], 1]);
  expect(rows[0]).toMatchObject({ status: 'unjudged', line: 1, reason: expect.any(String) });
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
  const { found, status } = await scan(MATH + QTY + CONVERT + code, from, to);
  expect(found).toMatchObject([expected]);
  expect(status).toBe(found[0].status === 'same' ? 0 : 1);
});

describe('files', () => {
  const CODE = `${MATH}\r\n\r\nmath.unit('kg'); // größe\r\n`;

  test('are read in any encoding, and left as they are', async () => {
    const wide = Buffer.from(`\ufeff${CODE}`, 'utf16le');
    const folder = folderOf({
      'a.js': `\ufeff#!/usr/bin/env node\n${CODE}`,
      'b.js': wide,
      'c.js': Buffer.from(wide).swap16(),
      'd.js': Buffer.from(CODE, 'latin1'),
    });
    expect((await scanFolder(folder)).places).toEqual(['a.js:4', 'b.js:3', 'c.js:3', 'd.js:3']);
    expect(readFileSync(join(folder, 'b.js'))).toEqual(wide);
  });

  test('are read once, outside of node_modules and .git', async () => {
    const names = ['src/a.js', 'src/node_modules/b.js', '.git/c.js', 'notes.txt'];
    const folder = folderOf(Object.fromEntries(names.map((name) => [name, CODE])));
    symlinkSync(folder, join(folder, 'src', 'up'));
    symlinkSync('self', join(folder, 'self'));
    symlinkSync('absent', join(folder, 'dangling'));
    expect(await scanFolder(folder)).toMatchObject({ status: 0, places: ['src/a.js:3'] });
  });

  test('that cannot be parsed are named, and the rest go on', async () => {
    const folder = folderOf({
      'a.js': 'const = ;',
      'b.js': CODE,
      'c.vue': '<script>const = ;</script>',
      'd.vue': '<p/>',
    });
    const { status, stderr, places, summary } = await scanFolder(folder);
    expect([status, places, summary.unread]).toEqual([1, ['b.js:3'], 2]);
    expect(stderr).toMatch(/a\.js: not scanned: Unexpected token/);
  });

  test('cannot steer the terminal', async () => {
    const folder = folderOf({
      '\u001b[2J.js': `${MATH} math.unit('\\x1b[2J\\x9b')`,
      '\u009b.js': '\u001b[2J',
    });
    for (const flags of [[], ['--json']]) {
      const args = ['scan', folder, '--from', 'mathjs', '--to', 'js-quantities', ...flags];
      const { stdout, stderr } = await openunits(args);
      expect(stdout + stderr).toMatch(/^[\n -~]+$/);
    }
  });
});

test.each([
  [['no-such-folder', '--from', 'mathjs', '--to', 'js-quantities']],
  [[folderOf({}), '--from', 'mathjs', '--to', 'js-quantities']],
  [[__filename, '--from', 'ucum', '--to', 'mathjs']],
  [[__filename, '--from', 'mathjs']],
])('scan %j is wrong usage', async (args) => {
  expect(await openunits(['scan', ...args])).toMatchObject({ status: 2, stdout: '' });
});
