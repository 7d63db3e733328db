const SCRIPT = /(?<!\.d)\.[cm]?ts$|\.(?:[cm]?js|[jt]sx)$/i;

/** Files with scripts inside them. */
export const MARKUP = /\.(?:vue|svelte|astro|html?)$/i;

/** Files that hold strings and no code. npm's lock file holds only the names of packages. */
export const DATA = /(?<!package-lock)\.(?:json[c5l]?|ndjson|geojson)$/i;

/** A file of the program. */
export interface SourceFile {
  /** Its name in the report. The ending tells the language; an unknown one is taken for TSX. */
  readonly path: string;
  /** Where it is once links are resolved, if not at `path`. Imports are followed from there. */
  readonly realPath?: string;
  /** Gives its text. A text over `maxLength` characters is not scanned, so reading may stop there. */
  readonly read: (maxLength: number) => string | Promise<string>;
}

/**
 * Whether a file of this name is worth scanning: a script, a page or component, or JSON.
 *
 * @example
 * ```ts
 * ['App.vue', 'logo.png'].map((path) => isSourceFile(path)); // [true, false]
 * ```
 */
export function isSourceFile(path: string): boolean {
  return [SCRIPT, MARKUP, DATA].some((kind) => kind.test(path));
}
