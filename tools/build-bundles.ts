// The step after tsc, for the given package folders or for all. Bundlers get ES modules through the
// "module" condition. Node always takes CommonJS, so that `import` and `require` share one error class.
import { buildSync, type BuildOptions } from 'esbuild';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { packageFolders, readManifest, ROOT } from './workspace.js';

function optionsFor(folder: string): BuildOptions {
  return {
    absWorkingDir: folder,
    tsconfig: 'tsconfig.build.json',
    bundle: true,
    packages: 'external',
    target: 'es2022',
    charset: 'utf8',
    sourcemap: true,
  };
}

/** Builds the ES modules, and returns the names that each entry exports. */
function buildModules(folder: string, entries: readonly string[]): Map<string, string[]> {
  rmSync(join(folder, 'dist/esm'), { recursive: true, force: true });
  const { outputs } = buildSync({
    ...optionsFor(folder),
    entryPoints: entries.map((entry) => `src/${entry}.ts`),
    outdir: 'dist/esm',
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    splitting: true,
    metafile: true,
  }).metafile;
  // Remove bare `import "./chunk"` lines. Chunks have no side effects, and a user's bundler would
  // warn about them. Each line is left empty, so that the source map still fits.
  for (const output of Object.keys(outputs)) {
    const path = join(folder, output);
    writeFileSync(path, readFileSync(path, 'utf8').replace(/^import "\.\/chunk-\w+\.mjs";$/gm, ''));
  }
  return new Map(entries.map((entry) => [entry, outputs[`dist/esm/${entry}.mjs`]?.exports ?? []]));
}

/**
 * Builds core's CommonJS as one file behind a stub for each entry. The entries then share their
 * classes, and the command starts a third sooner than with a file for each module.
 */
function buildCore(folder: string, exported: ReadonlyMap<string, readonly string[]>): void {
  const contents = [...exported.keys()].map((entry) => `export * from './src/${entry}.ts';\n`);
  buildSync({
    ...optionsFor(folder),
    stdin: { contents: contents.join(''), resolveDir: folder },
    outfile: 'dist/core.js',
    format: 'cjs',
  });
  const head = `'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\nconst core = require('./core.js');\n`;
  for (const [entry, names] of exported) {
    // Node finds the names for `import` only in plain assignments such as these.
    const assignments = names.map((name) => `exports.${name} = core.${name};\n`);
    writeFileSync(join(folder, 'dist', `${entry}.js`), head + assignments.join(''));
  }
  for (const name of ['definitions.json', 'definitions.schema.json'])
    cpSync(join(ROOT, 'definitions', name), join(folder, 'dist', name));
}

/** Copies the package's JSON files, since tsc skips any that a referenced project also includes. */
function copyDefinitions(folder: string): void {
  const { include } = JSON.parse(readFileSync(join(folder, 'tsconfig.build.json'), 'utf8')) as {
    include: string[];
  };
  for (const path of include.filter((each) => each.startsWith('../../definitions/')))
    cpSync(join(folder, path), join(folder, 'dist', 'definitions', basename(path)));
}

/**
 * The drop-in is CommonJS for bundlers too, so that `require` and `import * as` give the function. A
 * bundler cannot drop what CommonJS leaves unused, so the parts of core that it needs are built in.
 */
function buildDropIn(folder: string): void {
  buildSync({
    ...optionsFor(folder),
    // Its paths lead to core's sources.
    tsconfig: join(ROOT, 'tsconfig.json'),
    packages: 'bundle',
    entryPoints: ['src/drop-in.ts'],
    outfile: 'dist/drop-in.js',
    format: 'cjs',
  });
}

function buildPackage(folder: string): void {
  const { name, main: outfile, exports } = readManifest(folder);
  const modules = Object.values(exports).flatMap((target) =>
    typeof target === 'object' && target.module ? [basename(target.module, '.mjs')] : [],
  );
  // Core's typed and main entries share one module.
  const entries = [...new Set(modules)];
  if (entries.length === 0) return;
  const exported = buildModules(folder, entries);
  if ('./drop-in' in exports) buildDropIn(folder);
  if (name === '@openunits/core') buildCore(folder, exported);
  // With several entries, keep tsc's CommonJS: a bundle for each would repeat their shared code.
  else if (entries.length > 1) copyDefinitions(folder);
  else
    buildSync({ ...optionsFor(folder), entryPoints: ['src/index.ts'], outfile, platform: 'node' });
}

const requested = process.argv.slice(2).map((folder) => resolve(folder));
(requested.length > 0 ? requested : packageFolders()).forEach(buildPackage);
