import { BoundedCache } from '../cache.js';
import { DOT, isDigit } from './characters.js';
import { scanNumber } from './number.js';

/** A double holds every whole number of this many digits. */
const EXACT_LENGTH = 15;

/**
 * Keeps a value for each unit that follows a number, since a column of data is many numbers before
 * few units. Each `get` also takes the leading number apart, in the same pass.
 *
 * @internal
 */
export class UnitMemo<Value> {
  /** Where the number ends; 0 if there is none. */
  end = 0;
  /** The number without its point. It is infinite if that is too long to be exact, and NaN for any other form. */
  numerator = NaN;
  /** The power of ten that the point stands for. */
  denominator = 1;
  private key = 0;
  private readonly entries = new BoundedCache<readonly [rest: string, tag: string, Value], number>(
    256,
  );

  /** The value for what follows the number in `text`. `tag` is whatever else it depends on. */
  get(text: string, tag: string): Value | undefined {
    const end = (this.end = scanNumber(text, 0));
    const isNegative = text[0] === '-';
    let numerator = end > EXACT_LENGTH ? Infinity : 0;
    let denominator = 0;
    for (let at = isNegative ? 1 : 0; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code !== DOT) numerator = isDigit(code) ? numerator * 10 + code - 0x30 : NaN;
      denominator = code === DOT ? 1 : denominator * 10;
    }
    this.numerator = isNegative ? -numerator : numerator;
    this.denominator = denominator || 1;
    // Looking a small integer up is faster than cutting the rest out. Its sign says if there is a number.
    let hash = 1;
    for (let at = 0; at < tag.length; at++) hash = (hash * 131 + tag.charCodeAt(at)) & 0x7fffff;
    for (let at = end; at < text.length; at++) hash = (hash * 131 + text.charCodeAt(at)) & 0x7fffff;
    this.key = end > 0 ? hash : ~hash;
    const entry = this.entries.get(this.key);
    return entry?.[1] === tag && entry[0].length === text.length - end && text.endsWith(entry[0])
      ? entry[2]
      : undefined;
  }

  /** Keeps `value` for every text that differs from this one only in its number, and returns it. */
  set(text: string, tag: string, value: Value): Value {
    this.get(text, tag);
    return this.entries.set(this.key, [text.slice(this.end), tag, value])[2];
  }
}
