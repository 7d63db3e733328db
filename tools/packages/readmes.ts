import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolders } from '../workspace.js';
import { execute, expectOutput, tool, type Rename } from './project.js';

/** Compiles and runs each package README's examples, as CommonJS and as ES modules. Returns their files. */
export function runReadmes(project: string, rename: Rename): string[] {
  const expected = new Map<string, string>();
  for (const folder of packageFolders()) {
    for (const [, code = ''] of readFileSync(join(folder, 'README.md'), 'utf8').matchAll(
      /^```ts\n([^]*?)^```/gm,
    )) {
      const printed = [...code.matchAll(/console\.log\(.*\);\s*\/\/ (.*)/g)]
        .map(([, text]) => text)
        .join(' ');
      for (const kind of ['c', 'm']) {
        const name = `example-${expected.size}.${kind}`;
        writeFileSync(join(project, `${name}ts`), rename(code));
        expected.set(name, printed);
      }
    }
  }
  const sources = [...expected.keys()].map((name) => `${name}ts`);
  execute(
    project,
    tool('tsc'),
    '--strict',
    '--skipLibCheck',
    '--module',
    'node20',
    '--types',
    'node',
    ...sources,
  );
  for (const [name, printed] of expected)
    expectOutput(execute(project, 'node', `${name}js`).replace(/\s*\n\s*/g, ' '), printed);
  return sources;
}
