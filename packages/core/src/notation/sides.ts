import { vocabularyOf, type Options } from '../definitions/defaults.js';
import { tidyDigits } from '../digits.js';
import { OpenUnitsError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { measurePrefixes } from '../meaning/measure.js';
import { withPrefix } from '../meaning/prefix.js';
import { termOf, tidyExponent } from '../meaning/terms.js';
import { exactDigits, multiply, ONE, raise, ratioOf, type Ratio } from '../ratio.js';
import { fromSides, sidesOf, type Sides } from '../syntax/build.js';
import { format } from '../syntax/format.js';
import { checkExponent } from '../syntax/number.js';
import { toTree, type Source } from '../syntax/resolve.js';
import type { Expression, Factor } from '../tree.js';

/**
 * Splits text or a tree into the factors of its numerator (`above`) and denominator (`below`).
 *
 * @example
 * ```ts
 * toSides('W/(m K)').below.map((factor) => format(factor)); // ['m', 'K']
 * ```
 */
export function toSides(source: Source, options?: Options): Sides {
  return sidesOf(toTree(source, options));
}

/**
 * The product.
 *
 * @example
 * ```ts
 * format(sidesToTree(joinSides([toSides('kg'), toSides('m/s')]))); // 'kg m/s'
 * ```
 */
export function joinSides(parts: readonly Sides[]): Sides {
  return { above: parts.flatMap(({ above }) => above), below: parts.flatMap(({ below }) => below) };
}

/**
 * The reciprocal.
 *
 * @example
 * ```ts
 * format(sidesToTree(invertSides(toSides('m/s')))); // 's/m'
 * ```
 */
export function invertSides({ above, below }: Sides): Sides {
  return { above: below, below: above };
}

/** A number node. Products and powers of decimals always terminate, so `exactDigits` succeeds. */
function numberOf(value: Ratio): Factor {
  return { type: 'number', digits: tidyDigits(exactDigits(value) ?? '') };
}

/**
 * Raises to a power. Units take the exponent in place. Numbers and marks have no exponent, so a
 * negative power moves them between numerator and denominator.
 *
 * @example
 * ```ts
 * format(sidesToTree(raiseSides(toSides('m/s'), 2))); // 'm^2/s^2'
 * ```
 */
export function raiseSides(sides: Sides, exponent: number): Sides {
  if (checkExponent(exponent) === 1) return sides;
  const size = Math.abs(exponent);
  const raised = { above: [] as Factor[], below: [] as Factor[] };
  for (const [side, other] of [
    ['above', 'below'],
    ['below', 'above'],
  ] as const) {
    const target = raised[exponent < 0 ? other : side];
    for (const factor of sides[side]) {
      if (factor.type === 'unit')
        raised[side].push({
          ...factor,
          exponent: checkExponent(tidyExponent(factor.exponent * exponent)),
        });
      else if (factor.type === 'number') target.push(numberOf(raise(ratioOf(factor.digits), size)));
      else if (Number.isInteger(size)) target.push(...Array.from({ length: size }, () => factor));
      else throw new OpenUnitsError('unsupported-mark', `A mark cannot take the power ${exponent}`);
      if (target.length > LIMITS.length)
        throw new OpenUnitsError('limit', 'The expression has too many factors');
    }
  }
  return raised;
}

/**
 * Like `raiseSides`, but a negative power swaps numerator and denominator: `s` to -1 is `1/s`.
 *
 * @internal
 */
export function raiseAcross(sides: Sides, exponent: number): Sides {
  return raiseSides(exponent < 0 ? invertSides(sides) : sides, Math.abs(exponent));
}

/**
 * Puts a prefix on the first unit, or a number before it if the syntax has no such symbol.
 *
 * @example
 * ```ts
 * format(sidesToTree(prefixSides(toSides('m'), 'k'))); // 'km'
 * ```
 */
export function prefixSides(sides: Sides, prefix: string, options?: Options): Sides {
  const vocabulary = vocabularyOf(options);
  const [first, ...rest] = sides.above;
  const prefixed =
    first?.type === 'unit' &&
    first.exponent === 1 &&
    withPrefix(termOf(first, 1), prefix, vocabulary);
  return {
    ...sides,
    above: prefixed
      ? [prefixed.factor, ...rest]
      : [numberOf(measurePrefixes([prefix], vocabulary)), ...sides.above],
  };
}

/** One side with its numbers multiplied into one, which stands first. */
function gather(factors: readonly Factor[]): Factor[] {
  const numbers = factors.filter((factor) => factor.type === 'number');
  const product =
    numbers.length > 1
      ? [numberOf(numbers.reduce((value, { digits }) => multiply(value, ratioOf(digits)), ONE))]
      : numbers;
  return [...product, ...factors.filter((factor) => factor.type !== 'number')];
}

/**
 * The tree for `sides`, with the numbers of each side multiplied into one. Throws if it is invalid.
 *
 * @example
 * ```ts
 * const { above, below } = toSides('km/h');
 * format(sidesToTree({ above: below, below: above })); // 'h/km'
 * ```
 */
export function sidesToTree({ above, below }: Sides, options?: Options): Expression {
  const divisors = gather(below).filter(
    (factor) => factor.type !== 'number' || factor.digits !== '1',
  );
  const tree = fromSides({ above: gather(above), below: divisors });
  format(tree, options);
  return tree;
}
