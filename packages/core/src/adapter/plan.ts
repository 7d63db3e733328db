import { OpenUnitsError, quote } from '../errors.js';
import { readAsMeant } from '../meaning/check.js';
import { measureFlat } from '../meaning/measure.js';
import { flatten, type Term } from '../meaning/terms.js';
import { add, multiply, ONE, raise, ratioOf, subtract, toNumber, type Ratio } from '../ratio.js';
import { leadingFactors, withLeading } from '../syntax/build.js';
import { tidyDigits } from '../digits.js';
import type { Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import type { Library } from './contract.js';
import { placeCompound, placeInBaseUnits } from './place-compound.js';
import { UnitList } from './place-listed.js';
import type { Placement } from './placement.js';
import type { Table } from './table.js';

/** Everything about building a native object that does not depend on the leading number. */
export interface Plan<Native> {
  /** Builds from the number that ends at `end` of `text`. `known` is its value, if that is finite and not 0. */
  readonly run: (text: string, end: number, known: number) => Native;
  /** Whether only a literal reading accepts the text. */
  readonly doubtful: boolean;
}

/** Works out how a library holds an expression. */
export class Planner<Native, Value> {
  private readonly list: UnitList | undefined;

  constructor(
    private readonly library: Library<Native, Value>,
    private readonly table: Table,
  ) {
    this.list = library.measures && new UnitList(table);
  }

  /** Plans `source`, leaving out its leading number if it is `numbered`. */
  plan(source: Source, numbered: boolean, literal: boolean): Plan<Native> {
    const { vocabulary } = this.table;
    const { tree, spans, doubts } = readAsMeant(source, vocabulary, literal);
    const { value, terms } = flatten(
      numbered
        ? withLeading([{ type: 'number', digits: '1' }, ...leadingFactors(tree).slice(1)], tree)
        : tree,
      spans,
    );
    for (const place of this.placers()) {
      const placement = place(terms, this.table);
      const size = (): number =>
        toNumber(
          multiply(
            measureFlat({ value: ONE, terms }, vocabulary).size,
            raise(placement?.scale ?? ONE, -1),
          ),
        );
      const build = placement && this.library.prepare(placement.terms, size);
      if (build) return { run: this.runner(build, placement, value), doubtful: doubts.length > 0 };
    }
    const span = typeof source === 'string' ? { start: 0, end: source.length } : undefined;
    throw new OpenUnitsError(
      'unsupported-unit',
      `${this.library.name} cannot hold ${quote(write(tree))}`,
      { span },
    );
  }

  private placers(): ((terms: readonly Term[], table: Table) => Placement | undefined)[] {
    const { list } = this;
    return list
      ? [(terms): Placement | undefined => list.place(terms)]
      : [placeCompound, placeInBaseUnits];
  }

  private runner(
    build: (value: Value | undefined) => Native,
    { scale, offset }: Placement,
    factor: Ratio | undefined,
  ): Plan<Native>['run'] {
    // Without `toValue`, the contract fixes Value as number.
    const { toValue = toNumber as (exact: Ratio) => Value } = this.library;
    const unscaled =
      offset === 0 &&
      (scale === ONE || (Math.abs(scale.exponent) < 2000 && subtract(scale, ONE).numerator === 0n));
    const exactly = (text: string, end: number): Native => {
      const digits = text.slice(0, end);
      if (digits === '' && !factor && unscaled) return build(undefined);
      // As a scale, the offset would be applied to every value in a column.
      if (digits === '' && !factor && offset !== 0)
        throw new OpenUnitsError(
          'unsupported-unit',
          `${this.library.name} holds this temperature only with a number`,
          { reason: 'missing-number' },
        );
      const value = multiply(digits === '' ? ONE : ratioOf(tidyDigits(digits)), factor ?? ONE);
      return build(
        toValue(
          multiply(offset === 0 ? value : add(value, ratioOf(offset)), unscaled ? ONE : scale),
        ),
      );
    };
    if (this.library.toValue || !unscaled || factor !== ONE) return exactly;
    return (text, end, known) => {
      const value = (isFinite(known) && known) || Number(text.slice(0, end));
      // Zero may be underflow, and NaN a U+2212 minus sign: the exact way sorts those out.
      return value !== 0 && Number.isFinite(value) ? build(value as Value) : exactly(text, end);
    };
  }
}
