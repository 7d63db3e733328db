import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { openunits, scratch } from './command.js';

type Files = Record<string, string | Buffer>;

function folderOf(files: Files): string {
  const folder = mkdtempSync(join(scratch, 'scan-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function scanFolder(
  folder: string,
  from = 'mathjs',
  to = 'js-quantities',
  flags: string[] = [],
) {
  const result = await openunits(['scan', folder, '--from', from, '--to', to, '--json', ...flags]);
  const rows = result.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const found = rows.filter((row) => 'literal' in row);
  const places = found.map(({ file, line }) => `${relative(folder, file)}:${line}`);
  return { ...result, rows, places, summary: rows.at(-1).summary };
}

const MATH = "import * as math from 'mathjs';";
const CONVERT = "import convert from 'convert-units';";

async function plain(files: Files, from = 'convert-units', to = 'mathjs', ...flags: string[]) {
  const folder = folderOf(files);
  const { stdout } = await openunits(['scan', folder, '--from', from, '--to', to, ...flags]);
  return stdout.replaceAll(`${folder}/`, '').trimEnd().split('\n');
}

const BLIND = { 'kilos.js': `${CONVERT} export const f = (n, u) => convert(n).from(u).to('kg')` };

test('plain output has each word once, with its places', async () => {
  const lines = await plain({ ...BLIND, 'a.js': "f('5 t')\nf('t')", 'b.json': '["t",\n"t"]' });
  expect(lines).toEqual([
    expect.stringMatching(/^a\.js:2: suspect: .*"t".*"ton"/),
    '  4 places: a.js:2, b.json:1, b.json:2, a.js:1',
    'kilos.js:1: unjudged: the unit is not a literal.',
    expect.stringMatching(/stored data.* differences --from convert-units --to mathjs$/),
    expect.stringMatching(/4 suspects\.$/),
    'The scan is incomplete: 1 place could not be judged.',
  ]);
});

test('plain output groups by unit, and --all has every place', async () => {
  const calls = Array.from({ length: 30 }, (_, n) => `Qty('${n + 1} tempC').to('tempF');`);
  const files = { 'a.js': ["import Qty from 'js-quantities'; Qty('m');", ...calls].join('\n') };
  const short = await plain(files, 'js-quantities');
  expect(short.filter((line) => line.includes('places:'))).toEqual(
    Array(2).fill('  30 places: a.js:2, a.js:3, a.js:4, a.js:5 and 26 more (see --all)'),
  );
  expect(short.join()).not.toContain('same:');
  const long = await plain(files, 'js-quantities', 'mathjs', '--all');
  expect(long.filter((line) => line.startsWith('    a.js:'))).toHaveLength(60);
  expect(long).toContain('    a.js:31:5: "30 tempC": Write "30 degC".');
  expect(long).toContain('a.js:1: same: "m" means m; keep it.');
});

test.each([
  [0, 0, "convert(1).from('kg')"],
  [0, 1, "convert(1).from(unit); f('fl-oz')"],
  [1, 1, "convert(1).from(unit); f('t')"],
  [1, 1, "convert(1).from('t')"],
  [1, 1, "convert(1).from('fl-oz')"],
  [1, 1, "convert(1).from('wibble')"],
])('exits with %i, and %i if strict, for %s', async (lax, strict, code) => {
  const folder = folderOf({ 'a.js': CONVERT + code });
  const statusWith = async (flags) =>
    (await scanFolder(folder, 'convert-units', 'mathjs', flags)).status;
  expect([await statusWith([]), await statusWith(['--strict'])]).toEqual([lax, strict]);
});

test('prints what would throw, and the flag for code of another version', async () => {
  const files = { 'a.js': `${CONVERT} convert(all)(1).from('kg'); f('fl-oz', 'fl-oz')` };
  const reason = 'it is written for version 3: scan with --from convert-units-3';
  expect(await plain(files)).toEqual(
    expect.arrayContaining([`a.js:1: unjudged: ${reason}.`, '  "fl-oz" (2)']),
  );
  const { rows, summary } = await scanFolder(folderOf(files), 'convert-units', 'mathjs');
  expect(rows[0]).toMatchObject({ status: 'unjudged', reason });
  expect(summary.throwing).toMatchObject([{ word: 'fl-oz', places: [{ line: 1 }, { line: 1 }] }]);
});

test('says that a scan is complete', async () => {
  expect((await plain({ 'a.js': CONVERT })).at(-1)).toBe('The scan is complete.');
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
