import {
  dimension,
  format,
  formatDimension,
  OpenUnitsError,
  parseDimension,
  type Expression,
  type Factor,
} from '@openunits/core';
import { joinUnits } from '@openunits/core/internal';
import {
  assertLike,
  quote,
  raiseSides,
  sidesToTree,
  unlessRefused,
  type Sides,
} from '@openunits/core/toolkit';
import { faultIn } from '../cut/cursor.js';
import { combine, MOST_READINGS, type Item, type Option } from '../readings/items.js';
import type { Dictionary } from '../words/dictionary.js';
import { assertSensible } from './sensible.js';

/** One option for each item, and the tree that they give. */
export interface Reading {
  readonly picks: readonly Option[];
  readonly sides: Sides;
  readonly tree: Expression;
}

/** Refuses a tree that the `dimension` or the `like` option rules out. */
export function assertExpected(tree: Expression, text: string, { options }: Dictionary): true {
  const { dimension: wanted, like } = options;
  if (like !== undefined) assertLike(tree, like, options, text.trim());
  if (wanted === undefined) return true;
  const expected = formatDimension(typeof wanted === 'string' ? parseDimension(wanted) : wanted);
  if (formatDimension(dimension(tree, options)) === expected) return true;
  throw new OpenUnitsError(
    'unknown-unit',
    `${quote(text)} has no reading with the dimension ${expected}`,
    { reason: 'incompatible' },
  );
}

/**
 * Chooses among the readings of a text, by the `like` and `dimension` options if they are given.
 */
export class Chooser {
  constructor(
    private readonly text: string,
    private readonly items: readonly Item[],
    private readonly words: Dictionary,
  ) {}

  /** The only reading that fits. If there are several, throws `ambiguous` and lists them. */
  choose(): Reading {
    const { text, items, words } = this;
    const doubtful = items.find(({ options }) => options.length > 1);
    const whole = { start: 0, end: text.length };
    const combinations = combine(items.map(({ options }) => options));
    if (combinations.length > MOST_READINGS)
      throw faultIn(text, 'ambiguous', doubtful ?? whole, 'The text has too many readings to list');
    let fitting = this.fitting(combinations);
    if (fitting.length === 0 && words.hasExpectation) {
      // No usual reading fits, so try rarer meanings (`m` as minutes), in as few words as possible.
      const unusual = (picks: readonly Option[]): number =>
        picks.filter((pick, at) => !items[at]?.options.includes(pick)).length;
      const all = this.fitting(
        combine(
          items.map(({ options, fallbacks, rivals }) => [...options, ...fallbacks, ...rivals]),
        ),
      );
      fitting = all.filter(({ picks }) =>
        all.every((other) => unusual(picks) <= unusual(other.picks)),
      );
    }
    const [reading, rival] = fitting;
    if (reading && !rival) return reading;
    if (!reading) assertExpected(this.read(combinations[0] ?? []).tree, text, words);
    // Point at the item in which the remaining readings differ: in a field of US dollars, that is
    // the number of `$1,500` and not the `$`.
    const span =
      items.find((_, at) => fitting.some(({ picks }) => picks[at] !== reading?.picks[at])) ??
      doubtful ??
      whole;
    const problem = `${quote(text.slice(span.start, span.end))} can be read in several ways`;
    const suggestions = fitting.map(({ tree }) => format(tree, words.options));
    throw new OpenUnitsError('ambiguous', problem, {
      span: { start: span.start, end: span.end },
      suggestions,
    });
  }

  /** The combinations that make sense and fit `like` and `dimension`, without duplicates. */
  fitting(combinations: readonly (readonly Option[])[]): Reading[] {
    const readings = combinations.flatMap((picks) => {
      const reading = combinations.length === 1 ? this.read(picks) : this.unlessSenseless(picks);
      return reading && unlessRefused(() => assertExpected(reading.tree, this.text, this.words))
        ? [reading]
        : [];
    });
    if (readings.length < 2) return readings;
    const texts = readings.map(({ tree }) => format(tree, this.words.options));
    return readings.filter((_, at) => texts.indexOf(texts[at] ?? '') === at);
  }

  /**
   * The reading, or undefined if it is invalid. An `ambiguous` error is passed on, since dropping
   * that reading would let a less likely one win unnoticed.
   */
  private unlessSenseless(picks: readonly Option[]): Reading | undefined {
    try {
      return this.read(picks);
    } catch (error) {
      if (error instanceof OpenUnitsError && error.code !== 'ambiguous') return undefined;
      throw error;
    }
  }

  private read(picks: readonly Option[]): Reading {
    const parts = picks.map(({ sides: own, lifted }, at): Sides => {
      const { below = false, outerPower = 1 } = this.items[at] ?? {};
      const raised = raiseSides(own, outerPower);
      // A unit that equals the number 1 adds no factor. Other factors are copied, since the
      // dictionary shares them and a caller may change the tree.
      const isCount =
        this.items[at]?.kind === 'unit' &&
        own.above.length + own.below.length === 1 &&
        own.above[0]?.type === 'number' &&
        own.above[0].digits === '1';
      const copied = (side: readonly Factor[]): Factor[] => side.map((factor) => ({ ...factor }));
      const [top, bottom] = [isCount ? [] : copied(raised.above), copied(raised.below)];
      return below && !lifted ? { above: bottom, below: top } : { above: top, below: bottom };
    });
    const sides = joinUnits(parts, this.text, this.words.options);
    assertSensible(sides, { start: 0, end: this.text.length }, this.words);
    return { picks, sides, tree: sidesToTree(sides, this.words.options) };
  }
}
