import {
  definitionsOf,
  OpenUnitsError,
  simplify,
  type Expression,
  type Factor,
  type Ratio,
  type Span,
} from '@openunits/core';
import {
  notOnTemperatures,
  reduce,
  temperatureAfter,
  unitsIn,
  type Temperature,
} from '@openunits/core/internal';
import {
  assertLike,
  faultAt,
  invertSides,
  joinSides,
  pointingAt,
  quote,
  raiseSides,
  sidesToTree,
  toNumber,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import type { Assumption, EverydayOptions } from '@openunits/everyday';
import { shares } from '../../../definitions/calculator.json';
import { apply, asFraction, power } from './arithmetic.js';
import { readOperand, type Operand } from './operands.js';
import type { Operator } from './operators.js';
import type { Calculation, Step } from './syntax.js';
import { asDifference } from './temperature.js';

/** An operand or an intermediate result. */
export interface Value {
  /** Its size in base units, with a point on a temperature scale in kelvins. */
  readonly size: Ratio;
  /** The units as the user wrote them. Base units would forget that a becquerel is no hertz. */
  readonly units: Sides;
  readonly temperature: Temperature;
  /** Whether units of several operands were multiplied, and so may cancel. */
  readonly isProduct?: boolean;
}

function isNumber({ units: { above, below } }: Value): boolean {
  return above.length + below.length === 0;
}

function isPercentage({ units: { above, below } }: Value): boolean {
  const [unit, another] = [...above, ...below];
  return !another && unit?.type === 'unit' && shares.includes(unit.symbol);
}

/** The units of a value, or `K` for any temperature: `temperatureAfter` has the rules for those. */
export function unitOf({ units }: Pick<Value, 'units'>, options: EverydayOptions): Expression {
  const tree = sidesToTree(units, options);
  const { unit } = reduce(tree, options);
  return unit.type === 'unit' && unit.symbol === 'K' ? unit : tree;
}

function valueOf({ tree, temperature }: Operand, options: EverydayOptions): Value {
  const { above, below } = toSides(tree, options);
  const isUnit = ({ type }: Factor): boolean => type !== 'number';
  return {
    size: asFraction(reduce(tree, options).value),
    units: { above: above.filter(isUnit), below: below.filter(isUnit) },
    temperature,
  };
}

/** Works out the calculations of one text. */
export class Evaluator {
  /** What was assumed in the operands so far. */
  readonly assumptions: Assumption[] = [];
  /** The operands so far, with their numbers. */
  readonly operands: Expression[] = [];

  constructor(
    private readonly text: string,
    private readonly options: EverydayOptions,
  ) {}

  evaluate(calculation: Calculation): Value {
    const { span } = calculation;
    if (calculation.type === 'operand') {
      const operand = readOperand(this.text, span, this.options);
      this.assumptions.push(...operand.assumptions);
      this.operands.push(operand.tree);
      return pointingAt(span, () => valueOf(operand, this.options));
    }
    if (calculation.type === 'power') {
      const { base, exponent, negated } = calculation;
      return this.relabel(this.raise(this.evaluate(base), exponent, negated, span));
    }
    return calculation.steps.reduce((left, step) => {
      const right = this.evaluate(step.operand);
      this.assertClearPercentage(span.start, left, step, right);
      const written = this.text.slice(step.operand.span.start, step.operand.span.end);
      return pointingAt(step.span, () =>
        this.relabel(this.combine(step.operator, left, right, written)),
      );
    }, this.evaluate(calculation.first));
  }

  /** Relabels a lone `degC` as `delta_degC`, unless the value is a temperature on that scale. */
  private relabel(value: Value): Value {
    if (value.temperature === 'point') return value;
    return { ...value, units: asDifference(value.units, this.options) };
  }

  /** `100 + 25%` is 125 on a desk calculator and 100.25 in arithmetic. Only `1 + 25%` is the same in both. */
  private assertClearPercentage(start: number, left: Value, step: Step, right: Value): void {
    const { operator, operand } = step;
    if (!'+-'.includes(operator) || operand.type !== 'operand' || !isPercentage(right)) return;
    const cancels =
      left.isProduct && reduce(unitOf(left, this.options), this.options).unit.type === 'number';
    if (!(isNumber(left) || cancels) || left.size.numerator === left.size.denominator) return;
    const base = this.text.slice(start, step.span.start).trim();
    const share = this.text.slice(operand.span.start, operand.span.end);
    const fraction = toNumber(right.size);
    throw new OpenUnitsError(
      'ambiguous',
      `${quote(share)} may be a share of ${quote(base)}, or the number ${fraction}`,
      faultAt(this.text, start, operand.span.end, [
        `${/^[\d.]+$/.test(base) ? base : `(${base})`} * (1 ${operator} ${share})`,
        `${base} ${operator} ${fraction}`,
      ]),
    );
  }

  private assertLinear({ units }: Value): void {
    const definitions = definitionsOf(this.options);
    const level = unitsIn(units).find(({ symbol }) => definitions.unit(symbol)?.logarithmic);
    if (level)
      throw new OpenUnitsError(
        'unsupported-unit',
        `${quote(level.symbol)} is logarithmic, and cannot be calculated with: convert it to a linear unit first`,
        { reason: 'logarithmic' },
      );
  }

  private combine(operator: Operator, left: Value, right: Value, written: string): Value {
    const adds = operator === '+' || operator === '-';
    const { options } = this;
    for (const value of [left, right]) this.assertLinear(value);
    // What cancels in a product is no ratio: a cost from MWh and EUR/kWh adds to one from t and EUR/kg.
    const termUnit = (value: Value): Expression =>
      value.isProduct ? simplify(unitOf(value, options), options) : unitOf(value, options);
    if (adds) assertLike(termUnit(right), termUnit(left), options, written);
    const temperature = temperatureAfter(
      operator,
      { ...left, isNumber: isNumber(left) },
      { ...right, isNumber: isNumber(right) },
    );
    const size = apply(operator, left.size, right.size);
    if (!adds)
      return {
        size,
        temperature,
        isProduct:
          left.isProduct === true ||
          right.isProduct === true ||
          !(isNumber(left) || isNumber(right)),
        units: joinSides([left.units, operator === '*' ? right.units : invertSides(right.units)]),
      };
    // Of 1/s and Bq, the sum is in becquerels.
    const hasKind = (value: Value): boolean => reduce(unitOf(value, options), options).hasKind;
    const isScale = temperature === 'point' && left.temperature !== 'point';
    return { ...(isScale || (hasKind(right) && !hasKind(left)) ? right : left), size, temperature };
  }

  private raise(base: Value, exponent: number, negated: boolean, span: Span): Value {
    return pointingAt(span, () => {
      if (base.temperature === 'point' && (negated || exponent !== 1))
        throw notOnTemperatures('negated or raised to a power');
      if (negated || exponent !== 1) this.assertLinear(base);
      const size = power(base.size, exponent);
      return {
        ...base,
        size: negated ? { ...size, numerator: -size.numerator } : size,
        units: raiseSides(base.units, exponent),
      };
    });
  }
}
