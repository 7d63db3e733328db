import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { standardStrings } from '../comparison.js';
import { GENERATED_TABLES, regenerate } from '../generated-tables.js';
import { ROOT } from '../workspace.js';

test.each(Object.keys(GENERATED_TABLES))(
  'the generated tables in %s are up to date: npm run docs',
  (page) => {
    expect(regenerate(page)).toBe(readFileSync(join(ROOT, page), 'utf8'));
  },
);

test('the README counts the strings that the comparison tries', () => {
  const count = standardStrings().length.toLocaleString('en');
  expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(`[${count} standard strings]`);
});
