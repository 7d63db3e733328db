import iconv from 'iconv-lite';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { rewriteFile } from '../src/scan/rewrite.js';
import { openunits, scratch, scratchFile } from './command.js';

const program = (metric: string, short: string) =>
  `const convert = require('convert-units'); // größe\r\nconvert(1).from('${metric}')\n\t.to("${short}") `;
const [BEFORE, AFTER] = [program('mt', 't'), program('tonne', 'ton')];

const scan = (path: string, ...flags: string[]) =>
  openunits(['scan', path, '--from', 'convert-units', '--to', 'mathjs', ...flags]);

test.each([
  ['utf8', ''],
  ['utf8', '\ufeff'],
  ['utf-16le', '\ufeff'],
  ['utf-16be', ''],
  ['utf-32le', '\ufeff'],
  ['windows-1252', ''],
])('keeps every other byte in %s, and a second run changes nothing', async (encoding, mark) => {
  const file = scratchFile('a.js', iconv.encode(mark + BEFORE, encoding));
  for (const count of [2, 0]) {
    const { status, stdout } = await scan(file, '--fix');
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Fixed ${count} literals`)]);
    expect(fs.readFileSync(file)).toEqual(iconv.encode(mark + AFTER, encoding));
  }
});

test('a plain scan then says to keep what was written', async () => {
  const { stdout } = await scan(scratchFile('after.js', AFTER));
  expect(stdout.match(/keep it and rewrite the call/g)).toHaveLength(2);
  expect(stdout).not.toContain('Write');
});

test('says that the calls come before another scan, and an info passes --strict', async () => {
  const code = `import Qty from 'js-quantities';
    Qty.swiftConverter('tempK', 'tempC'); Qty.swiftConverter('m', 'ft');`;
  const flags = ['--from', 'js-quantities', '--to', 'openunits', '--fix', '--strict'];
  const { status, stdout } = await openunits(['scan', scratchFile('swift.js', code), ...flags]);
  expect(status).toBe(0);
  expect(stdout).toContain('info: js-quantities accepts NaN');
  expect(stdout).toContain('are for openunits. Rewrite the calls before you scan again');
});

test('lists what it leaves, also as JSON', async () => {
  const file = scratchFile('left.js', `${BEFORE}; convert(1).from('knot')`);
  const { status, stdout } = await scan(file, '--fix', '--json');
  expect([
    status,
    ...stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ]).toEqual(
    expect.arrayContaining([
      1,
      expect.objectContaining({ literal: 'mt', fixed: 'tonne' }),
      expect.objectContaining({ literal: 'knot', left: 'the number must change too' }),
    ]),
  );
  expect((await scan(file, '--fix')).stdout).toContain('Left to you: the number must change too.');
});

test('keeps links and modes, and goes on past a file that it may not write', async () => {
  const folder = fs.mkdtempSync(join(scratch, 'fix-'));
  const [locked, link, target] = [
    join(folder, 'a.js'),
    join(folder, 'b.js'),
    scratchFile('c.js', BEFORE),
  ];
  fs.writeFileSync(locked, BEFORE, { mode: 0o444 });
  fs.chmodSync(target, 0o751);
  fs.symlinkSync(target, link);
  const { status, stderr } = await scan(folder, '--fix');
  expect([status, stderr]).toEqual([2, `Cannot write ${locked}: it is read-only.\n`]);
  expect([locked, target].map((file) => fs.readFileSync(file, 'utf8'))).toEqual([BEFORE, AFTER]);
  expect([fs.readlinkSync(link), fs.statSync(target).mode & 0o777]).toEqual([target, 0o751]);
  expect(fs.readdirSync(folder)).toEqual(['a.js', 'b.js']);
});

test('leaves a file that changed during the scan', async () => {
  const path = scratchFile('moved.js', `\n${BEFORE}`);
  await expect(rewriteFile({ path, realPath: path }, BEFORE, [])).rejects.toThrow(/changed during/);
});

test('escapes what the encoding may lack', async () => {
  const path = scratchFile('old.js', Buffer.from("'x' // é", 'latin1'));
  const edit = { kind: 'edit', write: 'Ω', start: 1, end: 2, replacement: 'Ω' } as const;
  await rewriteFile({ path, realPath: path }, "'x' // é", [edit]);
  expect(fs.readFileSync(path, 'latin1')).toBe("'\\u03a9' // é");
});
