import { format, OpenUnitsError, type Expression, type Span } from '@openunits/core';
import {
  exactSize,
  isTemperaturePoint,
  toNumber,
  joinSides,
  sidesToTree,
  toSides,
  type Sides,
} from '@openunits/core/toolkit';
import { Choices } from './choices.js';
import { Cursor } from './cursor.js';
import { dimensionOf } from './dimensions.js';
import { SPELLINGS } from './lexicon.js';
import type { EverydayOptions } from './options.js';
import { readSides } from './reader.js';
import type { Token } from './tokens.js';
import type { Words } from './words.js';

const MOST_READINGS = 64;
/** How far apart two statements of one quantity may lie. */
const RECIPE_ROUNDING = 0.2;

/** Every tree that a text could mean. */
export interface Candidates {
  readonly trees: readonly Expression[];
  /** Where the text first could be read in several ways. */
  readonly doubt: Span | undefined;
  /** Why the first failed reading failed. */
  readonly error: OpenUnitsError | undefined;
}

/** Some units are sound by every rule, and still often mean something else: `W/mK`, `ft-lb`. */
function withWholeTextReadings(
  sides: Sides,
  span: Span,
  choices: Choices,
  options: EverydayOptions,
): Sides {
  const numbers = { above: sides.above.filter(({ type }) => type === 'number'), below: [] };
  const units = { ...sides, above: sides.above.filter(({ type }) => type !== 'number') };
  const reading = choices.pick(
    SPELLINGS.ambiguousTexts.get(format(sidesToTree(units, options), options)) ?? [],
    span,
  );
  return reading === undefined ? sides : joinSides([numbers, toSides(reading, options)]);
}

/** A mark would turn a temperature into an interval, which the writer of `20 °C_max` did not mean. */
function assertTemperatureIsKept(
  { above, below }: Sides,
  span: Span,
  options: EverydayOptions,
): void {
  const unmarked = above.filter(({ type }) => type !== 'user');
  if (
    unmarked.length < above.length &&
    below.length === 0 &&
    isTemperaturePoint(sidesToTree({ above: unmarked, below }, options), options)
  ) {
    throw new OpenUnitsError(
      'unsupported-mark',
      'A qualifier would turn the temperature into an interval',
      { span, reason: 'point-or-interval' },
    );
  }
}

/** `200g/7oz` and `180°C/350°F` say one thing twice, and are no quotient. */
function assertNoRestatement({ above, below }: Sides, span: Span, options: EverydayOptions): void {
  const isQuantity = (side: Sides['above']): boolean =>
    side.map(({ type }) => type).join() === 'number,unit';
  if (!isQuantity(above) || !isQuantity(below) || dimensionOf({ above, below }, options) !== '1')
    return;
  const ratio = toNumber(exactSize(sidesToTree({ above, below }, options), options));
  if (dimensionOf({ above, below: [] }, options) === 'Θ' || Math.abs(ratio - 1) < RECIPE_ROUNDING)
    throw new OpenUnitsError(
      'ambiguous',
      'The slash may divide, or give one quantity in two units',
      { span },
    );
}

/** Reads `tokens` in every way that their ambiguous parts allow. */
export function findCandidates(
  text: string,
  tokens: readonly Token[],
  words: Words,
  options: EverydayOptions,
  alternatives: boolean,
): Candidates {
  const whole = { start: 0, end: text.length };
  const choices = new Choices();
  const trees = new Map<string, Expression>();
  let error: OpenUnitsError | undefined;
  let count = 0;
  do {
    if (Math.max(++count, choices.combinations) > MOST_READINGS)
      throw new OpenUnitsError('ambiguous', 'The text has too many readings to list', {
        span: choices.firstDoubt,
      });
    try {
      const sides = readSides({
        cursor: new Cursor(text, tokens),
        words,
        choices,
        options,
        alternatives,
      });
      assertTemperatureIsKept(sides, whole, options);
      assertNoRestatement(sides, whole, options);
      const tree = sidesToTree(withWholeTextReadings(sides, whole, choices, options), options);
      trees.set(format(tree, options), tree);
    } catch (thrown) {
      // A doubtful reading must not leave the field to a worse one, as gauss would be in "bar G".
      if (!(thrown instanceof OpenUnitsError) || thrown.code === 'ambiguous') throw thrown;
      error ??= thrown;
    }
  } while (choices.advance());
  return { trees: [...trees.values()], doubt: choices.firstDoubt, error };
}
