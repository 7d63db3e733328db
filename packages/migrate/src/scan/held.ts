// Works out which unit a value of the library's is in: `km` for `Qty(5, 'mi').to('km')`.
import type { NodePath } from '@babel/traverse';
import { constantOf, possibilitiesOf } from './strings.js';
import { child, children, isCall, isMember, keyOf, nameOf, placeOf, unwrap } from './syntax.js';
import type { Position } from './syntax.js';
import type { Tracer } from './tracer.js';
import { NUMBER } from './verdicts.js';

/** A unit in the source's text, with the number if the program spells that out too. */
export interface Amount {
  readonly unit: string;
  readonly value?: number | undefined;
  /** Whether the quantity was converted to the unit, rather than made in it. */
  readonly isConverted?: boolean;
  /** Where the unit is written. */
  readonly at?: Position;
}

/** A product or a quotient. The unit of a plain number is empty. */
export interface Product {
  readonly operator: '*' | '/';
  readonly left: Held;
  readonly right: Held;
}

export type Held = Amount | Product;

/** All that a value can hold. Undefined if the scan cannot tell. */
export type Holdings = readonly Held[] | undefined;

/** Bounds the work on variables that are defined by one another. */
const MOST_STEPS = 60;

const PLAIN: Amount = { unit: '' };

const KEEPS_UNIT = /^(?:add|sub|subtract|abs|clone|unaryMinus|toPrec|chain|done)$/;

function numberAt(given: NodePath | undefined): number | undefined {
  const path = given && unwrap(constantOf(unwrap(given)) ?? given);
  return path?.isNumericLiteral() ? path.node.value : undefined;
}

function amountOf(text: string): Amount {
  // The 1 of `1/s` is part of the unit.
  const [digits] = (/^\s*1\s*\//.test(text) ? null : NUMBER.exec(text.trim())) ?? [];
  if (digits === undefined) return { unit: text };
  const unit = text.trim().slice(digits.length).replace(/^\//, '1/');
  return { unit, value: Number(digits.replace(/\s/g, '')) };
}

function union(all: readonly Holdings[]): Holdings {
  return all.length === 0 || all.includes(undefined)
    ? undefined
    : all.flatMap((each) => each ?? []);
}

/** A call's name, and its operands: the object of a method, if it is a value, then the arguments. */
export function partsOfCall(
  call: NodePath,
  tracer: Tracer,
): { name: string; operands: NodePath[] } {
  const callee = unwrap(child(call, 'callee') ?? call);
  const object = isMember(callee) ? child(callee, 'object') : undefined;
  const own = object && tracer.roleOf(object) === 'value' ? [object] : [];
  const name = (object ? keyOf(callee) : nameOf(callee)) ?? '';
  return { name, operands: [...own, ...children(call, 'arguments')] };
}

/** What a quantity, or a string that stands for one, can hold. */
export function heldBy(start: NodePath | undefined, tracer: Tracer): Holdings {
  let steps = 0;

  function ofVariable(path: NodePath): Holdings {
    const binding = path.scope.getBinding(nameOf(path) ?? '');
    if (!binding?.path.isVariableDeclarator() || binding.path.node.id.type !== 'Identifier')
      return undefined;
    const first = child(binding.path, 'init');
    const later = binding.constantViolations.map((each) => child(each, 'right'));
    return union([...(first ? [first] : []), ...later].map(visit));
  }

  function ofCall(call: NodePath): Holdings {
    const { uses } = tracer.signatureOf(tracer.roleOf(child(call, 'callee'))) ?? {};
    const args = children(call, 'arguments');
    const { name, operands } = partsOfCall(call, tracer);
    const [first, second] = operands;
    if (KEEPS_UNIT.test(name)) return visit(first)?.map((each) => ({ ...each, value: undefined }));
    if (name === 'inverse')
      return visit(first)?.map((right) => ({ operator: '/', left: PLAIN, right }));
    if (/^(?:mul|div|multiply|divide)$/.test(name) && operands.length === 2) {
      const operator = name.startsWith('mul') ? '*' : '/';
      const [lefts, rights] = [visit(first), visit(second)];
      return rights && lefts?.flatMap((left) => rights.map((right) => ({ operator, left, right })));
    }
    const given = uses?.(args.length) ?? [];
    const index = given.findIndex((use) => use !== undefined);
    const held = visit(args[index]);
    if (given[index] === 'quantity') return held;
    if (given[index] === 'result')
      return held?.map((each) => ({ ...each, value: undefined, isConverted: true }));
    // The number comes before the unit: `Qty(5, 'm')`, or `convert(5).from('m')`.
    const chain = index === 0 && first ? unwrap(constantOf(unwrap(first)) ?? first) : call;
    const value = isCall(chain) ? numberAt(children(chain, 'arguments')[0]) : undefined;
    return held?.map((each) => ({ ...each, value }));
  }

  function visit(given: NodePath | undefined): Holdings {
    if (!given || ++steps > MOST_STEPS) return undefined;
    const path = unwrap(given);
    if (tracer.roleOf(path) !== 'value') {
      const { strings, open } = possibilitiesOf(path, () => false);
      if (open) return undefined;
      return strings.length > 0
        ? strings.map(({ text, at }) => ({ ...amountOf(text), at: placeOf(at) }))
        : [PLAIN];
    }
    if (isCall(path)) return ofCall(path);
    if (path.type === 'Identifier') return ofVariable(path);
    const branches = path.isConditionalExpression()
      ? ['consequent', 'alternate']
      : ['left', 'right'];
    return union(branches.map((key) => visit(child(path, key))));
  }

  return visit(start);
}
