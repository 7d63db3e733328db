/**
 * A memo that starts afresh when it is full, so that strangers' input cannot grow the heap.
 *
 * @internal
 */
export class BoundedCache<Value, Key = string> {
  private entries = new Map<Key, Value>();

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
}
