// An install from a git URL gets only the root package, so it must re-export all the others. This
// writes the stubs in tools/entries, their fields in package.json, and the list of packages to
// build. With --check it only compares.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { entryPoints, packageFolders, readManifest, ROOT } from './workspace.js';

const FOLDER = 'tools/entries';
const SCOPE = '@openunits/';
const BUILD = 'tsconfig.build.json';

function sorted<Value>(entries: readonly (readonly [string, Value])[]): Record<string, Value> {
  return Object.fromEntries([...entries].sort(([a], [b]) => a.localeCompare(b, 'en')));
}

/** The text of every generated file, by its path from the root. */
function generate(): Map<string, string> {
  const manifests = packageFolders().map(readManifest);
  // The command has no use as a module, and core takes the root's own name.
  const entries = manifests
    .filter(({ name }) => name !== `${SCOPE}cli`)
    .flatMap((each) => entryPoints(each).map((specifier) => ({ ...each, specifier })))
    .map(({ name, exports, specifier }) => {
      const short = specifier.slice(SCOPE.length);
      const target = exports[specifier.replace(name, '.')];
      return {
        specifier,
        // An entry that is one function, as the drop-in is, has no ES module and no `export *`.
        isFunction: typeof target === 'object' && !target.module,
        stub: `${FOLDER}/${short.replace('/', '-')}`,
        path: `./${short}`.replace('./core', '.'),
      };
    });
  const own = manifests.map(({ name }) => name).sort();
  // Without these, a development tool's older copy of a dependency could be bundled in its place.
  const others = manifests.flatMap(({ dependencies = {} }) =>
    Object.entries(dependencies).filter(([name]) => !own.includes(name)),
  );
  const clash = others.find(([name, range]) =>
    others.some(([other, each]) => other === name && each !== range),
  );
  if (clash) throw new Error(`The packages ask for different versions of ${clash[0]}.`);
  // npm links only the root's own commands, and not those of the packages bundled in it.
  const commands = manifests.flatMap(({ name, bin = {} }) =>
    Object.entries(bin).map(([command, file]) => ({
      command,
      stub: `${FOLDER}/bin-${command}.js`,
      code: [
        '#!/usr/bin/env node',
        `const manifest = require.resolve('${name}/package.json');`,
        `require(require('node:path').join(manifest, '..', '${file}'));\n`,
      ].join('\n'),
    })),
  );
  const manifest = {
    ...readManifest(ROOT),
    bin: sorted(commands.map(({ command, stub }) => [command, stub])),
    exports: {
      ...sorted(
        entries.map(({ path, stub, isFunction }) => [
          path,
          {
            types: `./${stub}.d.ts`,
            ...(!isFunction && { module: `./${stub}.mjs` }),
            default: `./${stub}.js`,
          },
        ]),
      ),
      './package.json': './package.json',
    },
    typesVersions: {
      '*': sorted(
        entries
          .filter(({ path }) => path !== '.')
          .map(({ path, stub }) => [path.slice(2), [`./${stub}.d.ts`]]),
      ),
    },
    dependencies: sorted([...own.map((name) => [name, '*'] as const), ...others]),
    bundleDependencies: own,
  };
  const references = packageFolders().map((folder) => ({
    path: `${relative(ROOT, folder).replaceAll('\\', '/')}/${BUILD}`,
  }));
  return new Map([
    [BUILD, `${JSON.stringify({ files: [], references }, undefined, 2)}\n`],
    ['package.json', `${JSON.stringify(manifest, undefined, 2)}\n`],
    ...commands.map(({ stub, code }) => [stub, code] as const),
    ...entries.flatMap(({ specifier, stub, isFunction }) => [
      [`${stub}.js`, `module.exports = require('${specifier}');\n`] as const,
      ...(isFunction
        ? [[`${stub}.d.ts`, `import entry = require('${specifier}');\nexport = entry;\n`] as const]
        : [
            // Only bundlers take this one. They can drop unused exports from an ES module alone.
            [`${stub}.mjs`, `export * from '${specifier}';\n`] as const,
            [`${stub}.d.ts`, `export * from '${specifier}';\n`] as const,
          ]),
    ]),
  ]);
}

const files = generate();
mkdirSync(join(ROOT, FOLDER), { recursive: true });
const present = [
  BUILD,
  'package.json',
  ...readdirSync(join(ROOT, FOLDER)).map((name) => `${FOLDER}/${name}`),
];
const stale = [...new Set([...files.keys(), ...present])].filter(
  (path) => !present.includes(path) || readFileSync(join(ROOT, path), 'utf8') !== files.get(path),
);
for (const path of stale) {
  const text = files.get(path);
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run npm run entries.`);
    process.exitCode = 1;
  } else if (text === undefined) rmSync(join(ROOT, path));
  else writeFileSync(join(ROOT, path), text);
}
