// The step after tsc, for the given package folders or for all.
import { build, type BuildOptions } from 'esbuild';
import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { compress } from './compress.js';
import { internalNames } from './internal-names.js';
import { packedDefinitions } from './pack-definitions.js';
import { packageFolders, readManifest, ROOT } from './workspace.js';

function optionsFor(folder: string): BuildOptions {
  return {
    bundle: true,
    target: 'es2022',
    charset: 'utf8',
    packages: 'external',
    plugins: [packedDefinitions],
    tsconfig: join(folder, 'tsconfig.build.json'),
  };
}

/**
 * Builds the ES modules that bundlers get through the "module" condition, and returns what each
 * exports. Node always takes CommonJS, so that `import` and `require` share one error class.
 */
async function buildModules(
  folder: string,
  entries: readonly string[],
): Promise<Map<string, string[]>> {
  const outdir = join(folder, 'dist', 'esm');
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    ...optionsFor(folder),
    entryPoints: entries.map((entry) => join(folder, 'src', `${entry}.ts`)),
    outdir,
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    splitting: true,
    minifySyntax: true,
    metafile: true,
  });
  // No chunk has a side effect, so a user's bundler would warn of an import that names nothing.
  for (const path of Object.keys(metafile.outputs))
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/^import "\.\/chunk-\w+\.mjs";\n/gm, ''),
    );
  return new Map(
    Object.entries(metafile.outputs).map(([path, output]) => [
      basename(path, '.mjs'),
      output.exports,
    ]),
  );
}

/**
 * Builds core in each format as one file behind a stub for each entry. Loading forty files would be a
 * third of the command's start-up, calls between them would slow the parser, and one file gzips better.
 */
async function buildCore(
  folder: string,
  entries: readonly string[],
  exported: Map<string, string[]>,
): Promise<void> {
  const dist = join(folder, 'dist');
  const contents = entries.map((entry) => `export * from './src/${entry}.ts';`).join('\n');
  await build({
    ...optionsFor(folder),
    stdin: { contents, resolveDir: folder },
    outfile: join(dist, 'core.js'),
    format: 'cjs',
  });
  const modules = join(dist, 'esm');
  rmSync(modules, { recursive: true });
  await build({
    ...optionsFor(folder),
    stdin: { contents, resolveDir: folder },
    outfile: join(modules, 'core.mjs'),
    format: 'esm',
    minifySyntax: true,
    mangleProps: internalNames(folder),
  });
  await compress(join(modules, 'core.mjs'));
  for (const entry of entries) {
    writeFileSync(
      join(modules, `${entry}.mjs`),
      `export { ${exported.get(entry)?.join(', ') ?? ''} } from './core.mjs';\n`,
    );
    // Node finds the names for `import` only in plain assignments such as these.
    const assignments = (exported.get(entry) ?? []).map(
      (name) => `exports.${name} = core.${name};\n`,
    );
    const head = `'use strict';\nObject.defineProperty(exports, '__esModule', { value: true });\nconst core = require('./core.js');\n`;
    writeFileSync(join(dist, `${entry}.js`), head + assignments.join(''));
  }
  for (const name of ['definitions.json', 'definitions.schema.json'])
    copyFileSync(join(ROOT, 'definitions', name), join(dist, name));
}

/** tsc emits no JSON file that a package which this one refers to has too. */
function copyDefinitions(folder: string): void {
  const { include } = JSON.parse(readFileSync(join(folder, 'tsconfig.build.json'), 'utf8')) as {
    include: string[];
  };
  for (const path of include.filter((each) => each.startsWith('../../definitions/')))
    cpSync(join(folder, path), join(folder, 'dist', 'definitions', basename(path)));
}

async function main(requested: readonly string[]): Promise<void> {
  for (const folder of requested.length > 0 ? requested : packageFolders()) {
    const { name, main: outfile, exports } = readManifest(folder);
    const entries = Object.values(exports).flatMap((target) =>
      typeof target === 'object' && target.module ? [basename(target.module, '.mjs')] : [],
    );
    if (entries.length === 0) continue;
    const exported = await buildModules(folder, entries);
    if (name === '@openunits/core') await buildCore(folder, entries, exported);
    // With several entries, a file for each would double their shared state.
    else if (entries.length > 1) copyDefinitions(folder);
    else
      await build({
        ...optionsFor(folder),
        entryPoints: [join(folder, 'src', 'index.ts')],
        outfile: join(folder, outfile),
        platform: 'node',
      });
  }
}

void main(process.argv.slice(2).map((folder) => resolve(folder)));
