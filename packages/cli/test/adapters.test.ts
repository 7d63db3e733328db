import { openunits, scratchFile } from './command.js';

const translate = (...args: string[]) => openunits(['translate', ...args]);

function moduleWith(name: string, exporting: string, options = '{}'): string {
  return scratchFile(
    name,
    `const { defineAdapter, loadDefinitions } = require('@openunits/core');
    const made = defineAdapter({
      name: 'rulers',
      units: { metres: 'm', feet: 'ft', ...(${options}.definitions && { smoots: 'smoot' }) },
      measures: [['metres', 'feet']],
      prepare: ([{ name }]) => (value = 1) => ({ value, name }),
      inspect: ({ value, name }) => ({ value, terms: [{ prefix: '', name, exponent: 1 }] }),
      readText: (text) => ({ value: parseFloat(text), name: text.split(' ')[1] }),
      writeText: ({ value, name }) => value + ' ' + name,
    }, ${options});
    ${exporting}`,
  );
}

describe('a module for --from or --to', () => {
  test.each([
    ['named.cjs', 'exports.adapter = made'],
    ['default.cjs', 'exports.default = made'],
    ['whole.cjs', 'module.exports = made'],
  ])('%s is read and written', async (name, exporting) => {
    const path = moduleWith(name, exporting);
    expect((await translate('3 feet', '--from', path)).stdout).toBe('3 ft\n');
    expect((await translate('2 km', '--to', path)).stdout).toBe('2000 metres\n');
    expect((await translate('2 kg', '--to', path)).status).toBe(1);
  });

  test.each([
    ['none.cjs', 'exports.other = made', 'exports no adapter'],
    ['mute.cjs', 'exports.adapter = { ...made, writeText: undefined }', 'has no writeText'],
    ['broken.cjs', 'throw new Error("out of order")', 'out of order'],
  ])('%s is wrong usage', async (name, exporting, message) => {
    expect(await translate('m', '--to', moduleWith(name, exporting))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('a missing file is named', async () => {
    expect((await translate('m', '--to', './absent.mjs')).stderr).toMatch(/absent.mjs.*no such/);
  });

  test('a symbol that the module defines otherwise is refused', async () => {
    const smoot = (definition: string) =>
      JSON.stringify({ additional: [{ unit: 'smoot', definition }] });
    const options = `({ definitions: loadDefinitions(${smoot('67 in')}) })`;
    const path = moduleWith('local.cjs', 'exports.adapter = made', options);
    const given = (definition: string) =>
      translate(
        '2 smoots',
        '--from',
        path,
        '--definitions',
        scratchFile('d.json', smoot(definition)),
      );
    expect((await given('67 in')).stdout).toBe('2 smoot\n');
    expect(await given('67 ft')).toMatchObject({ status: 1, stdout: '' });
  });
});

test('marks go to mathjs and back with --marks define', async () => {
  const { stdout } = await translate('5 {currency: USD}/kg', '--to', 'mathjs', '--marks', 'define');
  const back = await translate(stdout.trim(), '--from', 'mathjs', '--marks', 'define');
  expect(back.stdout).toBe('5 {currency: USD}/kg\n');
});

test('--missing define keeps a unit that mathjs lacks', async () => {
  expect((await translate('3 nmi', '--to', 'mathjs')).stdout).toBe('5556 m\n');
  expect((await translate('3 nmi', '--to', 'mathjs', '--missing', 'define')).stdout).toBe(
    '3 nmi\n',
  );
  expect((await translate('3 nmi', '--missing', 'define')).status).toBe(2);
});
