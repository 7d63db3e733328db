import { countDifferentThings } from './counts.js';
import type { RawQty, RawQuantity } from './library.js';
import { isReadable, spellOut } from './text.js';
import { fromTokens } from './tokens.js';

/** Whether one quantity may be restated in the unit of the other: feet and metres, but not lm and cd. */
export type Converts = (a: RawQuantity, b: RawQuantity) => boolean;

/**
 * The prototype of the adapter's quantities. It inherits from the library's, which stays untouched,
 * and steps in where that would lose a unit or misread its own text. Results inherit from it too.
 */
export function mendedPrototype(Qty: RawQty, converts: Converts): RawQuantity {
  const library = Qty.prototype;
  const mended = Object.create(library) as RawQuantity;
  const isQty = (value: unknown): value is RawQuantity => value instanceof Qty;
  const read = (given: unknown): unknown => (typeof given === 'string' ? Qty(given) : given);

  /** Gives a result of the library's our prototype, so that it keeps the overrides. */
  function adopt(result: RawQuantity): RawQuantity {
    return Object.setPrototypeOf(result, mended) as RawQuantity;
  }

  /** `add` and `to` print a unit and parse it again, so it must print as text that the parser reads. */
  function readableUnits(quantity: RawQuantity): string {
    const printed = library.units.call(quantity);
    return isReadable(printed) ? printed : spellOut(fromTokens(quantity));
  }

  /**
   * The library first restates a compatible operand in the unit of `quantity`. It does not see
   * counts, `sr` or `dB`, so pixels times 50 % would be square pixels. Such operands stay as they are.
   */
  function combine(method: 'mul' | 'div', quantity: RawQuantity, given: unknown): RawQuantity {
    const other = read(given);
    const keepApart =
      isQty(other) && library.isCompatible.call(quantity, other) && !converts(quantity, other);
    const receiver: unknown = keepApart
      ? Object.create(quantity, { isCompatible: { value: () => false } })
      : quantity;
    return adopt(library[method].call(receiver, other));
  }

  const methods: Partial<RawQuantity> & ThisType<RawQuantity> = {
    units() {
      return readableUnits(this);
    },
    // To the library every count is a plain number. Sums, comparisons and `to` all ask this first.
    isCompatible(given) {
      const other = read(given);
      return (
        isQty(other) && library.isCompatible.call(this, other) && !countDifferentThings(this, other)
      );
    },
    to(given) {
      const unit = isQty(given) ? readableUnits(given) : given;
      return unit === this.units() ? this : adopt(library.to.call(this, unit));
    },
    // The library glues the rounded number to the unit and parses that, so 5 and 1/s make 51/s.
    toPrec(given) {
      // A step on a temperature scale is a difference: degC for tempC.
      const unit = this.isTemperature() ? this.units().replace('temp', 'deg') : this.units();
      const other = read(given);
      const step = isQty(other) ? other.to(unit).scalar : other;
      const { numerator, denominator } = this;
      const { scalar } = Qty({ scalar: this.scalar, numerator: [], denominator: [] }).toPrec(step);
      return adopt(Qty({ scalar, numerator, denominator }));
    },
    mul(other) {
      return combine('mul', this, other);
    },
    div(other) {
      return combine('div', this, other);
    },
  };
  for (const name of ['add', 'sub', 'inverse', 'toBase'] as const)
    methods[name] = function (this: RawQuantity, other?: unknown): RawQuantity {
      return adopt(library[name].call(this, other));
    };
  return Object.assign(mended, methods);
}
