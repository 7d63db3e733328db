import type { NodePath } from '@babel/traverse';
import { child, dottedName, isCall, isMember, WRAPPER } from './syntax.js';
import { INTEROP, type Tracer } from './tracer.js';

/**
 * Whether the tracer `followed` a value to its next use, it is `exported`, or the tracer `lost` it,
 * as when it is passed to an unknown function.
 */
export type Fate = 'followed' | 'exported' | 'lost';

/** Expressions whose value is that of one of their parts. */
const PASSING = /^(?:Await|Sequence|Conditional|Logical)Expression$/;

/** Places that only look at a value, or name its type. */
const LOOKING = /^(?:(?:Unary|Binary)Expression|TemplateLiteral|(?:Expression|If)Statement|TS\w+)$/;

function isCommonJsExport(path: NodePath | null | undefined): boolean {
  return (
    path?.isAssignmentExpression() === true &&
    /^(?:module\.exports|(?:module\.)?exports\.[\w$]+)$/.test(dottedName(child(path, 'left')))
  );
}

/** What becomes of the value of the expression at `path`. */
export function fateOf(path: NodePath, tracer: Tracer): Fate {
  const parent = path.parentPath;
  const isAssignedTo = path.key === 'left' && parent?.type === 'AssignmentExpression';
  if (!parent || isAssignedTo || path.key === 'test') return 'followed';
  if (WRAPPER.test(parent.type) || PASSING.test(parent.type))
    return tracer.roleOf(parent) === undefined ? 'lost' : fateOf(parent, tracer);
  if (parent.type.includes('Export') || isCommonJsExport(parent)) return 'exported';
  if (LOOKING.test(parent.type) || isMember(parent) || path.key === 'callee') return 'followed';
  if (isCall(parent)) {
    const callee = child(parent, 'callee');
    const isKnown = tracer.roleOf(callee) !== undefined || INTEROP.test(dottedName(callee));
    return isKnown ? 'followed' : 'lost';
  }
  if (parent.isObjectProperty())
    return isCommonJsExport(parent.parentPath.parentPath) ? 'exported' : 'lost';
  if (!parent.isVariableDeclarator() && !parent.isAssignmentExpression()) return 'lost';
  const target = child(parent, parent.isVariableDeclarator() ? 'id' : 'left');
  const isTraced =
    target?.isObjectPattern() === true ||
    (target?.isIdentifier() === true && tracer.roleOf(target) !== undefined);
  if (!isTraced) return 'lost';
  return parent.parentPath.parent.type === 'ExportNamedDeclaration' ? 'exported' : 'followed';
}
