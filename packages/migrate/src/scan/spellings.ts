// Where each traced string is spelt, and what else would see a change to it.
import type { NodePath } from '@babel/traverse';
import type { Spelt } from './strings.js';
import { placeOf, WRAPPER, type Position } from './syntax.js';

/** A constant that holds a string, and how often its script names it. */
export interface Holder {
  readonly name: string;
  readonly mentions: number;
}

/** A string literal in one piece. The offsets include its quotes. */
export interface Spelling extends Position {
  readonly start: number;
  readonly end: number;
  /** Whether it also goes somewhere other than a traced call, as into a label. */
  readonly isShared: boolean;
  /** The top-level constants that hold it, which a template can also read. */
  readonly holders: readonly Holder[];
}

/** An argument that the library takes as a unit, with the strings that it can be. */
export interface UnitArgument {
  readonly argument: NodePath;
  readonly strings: readonly Spelt[];
}

/** Expressions whose value is, or lists, that of one of their parts. */
const PASSING = /^(?:Await|Sequence|Conditional|Logical|Array)Expression$/;

function isOnePiece({ node }: NodePath): boolean {
  return (
    node.type === 'StringLiteral' ||
    (node.type === 'TemplateLiteral' && node.expressions.length === 0)
  );
}

function spellingOf(literal: NodePath, traced: ReadonlySet<unknown>): Spelling {
  const holders: Holder[] = [];
  let isShared = false;
  // A set visits what is added to it on the way, and each path only once.
  const reached = new Set([literal]);
  for (const path of reached) {
    if (traced.has(path.node)) continue;
    const parent = path.parentPath;
    if (parent && path.key !== 'test' && (WRAPPER.test(parent.type) || PASSING.test(parent.type))) {
      reached.add(parent);
      continue;
    }
    const id = parent?.isVariableDeclarator() ? parent.node.id : undefined;
    const binding = id?.type === 'Identifier' ? path.scope.getBinding(id.name) : undefined;
    if (!binding?.constant) {
      isShared = true;
      continue;
    }
    // Babel counts an `export` among the references.
    for (const reference of binding.referencePaths) reached.add(reference);
    if (binding.scope.path.isProgram())
      holders.push({ name: binding.identifier.name, mentions: binding.references + 1 });
  }
  const { start, end } = literal.node;
  return { ...placeOf(literal), start: start ?? 0, end: end ?? 0, isShared, holders };
}

/** The literals behind all of a script's unit arguments. One that is joined from parts has none. */
export function spellingsOf(unitArguments: readonly UnitArgument[]): Spelling[] {
  const traced = new Set(unitArguments.map(({ argument }) => argument.node));
  const literals = new Set(unitArguments.flatMap(({ strings }) => strings.map(({ at }) => at)));
  return [...literals].filter(isOnePiece).map((literal) => spellingOf(literal, traced));
}
