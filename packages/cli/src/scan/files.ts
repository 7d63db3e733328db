import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileFailure } from '../failure.js';

const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);
const SCRIPT = /(?<!\.d)\.[cm]?ts$|\.(?:[cm]?js|[jt]sx)$/i;

/** Files with scripts inside them. */
export const MARKUP = /\.(?:vue|svelte|astro|html?)$/i;

/** Files that hold strings and no code. npm's lock file holds only the names of packages. */
export const DATA = /(?<!package-lock)\.(?:json[c5l]?|ndjson|geojson)$/i;

export interface SourceFile {
  /** As it is printed. */
  readonly path: string;
  /** With links resolved, so that a file has only one. */
  readonly realPath: string;
}

/** The files that `paths` name or hold, once each. A fault below a folder goes to `onFault`. */
export function sourceFiles(
  paths: readonly string[],
  onFault: (path: string, error: unknown) => void,
): SourceFile[] {
  const files: SourceFile[] = [];
  const seen = new Set<string>();

  function visit(path: string, named: boolean): void {
    const wanted = named || [SCRIPT, MARKUP, DATA].some((kind) => kind.test(path));
    // A dangling link matters only if it has the name of a source.
    const stats = wanted ? statSync(path) : statSync(path, { throwIfNoEntry: false });
    if (!stats || !(stats.isDirectory() || (wanted && (named || stats.isFile())))) return;
    const realPath = stats.isFIFO() ? path : realpathSync(path);
    if (seen.has(realPath)) return;
    seen.add(realPath);
    if (!stats.isDirectory()) {
      files.push({ path, realPath });
      return;
    }
    // Links come last, so that a file is known by its own name.
    const entries = readdirSync(path, { withFileTypes: true }).sort(
      (a, b) =>
        Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()) || (a.name < b.name ? -1 : 1),
    );
    for (const { name } of entries) {
      try {
        if (!SKIPPED_FOLDERS.has(name)) visit(join(path, name), false);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ELOOP')
          onFault(join(path, name), fileFailure(error, 'read', join(path, name)));
      }
    }
  }

  for (const path of paths) {
    try {
      visit(path, true);
    } catch (error) {
      throw fileFailure(error, 'read', path);
    }
  }
  return files;
}
