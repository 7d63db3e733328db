// Builds the ES modules that bundlers get through the "module" condition. Node always takes the
// CommonJS build, so that `import` and `require` share one error class.
import { buildSync } from 'esbuild';
import { rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { packageFolders, readManifest } from './workspace.js';

const requested = process.argv.slice(2).map((folder) => resolve(folder));

for (const folder of requested.length > 0 ? requested : packageFolders()) {
  const entryPoints = Object.values(readManifest(folder).exports).flatMap((target) =>
    typeof target === 'object' && target.module
      ? [join(folder, 'src', `${basename(target.module, '.mjs')}.ts`)]
      : [],
  );
  const outdir = join(folder, 'dist', 'esm');
  rmSync(outdir, { recursive: true, force: true });
  if (entryPoints.length === 0) continue;
  buildSync({
    entryPoints,
    outdir,
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    bundle: true,
    splitting: true,
    packages: 'external',
    tsconfig: join(folder, 'tsconfig.build.json'),
  });
}
