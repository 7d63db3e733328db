import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, ROOT } from '../../tools/workspace.js';
import { DIST, SITE } from './paths.js';

const LIBRARIES = ['mathjs', 'js-quantities', 'convert-units'];

/**
 * `extras.js` takes these from `main.js`. Core is not among them: sharing it would keep all of it in
 * the first script, and two copies of core work together.
 */
const SHARED = ['@openunits/everyday'];

const FIRST_SCRIPT = `
  ${SHARED.map((name, index) => `import * as shared${index} from '${name}';`).join('\n')}
  import './src/main.ts';
  window.openunitsShared = [${SHARED.map((_, index) => `shared${index}`).join()}];
`;

const fromFirstScript: Plugin = {
  name: 'shared',
  setup(bundler) {
    bundler.onResolve({ filter: /^@openunits\// }, ({ path }) =>
      SHARED.includes(path) ? { path, namespace: 'shared' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'shared' }, ({ path }) => ({
      contents: `module.exports = window.openunitsShared[${SHARED.indexOf(path)}];`,
    }));
  },
};

const OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  charset: 'utf8',
  metafile: true,
  // Ignore the root tsconfig, whose paths point at the sources. Bundle the built packages.
  tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
} satisfies BuildOptions;

/** The license and notice of each bundled library, which must travel with a copy of it. */
function licenses({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const texts = ['.', ...new Set(folders.sort())].map((folder) => {
    const { name, version } = readManifest(join(ROOT, folder));
    const files = readdirSync(join(ROOT, folder)).filter((file) =>
      /^(licen[sc]e|notice)/i.test(file),
    );
    const terms = files.map((file) => readFileSync(join(ROOT, folder, file), 'utf8'));
    return [`==== ${name} ${version} ====`, ...terms].join('\n\n');
  });
  return texts.join('\n\n');
}

export async function buildPlayground(): Promise<void> {
  cpSync(join(SITE, 'static'), DIST, { recursive: true });
  await build({
    ...OPTIONS,
    stdin: { contents: FIRST_SCRIPT, resolveDir: SITE },
    outfile: join(DIST, 'main.js'),
  });
  const versions = LIBRARIES.map((name) => [
    name,
    readManifest(join(ROOT, 'node_modules', name)).version,
  ]);
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: [join(SITE, 'src', 'extras', 'index.ts')],
    outfile: join(DIST, 'extras.js'),
    plugins: [fromFirstScript],
    define: {
      // convert-units 2 needs this, through its lodash modules.
      global: 'globalThis',
      LIBRARY_VERSIONS: JSON.stringify(Object.fromEntries(versions)),
    },
  });
  writeFileSync(join(DIST, 'licenses.txt'), licenses(metafile));
}
