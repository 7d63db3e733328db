import type { NodePath } from '@babel/traverse';
import { quote } from '@openunits/core/toolkit';
import type { Use } from './apis.js';
import { possibilitiesOf, type Possibilities } from './strings.js';
import { child, children, isMember, keyOf, nameOf, unwrap } from './syntax.js';
import { Tracer, type Surroundings } from './tracer.js';

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** A string that reaches the library as a unit or a quantity. */
export interface Literal extends Place {
  readonly text: string;
  readonly use: Use;
}

/** A call that passes a unit, or may, which the source does not show. */
export interface Unjudged extends Place {
  readonly reason: string;
}

function placeOf({ node }: NodePath): Place {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { line, column: column + 1 };
}

/** The literals and doubtful calls of a file. `isUnit` says whether the library reads a string. */
export function findUnits(
  program: NodePath,
  around: Surroundings,
  isUnit: (text: string) => boolean,
): (Literal | Unjudged)[] {
  const tracer = new Tracer(around);
  const found = new Map<string, Literal | Unjudged>();
  const untraced: Unjudged[] = [];
  function add(each: Literal | Unjudged): void {
    // A constant may serve as both kinds of unit, and is then judged once, as the stricter.
    const key = JSON.stringify({ ...each, use: 'use' in each && each.use === 'quantity' });
    if (!found.has(key) || ('use' in each && each.use === 'result')) found.set(key, each);
  }
  const read = (argument: NodePath): Possibilities =>
    possibilitiesOf(argument, (path) => tracer.roleOf(path) === 'value');
  const takesUnits = (path: NodePath | undefined): boolean => {
    const { uses, opaque } = tracer.signatureOf(tracer.roleOf(path)) ?? {};
    return (uses ?? opaque) !== undefined;
  };

  /** Looks at a call that is not known to be the library's, in case that it is. */
  function visitUnknown(callee: NodePath, args: readonly NodePath[], place: Place): void {
    const object = isMember(callee) ? child(callee, 'object') : undefined;
    const name = object ? keyOf(callee) : nameOf(callee);
    const owner = tracer.roleOf(object);
    if (name === undefined && (owner === 'module' || owner === 'value'))
      add({ ...place, reason: 'the function is chosen when the program runs' });
    const indirect = /^(?:call|apply|bind)$/.test(name ?? '') && takesUnits(object);
    if (
      indirect ||
      (/^(?:map|flatMap|forEach|from|then)$/.test(name ?? '') && args.some(takesUnits))
    )
      add({ ...place, reason: 'the function is called indirectly' });
    if (name === undefined || !around.api.telltales.includes(name)) return;
    // A function that the file itself declares is not the library's.
    if (!object && callee.scope.getBinding(name)?.path.isFunctionDeclaration()) return;
    const given = args.map(read);
    const unit = given.flatMap(({ strings }) => strings).find(({ text }) => isUnit(text));
    if (unit)
      add({
        ...place,
        reason: `it takes ${quote(unit.text)}, but cannot be traced to the library`,
      });
    else if (name !== 'from' && given.at(-1)?.open)
      untraced.push({ ...place, reason: 'it cannot be traced to the library' });
  }

  function visit(call: NodePath): void {
    const callee = unwrap(child(call, 'callee') ?? call);
    const args = children(call, 'arguments');
    // A chain of calls often runs over several lines.
    const place = placeOf((isMember(callee) && child(callee, 'property')) || callee);
    const role = tracer.roleOf(callee);
    if (role === undefined) visitUnknown(callee, args, place);
    const { uses, opaque } = tracer.signatureOf(role) ?? {};
    if (opaque !== undefined && args.length > 0) add({ ...place, reason: opaque });
    if (!uses) return;
    if (args.some((argument) => argument.isSpreadElement())) {
      add({ ...place, reason: 'its arguments are spread' });
      return;
    }
    uses(args.length).forEach((use, index) => {
      const argument = args[index];
      if (!use || !argument) return;
      const { strings, open } = read(argument);
      for (const { text, at } of strings) add({ ...placeOf(at), text, use });
      if (open) add({ ...place, reason: 'the unit is not a literal' });
    });
  }

  program.traverse({ CallExpression: visit, OptionalCallExpression: visit, NewExpression: visit });
  // Without a unit to go by, a name such as `to` counts only in a file that uses the library.
  const usesLibrary = (): boolean =>
    found.size > 0 ||
    Object.values(program.scope.bindings).some((each) => tracer.variable(each) === 'module');
  if (untraced.length > 0 && usesLibrary()) untraced.forEach(add);
  return [...found.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}
