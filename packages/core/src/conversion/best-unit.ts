import { vocabularyOf } from '../definitions/defaults.js';
import { badOption, unlessRefused } from '../errors.js';
import { withPrefix } from '../meaning/prefix.js';
import { termOf } from '../meaning/terms.js';
import { multiply, nearestDouble } from '../ratio.js';
import { leadingFactors, withLeading } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import type { Expression, UnitNode } from '../tree.js';
import { counted, countIn, uncounted } from './convert.js';
import { chooseRung } from './ladder.js';
import { readQuantity, readTarget, type ConversionOptions, type Quantity } from './quantity.js';

/** The options of {@link bestUnit}. */
export interface BestUnitOptions extends ConversionOptions {
  /** The units to choose from. Without this, only the prefix of the first unit changes. */
  readonly among?: readonly Source[] | undefined;
}

function isPowerOfThousand(value: number): boolean {
  const decades = Math.round(Math.log10(value));
  return decades % 3 === 0 && value === Number(`1e${decades}`);
}

/** The unit of `quantity` under each prefix that is a power of 1000, or of 1024 if its own is. */
function withEachPrefix(quantity: Quantity, options?: ConversionOptions): Quantity[] {
  const vocabulary = vocabularyOf(options);
  const { tree } = quantity;
  const factors = leadingFactors(tree);
  const unit = factors.find(
    (factor): factor is UnitNode => factor.type === 'unit' && factor.exponent > 0,
  );
  if (!unit || quantity.value.numerator === 0n) return [quantity];
  const bare = { ...unit, prefixes: [], symbol: unit.symbol === 'kg' ? 'g' : unit.symbol };
  const { binary = false } = vocabulary.prefix(unit.prefixes[0] ?? '') ?? {};
  const prefixed = vocabulary.prefixes
    .filter((prefix) => prefix.binary === binary && (binary || isPowerOfThousand(prefix.value)))
    .flatMap(({ symbol }) => withPrefix(termOf(bare, 1), symbol, vocabulary)?.factor ?? []);
  return [bare, ...prefixed].map((replacement) =>
    readQuantity(
      withLeading(
        factors.map((factor) => (factor === unit ? replacement : factor)),
        tree,
      ),
      options,
    ),
  );
}

/**
 * The tree that a person would write: `quantity` in the largest unit that leaves a number of at
 * least 1, or else in the smallest.
 *
 * @example
 * ```ts
 * format(bestUnit('1500000 W')); // '1.5 MW'
 * format(bestUnit('7200 s', { among: ['min', 'h', 'd'] })); // '2 h'
 * ```
 */
export function bestUnit(quantity: Source, options?: BestUnitOptions): Expression {
  const from = readQuantity(quantity, options);
  const among = options?.among;
  const units = Array.isArray(among)
    ? among.map((unit: Source) => readTarget(unit, options))
    : among
      ? []
      : withEachPrefix(from, options);
  const choices = units.map(uncounted).flatMap((unit) => {
    // Prefixed forms that do not convert are skipped: `dB W` cannot become `dB kW`.
    const count = among
      ? countIn(from, unit, options)
      : unlessRefused(() => countIn(from, unit, options));
    const step = Math.abs(nearestDouble(multiply(unit.value, unit.size)));
    return count ? [{ unit, count, step }] : [];
  });
  const best = chooseRung(choices, ({ count }) => Math.abs(nearestDouble(count)));
  if (best) return counted(best.count, best.unit);
  if (among) throw badOption('The `among` option is a list of one or more units');
  return from.tree;
}
