// Finds the units that a program adds to its library or overrides, as with `createUnit('sprig')`.
// The scan cannot judge those by the library's built-in units.
import type { NodePath } from '@babel/traverse';
import type { Api } from './apis.js';
import { constantOf, possibilitiesOf } from './strings.js';
import { child, children, isCall, isMember, keyOf, placeOf, unwrap } from './syntax.js';
import type { Written } from './syntax.js';

function valueOf(path: NodePath): NodePath {
  return unwrap(constantOf(unwrap(path)) ?? path);
}

function propertiesOf(path: NodePath | undefined): NodePath[] {
  const value = path && valueOf(path);
  return value?.isObjectExpression() ? children(value, 'properties') : [];
}

function stringsOf(path: NodePath | undefined): Written[] {
  const strings = path ? possibilitiesOf(path, () => false).strings : [];
  return strings.map(({ text, at }) => ({ ...placeOf(at), text }));
}

function keyAt(property: NodePath): Written[] {
  const text = keyOf(property);
  return text === undefined ? [] : [{ ...placeOf(property), text }];
}

function aliasesIn(definition: NodePath | undefined): Written[] {
  const aliases = propertiesOf(definition).find((each) => keyOf(each) === 'aliases');
  return stringsOf(aliases && child(aliases, 'value'));
}

/** The names that a call of mathjs's `createUnit` defines, or a property in a measure of convert-units. */
export function ownUnitsAt(path: NodePath): Written[] {
  if (!isCall(path)) {
    const isUnit = propertiesOf(child(path, 'value')).some((each) => keyOf(each) === 'to_anchor');
    return isUnit ? keyAt(path) : [];
  }
  const [first, second] = children(path, 'arguments');
  return [
    ...stringsOf(first),
    ...aliasesIn(second),
    ...propertiesOf(first).flatMap((each) => [...keyAt(each), ...aliasesIn(child(each, 'value'))]),
  ];
}

/** Whether what convert-units 3 is configured with holds anything that is not imported from it. */
export function takesOwnMeasures(measures: NodePath | undefined, api: Api, depth = 0): boolean {
  if (!measures) return false;
  // Constants may be defined by one another in a circle.
  if (depth > 10) return true;
  const path = unwrap(measures);
  const isOwn = (inner: NodePath | undefined): boolean =>
    !inner || takesOwnMeasures(inner, api, depth + 1);
  if (path.isObjectExpression())
    return propertiesOf(path).some((each) =>
      isOwn(child(each, 'value') ?? child(each, 'argument')),
    );
  if (isMember(path)) return isOwn(child(path, 'object'));
  if (path.isStringLiteral()) return !api.specifier.test(path.node.value);
  if (isCall(path))
    return (
      child(path, 'callee')?.isIdentifier({ name: 'require' }) !== true ||
      isOwn(children(path, 'arguments')[0])
    );
  const declared = path.isIdentifier() ? path.scope.getBinding(path.node.name)?.path : undefined;
  const holder = declared?.parentPath;
  return isOwn(
    declared && holder ? (child(holder, 'source') ?? child(declared, 'init')) : undefined,
  );
}

/** The program's own unit that `text` is or holds, as `2 sprig/L` holds `sprig`. */
export function ownUnitIn<T>(text: string, ownUnits: ReadonlyMap<string, T>): T | undefined {
  const names = [text.replace(/^[-+\d.\s]+/, ''), ...(text.match(/\p{L}[\p{L}\d]*/gu) ?? [])];
  return names.map((name) => ownUnits.get(name)).find((unit) => unit !== undefined);
}
