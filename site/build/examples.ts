import type { DeclarationReflection, ProjectReflection, ReflectionKind } from 'typedoc';
import ts from 'typescript';

/** A function that users call, with the code of its `@example` blocks. */
export interface MainFunction {
  readonly module: string;
  readonly name: string;
  readonly examples: readonly string[];
}

const LIBRARY_IMPORTS: Readonly<Record<string, string>> = {
  convert: "import convert from 'convert-units';",
  Qty: "import Qty from 'js-quantities';",
  math: "import * as math from 'mathjs';",
};

/** The names that `code` calls, or takes a member of, or passes on. */
function namesIn(code: string): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node))
      for (const part of [node.expression, ...(ts.isCallExpression(node) ? node.arguments : [])])
        if (ts.isIdentifier(part)) names.add(part.text);
    if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.initializer))
      names.add(node.initializer.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest));
  return names;
}

/**
 * Adds the imports that a TSDoc example leaves out, so that it runs when copied from the reference.
 */
function withImports(
  code: string,
  home: DeclarationReflection,
  modules: readonly DeclarationReflection[],
): string {
  const lines: string[] = [];
  const ours = new Map<string, string[]>();
  for (const name of [...namesIn(code)].sort()) {
    const exports = (module: DeclarationReflection): boolean =>
      module.children?.some((child) => child.name === name) ?? false;
    const library = !exports(home) && Object.hasOwn(LIBRARY_IMPORTS, name) && LIBRARY_IMPORTS[name];
    const source = [home, ...modules].find(exports)?.name;
    if (name === 'convert' && home.getChildByName(['export=']))
      lines.push(`import convert from '${home.name}';`);
    else if (library) lines.push(library);
    else if (source) ours.set(source, [...(ours.get(source) ?? []), name]);
  }
  for (const source of [...ours.keys()].sort())
    lines.push(`import { ${ours.get(source)?.join(', ') ?? ''} } from '${source}';`);
  return `${lines.join('\n')}\n\n${code}`;
}

export function isInternal({ comment, signatures }: DeclarationReflection): boolean {
  return (comment ?? signatures?.[0]?.comment)?.hasModifier('@internal') ?? false;
}

/** Lists the public exports of one `kind`, and adds the imports to their examples in the reference. */
export function completeExamples(
  { children: modules = [] }: ProjectReflection,
  kind: ReflectionKind,
): MainFunction[] {
  return modules.flatMap((module) =>
    (module.children ?? [])
      .filter((child) => child.kindOf(kind) && !isInternal(child))
      .map((child) => {
        const blocks = [child, ...(child.signatures ?? [])]
          .flatMap(({ comment }) => comment?.getTags('@example') ?? [])
          .flatMap(({ content }) => content.filter(({ text }) => text.startsWith('```ts\n')));
        const examples = blocks.map((block) => {
          const code = withImports(
            block.text.slice('```ts\n'.length, -'```'.length),
            module,
            modules,
          );
          block.text = `\`\`\`ts\n${code}\`\`\``;
          return code;
        });
        return { module: module.name, name: child.name, examples };
      }),
  );
}
