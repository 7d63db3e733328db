import type { NodePath } from '@babel/traverse';
import type { Use } from '../judgement.js';
import { PLAIN, UNKNOWN, type Role } from './apis.js';
import { fateOf } from './escapes.js';
import type { Outline } from './outline.js';
import { heldBy, partsOfCall } from './held.js';
import { ownUnitsAt, takesOwnMeasures } from './own-units.js';
import type { Unjudged } from './report.js';
import { spellingsOf, type Spelling, type UnitArgument } from './spellings.js';
import { constantOf, possibilitiesOf, type Possibilities } from './strings.js';
import { child, children, isCall, isMember, keyOf, nameOf, placeOf, unwrap } from './syntax.js';
import type { Position, Written } from './syntax.js';
import { FOREIGN, functionFor, Tracer, type Surroundings } from './tracer.js';
import { mayPrintQuantity, outputOf, recordCall, Usage } from './usage.js';

/** A string that reaches the library as a unit or a quantity. */
export interface Literal extends Written {
  readonly use: Use;
}

export type Doubt = Omit<Unjudged, 'file'>;

/** What a file does with the library. */
export class Findings {
  readonly literals: Literal[] = [];
  readonly spellings: Spelling[] = [];
  readonly unjudged: Doubt[] = [];
  /**
   * Untraced calls such as `x.to(unit)`. Reported only if `x` could be one of the library's
   * objects.
   */
  readonly lookalikes: Doubt[] = [];
  /** Untraced calls with common method names, such as `x.add(y)`. */
  readonly commonCalls: Written[] = [];
  /** Where the file exports the library. Reported only if the scan may have missed an importer. */
  readonly exports: Position[] = [];
  /** Where mathjs prints a quantity with a prefix of its choice. */
  readonly prints: Position[] = [];
  /** Calls of mathjs's `format` on what cannot be traced, which count if a quantity is lost. */
  readonly untracedPrints: Position[] = [];
  readonly usage = new Usage();
  /** The names of the units that the file defines. */
  readonly ownUnits: Written[] = [];
  /** The words inside of expressions such as `evaluate('2 t to kg')`. */
  readonly words: Written[] = [];
  /** Strings passed to another library or version, which are not reported as suspects. */
  readonly foreign: Written[] = [];
  usesLibrary = false;
  /** Whether one of the library's objects goes where the tracer does not follow. */
  leaks = false;
}

export const UNTRACED = 'the call may take a unit, and cannot be traced to the library';

function isFormatOption(property: NodePath): boolean {
  return /^(?:notation|precision)$/.test(keyOf(property) ?? '');
}

/** The role of a method or a function of the library's that has this name. */
function roleNamed(name: string, { member }: Surroundings): Role | undefined {
  return [member('value', name), member('module', name)].find((role) => role && role !== UNKNOWN);
}

/**
 * Whether `findUnits` may report anything in a file that does not import the library. `leaks` says
 * whether one of its objects may get there anyway. Keep this in step with `visitUnknown`.
 */
export function mayBeReported(outline: Outline, around: Surroundings, leaks: boolean): boolean {
  const { api } = around;
  if (api.hasMeasures && outline.hasAnchor) return true;
  if (leaks && api.telltaleFields.some((name) => outline.members.has(name))) return true;
  return outline.calls.some(({ name, isMethod, mayTakeUnit }) => {
    const role = roleNamed(name, around) ?? '';
    if (role === 'createUnit') return true;
    if (api.telltales.includes(name)) return mayTakeUnit || leaks;
    if (!leaks || !mayTakeUnit) return false;
    return (api.picksPrefixes && name === 'format') || (isMethod && api.calls[role]?.uses);
  });
}

/**
 * Adds what a script does to `found`. `isUnit` says whether the library reads a string.
 * Returns the top-level names that stand for the library or one of its functions.
 */
export function findUnits(
  program: NodePath,
  around: Surroundings,
  isUnit: (text: string) => boolean,
  found: Findings,
): string[] {
  const { api } = around;
  const { usage } = found;
  usage.isTraced = true;
  const tracer = new Tracer(around);
  const unitArguments: UnitArgument[] = [];
  const cannotJudge = (place: Position, reason: string): void => {
    found.unjudged.push({ ...place, reason });
  };
  const read = (argument: NodePath): Possibilities =>
    possibilitiesOf(argument, (path) => ['value', PLAIN].includes(tracer.roleOf(path) ?? ''));
  const isQuantity = (role: Role | undefined): boolean => role === 'value' && api.hasQuantities;
  /** Whether code that gets a value of this role could pass a unit to the library through it. */
  function takesUnits(role: Role | undefined): boolean {
    const { uses, opaque } = tracer.signatureOf(role) ?? {};
    const holders = /^(?:module|value|convert|otherChain|parser|makeParser|create|createUnit)$/;
    return uses !== undefined || opaque !== undefined || holders.test(role ?? '');
  }

  /** Checks a call that was not traced to the library, but looks like one of its calls. */
  function visitUnknown(callee: NodePath, args: readonly NodePath[], place: Position): void {
    const object = isMember(callee) ? child(callee, 'object') : undefined;
    const name = object ? keyOf(callee) : nameOf(callee);
    const owner = tracer.roleOf(object);
    if (name === undefined) {
      if (takesUnits(owner)) cannotJudge(place, 'the function is chosen when the program runs');
      return;
    }
    if (/^(?:call|apply|bind)$/.test(name) && takesUnits(owner))
      cannotJudge(place, 'the function is called indirectly');
    const options = args[0]?.isObjectExpression() ? children(args[0], 'properties') : [];
    // The options tell mathjs's `format` from that of a date.
    if (api.picksPrefixes && name === 'format' && options.some(isFormatOption))
      found.prints.push(place);
    const { uses, instead } = tracer.signatureOf(roleNamed(name, around)) ?? {};
    const isTelltale = api.telltales.includes(name);
    if (!isTelltale && !(object && uses)) return;
    // A function that the file itself declares is not the library's.
    if (!object && callee.scope.getBinding(name)?.path.isFunctionDeclaration()) return;
    const given = args.map(read);
    const hasUnit = given.flatMap(({ strings }) => strings).some(({ text }) => isUnit(text));
    const isOpen = given.at(-1)?.open === true;
    if (instead !== undefined) found.lookalikes.push({ ...place, reason: `${name}: ${instead}` });
    else if (hasUnit && isTelltale)
      cannotJudge(place, 'the call takes a unit, but cannot be traced to the library');
    // `Array.from(x)` is too common to report.
    else if (isOpen && isTelltale && name !== 'from')
      found.lookalikes.push({ ...place, reason: UNTRACED });
    else if ((hasUnit || isOpen) && api.hasQuantities)
      found.commonCalls.push({ ...place, text: name });
  }

  /** Records a printed quantity. mathjs picks its own prefix unless `to` has fixed the unit. */
  function visitPrinted(printed: NodePath, place: Position, args: readonly NodePath[] = []): void {
    if (!isQuantity(tracer.roleOf(printed))) {
      if (api.picksPrefixes && read(printed).open) found.untracedPrints.push(place);
      return;
    }
    // js-quantities takes the unit to print in: `q.toString('km')`.
    const [unit] = api.picksPrefixes ? [] : args.filter((each) => read(each).strings.length > 0);
    const held = unit
      ? heldBy(unit, tracer)?.map((each) => ({ ...each, isConverted: true }))
      : heldBy(printed, tracer);
    const maker = isCall(unwrap(printed)) && tracer.roleOf(child(unwrap(printed), 'callee'));
    const isFixed =
      held?.every((each) => 'isConverted' in each) ?? /^(?:to|convert)$/.test(maker || '');
    if (api.picksPrefixes && !isFixed) found.prints.push(place);
    else usage.printings.push({ ...place, held, hasOptions: args.some((each) => each !== unit) });
  }

  /** Checks a field or a function of the library's, where the program takes it from its owner. */
  function visitMember(path: NodePath, role: Role | undefined, place: Position): void {
    const object = isMember(path) ? child(path, 'object') : undefined;
    const name = object ? keyOf(path) : nameOf(path);
    // `n` in `const n = q.scalar` is no second use, and a type is no use at all.
    if (!object && (constantOf(path) || /^TS(?:Type|Qualified)/.test(path.parent.type))) return;
    if (role === UNKNOWN)
      cannotJudge(place, `the scan does not know what ${name} of ${api.name} does`);
    const { differs } = tracer.signatureOf(role) ?? {};
    if (differs) usage.readings.push({ ...place, name: differs, held: heldBy(object, tracer) });
    if (!object || role !== undefined) return;
    const owner = tracer.roleOf(object);
    if (name === undefined && path.key !== 'callee' && (owner === 'module' || isQuantity(owner)))
      cannotJudge(place, 'the member is chosen when the program runs');
    if (owner === undefined && api.telltaleFields.includes(name ?? ''))
      usage.untracedReadings.push({ ...place, name: name ?? '', held: undefined });
  }

  /** Records what becomes of a quantity that is not given to the library. */
  function visitQuantity(path: NodePath, place: Position, isLost: boolean): void {
    const output = outputOf(path);
    if (output === 'text') visitPrinted(path, place);
    else if (output === 'json') usage.readings.push({ ...place, name: 'toJSON', held: undefined });
    else if (isLost) usage.lost.push(place);
    // What a function from elsewhere does with it cannot be seen.
    const callee = path.listKey === 'arguments' && child(path.parentPath ?? path, 'callee');
    if (isLost && !output && callee && !functionFor(callee)) usage.mayPrintLost = true;
  }

  function visitCall(call: NodePath): void {
    const callee = unwrap(child(call, 'callee') ?? call);
    const args = children(call, 'arguments');
    // A chain of calls often runs over several lines.
    const place = placeOf((isMember(callee) && child(callee, 'property')) || callee);
    const role = tracer.roleOf(callee);
    if (role === undefined) visitUnknown(callee, args, place);
    if (role === FOREIGN || role === 'otherVersion')
      for (const each of args)
        if (each.isStringLiteral()) found.foreign.push({ ...placeOf(each), text: each.node.value });
    if (role === 'print') {
      const [printed, ...options] = partsOfCall(call, tracer).operands;
      if (printed) visitPrinted(printed, place, options);
    }
    if (role !== undefined && role !== FOREIGN) recordCall(call, place, tracer, usage);
    // The name `createUnit` is distinctive enough to count even where it cannot be traced.
    if ((role ?? around.member('module', keyOf(callee) ?? nameOf(callee))) === 'createUnit') {
      const names = ownUnitsAt(call);
      found.ownUnits.push(...names);
      if (names.length === 0) cannotJudge(place, 'the program defines units of its own');
    }
    const configures = role === 'module' && tracer.signatureOf(role)?.returns === 'convert';
    // `convert(1).from(…)` is code for version 2, which is reported as such.
    if (configures && call.key !== 'object' && takesOwnMeasures(args[0], api))
      cannotJudge(place, 'the program has a measure of its own, which may add or override units');
    const { uses, opaque, writtenFor } = tracer.signatureOf(role) ?? {};
    if (opaque !== undefined && args.length > 0) {
      found.unjudged.push({ ...place, reason: opaque, ...(writtenFor && { writtenFor }) });
      for (const { text, at } of args.flatMap((each) => read(each).strings))
        for (const word of text.match(/\p{L}[\p{L}\d]*/gu) ?? [])
          found.words.push({ ...placeOf(at), text: word });
    }
    if (!uses) return;
    if (args.some((argument) => argument.isSpreadElement())) {
      cannotJudge(place, 'its arguments are spread');
      return;
    }
    uses(args.length).forEach((use, index) => {
      const argument = args[index];
      if (!use || !argument) return;
      const { strings, open } = read(argument);
      unitArguments.push({ argument, strings });
      for (const { text, at } of strings) found.literals.push({ ...placeOf(at), text, use });
      if (open) cannotJudge(place, 'the unit is not a literal');
    });
  }

  /** Records a value of the library's that is exported or goes where the tracer cannot follow. */
  function visitValue(path: NodePath): void {
    const role = tracer.roleOf(path);
    const place = placeOf((isMember(path) && child(path, 'property')) || path);
    const instead = tracer.signatureOf(role)?.instead;
    if (instead !== undefined) cannotJudge(place, `${keyOf(path) ?? nameOf(path)}: ${instead}`);
    if (!isCall(path)) visitMember(path, role, place);
    if (role === undefined && api.hasQuantities) usage.mayPrintLost ||= mayPrintQuantity(path);
    // The quantities that `splitUnit` gives are in an array, which the tracer does not look into.
    if (role === 'parts' && isCall(path)) {
      visitQuantity(path, place, true);
      found.leaks = true;
    }
    if (!takesUnits(role)) return;
    found.usesLibrary = true;
    const fate = fateOf(path, tracer);
    if (isQuantity(role)) visitQuantity(path, place, fate === 'lost');
    if (fate === 'followed') return;
    found.leaks = true;
    if (isQuantity(role)) return;
    if (fate === 'exported') found.exports.push(place);
    else cannotJudge(place, 'the library is handed on here, and may be given any unit');
  }

  program.traverse({
    enter(path) {
      const { node } = path;
      if (isCall(path)) visitCall(path);
      if (
        isCall(path) ||
        isMember(path) ||
        node.type === 'ImportExpression' ||
        (node.type === 'Identifier' && path.isReferencedIdentifier())
      )
        visitValue(path);
      if (api.hasMeasures && node.type === 'ObjectProperty')
        found.ownUnits.push(...ownUnitsAt(path));
      if (!('source' in node) || node.source?.type !== 'StringLiteral') return;
      const isLibrary = around.imported(node.source.value) === 'module';
      if (!isLibrary || !node.type.startsWith('Export')) return;
      found.exports.push(placeOf(path));
      found.leaks = true;
    },
  });
  found.spellings.push(...spellingsOf(unitArguments));
  return Object.entries(program.scope.bindings).flatMap(([name, binding]) => {
    const role = tracer.variable(binding);
    return takesUnits(role) && !isQuantity(role) ? [name] : [];
  });
}
