// What the toolkit once offered, and outside authors do not need. It stays for the programs that use it.
/* eslint-disable @typescript-eslint/no-deprecated -- these exports refer to each other */
import { BoundedCache } from './cache.js';
import { writeNumber } from './digits.js';
import { leadingFactors } from './syntax/build.js';
import { scanNumber } from './syntax/number.js';
import { withNumber } from './syntax/with-number.js';
import type { Expression } from './tree.js';

// Our own packages take these from the internal entry. They must keep working as released.
export {
  differenceUnitOf,
  formatUnchecked,
  fromBaseUnits,
  isOneSlipApart,
  pluralizeEnglish,
  raiseAcross,
  reduce,
  type Reduced,
  SEPARATED_DIGITS,
  soundSuggestions,
  splitAfterNoun,
  toBaseUnits,
  withNumber,
  withSoundSuggestions,
  writeDecimal,
} from './internal.js';

/**
 * Keeps a value for each unit that follows a number. Each `get` also takes the leading number apart.
 *
 * @deprecated Use `scanNumber` for the number, and a `BoundedCache` for the rest of the text.
 * @internal
 */
export class UnitMemo<Value> {
  /** Where the number ends; 0 if there is none. */
  end = 0;
  /** The number without its point. It is infinite if that is too long to be exact, and NaN for any other form. */
  numerator = NaN;
  /** The power of ten that the point stands for. */
  denominator = 1;
  private readonly entries = new BoundedCache<Value>(256);

  /** The value for what follows the number in `text`. `tag` is whatever else it depends on. */
  get(text: string, tag: string): Value | undefined {
    return this.entries.get(this.scan(text, tag));
  }

  /** Keeps `value` for every text that differs from this one only in its number, and returns it. */
  set(text: string, tag: string, value: Value): Value {
    return this.entries.set(this.scan(text, tag), value);
  }

  /** Fills in the fields, and returns the key. */
  private scan(text: string, tag: string): string {
    this.end = scanNumber(text, 0);
    const written = text.slice(0, this.end);
    const size = this.end > 15 ? Infinity : Number(written.replace(/[-.]/g, ''));
    this.numerator = /^-?[\d.]*$/.test(written) ? (written.startsWith('-') ? -size : size) : NaN;
    this.denominator = 10 ** (written.split('.')[1]?.length ?? 0);
    return JSON.stringify([tag, this.end > 0, text.slice(this.end)]);
  }
}

const MOST_STEPS = 4096;

/**
 * Where a path of keys has led, with the value that is kept there.
 *
 * @deprecated Use `BoundedCache`.
 * @internal
 */
export interface PathStep<Value> {
  value: Value | undefined;
  readonly keys: unknown[];
  readonly steps: PathStep<Value>[];
}

function emptyStep<Value>(): PathStep<Value> {
  return { value: undefined, keys: [], steps: [] };
}

/**
 * A bounded memo whose keys are lists, such as the parts of a native unit. They are compared one by
 * one, which is faster than joining them into a text.
 *
 * @deprecated Use `BoundedCache`.
 * @internal
 */
export class PathMemo<Value> {
  private root = emptyStep<Value>();
  private count = 0;

  /** The step for the empty list. */
  start(): PathStep<Value> {
    if (this.count > MOST_STEPS) [this.root, this.count] = [emptyStep(), 0];
    return this.root;
  }

  /** The step for one more key. */
  follow({ keys, steps }: PathStep<Value>, key: unknown): PathStep<Value> {
    let at = 0;
    while (at < keys.length && keys[at] !== key) at++;
    const known = steps[at];
    if (known) return known;
    this.count++;
    keys.push(key);
    return (steps[at] = emptyStep());
  }
}

/**
 * A copy of `tree` to keep for `withNumber`, if its first factor is the number `digits`.
 *
 * @deprecated A tree for one number does not show what the unit does to another. Use `quantityOf`.
 * @internal
 */
export function templateOf(tree: Expression, digits: string): Expression | undefined {
  const [first] = leadingFactors(tree);
  if (first?.type !== 'number' || first.digits !== digits) return undefined;
  return JSON.parse(JSON.stringify(tree), (key, value: unknown) =>
    key === 'prefixes' ? Object.freeze(value) : value,
  ) as Expression;
}

/**
 * Like `withNumber`, for a double.
 *
 * @deprecated Use `quantityOf`.
 * @internal
 */
export function withValue(tree: Expression, value: number): Expression {
  return withNumber(tree, writeNumber(value));
}
