import { buildSync } from 'esbuild';
import { ROOT } from '../workspace.js';

const PACKAGES = [
  'core',
  'core/toolkit',
  'everyday',
  'astro',
  'ucum',
  'calculator',
  'intl',
  'mathjs',
  'js-quantities',
  'convert-units',
];

const loaders = PACKAGES.map((name) => `'${name}': () => require('@openunits/${name}')`);
const { outputFiles } = buildSync({
  stdin: { contents: `module.exports = { ${loaders.join()} };`, resolveDir: ROOT },
  bundle: true,
  format: 'cjs',
  target: 'es2022',
  write: false,
});
// Running one compiled bundle again is far quicker than having Jest load each file anew.
const run = new Function('module', outputFiles[0].text);

/** A `require` for a copy of our sources that no call has touched yet, as in `load('core')`. */
export function freshModules() {
  const module = { exports: {} };
  run(module);
  return (name: string) => module.exports[name]();
}
