import { OpenUnitsError } from '@openunits/core';
import { assertTemperaturesAgree, restated } from '@openunits/core/internal';
import { quote } from '@openunits/core/toolkit';
import type { CoreRules } from './core-rules.js';
import type { RawQty, RawQuantity } from './library.js';
import {
  assertSameRole,
  degreeOf,
  isAbsolute,
  remember,
  temperatureFrom,
  temperatureOf,
} from './temperature.js';
import { isReadable, spellOut } from './text.js';
import { fromTokens } from './tokens.js';

/** The constants of the units that we write are good to 1e-4. */
const ROUNDING = 1e-3;

/**
 * The prototype of the adapter's quantities. It inherits from the library's, which stays untouched,
 * and steps in where that would give a wrong value or misread its own text. Results inherit from it
 * too. `eq`, `lt`, `format`, `toString` and the rest call the methods here.
 */
export function mendedPrototype(Qty: RawQty, rules: CoreRules): RawQuantity {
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
   * Refuses what the library would convert and core would not. That includes opposite dimensions,
   * which `to` inverts. Other dimensions the library refuses itself, with its own error.
   */
  function assertConverts(from: RawQuantity, to: RawQuantity): void {
    const error = Math.abs(from.signature) === Math.abs(to.signature) && rules.mismatch(from, to);
    // A new error each time, so that its stack shows this call.
    if (error) throw restated(error, { cause: undefined });
  }

  /** Twice 30 dB mW is not 60 dB mW, and its reference does not cancel against a watt. */
  function assertNoReference(quantity: RawQuantity): void {
    if (rules.hasReference(quantity))
      throw new OpenUnitsError(
        'unsupported-unit',
        `${quote(quantity.units())} is logarithmic, and cannot be calculated with`,
        { reason: 'logarithmic' },
      );
  }

  function sum(method: 'add' | 'sub', quantity: RawQuantity, given: unknown): RawQuantity {
    const other = read(given);
    if (!isQty(other) || other.signature !== quantity.signature)
      return library[method].call(quantity, other);
    assertConverts(other, quantity);
    assertNoReference(quantity);
    const [left, right] = [temperatureOf(quantity), temperatureOf(other)];
    const temperature = temperatureFrom(method === 'add' ? '+' : '-', left, right);
    // The library takes a point only from a point, so the 300 K of `300 K - 20 degC` becomes one.
    const needsPoint = method === 'sub' && left === 'either' && right === 'point';
    const receiver = needsPoint ? quantity.to('tempK') : quantity;
    return remember(adopt(library[method].call(receiver, other)), temperature);
  }

  function product(method: 'mul' | 'div', quantity: RawQuantity, given: unknown): RawQuantity {
    const other = read(given);
    const factors = isQty(other) ? [quantity, other] : [quantity];
    factors.forEach(assertNoReference);
    const [left = 'either', right = 'either'] = factors.map(inDegrees).map(temperatureOf);
    const temperature = temperatureFrom(method === 'mul' ? '*' : '/', left, right);
    if (!isQty(other)) return remember(adopt(library[method].call(quantity, other)), temperature);
    const [first, second] = other.isUnitless()
      ? [quantity, other]
      : [inDegrees(quantity), inDegrees(other)];
    const result = adopt(library[method].call(apartFrom(first, second), second));
    // A gain of 30 dB times 2 mW is not the level 60 dB mW.
    assertNoReference(result);
    return remember(result, temperature);
  }

  /** `tempK` and `tempR` start at absolute zero, so they may be factors, as `degK` and `degR`. */
  function inDegrees(quantity: RawQuantity): RawQuantity {
    return isAbsolute(quantity) ? quantity.to(degreeOf(quantity)) : quantity;
  }

  /**
   * The library first restates a compatible factor in the unit of `quantity`. It does not see
   * counts, `sr` or `dB`, so pixels times 50 % would be square pixels. Such factors stay as they are.
   */
  function apartFrom(quantity: RawQuantity, other: RawQuantity): unknown {
    return quantity.signature === other.signature && rules.refusal(other, quantity)
      ? Object.create(quantity, { isCompatible: { value: () => false } })
      : quantity;
  }

  const methods: Partial<RawQuantity> & ThisType<RawQuantity> = {
    units() {
      return readableUnits(this);
    },
    isCompatible(given) {
      const other = read(given);
      return isQty(other) && library.isCompatible.call(this, other) && !rules.mismatch(this, other);
    },
    compareTo(given) {
      const other = read(given);
      if (!isQty(other) || other.signature !== this.signature)
        return library.compareTo.call(this, other);
      assertConverts(other, this);
      assertTemperaturesAgree(temperatureOf(other), temperatureOf(this));
      const order = library.compareTo.call(this, other);
      // The library's rounding makes 20 tempC differ from 68 tempF, so core settles a close call.
      const isClose =
        order !== 0 &&
        this.units() !== other.units() &&
        Math.abs(this.baseScalar / other.baseScalar - 1) < ROUNDING;
      return (isClose ? rules.order(this, other) : undefined) ?? order;
    },
    to(given) {
      const unit = isQty(given) ? readableUnits(given) : given;
      if (unit === this.units()) return this;
      const target = read(unit);
      if (isQty(target)) {
        assertConverts(this, target);
        assertSameRole(this, target);
      }
      return remember(adopt(library.to.call(this, unit)), temperatureOf(this));
    },
    toBase() {
      const result = adopt(library.toBase.call(this));
      if (result.scalar !== this.scalar) assertNoReference(this);
      return remember(result, temperatureOf(this));
    },
    // The library glues the rounded number to the unit and parses that, so 5 and 1/s make 51/s.
    toPrec(given) {
      const other = read(given);
      if (isQty(other)) assertConverts(other, this);
      // A step on a temperature scale is a difference.
      const step = isQty(other) ? library.to.call(other, degreeOf(this)).scalar : other;
      const { numerator, denominator } = this;
      const { scalar } = Qty({ scalar: this.scalar, numerator: [], denominator: [] }).toPrec(step);
      return remember(adopt(Qty({ scalar, numerator, denominator })), temperatureOf(this));
    },
    inverse() {
      assertNoReference(this);
      const divisor = inDegrees(this);
      temperatureFrom('/', 'either', temperatureOf(divisor));
      return adopt(library.inverse.call(divisor));
    },
    // `to` asks this of another dimension, and should then complain of the dimension.
    isInverse(other) {
      return !this.isTemperature() && library.isInverse.call(this, other);
    },
    add(other) {
      return sum('add', this, other);
    },
    sub(other) {
      return sum('sub', this, other);
    },
    mul(other) {
      return product('mul', this, other);
    },
    div(other) {
      return product('div', this, other);
    },
  };
  return Object.assign(mended, methods);
}
