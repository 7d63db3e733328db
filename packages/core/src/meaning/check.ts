import { vocabularyOf, type Options } from '../definitions/defaults.js';
import type { Vocabulary } from '../definitions/vocabulary.js';
import { describeFault, OpenUnitsError, type Span } from '../errors.js';
import { soundSuggestions, withSoundSuggestions } from '../suggestions.js';
import { parseWith } from '../syntax/parser.js';
import { resolve, type Source } from '../syntax/resolve.js';
import type { Expression } from '../tree.js';
import {
  findDoubts,
  keptDoubts,
  type Doubt,
  type WarningCode,
  type WarningReason,
} from './doubts.js';

/** A reading that is legal but probably not meant. */
export interface Warning {
  readonly code: WarningCode;
  /** A finer label under `code`, for warnings about spelling, such as `run-together` for `mLs`. */
  readonly reason?: WarningReason;
  readonly message: string;
  /** Where it stands. Absent when the input was not text. */
  readonly span: Span | undefined;
  /** Texts to write in place of the whole input. */
  readonly suggestions: readonly string[];
}

/** How a function treats the readings that {@link check} warns about. */
export interface LiteralOption {
  /** Accept what {@link check} warns about, such as `kkm`, instead of refusing it as `ambiguous`. */
  readonly literal?: boolean | undefined;
}

/** A tree with the warnings about it. */
export interface Examined {
  readonly tree: Expression;
  /** The spans of the leaves, if the source is text. */
  readonly spans: readonly Span[];
  readonly doubts: readonly Doubt[];
}

function examine(source: Source, vocabulary: Vocabulary): Examined {
  const spans: Span[] = [];
  const tree = resolve(source, vocabulary, spans);
  const doubts =
    typeof source === 'string'
      ? findDoubts(tree, vocabulary, source, spans)
      : [...keptDoubts(tree, vocabulary), ...findDoubts(tree, vocabulary)];
  return { tree, spans, doubts };
}

function examineStrictly(source: Source, vocabulary: Vocabulary, literal?: boolean): Examined {
  const examined = examine(source, vocabulary);
  const [doubt] = examined.doubts;
  if (!doubt || literal === true) return examined;
  const problem = `${doubt.problem}, which is legal but probably not meant`;
  throw new OpenUnitsError('ambiguous', problem, { ...doubt, reason: 'doubtful' });
}

/** Reads `source`, and throws for anything that `check` warns about, unless `literal` is set. */
export function readAsMeant(source: Source, vocabulary: Vocabulary, literal?: boolean): Examined {
  return withSoundSuggestions(source, (each) => examineStrictly(each, vocabulary, literal));
}

/**
 * Parses a unit's definition, and throws for a likely slip such as `5 ft 3 in`, which nothing would
 * catch later. Warnings about spelling are ignored, so that stored files keep loading.
 */
export function parseStrictly(text: string, vocabulary: Vocabulary): Expression {
  const tree = parseWith(text, vocabulary);
  const [doubt] = findDoubts(tree, vocabulary);
  if (doubt) throw new OpenUnitsError('ambiguous', doubt.problem, { reason: 'doubtful' });
  return tree;
}

/**
 * Warns about readings that are legal but probably not meant, such as `pcs` (pico-centi-second),
 * `mLs` (a product) and `5 ft 3 in` (an area). Adapters and conversions refuse these unless told to
 * take them literally.
 *
 * @example
 * ```ts
 * check('5 ft 3 in').map(({ code }) => code); // ['misplaced-number']
 * check('63 in'); // []
 * ```
 */
export function check(source: Source, options?: Options): Warning[] {
  const vocabulary = vocabularyOf(options);
  return examine(source, vocabulary).doubts.map(
    ({ code, reason, problem, span, suggestions = [] }, index) => {
      // Trying suggestions reads the whole text again, so only the first few warnings have any.
      const advice = {
        span,
        suggestions: soundSuggestions(index < 4 ? suggestions : [], (fix) =>
          examineStrictly(fix, vocabulary),
        ),
      };
      return {
        code,
        ...(reason && { reason }),
        message: describeFault(problem, advice),
        ...advice,
      };
    },
  );
}
