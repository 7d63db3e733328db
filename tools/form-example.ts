// The form in docs/showing.md, which is measured and run just as it stands there.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

export interface FormExample {
  readonly lines: number;
  readonly markup: string;
  readonly script: string;
}

export function formExample(): FormExample {
  const manual = readFileSync(join(ROOT, 'docs', 'showing.md'), 'utf8');
  const [, whole, markup, script] =
    /^```html\n(([^]*?)<script type="module">([^]*?)<\/script>)\n```/m.exec(manual) ?? [];
  assert.ok(whole && markup && script, 'docs/showing.md lacks its form.');
  return { lines: whole.split('\n').length, markup, script };
}
