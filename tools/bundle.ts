import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { formExample } from './form-example.js';
import { ROOT } from './workspace.js';

/** Bundles `code` for a browser from the packages installed in `project`, as a user's bundler would. */
export function bundle(code: string, project = ROOT): string {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    charset: 'utf8',
    write: false,
    // convert-units 2 needs this, through its lodash modules.
    define: { global: 'globalThis' },
    // Ignore the root tsconfig, whose paths point at the sources.
    tsconfigRaw: {},
  });
  return outputFiles[0]?.text ?? '';
}

export function gzippedSize(content: string | Buffer): number {
  return gzipSync(content, { level: 9 }).length;
}

export interface BundleSize {
  readonly name: string;
  readonly 'gzipped bytes': number;
  /** The check fails above this size, so that someone looks at what grew. It is not a target. */
  readonly alarm?: number;
}

const ADAPTER_PARTS = [
  {
    name: 'the mathjs adapter',
    exported: "{ installOpenunit, mathjsAdapter } from '@openunits/mathjs'",
    alarm: 7800,
  },
  { name: 'that and checkedUnits', exported: "* from '@openunits/mathjs'", alarm: 13_000 },
  { name: 'the js-quantities adapter', exported: "* from '@openunits/js-quantities'", alarm: 5800 },
  { name: 'the convert-units adapter', exported: "* from '@openunits/convert-units'", alarm: 3100 },
];

export function measureBundles(): BundleSize[] {
  const size = (code: string): number => gzippedSize(bundle(code));
  const everything = "export * from '@openunits/core';";
  const only = (names: string): number => size(`export { ${names} } from '@openunits/core';`);
  const core = size(everything);
  return [
    { name: 'only parse and format', 'gzipped bytes': only('parse, format'), alarm: 14_000 },
    { name: 'those and valueIn', 'gzipped bytes': only('parse, format, valueIn'), alarm: 20_000 },
    { name: 'all of core, with its definitions', 'gzipped bytes': core },
    {
      name: 'core, the adapter and a mathjs with only units',
      'gzipped bytes': size(
        "import { create, unitDependencies } from 'mathjs'; import { mathjsAdapter } from '@openunits/mathjs'; export default mathjsAdapter(create({ unitDependencies }));",
      ),
      alarm: 114_000,
    },
    {
      name: 'the form that reads and shows a quantity in any locale',
      'gzipped bytes': size(formExample().script),
      alarm: 41_000,
    },
    {
      name: 'added by the everyday reader, with its vocabulary',
      'gzipped bytes': size(`${everything} export * from '@openunits/everyday';`) - core,
      alarm: 64_000,
    },
    {
      name: 'added by typesetting, with its English and French words',
      'gzipped bytes': size(`${everything} export * from '@openunits/catalog/typeset';`) - core,
      alarm: 6800,
    },
    ...ADAPTER_PARTS.map(({ name, exported, alarm }) => ({
      name: `added by ${name}`,
      'gzipped bytes': size(`${everything} export ${exported};`) - core,
      alarm,
    })),
  ];
}
