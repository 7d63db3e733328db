import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { openunits, scratch, scratchFile } from './command.js';

beforeAll(() => {
  for (const name of ['rulers-adapter', '@acme/rulers']) {
    mkdirSync(join(scratch, 'node_modules', name), { recursive: true });
    scratchFile(
      `node_modules/${name}/index.js`,
      `exports.adapter = require('@openunits/core').defineAdapter({
        name: 'Rulers',
        units: { metres: 'm', feet: 'ft' },
        measures: [['metres', 'feet']],
        prepare: ([{ name }]) => (value = 1) => ({ value, name }),
        inspect: ({ value, name }) => ({ value, terms: [{ prefix: '', name, exponent: 1 }] }),
        readText: (text) => ({ value: parseFloat(text), name: text.split(' ')[1] }),
        writeText: ({ value, name }) => value + ' ' + name,
      });`,
    );
  }
  jest.spyOn(process, 'cwd').mockReturnValue(scratch);
});
afterAll(() => jest.restoreAllMocks());

test.each(['rulers-adapter', '@acme/rulers'])('translate takes the package %s', async (name) => {
  expect((await openunits(['translate', '3 feet', '--from', name])).stdout).toBe('3 ft\n');
  const table = await openunits(['translate', '--column', 'a', '--to', name], 'a,b\n2 km,x\n');
  expect(table.stdout).toMatch(/Rulers.*\n2 km,2000 metres/);
});

test("differences takes it on either side, and prints the adapter's name", async () => {
  const from = await openunits(['differences', '--from', 'rulers-adapter', '--to', 'openunits']);
  expect(from.stdout).toMatch(/feet: .*ft/);
  const to = await openunits(['differences', '--from', 'convert-units', '--to', '@acme/rulers']);
  expect(to.stdout).toContain('Names that Rulers rejects');
});

test("scan prints the adapter's name, but the package in a command to run", async () => {
  const file = scratchFile('a.js', "require('convert-units')(1).from('kg').to(unit)");
  const args = ['scan', file, '--from', 'convert-units', '--to', '@acme/rulers'];
  const { stdout } = await openunits(args);
  expect(stdout).toContain('Rulers');
  expect(stdout.match(/\S+ @acme\/rulers/g)).toEqual(['--to @acme/rulers']);
});

test.each([
  [['translate', 'm', '--to', 'rulers-adaptor'], 'Allowed choices'],
  [['translate', 'm', '--to', '@acme/absent'], 'is not installed'],
  [['scan', '.', '--from', 'rulers-adapter', '--to', 'mathjs'], 'openunits differences'],
])('%j is wrong usage', async (args, message) => {
  expect(await openunits(args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
