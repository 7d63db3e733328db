// Packs every package, lints the tarballs, and uses them as a stranger would: outside the checkout,
// from the tarballs with npm and with pnpm, and from a git URL, which sees only what is committed.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkTwoCopies } from './packages/copies.js';
import { tryExampleAdapter } from './packages/example-adapter.js';
import { checkErrorClass, sizeOfToUnicode } from './packages/modules.js';
import {
  createProject,
  execute,
  expectOutput,
  install,
  packageIn,
  tool,
  type Rename,
} from './packages/project.js';
import { runReadmes } from './packages/readmes.js';
import { checkDeclarations, OLDEST_TYPESCRIPT } from './packages/declarations.js';
import { entryPoints, readManifest, ROOT, withDependencies } from './workspace.js';

/** Installs a package with only the tarballs that the manual lists for it, and loads every entry. */
function trySmallestInstall(project: string, name: string, tarballs: readonly string[]): void {
  const needed = withDependencies(name);
  createProject(project);
  install(
    project,
    ...tarballs.filter((tarball) => needed.some((each) => each.name === packageIn(tarball))),
  );
  const loads = needed.flatMap(entryPoints).map((entry) => `require('${entry}');`);
  execute(project, 'node', '-e', loads.join(''));
}

function tryInstall(project: string, specifiers: readonly string[], rename: Rename): void {
  createProject(project);
  const hosts = [
    'mathjs@~15.3.0',
    'js-quantities@~1.8.0',
    'convert-units@2.3.4',
    '@types/js-quantities',
    '@types/convert-units',
    // A later one may need a newer compiler than the oldest that we support.
    '@types/node@20.19.43',
  ];
  install(project, ...specifiers, ...hosts, `typescript@${OLDEST_TYPESCRIPT}`);
  checkDeclarations(project, runReadmes(project, rename), rename);
  checkErrorClass(project, rename);
  checkTwoCopies(project, rename);
  execute(project, join(project, 'node_modules', '.bin', 'openunits-conformance'));

  const command = join(project, 'node_modules', '.bin', 'openunits');
  expectOutput(
    execute(project, command, 'translate', '2 t', '--from', 'convert-units-3', '--to', 'mathjs'),
    '2 ton',
  );
  // These load data files, which jest finds in the sources even if a tarball lacks them.
  execute(project, command, 'describe', 'NISTu1');
  expectOutput(execute(project, command, 'convert', '1 are', 'square meters'), '100 square meters');
  expectOutput(execute(project, command, 'convert', '1500 m', 'best', '--locale', 'de'), '1,5 km');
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

// The command needs nearly all of them, and is tried below.
for (const name of tarballs.map(packageIn).filter((each) => each !== '@openunits/cli'))
  trySmallestInstall(join(scratch, `only-${basename(name)}`), name, tarballs);
console.log('Each package loads with only what it needs.');

const unchanged: Rename = (code) => code;
tryInstall(join(scratch, 'from-tarballs'), tarballs, unchanged);
console.log('The tarballs install and work.');

tryExampleAdapter(scratch, tarballs);

const { name } = readManifest(ROOT);
const throughRoot: Rename = (code) =>
  code.replaceAll('@openunits/core', name).replaceAll('@openunits/', `${name}/`);
tryInstall(join(scratch, 'from-git'), [`git+${pathToFileURL(ROOT).href}`], throughRoot);
console.log('The git URL installs and works.');

const fromTarballs = sizeOfToUnicode(join(scratch, 'from-tarballs'), unchanged);
const fromGit = sizeOfToUnicode(join(scratch, 'from-git'), throughRoot);
console.log(
  `toUnicode bundles to ${fromTarballs} gzipped bytes from tarballs, and ${fromGit} from git.`,
);
if (fromGit > fromTarballs * 1.01)
  throw new Error("The root's entries keep unused code in a bundle.");
