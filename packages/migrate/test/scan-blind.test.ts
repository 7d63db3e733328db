// The meanings are those of each library's manual: convert-units' t is a short ton, its mt a tonne
// and its m/h a mile an hour, and js-quantities' degC is a difference.
import { CONVERT, MATH, QTY, scanFiles, type Files } from './scanning.js';

const BLIND = { 'kilos.js': `${CONVERT} export const f = (n, u) => convert(n).from(u).to('kg')` };

describe('once a unit can reach the library unseen', () => {
  test.each([
    ['a.js', "\nexport const SPEED = { us: 'm/h', eu: 'km/h' }", ['m/h']],
    ['a.js', "\nload('5 t', 't/ha', 'kg/ha', 'and/t')", ['5 t', 't/ha']],
    ['a.js', "\nload(`${n} t`, n + ' mt')", ['t', 'mt']],
    ['a.js', '\nconst NAMES = { kg: 1, t: 2 }, { t } = i18n, point = { t: 0, x: 1 }', ['t']],
    ['a.js', "db.raw(`ALTER TABLE crop\n CHECK (unit IN ('kg', 'mt','t'))`)", ['mt', 't']],
    ['a.js', "\ndb.raw(\"UPDATE crop SET unit = 't' WHERE name = 'wheat'\")", ['t']],
    ['a.ts', "\ntype Mass = 'kg' | 't'; enum Heat { Celsius = 'C' }", ['t', 'C']],
    ['a.tsx', '\n<Field unit="t"><option>mt</option><b>C</b></Field>', ['t', 'mt']],
    ['a.json', '{ "url": "http://a",\r\n"unit": "m\\/h", "\\u0074": 1 }', ['m/h', 't']],
    ['a.jsonc', '// it\'s "C"\n["t",]', ['t']],
    [
      'a.vue',
      '<template><p>It\'s\n<A unit="t" :b="\'mt\'" c=C /></p></template>',
      ['t', 'mt', 'C'],
    ],
    ['a.vue', '<script setup lang="ts">\nconst u = <string>"t"</script>', ['t']],
    ['a.svelte', "<script>export let u\n= 't'</script>{f(1, 'mt')}", ['t', 'mt']],
    ['a.astro', "---\nconst u = 't'\n---\n<p/>", ['t']],
    ['a.html', '<script type="application/json">\n{"a": "t", "b": 1}</script>', ['t']],
  ])('suspects are found in %s: %j', async (name, text, words) => {
    const { suspected, complete, unread } = await scanFiles({ ...BLIND, [name]: text });
    expect(suspected).toEqual(words.map((word) => `${name}:2 ${word}`));
    expect([complete, unread]).toEqual([false, []]);
  });

  test('a script that does not parse is still searched', async () => {
    const { suspected, unread } = await scanFiles({ 'a.js': CONVERT, 'b.js': "const = 't'" });
    expect(suspected).toEqual(['b.js:1 t']);
    expect(unread).toMatchObject([{ file: 'b.js' }]);
  });

  test('a traced literal is not a suspect as well', async () => {
    const { literals, suspects } = await scanFiles({
      'a.js': `${CONVERT} convert(1).from('t').to(unit)`,
    });
    expect([literals, suspects]).toMatchObject([[{ text: 't', status: 'changed' }], []]);
  });

  test('a string that is given to another library is no suspect', async () => {
    const { suspected } = await scanFiles({ ...BLIND, 'a.js': `${MATH} math.unit(1, 't')` });
    expect(suspected).toEqual([]);
  });

  test('words that would only throw are listed apart', async () => {
    expect(await scanFiles({ ...BLIND, 'a.json': '["fl-oz", "fl-oz", "kg"]' })).toMatchObject({
      suspects: [],
      throwing: [
        { text: 'fl-oz', column: 2 },
        { text: 'fl-oz', column: 11 },
      ],
    });
  });

  test('the words of an expression are suspects', async () => {
    const files = { 'a.js': `${MATH} math.evaluate('2 degC to K')` };
    expect((await scanFiles(files, 'mathjs', 'js-quantities')).suspected).toEqual(['a.js:1 degC']);
  });
});

test.each<[string, Files]>([
  ['convert-units', { 'a.js': `${CONVERT} export const f = (n) => convert(n)` }],
  ['convert-units', { 'a.js': `${CONVERT} app.provide('units', convert)` }],
  ['convert-units', { 'a.js': `${CONVERT} window.units = { convert }` }],
  ['convert-units', { 'a.js': "export { default } from 'convert-units'" }],
  ['convert-units', { 'a.vue': `<script setup>${CONVERT}</script>{{ convert(1).from(a)[b]() }}` }],
  ['js-quantities', { 'a.js': `${QTY} export class Size extends Qty {}` }],
  ['js-quantities', { 'a.js': `${QTY} f(Qty('1 m'))`, 'b.js': 'const f = (q) => q.add(text)' }],
  ['mathjs', { 'a.js': `${MATH} f(math.unit('1 m'))`, 'b.js': 'const f = (q) => q.to(name)' }],
  ['mathjs', { 'a.js': `${MATH} const make = fast ? math.unit : other; make(name)` }],
  [
    'js-quantities',
    {
      'q.js': `${QTY} export default Qty`,
      'a.js': "import Q from './q'",
      'b.js': "import Q from '@/q'; Q(1, name)",
    },
  ],
])('a scan of %s is incomplete for %j', async (from, files) => {
  const report = await scanFiles(files, from, 'convert-units-3');
  expect(report).toMatchObject({ complete: false, unread: [] });
  expect(report.unjudged.length).toBeGreaterThan(0);
});

test.each<[string, Files]>([
  ['convert-units', { 'a.js': `${CONVERT} const c = convert(1).from('kg'); f(c.to('g'), 't')` }],
  [
    'convert-units-3',
    { 'a.js': "import c, { mass } from 'convert-units'; c({ mass })(1).from('g')" },
  ],
  ['mathjs', { 'a.ts': `${MATH} const { unit } = math; export const q: math.Unit = unit('1 kg')` }],
  ['mathjs', { 'a.js': `${MATH} math.unit(1, 'kg').to('g').format(); date.format('d')` }],
  ['js-quantities', { 'a.js': `${QTY} if (x instanceof Qty) Qty('1 kg'); set.add(x)` }],
  [
    'convert-units',
    {
      'lib.js': "export { default as convert } from 'convert-units'",
      'a.svelte':
        "<script>import { convert } from './lib'; const n = convert(1).from('kg').to('g')</script>{n}",
      'a.json': '["t"]',
    },
  ],
])('a scan of %s is complete for %j', async (from, files) => {
  const to = from === 'mathjs' ? 'js-quantities' : 'mathjs';
  expect(await scanFiles(files, from, to)).toMatchObject({ complete: true, suspects: [] });
});

test.each([
  ['convert-units', `${CONVERT} convert().possibilities('mass')`, /possibilities.*commonUnits/],
  ['convert-units', `${CONVERT} convert().list()`, /list.*commonUnits/],
  ['convert-units', `${CONVERT} convert().measures()`, /measures.*dimension/],
  ['convert-units', `${CONVERT} convert(1).from('kg').toBest()`, /toBest.*bestUnit/],
  ['js-quantities', `${QTY} Qty.getUnits('mass')`, /getUnits.*commonUnits/],
  ['mathjs', `${MATH} Object.keys(math.Unit.UNITS)`, /UNITS.*commonUnits/],
  ['mathjs', `${MATH} math.unit(n, 'uA').format(3)`, /1500 uA.*1\.5 mA/],
  ['mathjs', `${MATH} \`\${math.unit(n, 'uA')}\``, /1500 uA.*1\.5 mA/],
  ['mathjs', `${MATH} math.Unit.fromJSON(row)`, /stored unit/],
  ['mathjs', `${MATH} JSON.parse(text, math.reviver)`, /handed on/],
  ['mathjs', `${MATH} math.createUnit(table)`, /units of its own/],
  [
    'convert-units-3',
    `${CONVERT} import { own } from './own'; convert({ own })`,
    /measure of its own/,
  ],
])('from %s, %s is explained', async (from, code, reason) => {
  const { reasons } = await scanFiles({ 'a.js': code }, from, 'convert-units-3');
  expect(reasons).toEqual([expect.stringMatching(reason)]);
});

describe("the program's own units", () => {
  test('are never judged by what the library means', async () => {
    const { literals, reasons } = await scanFiles(
      {
        'a.js': `${MATH} math.unit(1, 'cup'); math.unit('2 bales/s')`,
        'b.js': `${MATH} math.createUnit({ cup: '250 mL', bale: { aliases: ['bales'] } }, { override: true })`,
      },
      'mathjs',
      'js-quantities',
    );
    const own = { status: 'refused', reason: expect.stringMatching(/own unit \(.*b\.js:1\)/) };
    expect(literals).toMatchObject([own, own]);
    expect(reasons).toEqual([expect.stringMatching(/own units: "bale", "bales".*overrides "cup"/)]);
  });

  test('are suspects where the target has the same name', async () => {
    const files = {
      'a.js': `${CONVERT} export const uk = { gal: { to_anchor: 4.54609 } }`,
      'b.json': '["gal"]',
    };
    expect((await scanFiles(files, 'convert-units-3')).suspected).toEqual(['b.json:1 gal']);
  });
});

test('a scan says that no file imports the library, and what is imported', async () => {
  expect((await scanFiles({ 'a.js': QTY })).notImported).toBe(
    'no file imports convert-units, but the program imports js-quantities',
  );
});
