import {
  badOption,
  OpenUnitsError,
  quote,
  restated,
  unlessRefused,
  type ErrorReason,
} from '../errors.js';
import { canonical } from '../meaning/canonical.js';
import { sameBase } from '../meaning/measure.js';
import { firstToReadBack } from '../meaning/read-back.js';
import { divide, toNumber, type Ratio } from '../ratio.js';
import { soundSuggestions } from '../suggestions.js';
import { leadingFactors, withDigits } from '../syntax/build.js';
import type { Source } from '../syntax/resolve.js';
import { write } from '../syntax/write.js';
import type { Expression } from '../tree.js';
import { exceeds, readBound, type Bound } from './bounds.js';
import { countIn, exactValueIn } from './convert.js';
import { unitOf } from './names.js';
import { quantityOf } from './parts.js';
import { readQuantity, readTarget, type ConversionOptions, type Quantity } from './quantity.js';
import type { QuantityAssumption, ReaderNotes, ReaderOptions } from './reader.js';
import { writePlainly } from '../syntax/write-plainly.js';

/** Meanings that are this many times apart are too unlike for a note beside the value. */
const FAR_APART = 100;

/** What shows that a text is written in the standard syntax: `gal_UK`, `{chem: CO2}`, `m^3`, `degF`. */
const NOTATION = /[_{^]|deg[CFR]|fl(?:oz|dr)|pptr|permille/;

/** The options of {@link quantitySchema}. */
export interface QuantitySchemaOptions extends ConversionOptions {
  /** The unit of the number that the schema gives. */
  readonly unit: Source;
  /** The least value allowed: a number in `unit`, or a quantity such as `'1 ft'`. */
  readonly min?: number | Source | undefined;
  /** The greatest value allowed. */
  readonly max?: number | Source | undefined;
  /** Reads the text, such as `fromEveryday`. The default reads the standard syntax. */
  readonly read?: ((text: string, options: ReaderOptions) => Expression) | undefined;
  /**
   * Whether to refuse text for which the reader must assume a meaning, such as the US `pint`.
   * `true` refuses all such text and `false` none. By default it is refused only if another meaning
   * differs by a factor of 100 or more.
   */
  readonly strict?: boolean | undefined;
}

/** One thing that a text may mean. */
interface Candidate {
  readonly quantity: Quantity;
  /** In the field's unit. */
  readonly count: Ratio;
  readonly assumptions: readonly QuantityAssumption[];
}

/** A reader may want a decimal comma, or take the point of `1.500` for a separator of thousands. */
function withOtherDecimals(text: string): string[] {
  return [text, text.replace(/(\.\d*[1-9])0+\b/, '$1'), text.replace('.', ',')];
}

/** A field of a form: what it accepts, and what it offers in place of a text that it refuses. */
export class Field {
  private readonly target: Quantity;
  private readonly min: Bound | undefined;
  private readonly max: Bound | undefined;

  constructor(
    private readonly options: QuantitySchemaOptions,
    private readonly read: (text: string) => { source: Source; notes?: ReaderNotes | undefined },
  ) {
    this.target = readTarget(options.unit, options, 'unit');
    this.min = readBound('min', options.min, this.target, options);
    this.max = readBound('max', options.max, this.target, options);
    if (this.min && this.max && exceeds(this.min.count, this.max.count))
      throw badOption('The `min` option is above `max`');
  }

  /** The one meaning of `text`. A refusal suggests only texts that this field accepts. */
  accept(text: string): Candidate {
    let candidates: readonly [Candidate, ...Candidate[]];
    try {
      candidates = this.candidates(text);
    } catch (error) {
      if (!(error instanceof OpenUnitsError)) throw error;
      throw restated(error, {
        span: error.span,
        suggestions: this.offers(error),
        cause: undefined,
      });
    }
    const [first, rival] = candidates;
    if (!rival) return first;
    const { span } = rival.assumptions.find((each, at) => each !== first.assumptions[at]) ?? {};
    const word = span ? text.slice(span.start, span.end) : text;
    throw new OpenUnitsError('ambiguous', `${quote(word)} can be read in several ways`, {
      reason: 'assumption',
      span,
      suggestions: candidates.flatMap((each) => this.spell(each, write(each.quantity.tree)) ?? []),
    });
  }

  /** The reader's suggestions that fit this field, one for each value. */
  private offers({ suggestions }: OpenUnitsError): string[] {
    const byValue = new Map<number, string>();
    for (const text of soundSuggestions(suggestions, (each) => this.candidates(each))) {
      const [meaning] = this.candidates(text);
      const isPlain = meaning.assumptions.length === 0 && !NOTATION.test(text);
      const offer = isPlain ? text : this.spell(meaning, text);
      const value = toNumber(meaning.count);
      if (offer && !byValue.has(value)) byValue.set(value, offer);
    }
    return [...byValue.values()];
  }

  /** The plainest way to write a meaning that this field reads as just that. */
  private spell({ quantity: { tree } }: Candidate, standard: string): string | undefined {
    const { options, target } = this;
    const plain = [
      writePlainly(tree, options),
      writePlainly(tree, { definitions: options.definitions, inWords: true }),
    ];
    const convertTo = (unit: Source): Expression =>
      quantityOf(toNumber(exactValueIn(tree, unit, options)), unit, options);
    // The unit of another reading may be shorter than the field's: 500 cal is 0.5 kcal, but 0.000581111… kWh.
    const [, ...rivals] = unlessRefused(() => this.candidates(standard)) ?? [];
    const converted = [target.tree, ...rivals.map((each) => withDigits('1', each.quantity.tree))]
      .flatMap((unit) => unlessRefused(() => convertTo(unit)) ?? [])
      .map((each) => writePlainly(each, options))
      .sort((a, b) => a.length - b.length)
      .concat(writePlainly(canonical(tree, options), options));
    // Whoever types into a field without a reader writes the standard syntax.
    const spellings = [...plain, ...(options.read ? [] : [standard]), ...converted, standard];
    const read = (text: string): Expression[] =>
      this.candidates(text).map(({ quantity }) => quantity.tree);
    return firstToReadBack(spellings.flatMap(withOtherDecimals), tree, read, options);
  }

  /** What `text` may mean within the bounds. There are several only if they lie far apart. */
  private candidates(text: string): readonly [Candidate, ...Candidate[]] {
    const { options, target } = this;
    const { source, notes } = this.read(text);
    const candidate = (each: Source, assumptions: readonly QuantityAssumption[]): Candidate => {
      const quantity = { ...readQuantity(each, options), source: text };
      return { quantity, count: countIn(quantity, target, options), assumptions };
    };
    const assumed = notes?.assumed ?? [];
    const assumptions = assumed.flatMap(([first]) => first?.assumption ?? []);
    const taken = candidate(source, assumptions);
    this.assertWhole(taken.quantity, text, notes);
    const rivals = assumed
      .flatMap(([, ...others], at) =>
        others.flatMap(
          ({ tree, assumption }) =>
            unlessRefused(() => candidate(tree, assumptions.with(at, assumption))) ?? [],
        ),
      )
      .filter(({ quantity }) => this.areFarApart(taken.quantity, quantity));
    const [first, ...others] = [taken, ...rivals].filter(({ count }) => !this.breach(count));
    if (!first) {
      const [reason, problem] = this.breach(taken.count) ?? [];
      throw new OpenUnitsError('out-of-range', `${quote(text.trim())} ${problem ?? ''}`, {
        reason,
      });
    }
    // In a field of megalitres, ML is in no doubt.
    const isOwnUnit = first === taken && sameBase(taken.quantity.terms, target.terms);
    return options.strict === false || isOwnUnit ? [first] : [first, ...others];
  }

  /** Refuses a number alone and a unit alone. */
  private assertWhole({ terms, tree }: Quantity, text: string, notes?: ReaderNotes): void {
    const { options, target } = this;
    const typed = quote(text.trim());
    // Typed into a field for percentages, 5 is no more 500 % than it is 5 km.
    if (terms.length === 0 && !notes?.hasUnit && target.terms.length > 0) {
      const problem = `${typed} needs a unit, such as ${unitOf(target, options)}`;
      throw new OpenUnitsError('unsupported-unit', problem, { reason: 'missing-unit' });
    }
    if (notes?.hasNumber === false || !leadingFactors(tree).some(({ type }) => type === 'number'))
      throw new OpenUnitsError('syntax', `${typed} needs a number`, { reason: 'missing-number' });
  }

  private areFarApart(a: Quantity, b: Quantity): boolean {
    // Temperatures are compared from absolute zero.
    const size = (each: Quantity): Ratio =>
      countIn(each, { ...this.target, offset: 0 }, this.options);
    const [first, second] = [size(a), size(b)];
    if (first.numerator === 0n || second.numerator === 0n) return false;
    return [divide(first, second), divide(second, first)].some(
      (ratio) => Math.abs(toNumber(ratio)) >= FAR_APART,
    );
  }

  private breach(count: Ratio): readonly [ErrorReason, string] | undefined {
    const { min, max } = this;
    if (min && exceeds(min.count, count)) return ['below-minimum', `is less than ${min.text}`];
    if (max && exceeds(count, max.count)) return ['above-maximum', `is more than ${max.text}`];
    return undefined;
  }
}
