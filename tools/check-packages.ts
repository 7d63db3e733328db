// Packs every package, lints the tarballs, and uses them as a stranger would: outside the checkout,
// from the tarballs with npm and with pnpm, and from a git URL, which sees only what is committed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageFolders, readManifest, ROOT } from './workspace.js';

// npm's own variables would point the installs below back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix|config_allow)/i.test(name),
  ),
);

function execute(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    const { stdout, stderr } = cause as { stdout?: string; stderr?: string };
    console.error(`${command} ${args.join(' ')}\n${stdout ?? ''}${stderr ?? ''}`);
    process.exit(1);
  }
}

function tool(name: string): string {
  return join(ROOT, 'node_modules', '.bin', name);
}

function expectOutput(actual: string, expected: string): void {
  if (actual.trim() !== expected) throw new Error(`Expected\n${expected}\nbut got\n${actual}`);
}

/** Compiles and runs the examples of each package's README, as CommonJS and as ES modules. */
function runReadmes(project: string, rename: (code: string) => string): void {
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
}

function tryInstall(
  project: string,
  specifiers: readonly string[],
  rename: (code: string) => string,
): void {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const hosts = [
    'mathjs@~15.3.0',
    'js-quantities@~1.8.0',
    'convert-units@2.3.4',
    '@types/js-quantities',
    '@types/convert-units',
    '@types/node@20',
  ];
  execute(project, 'npm', 'install', '--no-audit', '--prefer-offline', ...specifiers, ...hosts);
  runReadmes(project, rename);

  const sameClass =
    "import('@openunits/core').then((core) => console.log(core.OpenUnitsError === require('@openunits/core').OpenUnitsError))";
  expectOutput(execute(project, 'node', '-e', rename(sameClass)), 'true');
  const command = join(project, 'node_modules', '.bin', 'openunits');
  expectOutput(
    execute(project, command, 'translate', '2 t', '--from', 'convert-units-3', '--to', 'mathjs'),
    '2 ton',
  );
  // Each loads data files of its own, which jest finds in the sources.
  execute(project, command, 'describe', 'NISTu1');
  expectOutput(execute(project, command, 'convert', '1 are', 'square meters'), '100 square meters');
  expectOutput(execute(project, command, 'convert', '1500 m', 'best', '--locale', 'de'), '1,5 km');
}

/** Installs with pnpm as the manual says, and follows the guide for authors of adapters there. */
function tryGuideWithPnpm(project: string, tarballs: readonly string[]): void {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const overrides = tarballs.map((tarball) => {
    const name = basename(tarball).replace(/^openunits-(.*?)-\d.*/, '@openunits/$1');
    return `  '${name}': ${JSON.stringify(`file:${tarball}`)}\n`;
  });
  writeFileSync(join(project, 'pnpm-workspace.yaml'), `overrides:\n${overrides.join('')}`);
  execute(project, 'npx', '--yes', 'pnpm@12', 'add', ...tarballs, 'unitmath@0.8');

  const guide = readFileSync(join(ROOT, 'docs', 'writing-an-adapter.md'), 'utf8');
  const [, code = ''] = /^```ts unitmath\.mts\n([^]*?)^```/m.exec(guide) ?? [];
  writeFileSync(join(project, 'unitmath.mts'), code);
  execute(project, tool('tsc'), '--strict', '--module', 'node20', 'unitmath.mts');
  const bin = join(project, 'node_modules', '.bin');
  const module = './unitmath.mjs';
  execute(project, join(bin, 'openunits-conformance'), '--subject', module);
  expectOutput(
    execute(project, join(bin, 'openunits'), 'translate', '2 ton', '--from', module),
    '2 ton_US',
  );
}

const scratch = mkdtempSync(join(tmpdir(), 'openunits-packages-'));
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true });
});

execute(ROOT, 'npm', 'pack', '--workspaces', '--pack-destination', scratch);
const tarballs = readdirSync(scratch).map((name) => join(scratch, name));
for (const tarball of tarballs) {
  execute(ROOT, tool('publint'), '--strict', tarball);
  execute(
    ROOT,
    tool('attw'),
    tarball,
    '--no-definitely-typed',
    '--exclude-entrypoints',
    'cases.schema.json',
    'definitions.json',
    'definitions.schema.json',
  );
}
console.log(`publint and attw pass on ${tarballs.length} tarballs.`);

tryInstall(join(scratch, 'from-tarballs'), tarballs, (code) => code);
execute(join(scratch, 'from-tarballs'), 'npx', '--no', 'openunits-conformance');
console.log('The tarballs install and work.');

tryGuideWithPnpm(join(scratch, 'with-pnpm'), tarballs);
console.log("The tarballs install with pnpm, and the guide's adapter works there.");

const { name } = readManifest(ROOT);
tryInstall(join(scratch, 'from-git'), [`git+${pathToFileURL(ROOT).href}`], (code) =>
  code.replaceAll('@openunits/core', name).replaceAll('@openunits/', `${name}/`),
);
console.log('The git URL installs and works.');
