import {
  definitionsOf,
  OpenUnitsError,
  type Expression,
  type Factor,
  type OptionAdvice,
  type Ratio,
  type Source,
} from '@openunits/core';
import { restated } from '@openunits/core/internal';
import {
  add,
  assertLike,
  badOption,
  divide,
  exactSize,
  invertSides,
  joinSides,
  multiply,
  quote,
  raiseSides,
  ratioOf,
  sidesToTree,
  subtract,
  toSides,
  unlessRefused,
  type Sides,
} from '@openunits/core/toolkit';
import { fromEveryday } from '@openunits/everyday';
import { angles, power, pressure } from '../../../definitions/calculator.json';
import { unitOf } from './evaluate.js';
import type { ConversionAssumption, ConvertOptions } from './options.js';

/** A conversion that core refuses but an option or assumption allows, such as `rpm` to `Hz`. */
export interface Bridge {
  readonly cross: (size: Ratio) => Ratio;
  /** The option that the caller must still pass. */
  readonly needs?: OptionAdvice | undefined;
  readonly assumption?: ConversionAssumption;
}

/** The units on the two sides of a conversion. */
export interface Gap {
  readonly from: Sides;
  readonly to: Sides;
  readonly text: string;
  readonly isCalculation: boolean;
  readonly options: ConvertOptions;
}

const same = (size: Ratio): Ratio => size;

function converts(from: Sides, to: Sides, { definitions }: ConvertOptions): boolean {
  const options = { definitions };
  return !!unlessRefused(() =>
    assertLike(unitOf({ units: from }, options), unitOf({ units: to }, options), options),
  );
}

function byPowerFactor({ from, to, text, isCalculation, options }: Gap): Bridge | undefined {
  const isReactive = [...from.above, ...to.above].some(
    (factor) =>
      factor.type === 'unit' && definitionsOf(options).unit(factor.symbol)?.kind === power.reactive,
  );
  // A calculation may include the factor from `var` to `W`. A lone quantity in `var` is refused.
  if (
    (isReactive && !isCalculation) ||
    !converts(joinSides([from, toSides(power.neutral)]), to, options)
  )
    return undefined;
  const message = isCalculation
    ? `${quote(text)} changes its kind of power, which assumes a power factor of 1 beyond any that it holds.`
    : `${quote(text)} changes its kind of power, which assumes a power factor of 1.`;
  return { cross: same, assumption: { word: text, taken: '1', alternatives: [], message } };
}

function byAngle({ from, to, options }: Gap): Bridge | undefined {
  const angle = toSides(angles[options.angle ?? 'radian']);
  const factor = [-1, 1, -2, 2]
    .map((exponent) => raiseSides(angle, exponent))
    .find((each) => converts(joinSides([from, each]), to, options));
  const scale = factor && exactSize(sidesToTree(factor));
  return (
    scale && {
      cross: (size) => multiply(size, scale),
      needs: options.angle ? undefined : { name: 'angle', values: Object.keys(angles) },
    }
  );
}

function byReciprocal({ from, to, options }: Gap): Bridge | undefined {
  if (!converts(invertSides(from), to, options)) return undefined;
  return {
    cross: (size) => divide(ratioOf(1), size),
    needs: options.reciprocal ? undefined : { name: 'reciprocal', values: [true] },
  };
}

/** The size of the `atmosphere` option. */
export function airPressure(atmosphere: Source, { definitions }: ConvertOptions): Ratio {
  const size = unlessRefused(() => {
    const options = { definitions, like: pressure.unit };
    const tree = typeof atmosphere === 'string' ? fromEveryday(atmosphere, options) : atmosphere;
    assertLike(tree, pressure.unit, options);
    return exactSize(tree, options);
  });
  if (size && size.numerator >= 0n) return size;
  throw badOption('The `atmosphere` option is a pressure, such as "1 atm"');
}

function byAtmosphere({ from, to, isCalculation, options }: Gap): Bridge | undefined {
  const marks =
    (names: readonly string[]) =>
    (factor: Factor): boolean =>
      factor.type === 'user' && names.includes(factor.text);
  const isPressure = ({ above, below }: Sides): boolean => {
    const plain = above.filter(
      (factor) => !marks([...pressure.gauge, ...pressure.absolute])(factor),
    );
    return (
      above.length - plain.length < 2 &&
      converts({ above: plain, below }, toSides(pressure.unit), options)
    );
  };
  if (!isPressure(from) || !isPressure(to)) return undefined;
  const [fromGauge, toGauge] = [from, to].map(({ above }) => above.some(marks(pressure.gauge)));
  if (fromGauge === toGauge) return { cross: same };
  // The air's pressure cancels in a difference, and would count twice in a sum.
  if (isCalculation && fromGauge)
    throw new OpenUnitsError(
      'unsupported-unit',
      'A calculation on gauge pressures has no one zero: convert each of them first',
      { reason: 'incompatible' },
    );
  if (options.atmosphere === undefined)
    return { cross: same, needs: { name: 'atmosphere', values: ['1 atm'] } };
  const air = airPressure(options.atmosphere, options);
  return {
    cross: (size) => {
      const absolute = fromGauge ? add(size, air) : size;
      if (absolute.numerator < 0n)
        throw new OpenUnitsError('out-of-range', 'The pressure is below a vacuum', {
          reason: 'below-minimum',
        });
      return fromGauge ? absolute : subtract(size, air);
    },
  };
}

/**
 * Finds how to convert between the units of `gap`. An error names the option that would allow it.
 */
export function bridgeOver(gap: Gap, target: Expression): Bridge {
  const { from, text, options } = gap;
  try {
    assertLike(unitOf({ units: from }, options), target, options, text);
    return { cross: same };
  } catch (cause) {
    if (!(cause instanceof OpenUnitsError)) throw cause;
    for (const build of [byPowerFactor, byAtmosphere, byAngle, byReciprocal]) {
      const bridge = build(gap);
      if (bridge?.needs) throw restated(cause, { option: bridge.needs });
      if (bridge) return bridge;
    }
    throw cause;
  }
}
