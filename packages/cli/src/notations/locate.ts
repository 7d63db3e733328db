// Finds the module that a value of --from or --to names: a file, or a package in the working directory.
import { existsSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { isAbsolute, join } from 'node:path';

function looksLikePath(name: string): boolean {
  return /[/\\]|\.[cm]?[jt]s$/.test(name);
}

/** A `require` that looks for packages where the user's own program would. */
export function userRequire(): NodeJS.Require {
  return createRequire(join(process.cwd(), 'index.js'));
}

/** Whether `name` is an installed package, or an entry of one. A file of that name comes first. */
export function isPackage(name: string): boolean {
  if (/^(?:\.|$)/.test(name) || isAbsolute(name) || isBuiltin(name)) return false;
  if (looksLikePath(name) && existsSync(name)) return false;
  try {
    userRequire().resolve(name);
    return true;
  } catch (error) {
    // Any other error is about a package that is there, such as one that is only for `import`.
    return (
      (error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND' || 'requestPath' in Object(error)
    );
  }
}

/** Whether `name` stands for a module, such as `./mine.mjs` or `openunits-unitmath`. */
export function isModule(name: string): boolean {
  return looksLikePath(name) || isPackage(name);
}
