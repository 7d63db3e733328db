import { transformSync } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { minify } from 'terser';
import ts from 'typescript';

/** Puts each piece after those that it has most in common with, since gzip looks back only 32 kB. */
function alikeTogether(pieces: readonly string[]): string[] {
  const waiting = pieces.map((text) => {
    const { code } = transformSync(text, { minify: true });
    return { text, runs: new Set(Array.from(code, (_, at) => code.slice(at, at + 4))) };
  });
  const placed = waiting.splice(0, 1);
  while (waiting.length > 0) {
    const recent = new Set(placed.slice(-8).flatMap(({ runs }) => [...runs]));
    const scores = waiting.map(
      ({ runs }) => [...runs].filter((run) => recent.has(run)).length / (runs.size + 10),
    );
    placed.push(...waiting.splice(scores.indexOf(Math.max(...scores)), 1));
  }
  return placed.map(({ text }) => text);
}

/** Turns the module's functions into arrows, which are shorter. They go first, as hoisting would put them. */
function withArrows(code: string): string {
  const { statements } = ts.createSourceFile('', code, ts.ScriptTarget.Latest);
  const arrows = statements
    .filter(ts.isFunctionDeclaration)
    .map(
      ({ name, body, end }) =>
        `var ${name?.text ?? ''} = ${code.slice(name?.end, body?.pos)} => ${code.slice(body?.pos, end)};`,
    );
  const others = statements.filter((statement) => !ts.isFunctionDeclaration(statement));
  return [...alikeTogether(arrows), ...others.map(({ pos, end }) => code.slice(pos, end))].join(
    '\n',
  );
}

/** Shortens a built module in ways that a user's bundler may not, and leaves its names readable. */
export async function compress(path: string): Promise<void> {
  const { code = '' } = await minify(readFileSync(path, 'utf8'), {
    module: true,
    ecma: 2020,
    mangle: false,
    compress: { passes: 2, inline: false, reduce_funcs: false },
    format: { preserve_annotations: true },
  });
  writeFileSync(path, transformSync(withArrows(code), { charset: 'utf8' }).code);
}
