// Compiles sources and tests for jest with esbuild, which starts far sooner than TypeScript.
// `npm run typecheck` checks the types.
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const { buildSync, transformSync, version } = require('esbuild');

const SETTINGS = { format: 'cjs', target: 'es2022', supported: { 'dynamic-import': false } };
const OWN_VERSION = version + readFileSync(__filename, 'utf8');

/** jest takes seconds to load a library of a thousand files, for each test file. One bundle is quick. */
function bundle(path) {
  const settings = { ...SETTINGS, entryPoints: [path], platform: 'node' };
  return { code: buildSync({ ...settings, bundle: true, write: false }).outputFiles[0].text };
}

function compile(source, path) {
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, alwaysStrict: true } };
  const settings = { ...SETTINGS, loader: 'ts', sourcemap: true, sourcefile: path, tsconfigRaw };
  return transformSync(source, settings);
}

module.exports = {
  process: (source, path) => (path.endsWith('.ts') ? compile(source, path) : bundle(path)),
  getCacheKey(source, path) {
    // A library's entry file may stay the same from one version to the next, but its manifest does not.
    const library = /^.*[\\/]node_modules[\\/][^\\/]+/.exec(path)?.[0];
    const manifest = library && readFileSync(`${library}/package.json`, 'utf8');
    return createHash('sha1').update([OWN_VERSION, path, source, manifest].join()).digest('hex');
  },
};
