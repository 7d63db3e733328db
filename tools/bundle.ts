import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { ROOT } from './workspace.js';

/** Bundles `code` for a browser from the built packages, as a user's bundler would. */
export function bundle(code: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    charset: 'utf8',
    write: false,
    // convert-units 2 needs this, through its lodash modules.
    define: { global: 'globalThis' },
    // The root tsconfig would lead to the sources.
    tsconfigRaw: {},
  });
  return outputFiles[0]?.text ?? '';
}

export interface BundleSize {
  readonly name: string;
  readonly 'gzipped bytes': number;
  readonly budget: number;
}

export function measureBundles(): BundleSize[] {
  const size = (code: string): number => gzipSync(bundle(code), { level: 9 }).length;
  const everything = "export * from '@openunits/core';";
  const core = size(everything);
  return [
    { name: 'core, with its definitions', 'gzipped bytes': core, budget: 20_000 },
    {
      name: 'only parse and format',
      'gzipped bytes': size("export { parse, format } from '@openunits/core';"),
      budget: 12_000,
    },
    ...['mathjs', 'js-quantities', 'convert-units'].map((name) => ({
      name: `added by the ${name} adapter`,
      'gzipped bytes': size(`${everything} export * from '@openunits/${name}';`) - core,
      budget: 5000,
    })),
  ];
}
