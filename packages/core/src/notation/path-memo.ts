const MOST_STEPS = 4096;

/**
 * Where a path of keys has led, with the value that is kept there.
 *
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
