// What users write compiles as strict TypeScript: the manual's examples, and each release's program.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { markdownPages, ROOT } from '../workspace.js';
import { blocksOf } from './blocks.js';
import { entriesOf, RELEASES } from './released/releases.js';

/** The compiler's complaints about `sources`, which are texts by their paths. */
function faultsIn(sources: Map<string, string>, changes: ts.CompilerOptions = {}): string {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options, ...changes };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  const faults = [...sources.keys()].flatMap((path) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(path)),
  );
  return ts.formatDiagnostics(faults, host);
}

test("the manual's examples compile", () => {
  const examples = new Map(
    markdownPages().flatMap((page) =>
      blocksOf(page).flatMap(({ language, name, code }, index) => {
        const path = name ? join(ROOT, page, '..', name) : join(ROOT, `${page}.${index + 1}.ts`);
        return language === 'ts' ? [[path, code] as const] : [];
      }),
    ),
  );
  expect(examples.size).toBeGreaterThan(5);
  // Readers' projects have `strict`, and seldom our further checks.
  expect(faultsIn(examples, { noUncheckedIndexedAccess: false })).toBe('');
});

test("each release's program, and an import of every name that it exported, compile", () => {
  const sources = RELEASES.flatMap((release) => {
    const folder = join(__dirname, 'released', release);
    const imports = entriesOf(release).map(({ entry, values, types }, index) => [
      join(folder, `entry-${index}.ts`),
      `export type { ${[...values, ...types].join(', ')} } from '${entry}';`,
    ]);
    const program = join(folder, 'program.ts');
    return [[program, readFileSync(program, 'utf8')], ...imports] as [string, string][];
  });
  expect(faultsIn(new Map(sources))).toBe('');
});
