import { parse, type ParserPlugin } from '@babel/parser';
import traverse, { type NodePath } from '@babel/traverse';
import type { Place } from './report.js';

const DECORATORS: ParserPlugin[][] = [['decorators-legacy'], ['decorators']];

/** The dialects that a file of this name may be in, the likeliest first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const languages: ParserPlugin[][] = /\.[cm]?ts$/i.test(path)
    ? [['typescript']]
    : /\.[cm]?jsx?$/i.test(path)
      ? [['jsx'], ['jsx', 'flow']]
      : [['typescript', 'jsx']];
  return DECORATORS.flatMap((decorators) =>
    languages.map((language): ParserPlugin[] => [
      ...language,
      ...decorators,
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
      'exportDefaultFrom',
    ]),
  );
}

/** The syntax tree of a source file, with its scopes. Throws the error of the likeliest dialect. */
export function parseSource(text: string, path: string): NodePath {
  const errors: unknown[] = [];
  for (const plugins of dialectsOf(path)) {
    try {
      const file = parse(text, {
        plugins,
        sourceType: 'unambiguous',
        attachComment: false,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
      const programs: NodePath[] = [];
      traverse(file, {
        Program(program) {
          programs.push(program);
          program.skip();
        },
      });
      if (programs[0]) return programs[0];
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

/** A place within one file. */
export type Position = Omit<Place, 'file'>;

/** A string or a name, and where it stands. */
export interface Written extends Position {
  readonly text: string;
}

export function placeOf({ node }: NodePath): Position {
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

export function isMember({ type }: NodePath): boolean {
  return type === 'MemberExpression' || type === 'OptionalMemberExpression';
}

export function isCall({ type }: NodePath): boolean {
  return type === 'CallExpression' || type === 'OptionalCallExpression' || type === 'NewExpression';
}

/** The name that an identifier, a string or a private name gives to a property or an export. */
export function nameOf(path: NodePath | undefined): string | undefined {
  const node = path?.node;
  if (node?.type === 'PrivateName') return `#${node.id.name}`;
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'Identifier' ? node.name : undefined;
}

/** The property that a member expression reads or a property defines, unless it is computed. */
export function keyOf(path: NodePath): string | undefined {
  const key = child(path, isMember(path) ? 'property' : 'key');
  const computed = 'computed' in path.node && path.node.computed;
  return computed && !key?.isStringLiteral() ? undefined : nameOf(key);
}

/** An expression such as `module.exports.name` as text. Any other part of it is `?`. */
export function dottedName(path: NodePath | undefined): string {
  if (path && isMember(path)) return `${dottedName(child(path, 'object'))}.${keyOf(path) ?? '?'}`;
  return path?.isIdentifier() ? path.node.name : '?';
}
