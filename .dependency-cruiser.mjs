// Imports run one way, types included: npm run check:imports

const CORE = '^packages/core/src/';

/** Core from the bottom up. A part imports itself and lower floors, never its neighbour. */
const CORE_FLOORS = [
  ['(?!(?:index|internal|toolkit|typed|deprecated)\\.ts$)[^/]+$'],
  ['definitions/'],
  ['words/'],
  ['syntax/'],
  ['meaning/'],
  ['loading/', 'conversion/'],
  ['adapter/', 'notation/', 'typed/'],
  ['(?:index|internal|toolkit|typed|deprecated)\\.ts$'],
];

/** What a package may import besides core. The command line may import any. */
const PACKAGE_IMPORTS = {
  catalog: ['ucum'],
  calculator: ['everyday'],
  intl: ['catalog'],
  migrate: ['catalog'],
  tables: ['everyday', 'calculator'],
};

const inCore = (parts) => parts.map((part) => CORE + part);
const inPackages = (names) => names.map((name) => `^packages/${name}/`);
const refuse = (name, from, to) => ({ name, severity: 'error', from, to });
const ANY_PACKAGE = '^(packages/[^/]+|conformance)/';

export default {
  forbidden: [
    refuse('no-circle', {}, { circular: true }),
    // An import that is not resolved would escape every other rule.
    refuse('no-unresolved', {}, { couldNotResolve: true }),
    ...CORE_FLOORS.flatMap((parts, floor) =>
      parts.map((part) =>
        refuse(
          'core-order',
          { path: CORE + part },
          { path: CORE, pathNot: inCore([part, ...CORE_FLOORS.slice(0, floor).flat()]) },
        ),
      ),
    ),
    refuse('core-folder-without-floor', { path: CORE, pathNot: inCore(CORE_FLOORS.flat()) }, {}),
    refuse('core-stands-alone', { path: CORE }, { pathNot: [CORE, '^definitions/'] }),
    refuse(
      'package-order',
      { path: ANY_PACKAGE, pathNot: inPackages(['cli', ...Object.keys(PACKAGE_IMPORTS)]) },
      { path: ANY_PACKAGE, pathNot: ['^$1/', CORE] },
    ),
    ...Object.entries(PACKAGE_IMPORTS).map(([name, others]) =>
      refuse(
        'package-order',
        { path: inPackages([name]) },
        { path: ANY_PACKAGE, pathNot: inPackages([name, 'core', ...others]) },
      ),
    ),
    refuse('tables-without-node', { path: inPackages(['tables']) }, { dependencyTypes: ['core'] }),
    refuse('site-without-cli', { path: '^site/' }, { path: '^packages/cli/' }),
    refuse('site-is-private', { path: ANY_PACKAGE }, { path: '^site/' }),
    refuse('page-without-node', { path: '^site/src/' }, { dependencyTypes: ['core'] }),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
