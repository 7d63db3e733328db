import {
  definitionsOf,
  format,
  OpenUnitsError,
  type Adapter,
  type Factor,
  type Options,
  type Ratio,
} from '@openunits/core';
import { quote, sidesToTree, toSides, type Reduced } from '@openunits/core/toolkit';
import { mathjsAdapter } from '@openunits/mathjs';
import {
  all,
  create,
  type FactoryFunctionMap,
  type Fraction,
  type MathJsInstance,
  type Unit,
} from 'mathjs';
import type { Operator } from './syntax.js';

/** Exact fractions grow without end, and reducing them takes quadratic time. */
const MOST_DIGITS = 1000;

const OPERATIONS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;

interface Engine {
  readonly math: MathJsInstance;
  readonly adapter: Adapter<Unit>;
}

let shared: Engine | undefined;

/** An instance of our own, so that marks are never defined on a caller's. */
function engine(): Engine {
  if (shared) return shared;
  // With `predictable`, a quantity whose units cancel stays a Unit.
  const math = create(all as FactoryFunctionMap, { predictable: true });
  shared = { math, adapter: mathjsAdapter(math, { marks: 'define', number: 'Fraction' }) };
  return shared;
}

/** In base units, the number that mathjs stores is the value itself. */
export function valueOf(unit: Unit): Ratio {
  const { s, n, d } = unit.value as unknown as Fraction;
  return { numerator: s * n, denominator: d, exponent: 0 };
}

function digitCount({ numerator, denominator, exponent }: Ratio): number {
  return Math.max(String(numerator).length, String(denominator).length) + Math.abs(exponent);
}

function assertHoldable(digits: number): void {
  if (digits > MOST_DIGITS)
    throw new OpenUnitsError(
      'out-of-range',
      `The exact value would have more than ${MOST_DIGITS} digits`,
    );
}

function assertDivisor(unit: Unit): void {
  if (valueOf(unit).numerator === 0n) throw new OpenUnitsError('out-of-range', 'Division by zero');
}

/**
 * The arithmetic of one calculation, which mathjs does on exact fractions of base units. That keeps
 * out its rounded constants, and every kind of floating-point noise.
 */
export class Arithmetic {
  /** Marks go by number, so that one instance serves any number of calculations. */
  private readonly marks: string[] = [];

  constructor(private readonly options: Options) {}

  quantity({ value, unit }: Pick<Reduced, 'value' | 'unit'>): Unit {
    assertHoldable(digitCount(value));
    const { above, below } = toSides(unit, this.options);
    const side = (digits: string, factors: readonly Factor[]): Factor[] => [
      { type: 'number', digits },
      ...factors.map((factor) => this.baseFactor(factor)),
    ];
    return engine().adapter.toNative(
      sidesToTree({
        above: side(`${value.numerator}e${value.exponent}`, above),
        below: side(String(value.denominator), below),
      }),
    );
  }

  apply(operator: Operator, left: Unit, right: Unit): Unit {
    const { math } = engine();
    if (operator === '/') assertDivisor(right);
    const unit = (math[OPERATIONS[operator]] as (a: Unit, b: Unit) => Unit)(left, right);
    assertHoldable(digitCount(valueOf(unit)));
    return unit;
  }

  raise(base: Unit, exponent: number): Unit {
    if (exponent < 0) assertDivisor(base);
    assertHoldable((digitCount(valueOf(base)) - 1) * Math.abs(exponent));
    return engine().math.pow(base, exponent) as Unit;
  }

  negate(unit: Unit): Unit {
    return engine().math.unaryMinus(unit);
  }

  private baseFactor(factor: Factor): Factor {
    if (factor.type === 'number') return factor;
    if (factor.type === 'unit') {
      if (!definitionsOf(this.options).unit(factor.symbol)?.logarithmic) return factor;
      throw new OpenUnitsError(
        'unsupported-unit',
        `${quote(factor.symbol)} is logarithmic, and cannot be calculated with`,
      );
    }
    const text = format(factor, this.options);
    if (!this.marks.includes(text)) this.marks.push(text);
    return { type: 'user', text: String(this.marks.indexOf(text)) };
  }
}
