import {
  check,
  dimension,
  equivalent,
  format,
  formatDimension,
  OpenUnitsError,
  parse,
  parseDimension,
  safeParse,
  type Expression,
} from '@openunits/core';
import {
  assertLike,
  faultAt,
  quote,
  readWithinLimits,
  unlessRefused,
} from '@openunits/core/toolkit';
import { withAdvice } from './advice.js';
import { findCandidates, type Candidates } from './candidates.js';
import { SPELLINGS } from './lexicon.js';
import type { EverydayOptions } from './options.js';
import { readSum } from './sums.js';
import { normalize, Tokenizer } from './tokens.js';
import { Words } from './words.js';

/** Single letters with points, such as `s.d.`, are an abbreviation and no product. */
const INITIALS = /^(?:\p{L}\. ?){2,}$/u;

function only(tree: Expression): Candidates {
  return { trees: [tree], doubt: undefined, error: undefined };
}

function candidatesFor(text: string, options: EverydayOptions, alternatives: boolean): Candidates {
  const words = new Words(options);
  const trimmed = text.trim();
  const whole = words.own(trimmed)[0]?.text ?? SPELLINGS.texts.get(trimmed);
  if (whole !== undefined && safeParse(whole, options).success) return only(parse(whole, options));
  const isInitials = INITIALS.test(trimmed) && words.single(trimmed).length === 0;
  if (SPELLINGS.notUnits.has(trimmed.toLowerCase()) || isInitials) {
    if (options.unknown === 'mark') return only({ type: 'user', text: trimmed });
    throw new OpenUnitsError(
      'unknown-unit',
      `${quote(trimmed)} is not a unit`,
      faultAt(text, 0, text.length),
    );
  }
  const plain = normalize(text);
  const sum = readSum(plain, words, options);
  return sum
    ? only(sum)
    : findCandidates(text, new Tokenizer(plain, words).all(), words, options, alternatives);
}

/** Standard text keeps its own tree, nested denominators and all, if it was read with its own meaning. */
function asWritten(text: string, tree: Expression, options: EverydayOptions): Expression {
  // Only a group or a number below the line can be read into another shape.
  const standard = /\(|\/\s*\d/.test(text) && safeParse(text, options).tree;
  return standard && check(standard, options).length === 0 && equivalent(standard, tree, options)
    ? standard
    : tree;
}

/** Refuses a reading that the `dimension` or the `like` option rules out. */
function assertExpected(tree: Expression, text: string, options: EverydayOptions): true {
  const { dimension: wanted, like } = options;
  if (like !== undefined) assertLike(tree, like, options, text);
  if (wanted === undefined) return true;
  const expected = formatDimension(typeof wanted === 'string' ? parseDimension(wanted) : wanted);
  if (formatDimension(dimension(tree, options)) === expected) return true;
  throw new OpenUnitsError(
    'unknown-unit',
    `${quote(text)} has no reading with the dimension ${expected}`,
    { reason: 'incompatible' },
  );
}

function read(text: string, options: EverydayOptions): Expression {
  if (text.trim() === '')
    throw new OpenUnitsError('syntax', 'Expected a unit, but the text is empty', {
      reason: 'empty',
    });
  const fitting = ({ trees }: Candidates): Expression[] =>
    trees.filter((tree) => unlessRefused(() => assertExpected(tree, text, options)));

  let found = candidatesFor(text, options, false);
  if ((options.dimension ?? options.like) !== undefined && fitting(found).length === 0)
    found = candidatesFor(text, options, true);
  const [tree, ...rivals] = fitting(found);
  if (tree && rivals.length === 0) return asWritten(text, tree, options);
  const span = found.doubt ?? { start: 0, end: text.length };
  if (tree) {
    throw new OpenUnitsError(
      'ambiguous',
      `${quote(text.slice(span.start, span.end))} can be read in several ways`,
      {
        span,
        suggestions: [tree, ...rivals].map((each) => format(each, options)),
      },
    );
  }
  if (found.trees[0]) assertExpected(found.trees[0], text, options);
  throw found.error ?? new OpenUnitsError('syntax', 'Expected a unit');
}

/**
 * Reads a unit or quantity as people write it, such as `kg m-2 s-1`, `miles per hour` or
 * `gCO₂eq/kWh`, into the tree that its standard spelling has. It never guesses.
 *
 * @throws {@link @openunits/core#OpenUnitsError}: `ambiguous`, with the readings as its
 * `suggestions`, unless an option settles the text; `unknown-unit` for a word that is no unit.
 */
export function fromEveryday(text: string, options?: EverydayOptions): Expression {
  const settings = options ?? {};
  return readWithinLimits(text, () => {
    try {
      return read(text, settings);
    } catch (error) {
      throw withAdvice(error, text, (each) => read(each, settings), settings);
    }
  });
}
