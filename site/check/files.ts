import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzippedSize } from '../../tools/bundle.js';
import { ROOT } from '../../tools/workspace.js';
import { DIST } from '../build/paths.js';

const BUDGETS = [
  ['before the first answer', ['index.html', 'page.css', 'answers.css', 'main.js'], 92_000],
  ['after it', ['extras.js'], 208_000],
] as const;

export function checkSizes(): void {
  for (const [when, files, budget] of BUDGETS) {
    const sizes = files.map((file) => gzippedSize(readFileSync(join(DIST, file))));
    const total = sizes.reduce((sum, size) => sum + size);
    console.log(`     ${total} gzipped bytes ${when}, of ${budget}`);
    assert.ok(total <= budget, `Too much is loaded ${when}.`);
  }
}

/** No file names the folder that it was built in, and every link within the site leads to a file. */
export function checkFiles(): void {
  const files = readdirSync(DIST, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => /\.(?:html|js|css|txt|svg)$/.test(name))) {
    const text = readFileSync(join(DIST, file), 'utf8');
    assert.ok(!text.includes(`${ROOT}/`), `${file} holds a path of this machine.`);
    if (!file.endsWith('.html')) continue;
    for (const [, link = ''] of text.matchAll(/ (?:href|src)="(?!https?:)([^"#?]+)/g))
      assert.ok(existsSync(join(DIST, dirname(file), link)), `${file} links to ${link}.`);
  }
}
