/** A memo that starts afresh when it is full, so that strangers' input cannot grow the heap. */
export class BoundedCache<Value> {
  private readonly entries = new Map<string, Value>();

  constructor(private readonly capacity = 1024) {}

  /** The value kept under `key`, if it is still there. */
  get(key: string): Value | undefined {
    return this.entries.get(key);
  }

  /** Keeps `value` under `key`, and returns it. */
  set(key: string, value: Value): Value {
    if (this.entries.size >= this.capacity) this.entries.clear();
    this.entries.set(key, value);
    return value;
  }
}
