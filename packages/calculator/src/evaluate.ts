import {
  dimension,
  format,
  formatDimension,
  OpenUnitsError,
  type Expression,
  type Span,
} from '@openunits/core';
import {
  convertible,
  invertSides,
  joinSides,
  pointingAt,
  quote,
  raiseSides,
  reduce,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import type { EverydayOptions } from '@openunits/everyday';
import type { Unit } from 'mathjs';
import { Arithmetic } from './arithmetic.js';
import { readOperand, type Operand, type Temperature } from './operands.js';
import type { Calculation, Operator } from './syntax.js';

/** A quantity on the way through a calculation. */
export interface Value {
  readonly native: Unit;
  /** The units as the user wrote them. mathjs would forget that a becquerel is no hertz. */
  readonly units: Sides;
  readonly temperature: Temperature;
}

function notOnTemperatures(action: string): OpenUnitsError {
  return new OpenUnitsError(
    'unsupported-unit',
    `A temperature on a scale cannot be ${action}: write a difference in K`,
  );
}

function isNumber({ units: { above, below } }: Value): boolean {
  return above.length + below.length === 0;
}

/** mathjs ignores the offsets of temperature scales, so the rules for them are here. */
function temperatureOf(operator: Operator, first: Value, second: Value): Temperature {
  const [left, right] = [first.temperature, second.temperature];
  if (left !== 'point' && right !== 'point') {
    if (left === 'interval' || right === 'interval') return 'interval';
    if (operator === '+') return left === 'either' || right === 'either' ? 'either' : 'unknown';
    // Q/(m c) is a rise and p V/(n R) a temperature, but a plain number changes nothing.
    if (operator !== '-' && isNumber(second)) return left;
    return operator === '*' && isNumber(first) ? right : 'unknown';
  }
  if (operator === '*' || operator === '/') throw notOnTemperatures('multiplied or divided');
  if (operator === '+' && left === right) throw notOnTemperatures('added to another');
  if (operator === '-' && left === 'interval') throw notOnTemperatures('taken from a difference');
  return operator === '-' && right === 'point' ? 'interval' : 'point';
}

/** Works out the calculations of one text. */
export class Evaluator {
  readonly arithmetic: Arithmetic;

  constructor(
    private readonly text: string,
    private readonly options: EverydayOptions,
  ) {
    this.arithmetic = new Arithmetic(options);
  }

  evaluate(calculation: Calculation): Value {
    const { span } = calculation;
    if (calculation.type === 'operand') {
      const operand = readOperand(this.text, span, this.options);
      return pointingAt(span, () => this.valueOf(operand));
    }
    if (calculation.type === 'power')
      return this.power(
        this.evaluate(calculation.base),
        calculation.exponent,
        calculation.negated,
        span,
      );
    return calculation.steps.reduce((left, step) => {
      const right = this.evaluate(step.operand);
      return pointingAt(step.span, () => this.combine(step.operator, left, right));
    }, this.evaluate(calculation.first));
  }

  valueOf({ tree, temperature }: Operand): Value {
    const { above, below } = toSides(tree, this.options);
    const [top = [], bottom = []] = [above, below].map((factors) =>
      factors.filter(({ type }) => type !== 'number'),
    );
    return {
      native: this.arithmetic.quantity(reduce(tree, this.options)),
      units: { above: top, below: bottom },
      temperature,
    };
  }

  /** Refuses two values whose units do not convert, naming both dimensions. */
  assertConvertible(
    left: Value,
    right: Value,
    action: (left: string, right: string) => string,
  ): void {
    const [first, second] = [this.unitOf(left), this.unitOf(right)];
    if (convertible(first, second, this.options)) return;
    const name = (tree: Expression): string =>
      `${quote(format(tree, this.options))} (${formatDimension(dimension(tree, this.options))})`;
    const alike =
      formatDimension(dimension(first, this.options)) ===
      formatDimension(dimension(second, this.options));
    throw new OpenUnitsError(
      'unsupported-unit',
      `Cannot ${action(name(first), name(second))}${alike ? ': they measure different things' : ''}`,
    );
  }

  private unitOf({ units }: Value): Expression {
    return sidesToTree(units, this.options);
  }

  private combine(operator: Operator, left: Value, right: Value): Value {
    const adds = operator === '+' || operator === '-';
    if (adds)
      this.assertConvertible(left, right, (a, b) =>
        operator === '+' ? `add ${a} and ${b}` : `subtract ${b} from ${a}`,
      );
    const temperature = temperatureOf(operator, left, right);
    const native = this.arithmetic.apply(operator, left.native, right.native);
    if (!adds)
      return {
        native,
        temperature,
        units: joinSides([left.units, operator === '*' ? right.units : invertSides(right.units)]),
      };
    // Of 1/s and Bq, the sum is in becquerels.
    return {
      native,
      temperature,
      units: (reduce(this.unitOf(right), this.options).hasKind ? right : left).units,
    };
  }

  private power(base: Value, exponent: number, negated: boolean, span: Span): Value {
    return pointingAt(span, () => {
      if (base.temperature === 'point' && (negated || exponent !== 1))
        throw notOnTemperatures('negated or raised to a power');
      const native = this.arithmetic.raise(base.native, exponent);
      return {
        ...base,
        native: negated ? this.arithmetic.negate(native) : native,
        units: raiseSides(base.units, exponent),
      };
    });
  }
}
