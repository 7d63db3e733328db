// Runs the tests that compare every method on our objects and on a library's own, on other versions.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative } from 'node:path';
import { ROOT } from '../workspace.js';
import type { Library } from './libraries.js';

/** A version of a library, and the name under which it is installed. */
export interface Installed {
  readonly library: Library;
  readonly version: string;
  readonly alias: string;
}

const requireInRoot = createRequire(join(ROOT, 'package.json'));

/** The name in `from 'name'` or `require('name')`, and in jest's own forms of `require`. */
const IMPORTED = /(?<=from '|require\w*\(')[^']+/g;

/**
 * A copy of the sweep for the folder `tests`, which imports this version. A mock would not reach
 * `jest.requireActual`, and a jest project for each version would compile every source again.
 */
function sweepFor({ library, alias }: Installed, path: string, tests: string): string {
  const require = createRequire(join(tests, '../package.json'));
  const modules = library.modules?.(require, alias) ?? { [library.name]: require.resolve(alias) };
  const sweep = join(ROOT, path);
  const source = readFileSync(sweep, 'utf8');
  const unused = Object.keys(modules).find((name) => !source.match(IMPORTED)?.includes(name));
  if (unused !== undefined) throw new Error(`${path} does not import ${unused}`);
  return source.replace(IMPORTED, (name) => {
    if (name.startsWith('.')) return relative(tests, join(sweep, '..', name));
    return name.startsWith('@openunits/') ? name : (modules[name] ?? requireInRoot.resolve(name));
  });
}

/** Runs the sweeps on the versions installed in `folder`, all in one jest so as to compile once. */
export function runSweeps(
  versions: readonly Installed[],
  folder: string,
): Promise<{ passed: boolean; report: string }> {
  const tests = join(folder, 'sweeps');
  mkdirSync(tests);
  for (const each of versions)
    for (const path of each.library.sweeps)
      writeFileSync(join(tests, `${each.alias}-${basename(path)}`), sweepFor(each, path, tests));
  const jest = [requireInRoot.resolve('jest/bin/jest'), '--roots', tests, '--testMatch', '**/*.ts'];
  const flags = ['--verbose=false', '--maxWorkers=2'];
  const settings = { cwd: ROOT, maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile(process.execPath, [...jest, ...flags], settings, (error, _, report) => {
      resolve({ passed: !error, report });
    });
  });
}
