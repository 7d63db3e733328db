/** Longer keys are not kept, so that a few huge texts cannot fill the heap. */
const LONGEST_KEY = 256;

/**
 * A cache that is emptied when it is full, so that untrusted input cannot grow the heap. A value
 * must depend only on its key, so that no result depends on earlier calls.
 *
 * @example
 * ```ts
 * const trees = new BoundedCache<Expression>(256);
 * format(trees.getOrCompute('km / h', (text) => parse(text))); // 'km/h'
 * ```
 */
export class BoundedCache<Value, Key = string> {
  private entries = new Map<Key, Value>();

  /** `capacity` is the most entries that it holds. */
  constructor(private readonly capacity = 1024) {}

  /** The value kept under `key`, if it is still there. */
  get(key: Key): Value | undefined {
    return this.entries.get(key);
  }

  /** Keeps `value` under `key`, and returns it. */
  set(key: Key, value: Value): Value {
    // After `clear`, V8 keeps the dropped values alive until its next full collection.
    if (this.entries.size >= this.capacity) this.entries = new Map();
    this.entries.set(key, value);
    return value;
  }

  /** The value kept under `key`, or else the result of `compute`, which is kept unless the key is a long text. */
  getOrCompute(key: Key, compute: (key: Key) => Value): Value {
    const known = this.entries.get(key);
    if (known !== undefined || this.entries.has(key)) return known as Value;
    const value = compute(key);
    return typeof key === 'string' && key.length > LONGEST_KEY ? value : this.set(key, value);
  }
}
