import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { format } from 'node:util';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import type { MainFunction } from '../build/examples.js';

/** The command's `main` exits the process, so it cannot have a runnable example. */
const NEEDS_NO_EXAMPLE = '@openunits/cli';

/** Its example reads a folder that only the user has. */
const CANNOT_RUN = 'readUnitsDb';

/** Turns `expression; // value` and `console.log(expression); // text` into assertions. */
function withAssertions(code: string): string {
  return code
    .replace(
      /^console\.log\((.*)\); \/\/ (.*)$/gm,
      (_, printed: string, text: string) => `claim(print(${printed}), ${JSON.stringify(text)});`,
    )
    .replace(/^(\S.*); \/\/ (.*)$/gm, 'claim($1, $2);');
}

/** Runs an example against the packages, and returns how many of its claims were tried. */
async function run(code: string): Promise<number> {
  const { outputText } = ts.transpileModule(withAssertions(code), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  let claims = 0;
  const claim = (actual: unknown, expected: unknown): void => {
    assert.deepEqual(actual, expected);
    claims++;
  };
  const scope = { require: createRequire(__filename), exports: {}, claim, print: format };
  const example = compileFunction(`return (async () => {${outputText}})()`, Object.keys(scope));
  await Reflect.apply(example, undefined, Object.values(scope));
  return claims;
}

/** A line for each main function whose example is missing or wrong. */
export async function faultsInExamples(functions: readonly MainFunction[]): Promise<string[]> {
  const faults: string[] = [];
  for (const { module, name, examples } of functions) {
    if (module === NEEDS_NO_EXAMPLE) continue;
    try {
      assert.ok(examples.length > 0, 'It has no @example.');
      for (const code of name === CANNOT_RUN ? [] : examples)
        assert.ok((await run(code)) > 0, 'Its example states no value.');
    } catch (error) {
      faults.push(`${name} of ${module}: ${String(error)}`);
    }
  }
  return faults;
}
