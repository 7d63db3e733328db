import {
  bestUnit,
  format,
  OpenUnitsError,
  simplify,
  type Expression,
  type Factor,
  type Options,
} from '@openunits/core';
import { restated } from '@openunits/core/internal';
import {
  assertLike,
  convertible,
  divide,
  exactSize,
  quote,
  sidesToTree,
  toNumber,
  toSides,
  unlessRefused,
  writeNumber,
  type Sides,
} from '@openunits/core/toolkit';
import type { EverydayOptions } from '@openunits/everyday';
import { ladders } from '../../../definitions/calculator.json';
import { unitOf, type Value } from './evaluate.js';
import { readOperand, type Operand } from './operands.js';
import { asDifference } from './temperature.js';

/** Every subset of the units is tried, so there may not be many. */
const MOST_UNITS_TRIED = 8;

export function readTarget(target: string, options: EverydayOptions): Operand {
  try {
    return readOperand(target, { start: 0, end: target.length }, options);
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    const readings =
      cause.suggestions.length > 0 ? `, such as ${cause.suggestions.map(quote).join(' or ')}` : '';
    throw restated(cause, {
      problem: `In the target ${quote(target)}: ${cause.problem}${readings}`,
    });
  }
}

/** A factor to the first power, with its exponent in the whole product. */
interface Term {
  readonly factor: Factor;
  exponent: number;
}

/** Merges units that convert to each other into the first of them: `km m` becomes `km^2`. */
function merged({ above, below }: Sides, options: Options): Term[] {
  const terms: Term[] = [];
  [...above, ...below].forEach((each, index) => {
    const factor = each.type === 'unit' ? { ...each, exponent: 1 } : each;
    const exponent = (each.type === 'unit' ? each.exponent : 1) * (index < above.length ? 1 : -1);
    const earlier = terms.find((term) => convertible(term.factor, factor, options));
    if (earlier) earlier.exponent += exponent;
    else terms.push({ factor, exponent });
  });
  return terms.filter(({ exponent }) => exponent !== 0);
}

function treeOf(terms: readonly Term[], options: Options): Expression {
  const side = (sign: number): Factor[] =>
    terms
      .filter(({ exponent }) => exponent * sign > 0)
      .flatMap(({ factor, exponent }): Factor[] =>
        factor.type === 'unit'
          ? [{ ...factor, exponent: exponent * sign }]
          : Array.from({ length: exponent * sign }, () => factor),
      );
  return sidesToTree(asDifference({ above: side(1), below: side(-1) }, options), options);
}

/** The fewest of a product's own units that state it: `mi` for `mi/h` times `min`. */
function fewestUnits(value: Value, options: Options): Expression {
  const terms = merged(value.units, options);
  const subsets = Array.from(
    { length: terms.length > MOST_UNITS_TRIED ? 0 : 2 ** terms.length },
    (_, mask) => terms.filter((_, at) => mask & (1 << at)),
  ).sort((a, b) => a.length - b.length);
  const whole = unitOf(value, options);
  const fits = (subset: readonly Term[]): boolean | undefined =>
    unlessRefused(() => assertLike(whole, treeOf(subset, options), options));
  const fewest = subsets.find(fits);
  return fewest ? treeOf(fewest, options) : sidesToTree(value.units, options);
}

/** The target when none is given: the unit of the first term, or what a product gives. */
export function naturalTarget(value: Value, options: Options): Operand {
  const tree = value.isProduct ? fewestUnits(value, options) : sidesToTree(value.units, options);
  return { tree, temperature: value.temperature === 'point' ? 'point' : 'either', assumptions: [] };
}

function withoutNumber(tree: Expression, options: Options): Expression {
  const { above, below } = toSides(tree, options);
  return sidesToTree({ above: above.filter(({ type }) => type !== 'number'), below }, options);
}

/** The unit in which a person would write `value`. */
export function bestTarget(value: Value, options: Options): Operand {
  const natural = naturalTarget(value, options);
  // `6 km / 2 m` asks how many times, and not for a ratio in `km/m`.
  if (natural.temperature === 'point' || natural.tree.type === 'number') return natural;
  const settings = { definitions: options.definitions, literal: true };
  const unit = withoutNumber(simplify(sidesToTree(value.units, options), settings), options);
  const { above, below } = toSides(unit, options);
  const digits = writeNumber(toNumber(divide(value.size, exactSize(unit, options))));
  const written = format(unit, options);
  const among = digits === '0' ? undefined : ladders.find((ladder) => ladder.includes(written));
  const quantity = sidesToTree({ above: [{ type: 'number', digits }, ...above], below }, options);
  return { ...natural, tree: withoutNumber(bestUnit(quantity, { ...settings, among }), options) };
}
