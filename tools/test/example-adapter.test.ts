// `npm run check:packages` runs the example's own tests, from the tarballs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { blocksOf } from './blocks.js';

const GUIDE = 'docs/writing-an-adapter.md';

// A `typescript` block is a quotation, where a `ts` block is a program.
test('the code that the guide quotes stands in the example', () => {
  const oneLine = (code: string) => code.replace(/\s+/g, ' ').trim();
  const quotations = blocksOf(GUIDE).filter(({ language }) => language === 'typescript');
  expect(quotations.length).toBeGreaterThan(0);
  const files = ['src/adapter.ts', 'src/index.ts', 'src/names.ts', 'test/subject.ts'];
  const sources = files.map((file) => readFileSync(join(ROOT, 'examples/adapter', file), 'utf8'));
  for (const { code } of quotations) expect(oneLine(sources.join(''))).toContain(oneLine(code));
});
