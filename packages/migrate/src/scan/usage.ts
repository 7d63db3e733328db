// Records what a file does with its quantities: converting, calculating, printing and reading
// fields. `notes.ts` then says which of those the target does in another way.
import type { NodePath } from '@babel/traverse';
import { heldBy, partsOfCall, type Holdings } from './held.js';
import { possibilitiesOf } from './strings.js';
import { child, children, dottedName, isCall, isMember, WRAPPER } from './syntax.js';
import type { Position } from './syntax.js';
import type { Tracer } from './tracer.js';

export interface Conversion extends Position {
  readonly from: Holdings;
  readonly to: Holdings;
}

/** A place where something is done to quantities. */
export interface Handling extends Position {
  readonly held: Holdings;
}

export interface Printing extends Handling {
  /** Whether it is told how to print, as in `q.format(3)`. */
  readonly hasOptions: boolean;
}

export interface Reading extends Handling {
  /** The field or method, which has a row in `MEMBER_ADVICE`. */
  readonly name: string;
}

export class Usage {
  readonly conversions: Conversion[] = [];
  readonly calculations: Handling[] = [];
  /** Calls that let NaN through, unless their number is written out. */
  readonly openNumbers: Handling[] = [];
  readonly printings: Printing[] = [];
  readonly readings: Reading[] = [];
  /** Members such as `x.scalar` of what cannot be traced, which count if a quantity is lost. */
  readonly untracedReadings: Reading[] = [];
  /** Where a quantity goes out of the tracer's sight. */
  readonly lost: Position[] = [];
  /** Whether the file turns into text, or hands to other code, what may be such a quantity. */
  mayPrintLost = false;
  /** A file that is only skimmed records nothing here, and so may print anything. */
  isTraced = false;
}

/** Calls that convert their second operand to the unit of the first. */
const MATCHES_UNITS =
  /^(?:add|sub|subtract|eq|lte?|gte?|compareTo|compare|equals?|unequal|(?:larger|smaller)(?:Eq)?)$/;

const CALCULATES = /^(?:add|sub|subtract|mul|multiply|div|divide|pow|abs|sum|mean|unaryMinus)$/;

function isPlainNumber(path: NodePath): boolean {
  return (path.isUnaryExpression() ? child(path, 'argument') : path)?.type === 'NumericLiteral';
}

/** Records the conversion or the arithmetic of a call that was traced to the library. */
export function recordCall(call: NodePath, place: Position, tracer: Tracer, usage: Usage): void {
  const { name, operands } = partsOfCall(call, tracer);
  const args = children(call, 'arguments');
  const signature = tracer.signatureOf(tracer.roleOf(child(call, 'callee')));
  const result = args[signature?.uses?.(args.length).indexOf('result') ?? -1];
  const [first, second] = operands;
  const [input] = args;
  if (args.length === signature?.passesNaNWith && input && !isPlainNumber(input))
    usage.openNumbers.push({ ...place, held: heldBy(input, tracer) });
  if (result) {
    const [from, to] = [heldBy(first, tracer), heldBy(result, tracer)];
    usage.conversions.push({ ...place, from, to });
  }
  if (!operands.some((each) => tracer.roleOf(each) === 'value')) return;
  if (MATCHES_UNITS.test(name))
    usage.conversions.push({ ...place, from: heldBy(second, tracer), to: heldBy(first, tracer) });
  if (CALCULATES.test(name))
    for (const operand of operands.filter((each) => tracer.roleOf(each) === 'value'))
      usage.calculations.push({ ...place, held: heldBy(operand, tracer) });
}

/** Whether the value at `path` is turned into `text` or `json` by JavaScript itself. */
export function outputOf(path: NodePath): 'text' | 'json' | undefined {
  const parent = path.parentPath;
  if (!parent) return undefined;
  const { node } = parent;
  if (WRAPPER.test(node.type)) return outputOf(parent);
  if (node.type === 'TemplateLiteral' || node.type === 'JSXExpressionContainer')
    return parent.parent.type === 'JSXAttribute' ? undefined : 'text';
  if (node.type === 'BinaryExpression') return node.operator === '+' ? 'text' : undefined;
  if (node.type === 'AssignmentExpression')
    return node.operator === '+=' && path.key === 'right' ? 'text' : undefined;
  if (path.listKey !== 'arguments') return undefined;
  const callee = dottedName(child(parent, 'callee'));
  if (callee === 'JSON.stringify') return 'json';
  return /^(?:String|alert|console\.\w+)$/.test(callee) ? 'text' : undefined;
}

/** Whether an expression that was not traced is turned into text, and may be a quantity. */
export function mayPrintQuantity(path: NodePath): boolean {
  const { parent } = path;
  const method = isMember(path) ? dottedName(path) : '';
  if (/\.(?:toString|format|join)$/.test(method)) return true;
  // A sum is rarely meant as text unless it has a string in it.
  if (parent.type === 'BinaryExpression' && ![parent.left, parent.right].some(isText)) return false;
  const isPlain =
    isCall(path) && /\.to(?:Fixed|Precision)$/.test(dottedName(child(path, 'callee')));
  return outputOf(path) !== undefined && !isPlain && possibilitiesOf(path, () => false).open;
}

function isText({ type }: { readonly type: string }): boolean {
  return type === 'StringLiteral' || type === 'TemplateLiteral';
}
