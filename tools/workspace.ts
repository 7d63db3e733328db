import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '..');

/** The fields of a package.json that the tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly main: string;
  readonly bin?: Readonly<Record<string, string>>;
  readonly exports: Readonly<
    Record<string, string | { readonly types: string; readonly module?: string }>
  >;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The folders of the published packages. */
export function packageFolders(): string[] {
  const folders = readdirSync(join(ROOT, 'packages')).map((name) => join(ROOT, 'packages', name));
  return [...folders, join(ROOT, 'conformance')].filter((folder) =>
    existsSync(join(folder, 'package.json')),
  );
}

/** The manifests of a package and of all ours that it depends on, directly or not. */
export function withDependencies(name: string): Manifest[] {
  const manifests = packageFolders().map(readManifest);
  const needed = new Set(manifests.filter((each) => each.name === name));
  // A loop over a set also visits what is added on the way.
  for (const { dependencies = {} } of needed)
    for (const each of manifests) if (each.name in dependencies) needed.add(each);
  return [...needed];
}

/** A package's entries of code by their path, without `./internal`, which only our packages use. */
export function publicEntries({ exports }: Manifest): [path: string, types: string][] {
  return Object.entries(exports).flatMap(([path, target]) =>
    typeof target === 'object' && path !== './internal' ? [[path, target.types]] : [],
  );
}

/** What users can import from a package as code: `@openunits/core`, `@openunits/core/toolkit`. */
export function entryPoints(manifest: Manifest): string[] {
  return publicEntries(manifest).map(([path]) => manifest.name + path.slice(1));
}

/** The manual and the READMEs, as paths from the root. */
export function markdownPages(): string[] {
  const manual = readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name));
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...manual,
    ...packageFolders().map((folder) => relative(ROOT, join(folder, 'README.md'))),
  ];
}
