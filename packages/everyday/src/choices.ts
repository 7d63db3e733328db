import type { Span } from '@openunits/core';

/**
 * Steers repeated readings of one text through every combination of its ambiguous parts. Each
 * reading asks `pick` wherever it could go several ways; `advance` moves to the next combination.
 */
export class Choices {
  /** Where the text first had no reading that would do by default. */
  firstDoubt: Span | undefined;
  private readonly path: { taken: number; readonly count: number }[] = [];
  private depth = 0;

  pick<Option>(options: readonly Option[], span: Span): Option | undefined {
    if (options.length <= 1) return options[0];
    this.firstDoubt ??= { start: span.start, end: span.end };
    const step = (this.path[this.depth++] ??= { taken: 0, count: options.length });
    return options[step.taken];
  }

  /** How many combinations the last reading came across. */
  get combinations(): number {
    return this.path.reduce((product, { count }) => product * count, 1);
  }

  /** Returns false once every combination has been tried. */
  advance(): boolean {
    this.depth = 0;
    for (let step = this.path.at(-1); step; step = this.path.at(-1)) {
      if (++step.taken < step.count) return true;
      this.path.pop();
    }
    return false;
  }
}
