import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';

/** The code blocks of a Markdown page. */
export function blocksOf(page: string) {
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(/^```(\w+) ?(\S*)\n([^]*?)^```/gm)].map(([, language, name, code]) => ({
    language,
    name,
    code,
  }));
}
