// What a quick walk over a script shows. It tells which files are worth tracing, which is slow.
import type { Node } from '@babel/traverse';
import {
  eachNode,
  isCall,
  isMember,
  keyOf,
  nameOf,
  sourceOf,
  unwrapNode,
  type Tree,
} from './syntax.js';

/** A call by name, such as `f()` or `x.f(1)`. */
export interface NamedCall {
  readonly name: string;
  readonly isMethod: boolean;
  /** Whether it is given anything but plain numbers, which `x.toString(16)` is not. */
  readonly mayTakeUnit: boolean;
}

type Call = Extract<Node, { type: 'CallExpression' | 'OptionalCallExpression' | 'NewExpression' }>;

export class Outline {
  /** What the file imports or requires. */
  readonly specifiers = new Set<string>();
  readonly calls: NamedCall[] = [];
  /** The names of the members that it reads. */
  readonly members = new Set<string | undefined>();
  /** Whether it has a `to_anchor`, as each unit in a measure of convert-units does. */
  hasAnchor = false;

  add(tree: Tree): void {
    eachNode(tree, (node) => {
      if (isCall(node)) this.addCall(node as Call);
      else if (isMember(node)) this.members.add(keyOf({ node }));
      else if (node.type === 'ObjectProperty') this.hasAnchor ||= keyOf({ node }) === 'to_anchor';
      else if (node.type === 'TSExternalModuleReference') this.addImport(node.expression);
      else this.addImport(sourceOf(node));
    });
  }

  private addImport(specifier: Node | null | undefined): void {
    if (specifier?.type === 'StringLiteral') this.specifiers.add(specifier.value);
  }

  private addCall(call: Call): void {
    const callee = { node: unwrapNode(call.callee) };
    const method = keyOf(callee);
    const name = method ?? nameOf(callee);
    const isMethod = method !== undefined;
    if (callee.node.type === 'Import' || (name === 'require' && !isMethod))
      this.addImport(call.arguments[0]);
    const mayTakeUnit = call.arguments.some(({ type }) => type !== 'NumericLiteral');
    if (name !== undefined) this.calls.push({ name, isMethod, mayTakeUnit });
  }
}
