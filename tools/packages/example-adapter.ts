// Does with examples/adapter what an outside author would, and then what one of their users would.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readManifest, ROOT } from '../workspace.js';
import { createProject, execute, expectOutput, install, packageIn } from './project.js';

const EXAMPLE = join(ROOT, 'examples', 'adapter');

/** Builds, tests and packs a copy of the example. Returns its tarball. */
function packCopy(copy: string, tarballs: readonly string[]): string {
  const filter = (path: string): boolean => !['node_modules', 'dist'].includes(basename(path));
  cpSync(EXAMPLE, copy, { recursive: true, filter });
  install(copy, '--save-dev', ...tarballs);
  execute(copy, 'npm', 'test');
  const command = join(copy, 'node_modules', '.bin', 'openunits');
  expectOutput(
    execute(copy, command, 'translate', '2 ton', '--from', './dist/src/index.js'),
    '2 ton_US',
  );

  const { name, version, peerDependencies } = readManifest(copy);
  expectOutput(
    JSON.stringify(peerDependencies),
    JSON.stringify(readManifest(EXAMPLE).peerDependencies),
  );
  execute(copy, 'npm', 'pack');
  return join(copy, `${name}-${version}.tgz`);
}

/** pnpm gives a package only what it declares, so a missing dependency shows. */
function installWithPnpm(project: string, tarballs: readonly string[], ...others: string[]): void {
  createProject(project);
  const overrides = tarballs.map(
    (tarball) => `  '${packageIn(tarball)}': ${JSON.stringify(`file:${tarball}`)}\n`,
  );
  writeFileSync(join(project, 'pnpm-workspace.yaml'), `overrides:\n${overrides.join('')}`);
  execute(project, 'npx', '--yes', 'pnpm@12', 'add', ...tarballs, ...others);
}

function runReadme(project: string): void {
  const readme = readFileSync(join(EXAMPLE, 'README.md'), 'utf8');
  const [, code = ''] = /^```js\n([^]*?)^```/m.exec(readme) ?? [];
  const printed = [...code.matchAll(/\); \/\/ (.*)/g)].map(([, text]) => text);
  if (printed.length === 0) throw new Error("The example's README shows no output.");
  writeFileSync(join(project, 'readme.mjs'), code);
  expectOutput(execute(project, 'node', 'readme.mjs'), printed.join('\n'));
}

export function tryExampleAdapter(scratch: string, tarballs: readonly string[]): void {
  const packed = packCopy(join(scratch, 'example-adapter'), tarballs);

  const project = join(scratch, 'with-pnpm');
  installWithPnpm(project, tarballs, packed, 'unitmath@0.8');
  runReadme(project);
  const { name } = readManifest(EXAMPLE);
  const translate = (...args: string[]): string =>
    execute(project, join(project, 'node_modules', '.bin', 'openunits'), 'translate', ...args);
  expectOutput(translate('2 ton', '--from', name), '2 ton_US');
  expectOutput(translate('3 ha', '--to', name), '3 hectare');
  console.log('A copy of examples/adapter passes its tests, and works where pnpm installs it.');
}
