// What Node and a bundler make of the installed packages.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, gzippedSize } from '../bundle.js';
import { execute, expectOutput, type Rename } from './project.js';

/** `import` and `require` share one error class, which prints under its name even when minified. */
export function checkErrorClass(project: string, rename: Rename): void {
  const sameClass =
    "import('@openunits/core').then((core) => console.log(core.OpenUnitsError === require('@openunits/core').OpenUnitsError))";
  expectOutput(execute(project, 'node', '-e', rename(sameClass)), 'true');

  const program = rename(
    "import { safeParse } from '@openunits/core'; console.log(safeParse('m/').error);",
  );
  for (const code of [program, bundle(program, project)]) {
    writeFileSync(join(project, 'print-error.mjs'), code);
    const [heading = ''] = execute(project, 'node', 'print-error.mjs').split(':');
    expectOutput(heading, 'OpenUnitsError');
  }
}

/** The gzipped bytes of a bundle that takes one small function from a large package. */
export function sizeOfToUnicode(project: string, rename: Rename): number {
  const code = rename("export { toUnicode } from '@openunits/catalog';");
  return gzippedSize(bundle(code, project));
}
