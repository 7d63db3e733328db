import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, packageFolders, readManifest } from '../workspace.js';
import { execute, type Rename } from './project.js';

export const OLDEST_TYPESCRIPT = '5.0.2';

/** The `module` setting that goes with each `moduleResolution`. */
const MODULES = { node16: 'node16', bundler: 'esnext', node: 'commonjs' };

/** Fails to compile if a type has silently become `any`, or if `migrate` infers from its value. */
const MISUSES = `
import { migrate, type Adapter } from '@openunits/core';
import type { MathjsAdapter } from '@openunits/mathjs';

declare const mathjs: MathjsAdapter;
declare const texts: Adapter<string>;
// @ts-expect-error
export const text: string = mathjs.toNative('m');
// @ts-expect-error
migrate('m' as string | number, texts, mathjs);
export const move = <Native,>(native: Native, from: Adapter<Native>) => migrate(native, from, texts);
`;

/** Compiles every entry point and `examples` with the project's own compiler, without `skipLibCheck`. */
export function checkDeclarations(
  project: string,
  examples: readonly string[],
  rename: Rename,
): void {
  const imports = packageFolders()
    .map(readManifest)
    .flatMap(entryPoints)
    // The root package has no entry for the command.
    .filter((entry) => entry !== '@openunits/cli' || rename(entry) === entry)
    .map((entry, index) => `import * as entry${index} from '${entry}';\n`);
  const programs = ['entries.cts', 'entries.mts'];
  for (const name of programs)
    writeFileSync(join(project, name), rename(imports.join('') + MISUSES));
  for (const [moduleResolution, module] of Object.entries(MODULES)) {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      esModuleInterop: true,
      types: ['node'],
      module,
      moduleResolution,
    };
    // The examples use mathjs, which `node16` lets only an ES module import.
    const files = [...programs, ...examples.filter((name) => name.endsWith('.mts'))];
    writeFileSync(join(project, 'oldest.json'), JSON.stringify({ compilerOptions, files }));
    execute(project, join(project, 'node_modules', '.bin', 'tsc'), '-p', 'oldest.json');
  }
}
