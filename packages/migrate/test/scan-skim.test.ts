import { isSourceFile } from '@openunits/migrate';
import { MATH, QTY, scanCode, scanFiles } from './scanning.js';

describe('files that never name the library', () => {
  it('follows the library through a chain of them, in any order', async () => {
    const files = Object.entries({
      'use.ts': "import { make } from './rename.js'; make(1, 'mile');",
      'rename.ts': "import { all } from './barrel'; export const make = all.unit;",
      'barrel/index.ts': "export * from './plain.js'; export * from '../middle.js';",
      'barrel/plain.ts': "import './index.js'; export const one = 1;",
      'middle.ts': "export { all } from './setup.js';",
      'setup.ts': `${MATH} export const all = math;`,
    });
    for (const ordered of [files, [...files].reverse()])
      expect((await scanFiles(Object.fromEntries(ordered), 'mathjs')).texts).toEqual(['mile']);
  });

  it('follows a name that a barrel gets later than its others', async () => {
    const report = await scanFiles(
      {
        'barrel.ts': "export { unit } from 'mathjs'; export * from './late.js';",
        'late.ts': "export { create as late } from './setup.js';",
        'setup.ts': "export { unit as create } from 'mathjs';",
        'pick.ts': "export { late } from './barrel.js';",
        'use.ts': "import { late } from './pick.js'; late('3 mile');",
      },
      'mathjs',
    );
    expect(report.texts).toEqual(['3 mile']);
  });

  // Importing the library makes the scan trace a file, so both must give the same findings.
  it.each([
    ['js-quantities', "const unit = 'kg'; (x.to as any)(unit);"],
    ['js-quantities', "x?.['add'](y);"],
    ['js-quantities', 'x.getUnits();'],
    ['mathjs', "createUnit('sprig');"],
    ['mathjs', "x.format({ notation: 'fixed' });"],
    ['mathjs', "x.number(y, 'kg');"],
    ['convert-units', "const sprig = { 'to_anchor': 2 }; const own = { sprig };"],
  ])('finds in them what it would by tracing: %s, %s', async (library, code) => {
    const leak = `import * as library from '${library}'; keep(library);`;
    const reportOn = async (text: string) =>
      (await scanFiles({ 'a.ts': leak, 'b.ts': text }, library, 'openunits')).unjudged;
    const skimmed = await reportOn(code);
    expect(skimmed.map(({ file }) => file)).toContain('b.ts');
    expect(skimmed).toEqual(await reportOn(`${code} import '${library}';`));
  });

  it('does not lose sight of the library in a function that one of them exports', async () => {
    const report = await scanFiles(
      {
        'a.js': "require('./use')(require('mathjs'));",
        'use.js': 'module.exports = (library) => library[name](text);',
      },
      'mathjs',
    );
    expect(report.reasons).toEqual([expect.stringContaining('handed on')]);
  });
});

describe('newer syntax', () => {
  it.each([
    "import defer * as math from 'mathjs'; math.unit('2 mile');",
    "const math = await import.defer('mathjs'); math.unit('2 mile');",
  ])('traces %s', async (code) => {
    expect(await scanCode(code)).toMatchObject({ texts: ['2 mile'], complete: true });
  });

  it('parses the types of a style sheet', async () => {
    expect(isSourceFile('theme.d.css.ts')).toBe(true);
    const files = { 'a.ts': QTY, 'theme.d.css.ts': 'export const button: string;' };
    expect(await scanFiles(files, 'js-quantities')).toMatchObject({ complete: true, files: 2 });
  });
});
