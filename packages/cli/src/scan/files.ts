import { isSourceFile, type Unread } from '@openunits/migrate';
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileFailure, systemCode } from '../failure.js';

const SKIPPED_FOLDERS = new Set(['node_modules', '.git']);

export interface ListedFile {
  /** As it is printed. */
  readonly path: string;
  /** With links resolved, so that a file has only one. */
  readonly realPath: string;
}

/** The files that `paths` name or hold, once each. A fault below a folder is added to `unread`. */
export function sourceFiles(paths: readonly string[], unread: Unread[]): ListedFile[] {
  const files: ListedFile[] = [];
  const seen = new Set<string>();

  function visit(path: string, named: boolean): void {
    const wanted = named || isSourceFile(path);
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
      const file = join(path, name);
      try {
        if (!SKIPPED_FOLDERS.has(name)) visit(file, false);
      } catch (error) {
        if (systemCode(error) !== 'ELOOP')
          unread.push({ file, reason: (fileFailure(error, 'read', file) as Error).message });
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
