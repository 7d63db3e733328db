// What a quick walk over a script shows. It tells which files are worth tracing, which is slow.
import type { Node } from '@babel/traverse';
import { eachNode, keyOf, nameOf, unwrapNode, type Tree } from './syntax.js';

/** A call by name, such as `f()` or `x.f(1)`. */
export interface NamedCall {
  readonly name: string;
  readonly isMethod: boolean;
  readonly hasArguments: boolean;
}

function specifierIn(node: Node): Node | null | undefined {
  if ('source' in node) return node.source;
  if (node.type === 'TSExternalModuleReference') return node.expression;
  if (!('callee' in node && 'arguments' in node)) return undefined;
  const { callee } = node;
  const imports =
    callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
  return imports ? node.arguments[0] : undefined;
}

export class Outline {
  /** What the file imports or requires. */
  readonly specifiers = new Set<string>();
  readonly calls: NamedCall[] = [];
  /** Whether it has a `to_anchor`, as each unit in a measure of convert-units does. */
  hasAnchor = false;

  add(tree: Tree): void {
    eachNode(tree, (node) => {
      const specifier = specifierIn(node);
      if (specifier?.type === 'StringLiteral') this.specifiers.add(specifier.value);
      if ('key' in node && keyOf({ node }) === 'to_anchor') this.hasAnchor = true;
      if (!('callee' in node && 'arguments' in node)) return;
      const callee = { node: unwrapNode(node.callee) };
      const method = keyOf(callee);
      const name = method ?? nameOf(callee);
      if (name === undefined) return;
      const hasArguments = node.arguments.length > 0;
      this.calls.push({ name, isMethod: method !== undefined, hasArguments });
    });
  }
}
