import { parse, type ParserPlugin } from '@babel/parser';
import traverse, { type Node, type NodePath } from '@babel/traverse';
import type { Place } from './report.js';

const DECORATORS: ParserPlugin[][] = [['decorators-legacy'], ['decorators']];
/** A file of types alone, such as `theme.d.css.ts`. */
const DECLARATIONS = /\.d(?:\.[^./\\]+)?\.[cm]?ts$/i;

export type Tree = ReturnType<typeof parse>;

/** A path, or a bare node as `{ node }`. */
type HasNode = Pick<NodePath, 'node'>;

/** The dialects that a file of this name may be in, the likeliest first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const languages: ParserPlugin[][] = /\.[cm]?ts$/i.test(path)
    ? [['typescript']]
    : /\.[cm]?jsx?$/i.test(path)
      ? [['jsx'], ['jsx', 'flow']]
      : [['typescript', 'jsx']];
  if (DECLARATIONS.test(path)) languages.unshift([['typescript', { dts: true }]]);
  return DECORATORS.flatMap((decorators) =>
    languages.map((language): ParserPlugin[] => [
      ...language,
      ...decorators,
      'decoratorAutoAccessors',
      'deferredImportEvaluation',
      'deprecatedImportAssert',
      'exportDefaultFrom',
    ]),
  );
}

/** The syntax tree of a source file. Throws the error of the likeliest dialect. */
export function parseSource(text: string, path: string): Tree {
  const errors: unknown[] = [];
  for (const plugins of dialectsOf(path)) {
    try {
      return parse(text, {
        plugins,
        sourceType: 'unambiguous',
        attachComment: false,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

/** The program in `tree`, with its scopes. Finding those takes several times as long as parsing. */
export function withScopes(tree: Tree): NodePath {
  const programs: NodePath[] = [];
  traverse(tree, {
    Program(program) {
      programs.push(program);
      program.skip();
    },
  });
  return programs[0] as NodePath;
}

/** Visits each node of `tree`, without the cost of paths and scopes. */
export function eachNode(tree: Tree, visit: (node: Node) => void): void {
  traverse.cheap(tree, visit);
}

/** A place within one file. */
export type Position = Omit<Place, 'file'>;

/** A string or a name, and where it stands. */
export interface Written extends Position {
  readonly text: string;
}

export function placeOf({ node }: HasNode): Position {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { line, column: column + 1 };
}

/** The child of `path` under `key`, if there is one. */
export function child(path: NodePath, key: string): NodePath | undefined {
  const found = path.get(key) as NodePath;
  return found.hasNode() ? found : undefined;
}

export function children(path: NodePath, key: string): NodePath[] {
  return path.get(key) as NodePath[];
}

export const WRAPPER =
  /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression)$/;

/** The expression inside of type assertions, `await` and `(0, f)`. */
export function unwrap(path: NodePath): NodePath {
  const inner = WRAPPER.test(path.type)
    ? child(path, 'expression')
    : path.isAwaitExpression()
      ? child(path, 'argument')
      : path.isSequenceExpression()
        ? children(path, 'expressions').at(-1)
        : undefined;
  return inner ? unwrap(inner) : path;
}

/** As `unwrap`, for a bare node. */
export function unwrapNode(node: Node): Node {
  const inner =
    WRAPPER.test(node.type) && 'expression' in node
      ? (node.expression as Node)
      : node.type === 'AwaitExpression'
        ? node.argument
        : node.type === 'SequenceExpression'
          ? node.expressions.at(-1)
          : undefined;
  return inner ? unwrapNode(inner) : node;
}

/** The module that an import or a re-export names. */
export function sourceOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'DeclareExportDeclaration':
    case 'DeclareExportAllDeclaration':
      return node.source;
    default:
      return undefined;
  }
}

export function isMember({ type }: Pick<Node, 'type'>): boolean {
  return type === 'MemberExpression' || type === 'OptionalMemberExpression';
}

export function isCall({ type }: Pick<Node, 'type'>): boolean {
  return type === 'CallExpression' || type === 'OptionalCallExpression' || type === 'NewExpression';
}

/** The name that an identifier, a string or a private name gives to a property or an export. */
export function nameOf(path: HasNode | undefined): string | undefined {
  const node = path?.node;
  if (node?.type === 'PrivateName') return `#${node.id.name}`;
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'Identifier' ? node.name : undefined;
}

/** The property that a member expression reads or a property defines, unless it is computed. */
export function keyOf({ node }: HasNode): string | undefined {
  const key = 'property' in node ? node.property : 'key' in node ? node.key : undefined;
  const computed = 'computed' in node && node.computed;
  return !key || (computed && key.type !== 'StringLiteral') ? undefined : nameOf({ node: key });
}

/** An expression such as `module.exports.name` as text. Any other part of it is `?`. */
export function dottedName(path: NodePath | undefined): string {
  if (path && isMember(path)) return `${dottedName(child(path, 'object'))}.${keyOf(path) ?? '?'}`;
  return path?.isIdentifier() ? path.node.name : '?';
}
