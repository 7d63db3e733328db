import { BoundedCache } from '../cache.js';
import { tidyDigits } from '../digits.js';
import { OpenUnitsError, quote } from '../errors.js';
import { assertText } from '../input.js';
import { readAsMeant } from '../meaning/check.js';
import { innerNumberOf, lostReference, unitsOf, type Units } from '../meaning/level.js';
import { tradeBetween, type Trade } from '../meaning/obstacle.js';
import { markedDegree, roleOf } from '../meaning/temperature.js';
import { flatten } from '../meaning/terms.js';
import { divide, ONE, ratioOf, subtract, toNumber } from '../ratio.js';
import { rescale, rescalingToBase, type Rescaling } from '../rescaling.js';
import { Rounder } from '../rounding.js';
import { leadingFactors, withLeading } from '../syntax/build.js';
import { scanNumber } from '../syntax/number.js';
import { resolve, type Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import type { Library } from './contract.js';
import { nativeMeaning } from './native-meaning.js';
import { placeCompound, placeInBaseUnits } from './place-compound.js';
import { UnitList } from './place-listed.js';
import type { Placement } from './placement.js';
import type { Table } from './table.js';

/** Builds the native object in one unit. Its number is `text.slice(0, end)`. */
type Plan<Native> = (text: string, end: number) => Native;

/** Builds native objects. Each unit is translated once, and that plan serves every number. */
export class Planner<Native, Value> {
  private readonly list: UnitList | undefined;
  /** Plans for text that `check` has no warning about, and for text read with `literal`. */
  private readonly strictPlans = new BoundedCache<Plan<Native>>();
  private readonly literalPlans = new BoundedCache<Plan<Native>>();

  constructor(
    private readonly library: Library<Native, Value>,
    private readonly table: Table,
  ) {
    this.list = library.measures && new UnitList(table);
  }

  build(source: Source, literal: boolean): Native {
    const isText = typeof source === 'string';
    const text = isText ? source : this.textOf(source, literal);
    assertText(text);
    const end = scanNumber(text, 0);
    const plans = isText && !literal ? this.strictPlans : this.literalPlans;
    // `5 km` and `7 km` share the key ` km`. A bare `km` gets `0km`, which cannot clash with it.
    const key = end > 0 ? text.slice(end) : `0${text}`;
    return plans.getOrCompute(key, () => this.plan(source, end > 0, literal))(text, end);
  }

  /** Checks a tree for warnings on every call: its text `5 mL s` hides that `5 mLs` was typed. */
  private textOf(tree: Source, literal: boolean): string {
    const { vocabulary } = this.table;
    return write(literal ? resolve(tree, vocabulary) : readAsMeant(tree, vocabulary).tree);
  }

  /** Plans `source`, leaving out its leading number if it is `numbered`. */
  private plan(source: Source, numbered: boolean, literal: boolean): Plan<Native> {
    const { vocabulary } = this.table;
    const { tree, spans } = readAsMeant(source, vocabulary, literal);
    const { value, terms } = flatten(
      numbered
        ? withLeading([{ type: 'number', digits: '1' }, ...leadingFactors(tree).slice(1)], tree)
        : tree,
      spans,
    );
    const units = unitsOf(terms, vocabulary, innerNumberOf(tree, vocabulary));
    const span = typeof source === 'string' ? { start: 0, end: source.length } : undefined;
    for (const placement of this.placements(units)) {
      const trade = this.tradeOf(units, placement);
      if (trade === 'level') throw lostReference(write(tree), this.library.name, span);
      if (trade) continue;
      const size = (): number => toNumber(divide(units.size, placement.scale));
      const make = this.library.prepare(placement.terms, size);
      if (!make) continue;
      const rescaling = rescalingToBase({ size: placement.scale, offset: placement.offset, value });
      return value ? this.withNumber(make, rescaling) : this.withoutNumber(make, rescaling);
    }
    if (roleOf(terms, vocabulary) === 'marked') {
      const { problem, reason } = markedDegree(terms, vocabulary);
      throw new OpenUnitsError('unsupported-mark', problem, { span, reason });
    }
    const problem = `${this.library.name} cannot hold ${quote(write(tree))}`;
    throw new OpenUnitsError('unsupported-unit', problem, { span });
  }

  /** The translations of `units`, best first, that keep a temperature apart from a difference. */
  private *placements(units: Units): Generator<Placement> {
    const { list, table } = this;
    const wanted = roleOf(units.terms, table.vocabulary);
    for (const place of list ? [() => list.place(units)] : [placeCompound, placeInBaseUnits]) {
      const placement = place(units.terms, table);
      if (placement && table.keepsRole(placement.terms, wanted)) yield placement;
    }
  }

  /** Why conversion would refuse to take `units` to those of `placement`, if it would. */
  private tradeOf(units: Units, placement: Placement): Trade | undefined {
    const { meanings, vocabulary } = this.table;
    // The marks pass unchanged, perhaps under names that the table lacks.
    const marks = units.terms.filter(({ factor }) => factor.type !== 'unit');
    const named = placement.terms.filter(({ name }) => meanings.has(name));
    const { terms, inner } = nativeMeaning(named, this.table);
    const placed = [...terms.filter(({ factor }) => factor.type === 'unit'), ...marks];
    return tradeBetween(units, unitsOf(placed, vocabulary, inner), vocabulary);
  }

  private withNumber(make: (value: Value) => Native, rescaling: Rescaling): Plan<Native> {
    const { toValue } = this.library;
    if (toValue)
      return (text, end) => {
        const digits = end > 0 ? tidyDigits(text.slice(0, end), { start: 0, end }) : '1';
        return make(toValue(rescale(ratioOf(digits), rescaling)));
      };
    const rounder = new Rounder(rescaling);
    // Without `toValue`, the contract fixes Value as number.
    return (text, end) =>
      make((end > 0 ? rounder.ofDigits(text, end) : rounder.ofDouble(1)) as Value);
  }

  /** A bare unit stays without a number, unless it has to be rescaled. */
  private withoutNumber(
    make: (value: Value | undefined) => Native,
    rescaling: Rescaling,
  ): Plan<Native> {
    const { factor, offset } = rescaling;
    // A bare `degC` cannot be written as `274.15 K`: a caller would take that for a factor.
    if (offset.numerator !== 0n)
      throw new OpenUnitsError(
        'unsupported-unit',
        `${this.library.name} holds this temperature only with a number`,
        { reason: 'missing-number' },
      );
    const isOne = Math.abs(factor.exponent) < 2000 && subtract(factor, ONE).numerator === 0n;
    return isOne ? (): Native => make(undefined) : this.withNumber(make, rescaling);
  }
}
