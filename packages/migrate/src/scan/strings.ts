import type { NodePath } from '@babel/traverse';
import { child, children, dottedName, isCall, unwrap } from './syntax.js';

/** A string that an argument can be, with the node that spells it. */
export interface Spelt {
  readonly text: string;
  readonly at: NodePath;
}

/** What an argument can be. */
export interface Possibilities {
  readonly strings: readonly Spelt[];
  /** Whether it may also be a string that is known only when the program runs. */
  readonly open: boolean;
}

/** Bounds the work on constants that are defined by one another. */
const MOST_STEPS = 500;

const NO_STRING =
  /^(?:(?:Numeric|BigInt|Null|Boolean)Literal|(?:Unary|Update|Function|ArrowFunction|Binary)Expression)$/;

function isNumber(path: NodePath): boolean {
  if (isCall(path))
    return /^(?:Number|parseFloat|parseInt|Math\.\w+)$/.test(dottedName(child(path, 'callee')));
  if (!path.isIdentifier()) return false;
  const binding = path.scope.getBinding(path.node.name);
  if (!binding) return path.node.name === 'undefined';
  const annotation = binding.identifier.typeAnnotation;
  return (
    annotation?.type === 'TSTypeAnnotation' && annotation.typeAnnotation.type === 'TSNumberKeyword'
  );
}

/** The value of a name that is never assigned again. */
export function constantOf(path: NodePath): NodePath | undefined {
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  const declarator = binding?.constant ? binding.path : undefined;
  return declarator?.isVariableDeclarator() && declarator.node.id.type === 'Identifier'
    ? child(declarator, 'init')
    : undefined;
}

/** The strings that `argument` can be or list. `isQuantity` recognises the library's objects. */
export function possibilitiesOf(
  argument: NodePath,
  isQuantity: (path: NodePath) => boolean,
): Possibilities {
  const unknown: Possibilities = { strings: [], open: true };
  let steps = 0;

  function anyOf(paths: readonly (NodePath | undefined)[]): Possibilities {
    const all = paths.map(visit);
    return { strings: all.flatMap(({ strings }) => strings), open: all.some(({ open }) => open) };
  }

  function joined(at: NodePath, parts: readonly (NodePath | undefined)[]): Possibilities {
    const texts = parts.map((part) => {
      if (part?.isTemplateElement()) return part.node.value.cooked;
      if (part?.isNumericLiteral()) return String(part.node.value);
      const { strings, open } = part?.isArrayExpression() ? unknown : visit(part);
      return open || strings.length !== 1 ? undefined : strings[0]?.text;
    });
    return texts.includes(undefined)
      ? unknown
      : { strings: [{ text: texts.join(''), at }], open: false };
  }

  function visit(given: NodePath | undefined): Possibilities {
    if (!given?.hasNode() || ++steps > MOST_STEPS) return unknown;
    const path = unwrap(given);
    const { node } = path;
    const named = (...keys: string[]): (NodePath | undefined)[] =>
      keys.map((key) => child(path, key));
    if (node.type === 'StringLiteral')
      return { strings: [{ text: node.value, at: path }], open: false };
    if (node.type === 'ConditionalExpression') return anyOf(named('consequent', 'alternate'));
    if (node.type === 'LogicalExpression') return anyOf(named('left', 'right'));
    if (node.type === 'ArrayExpression') return anyOf(children(path, 'elements'));
    if (node.type === 'TemplateLiteral') {
      const inserts = children(path, 'expressions');
      return joined(
        path,
        children(path, 'quasis').flatMap((part, at) => [part, ...inserts.slice(at, at + 1)]),
      );
    }
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      const sides = named('left', 'right');
      const { strings, open } = anyOf(sides);
      return open ? unknown : strings.length > 0 ? joined(path, sides) : { strings, open };
    }
    if (NO_STRING.test(node.type) || isNumber(path) || isQuantity(path))
      return { strings: [], open: false };
    return visit(constantOf(path));
  }

  return visit(argument);
}
