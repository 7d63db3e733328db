import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GENERATED_TABLES, regenerate } from '../generated-tables.js';
import { ROOT } from '../workspace.js';

test.each(Object.keys(GENERATED_TABLES))(
  'the generated table in %s is up to date: npm run docs',
  (page) => {
    expect(regenerate(page)).toBe(readFileSync(join(ROOT, page), 'utf8'));
  },
);
