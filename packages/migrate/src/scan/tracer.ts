import type { Binding, NodePath } from '@babel/traverse';
import { PLAIN, type Api, type Role, type Signature } from './apis.js';
import { possibilitiesOf } from './strings.js';
import { child, children, isCall, isMember, keyOf, nameOf, unwrap } from './syntax.js';

/** The role of anything that comes from another unit library, or from OpenUnits. */
export const FOREIGN: Role = 'foreign';

/** What a tracer needs from outside its file: the library's API, and the roles of imports. */
export interface Surroundings {
  readonly api: Api;
  /** Whether any import gives the file a unit library. If not, none of its values has a role. */
  readonly getsLibrary: boolean;
  readonly imported: (specifier: string) => Role | undefined;
  readonly member: (owner: Role | undefined, name: string | undefined) => Role | undefined;
}

/** The helpers that compilers wrap around `require`. */
export const INTEROP = /^(?:__import(?:Default|Star)|_interopRequire\w+|__toESM)$/;

function isEmpty(path: NodePath): boolean {
  return path.isNullLiteral() || path.isIdentifier({ name: 'undefined' });
}

/** The body of the class whose instance `this` is at `path`, if it is one. */
function ownerOf(path: NodePath): NodePath | null | undefined {
  return path.findParent(
    (each) =>
      each.parent.type === 'ClassBody' || (each.isFunction() && !each.isArrowFunctionExpression()),
  )?.parentPath;
}

/** The declaration of a function that is called by its name, or as `this.name`. */
export function functionFor(callee: NodePath): NodePath | undefined {
  if (isMember(callee)) {
    const body = child(callee, 'object')?.isThisExpression() ? ownerOf(callee) : undefined;
    const key = keyOf(callee);
    if (key === undefined || !body?.isClassBody()) return undefined;
    return children(body, 'body').find((each) => each.isMethod() && keyOf(each) === key);
  }
  const binding = callee.isIdentifier() ? callee.scope.getBinding(callee.node.name) : undefined;
  if (!binding?.constant) return undefined;
  return [binding.path, child(binding.path, 'init')].find((each) => each?.isFunction());
}

/** Follows the values of one file back to the library. */
export class Tracer {
  /** The role of each variable, and of each class by field. */
  private readonly known = new Map<object, Map<string, Role | undefined>>();

  constructor(private readonly around: Surroundings) {}

  signatureOf(role: Role | undefined): Signature | undefined {
    const { calls } = this.around.api;
    return role !== undefined && Object.hasOwn(calls, role) ? calls[role] : undefined;
  }

  roleOf(given: NodePath | undefined): Role | undefined {
    if (!given || !this.around.getsLibrary) return undefined;
    const path = unwrap(given);
    const { node } = path;
    if (isCall(path)) return this.resultOf(path);
    if (isMember(path)) {
      const [object, key] = [child(path, 'object'), keyOf(path)];
      if (object?.isThisExpression() && key !== undefined) return this.fieldOf(object, key);
      return this.around.member(this.roleOf(object), key);
    }
    if (node.type === 'Identifier') return this.variable(path.scope.getBinding(node.name));
    if (node.type === 'AssignmentExpression') return this.roleOf(child(path, 'right'));
    if (node.type === 'TSQualifiedName')
      return this.around.member(this.roleOf(child(path, 'left')), node.right.name);
    if (node.type === 'ImportExpression' && node.source.type === 'StringLiteral')
      return this.around.imported(node.source.value);
    if (node.type === 'TSExternalModuleReference')
      return this.around.imported(node.expression.value);
    const branches =
      node.type === 'ConditionalExpression'
        ? ['consequent', 'alternate']
        : node.type === 'LogicalExpression'
          ? ['left', 'right']
          : [];
    const roles = branches
      .flatMap((key) => child(path, key) ?? [])
      .filter((branch) => !isEmpty(branch))
      .map((branch) => this.roleOf(branch));
    return roles.every((role) => role === roles[0]) ? roles[0] : undefined;
  }

  variable(binding: Binding | undefined): Role | undefined {
    if (!binding) return undefined;
    const { name } = binding.identifier;
    return this.settle(binding, name, () => {
      const places = [binding.path, ...binding.constantViolations];
      return places.flatMap((place) => this.assignedAt(place, name));
    });
  }

  private resultOf(call: NodePath): Role | undefined {
    const [callee, [first]] = [child(call, 'callee'), children(call, 'arguments')];
    const name = callee?.isIdentifier() ? callee.node.name : '';
    if (callee?.isImport() || name === 'require')
      return first?.isStringLiteral() ? this.around.imported(first.node.value) : undefined;
    if (INTEROP.test(name)) return this.roleOf(first);
    const role = this.roleOf(callee);
    if (role === undefined) return callee && this.returnedBy(callee);
    if (role === FOREIGN) return role;
    const { returns, keepsPlain } = this.signatureOf(role) ?? {};
    const isPlain = (each: NodePath): boolean =>
      !possibilitiesOf(each, (path) => this.roleOf(path) === PLAIN).open;
    return keepsPlain && children(call, 'arguments').every(isPlain) ? PLAIN : returns;
  }

  /** The role of the result of one of the file's own functions, by its type or its one expression. */
  private returnedBy(callee: NodePath): Role | undefined {
    const own = functionFor(callee);
    if (!own) return undefined;
    return this.settle(own.node, 'result', () => [
      () => this.annotated(own, 'returnType') ?? this.roleOf(child(own, 'body')),
    ]);
  }

  /** The role of a variable or field, if every assignment to it gives the same role. */
  private settle(
    owner: object,
    name: string,
    sources: () => (() => Role | undefined)[],
  ): Role | undefined {
    const roles = this.known.get(owner) ?? new Map<string, Role | undefined>();
    if (roles.has(name)) return roles.get(name);
    this.known.set(owner, roles.set(name, undefined));
    const [first, ...rest] = sources();
    // Later assignments may use the earlier value, as in `q = q.add(r)`.
    const role = first?.();
    roles.set(name, role);
    if (role !== undefined && rest.some((source) => source() !== role)) roles.set(name, undefined);
    return roles.get(name);
  }

  /** The role that a declaration or assignment gives `name`. Empty for `let q` or `q = null`. */
  private assignedAt(place: NodePath, name: string): (() => Role | undefined)[] {
    const { node, parent } = place;
    if (parent.type === 'ImportDeclaration') {
      const module = this.around.imported(parent.source.value);
      if (node.type === 'ImportNamespaceSpecifier') return [() => module];
      return [() => this.around.member(module, nameOf(child(place, 'imported')) ?? 'default')];
    }
    if (node.type === 'TSImportEqualsDeclaration')
      return [() => this.roleOf(child(place, 'moduleReference'))];
    const declares = node.type === 'VariableDeclarator';
    if (!declares && node.type !== 'AssignmentExpression')
      return [() => this.within(place, name, () => this.passedTo(place))];
    const [target, value] = (declares ? ['id', 'init'] : ['left', 'right']).map((key) =>
      child(place, key),
    );
    const annotated = target && this.annotated(target);
    const looped = place.parentPath?.key === 'left';
    if (annotated === undefined && !looped && (!value || isEmpty(value))) return [];
    return [() => target && this.within(target, name, () => this.roleOf(value))];
  }

  /** The module that `import(...).then` passes to a parameter. */
  private passedTo(parameter: NodePath): Role | undefined {
    const call = parameter.listKey === 'params' ? parameter.parentPath?.parentPath : undefined;
    const first = parameter.key === 0 && parameter.parentPath?.key === 0;
    const callee = first && call && isCall(call) ? child(call, 'callee') : undefined;
    return callee && isMember(callee) && keyOf(callee) === 'then'
      ? this.roleOf(child(callee, 'object'))
      : undefined;
  }

  /** The role that `name` gets from a destructuring `pattern`, as in `const { unit } = math`. */
  private within(pattern: NodePath, name: string, value: () => Role | undefined): Role | undefined {
    const { node } = pattern;
    const inner = child(pattern, node.type === 'TSParameterProperty' ? 'parameter' : 'left');
    if (node.type === 'AssignmentPattern' || node.type === 'TSParameterProperty')
      return inner && this.within(inner, name, value);
    const whole = (): Role | undefined => this.annotated(pattern) ?? value();
    if (node.type === 'Identifier') return node.name === name ? whole() : undefined;
    if (node.type !== 'ObjectPattern') return undefined;
    for (const property of children(pattern, 'properties')) {
      const rest = property.isRestElement();
      const target = child(property, rest ? 'argument' : 'value');
      const part = (): Role | undefined => this.around.member(whole(), keyOf(property));
      const role = target && this.within(target, name, rest ? whole : part);
      if (role !== undefined) return role;
    }
    return undefined;
  }

  /** The role that a type annotation such as `: Qty` or `: math.Unit | null` promises. */
  private annotated(path: NodePath, key = 'typeAnnotation'): Role | undefined {
    const annotation = child(path, key);
    const type = annotation?.isTSTypeAnnotation() ? child(annotation, 'typeAnnotation') : undefined;
    const members = type?.isTSUnionType() ? children(type, 'types') : type ? [type] : [];
    const [only, another] = members.filter(
      (each) => !/^TS(?:Null|Undefined)Keyword$/.test(each.type),
    );
    const role =
      only?.isTSTypeReference() && !another ? this.roleOf(child(only, 'typeName')) : undefined;
    return role === undefined || role === FOREIGN ? role : this.around.api.types[role];
  }

  /** The role of `this.name` in a class. */
  private fieldOf(self: NodePath, name: string): Role | undefined {
    const body = ownerOf(self);
    if (!body?.isClassBody()) return undefined;
    return this.settle(body.node, name, () => {
      const values: NodePath[] = [];
      let declared: Role | undefined;
      const field = (path: NodePath): void => {
        if (path.parent !== body.node || keyOf(path) !== name) return;
        declared ??= this.annotated(path);
        const initial = child(path, 'value');
        if (initial) values.unshift(initial);
      };
      body.traverse({
        ClassProperty: field,
        ClassPrivateProperty: field,
        TSParameterProperty: (path) => {
          if (ownerOf(path) === body) declared ??= this.within(path, name, () => undefined);
        },
        AssignmentExpression: (path) => {
          const left: NodePath = path.get('left');
          const own = isMember(left) && child(left, 'object')?.isThisExpression() === true;
          if (own && keyOf(left) === name && ownerOf(path) === body) values.push(path.get('right'));
        },
      });
      if (declared !== undefined) return [() => declared];
      return values.filter((value) => !isEmpty(value)).map((value) => () => this.roleOf(value));
    });
  }
}
