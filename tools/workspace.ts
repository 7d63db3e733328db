import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '..');

/** The fields of a package.json that the tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly main: string;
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
